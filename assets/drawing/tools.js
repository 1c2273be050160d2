// Drawing by double click, by keys, and by the tools that need only single taps.
import { cyOf } from "../canvas/bridge.js";
import { keepView } from "../canvas/framing.js";
import { distance } from "../canvas/geometry.js";
import { endsOf, indexOf, vertexId } from "../canvas/ids.js";
import { DISC } from "../canvas/style.js";
import { addVertex, join, remove } from "../document/edits.js";
import { change, getDocument } from "../document/store.js";
import { onAction, onKey, setPressed } from "../page/actions.js";
import { byId } from "../page/dom.js";
import { notify } from "../page/notices.js";
import { setStates } from "../page/states.js";
import { getScene, isEditable, onScene } from "../scene/current.js";
import { getSelection, onSelection, select } from "../scene/selection.js";

const LARGEST_CLIQUE = 90;
let tool = "move";
let firstEnd = null;

export const currentTool = () => tool;

/** An edit never moves the graph panel, and an example's sentence may no longer be true after it. */
export function edit(fields) {
  if (!fields) return;
  keepView("graph");
  change({ ...fields, about: "" });
}

export function modelPoint({ clientX, clientY }) {
  const cy = cyOf("graph");
  const { left, top } = cy.container().getBoundingClientRect();
  return {
    x: (clientX - left - cy.pan("x")) / cy.zoom(),
    y: (clientY - top - cy.pan("y")) / cy.zoom(),
  };
}

export function vertexAt(point, slack = 2) {
  const nearest = cyOf("graph")
    .nodes(".vertex")
    .min((node) => distance(node.position(), point));
  return nearest.value <= DISC / 2 + slack ? nearest.ele : null;
}

/** Join a vertex to the one at a point, or to a new one there. Returns the far end's id. */
export function connectTo(source, point) {
  const target = vertexAt(point, 8);
  if (target?.id() === source) return null;
  const document = getDocument();
  const grown = target ? {} : addVertex(document, point);
  const end = target ? indexOf(target.id()) : document.network.vertices.length;
  const joined = join({ ...document, ...grown }, [indexOf(source), end]);
  edit(joined && { ...grown, ...joined });
  return vertexId(end);
}

function removal({ vertices = [], edges = [], atoms = [] }) {
  const hyperedges = getScene().kind === "hypergraph" ? atoms.map(indexOf) : [];
  if (!(vertices.length + edges.length + hyperedges.length)) return null;
  return remove(getDocument(), {
    vertices: vertices.map(indexOf),
    edges: edges.map((id) => endsOf(id).map(indexOf)),
    hyperedges,
  });
}

function makeClique() {
  const members = getSelection()?.vertices?.map(indexOf) ?? [];
  if (!isEditable() || !members.length) return false;
  if (members.length > LARGEST_CLIQUE && getScene().kind === "graph")
    notify("clique", `A drawn clique has at most ${LARGEST_CLIQUE} vertices.`);
  else edit(join(getDocument(), members));
}

const deleteSelection = () =>
  isEditable() && Boolean(getSelection()) && edit(removal(getSelection()));

function setTool(name) {
  [tool, firstEnd] = [name, null];
  const cy = cyOf("graph");
  cy.userPanningEnabled(name !== "box");
  cy.selectionType(name === "box" ? "additive" : "single");
  byId("graph-canvas").dataset.tool = name;
  setPressed("tool", (value) => value === name);
}

function tap({ target, position }) {
  if (!isEditable()) return;
  const isEmpty = target === cyOf("graph");
  if (tool === "vertex" && !vertexAt(position, 8)) edit(addVertex(getDocument(), position));
  else if (tool === "erase" && !isEmpty)
    edit(removal({ [target.isNode() ? "vertices" : "edges"]: [target.id()] }));
  else if (tool === "edge" && firstEnd) {
    connectTo(firstEnd, position);
    firstEnd = null;
    setTimeout(() => select(null));
  } else if (tool === "edge") firstEnd = vertexAt(position, 8)?.id();
}

export function start() {
  setTool("move");
  onAction("tool", setTool);
  cyOf("graph").on("tap", tap);
  byId("graph").addEventListener("dblclick", (event) => {
    const point = modelPoint(event);
    if (tool !== "erase" && isEditable() && !vertexAt(point)) edit(addVertex(getDocument(), point));
  });
  onAction("clique", makeClique);
  onKey("c", makeClique);
  onAction("delete", deleteSelection);
  for (const key of ["Delete", "Backspace"]) onKey(key, deleteSelection);
  onKey("Escape", () => {
    setTool("move");
    return false;
  });
  onScene((_, { isOpened }) => isOpened && setTool("move"));
  onSelection((target) => {
    const count = target?.vertices?.length ?? 0;
    if (!count) firstEnd = null;
    setStates({
      vertices: count > 0,
      several: count > 1,
      single: count === 1 || target?.atoms?.length === 1,
      deletable: target?.vertices || (target?.atoms && getScene().kind === "hypergraph"),
    });
  });
}
