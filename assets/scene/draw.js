// Puts scenes and trees into the panels. An edit is drawn at once, before its scene arrives.
import { PANELS } from "../canvas/bridge.js";
import { fit, keepInView } from "../canvas/framing.js";
import { vertexId } from "../canvas/ids.js";
import { setMarks } from "../canvas/marks.js";
import { setElements } from "../canvas/panels.js";
import { setRegionLooks } from "../canvas/regions.js";
import { MOST_SLICES } from "../canvas/style.js";
import { onDocument } from "../document/store.js";
import { byId } from "../page/dom.js";
import { palette } from "../page/theme.js";
import { getScene, isEditable, onScene, onTree } from "./current.js";

function painted(scene, elements) {
  const unpainted = scene.painting ? palette().paper : null;
  return elements.map((element) => {
    const { data, classes } = element;
    if (!["vertex", "atom", "bulk"].includes(classes)) return element;
    const id = classes === "bulk" ? data.atoms[0] : data.id;
    const more = { paint: scene.painting?.colours[id] ?? unpainted };
    if (classes !== "vertex") more.members = scene.atoms[id].size;
    else {
      more.colours = data.atoms.slice(0, MOST_SLICES).map((atom) => scene.atoms[atom].colour);
      more.shared = data.atoms.length > 1;
    }
    return { ...element, data: { ...data, ...more } };
  });
}

function drawGraph(scene, elements) {
  setElements("graph", painted(scene, elements));
  const look = ([id, atom]) => [
    id,
    {
      ...atom,
      paint: scene.painting ? (scene.painting.colours[id] ?? palette().faint) : undefined,
    },
  ];
  setRegionLooks(Object.fromEntries(Object.entries(scene.atoms).map(look)));
}

/** The document's graph, in which each vertex has for now the atoms that it had in the last scene. */
function drawEdit({ network, positions }) {
  const scene = getScene();
  const known = new Map(scene.graph.map(({ data }) => [data.name, data]));
  const places = new Map(positions.map(([name, x, y]) => [name, { x, y }]));
  // Typed vertices have no place until the server gives them one.
  if (!network.vertices.every((name) => places.has(name))) return;
  const vertices = network.vertices.map((name, at) => ({
    data: {
      id: vertexId(at),
      name,
      label: known.get(name)?.label ?? name,
      atoms: known.get(name)?.atoms ?? [],
    },
    classes: "vertex",
    position: places.get(name),
  }));
  const edges = (network.hyperedges ? [] : network.edges).map((ends) => {
    const [source, target] = ends.toSorted((u, v) => u - v).map((vertex) => vertexId(vertex));
    return { data: { id: `${source}-${target}`, source, target }, classes: "plain" };
  });
  drawGraph(scene, [...vertices, ...edges]);
}

function drawScene(scene, { isOpened, isElsewhere }) {
  drawGraph(scene, scene.graph);
  setElements("atom-graph", [...painted(scene, scene.nodes), ...scene.links]);
  for (const [panel, note] of Object.entries(scene.notes)) byId(`${panel}-note`).textContent = note;
  setMarks(
    "core",
    scene.core.length ? { layers: { "atoms:core": scene.core }, dim: ["atoms"] } : null,
  );
  for (const panel of PANELS) (isOpened || isElsewhere ? fit : keepInView)(panel);
}

function drawTree(tree) {
  const scene = getScene();
  setElements("atom-tree", [
    ...painted(scene, scene.nodes),
    ...tree.links.map((link) => ({ ...link, classes: "link in-tree" })),
  ]);
  byId("atom-tree-note").textContent = tree.note;
}

export function start() {
  onDocument((document, { previous, isAmendment }) => {
    const isEdit =
      !isAmendment &&
      getScene() &&
      isEditable() &&
      (document.network !== previous.network || document.positions !== previous.positions);
    if (isEdit) drawEdit(document);
  });
  onScene(drawScene);
  onTree(drawTree);
}
