// What the three panels hold, and how it is styled.
import { oncePerFrame } from "../page/events.js";
import { onTheme, palette } from "../page/theme.js";
import { cyOf, PANELS, takeOver } from "./bridge.js";
import { withoutMarks } from "./marks.js";
import { route } from "./routing.js";
import { styleSheet } from "./style.js";

const FAR = 0.35;

function update(element, { data, position }) {
  const text = JSON.stringify(data);
  if (element.scratch("data") !== text) element.data(data).scratch("data", text);
  if (!position || element.grabbed()) return;
  const { x, y } = element.position();
  if (x !== position.x || y !== position.y) element.position(position);
}

/** Make a panel hold these elements, touching only those that differ. */
export function setElements(panel, elements) {
  const cy = cyOf(panel);
  withoutMarks(panel, () => {
    const wanted = new Set(elements.map(({ data }) => data.id));
    cy.remove(cy.elements().filter((element) => !wanted.has(element.id())));
    const added = [];
    const far = cy.zoom() < FAR ? " far" : "";
    for (const element of elements) {
      const present = cy.getElementById(element.data.id);
      if (present.length) update(present, element);
      else
        added.push({
          ...structuredClone(element),
          classes: element.classes + far,
          scratch: { data: JSON.stringify(element.data) },
        });
    }
    cy.add(added);
  });
  if (panel !== "graph") route(cy);
}

function followZoom(cy) {
  const isFar = cy.zoom() < FAR;
  const changed = isFar ? cy.elements().not(".far") : cy.elements(".far");
  if (changed.length) changed.toggleClass("far", isFar);
}

export function start() {
  const restyle = () => PANELS.forEach((panel) => cyOf(panel).style(styleSheet(palette())));
  for (const panel of PANELS) {
    takeOver(panel);
    cyOf(panel).on(
      "zoom",
      oncePerFrame(() => followZoom(cyOf(panel))),
    );
  }
  restyle();
  onTheme(restyle);
}
