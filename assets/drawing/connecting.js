// Dragging an edge out of a vertex, from its handle or with Shift.
import { cyOf } from "../canvas/bridge.js";
import { distance } from "../canvas/geometry.js";
import { DISC } from "../canvas/style.js";
import { onDocument } from "../document/store.js";
import { byId, h, svg } from "../page/dom.js";
import { isEditable } from "../scene/current.js";
import { getSelection, select } from "../scene/selection.js";
import { connectTo, currentTool, modelPoint, vertexAt } from "./tools.js";

const HANDLE_REACH = 22;

function toggle(id) {
  const { vertices = [], edges = [] } = getSelection() ?? {};
  const others = vertices.filter((other) => other !== id);
  const chosen = others.length < vertices.length ? others : [...vertices, id];
  select(chosen.length + edges.length ? { vertices: chosen, edges } : null);
}

export function start() {
  const cy = cyOf("graph");
  const canvas = byId("graph-canvas");
  const line = svg("line");
  const band = svg("svg", { class: "rubber-band", "aria-hidden": true }, line);
  const handle = h("div", { class: "handle", hidden: "" });
  canvas.append(band, handle);
  let owner = null;

  function showHandle(vertex) {
    owner = vertex;
    handle.hidden = !vertex;
    if (!vertex) return;
    const { x, y } = vertex.renderedPosition();
    const offset = (0.72 * DISC * cy.zoom()) / 2 + 4;
    Object.assign(handle.style, { left: `${x + offset}px`, top: `${y - offset}px` });
  }

  function drag(event, vertex, onClick) {
    event.stopPropagation();
    event.preventDefault();
    document.activeElement?.blur();
    const [source, from, pressed] = [vertex.id(), vertex.renderedPosition(), modelPoint(event)];
    const gesture = new AbortController();
    const follow = (move) => {
      const { left, top } = canvas.getBoundingClientRect();
      const ends = { x1: from.x, y1: from.y, x2: move.clientX - left, y2: move.clientY - top };
      for (const [name, value] of Object.entries(ends)) line.setAttribute(name, value);
      band.classList.add("active");
    };
    const release = (up) => {
      gesture.abort();
      band.classList.remove("active");
      if (distance(pressed, modelPoint(up)) * cy.zoom() < 5) onClick?.(source);
      else if (canvas.contains(document.elementFromPoint(up.clientX, up.clientY)))
        connectTo(source, modelPoint(up));
    };
    showHandle(null);
    addEventListener("mousemove", follow, { signal: gesture.signal });
    addEventListener("mouseup", release, { signal: gesture.signal });
  }

  canvas.addEventListener("mousemove", (event) => {
    if (event.target === handle) return;
    const isFree = !event.buttons && currentTool() === "move" && isEditable() && cy.zoom() > 0.3;
    showHandle(isFree ? vertexAt(modelPoint(event), HANDLE_REACH / cy.zoom()) : null);
  });
  canvas.addEventListener("mouseleave", () => showHandle(null));
  cy.on("viewport", () => showHandle(null));
  onDocument((_, { isAmendment }) => isAmendment || showHandle(null));

  const press = (event) => {
    if (event.button !== 0 || !isEditable()) return;
    if (event.target === handle) return drag(event, owner);
    const vertex = event.shiftKey && vertexAt(modelPoint(event));
    if (vertex) drag(event, vertex, toggle);
  };
  canvas.addEventListener("mousedown", press, { capture: true });
}
