// The only module that touches dash-cytoscape's private parts. pyproject.toml bounds its version.
import { byId } from "../page/dom.js";

export const PANELS = ["graph", "atom-graph", "atom-tree"];
export const ATOM_PANELS = PANELS.slice(1);

export const cyOf = (panel) => byId(panel)?._cyreg?.cy;
export const isRendered = () => PANELS.every(cyOf) && Boolean(window.dash_clientside?.set_props);

/**
 * Stop the component from reporting to Dash. It would copy all elements back after every change,
 * without their classes, and render the page again on every hover.
 */
export function takeOver(panel) {
  cyOf(panel).off(
    "tap tapstart mouseover mouseout select unselect add remove dragfree resize viewport",
  );
}
