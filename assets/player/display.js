// Shows one step of a recording: in the panels, the pseudocode, the variables and the heatmap.
import { cyOf } from "../canvas/bridge.js";
import { idsOf } from "../canvas/ids.js";
import { setMarks } from "../canvas/marks.js";
import { say } from "../page/caption.js";
import { showChart } from "../page/controls.js";
import { byId, h } from "../page/dom.js";
import { setStates } from "../page/states.js";
import { palette } from "../page/theme.js";
import { getScene } from "../scene/current.js";
import { GROUP_COLOURS } from "../server/constants.js";
import { stateAt } from "./replay.js";

const every = (panel, selector) => idsOf(cyOf(panel).elements(selector));

/** While some atoms are lit, those that the step says nothing of go quiet. */
function bystanders(layers) {
  const [lit, focus] = [layers["atoms:lit"], layers["atoms:focus"]];
  return lit?.size
    ? every("atom-graph", ".atom").filter((atom) => !lit.has(atom) && !focus?.has(atom))
    : [];
}

/**
 * While there are groups, a colour means a group and nothing else: a vertex that only one group's
 * atoms hold takes its colour, and whatever is in no group goes blank.
 */
function groupColours(layers) {
  const groupOf = new Map();
  const grouped = new Set();
  for (let group = 0; group < GROUP_COLOURS; group += 1)
    for (const atom of layers[`atoms:group-${group}`] ?? []) {
      grouped.add(atom);
      for (const vertex of getScene().atoms[atom].vertices)
        groupOf.set(vertex, (groupOf.get(vertex) ?? group) === group ? group : -1);
    }
  if (!groupOf.size) return {};
  const blank = every("atom-graph", ".atom").filter((atom) => !grouped.has(atom));
  const coloured = { "atoms:uncoloured": blank };
  for (const vertex of every("graph", ".vertex")) {
    const group = groupOf.get(vertex) ?? -1;
    (coloured[group < 0 ? "graph:uncoloured" : `graph:group-${group}`] ??= []).push(vertex);
  }
  return coloured;
}

function marksOf({ builds }, frame, { layers, badges }) {
  if (builds === "links") {
    const hide = { "atom-graph": ".link, .spoke, .hub, .junction" };
    return {
      layers: { ...layers, ...groupColours(layers), "atoms:quiet": bystanders(layers) },
      hide,
    };
  }
  if (builds === "nothing" || frame.finished) return { layers };
  const unknown = {
    "graph:uncoloured": every("graph", ".vertex"),
    "atoms:gone": [...every("atom-graph"), ...every("atom-tree")],
  };
  return { layers: { ...layers, ...unknown }, badges };
}

function cellShape([row, column]) {
  return {
    type: "rect",
    x0: column - 0.5,
    x1: column + 0.5,
    y0: row - 0.5,
    y1: row + 0.5,
    line: { color: palette().warm, width: 3 },
  };
}

export function showRecording(recording) {
  const line = ([name, depth, text]) =>
    h("li", { "data-line": name, style: `--depth: ${depth}` }, text);
  byId("code").replaceChildren(...(recording?.code ?? []).map(line));
  byId("run-note").textContent = recording?.note ?? "";
  setStates({ heatmap: recording?.heatmap });
  if (recording) return;
  byId("variables").replaceChildren();
  setMarks("player", null);
  say("player", "");
}

export function showStep(recording, step) {
  const frame = recording.frames[step];
  const state = stateAt(recording.frames, step);
  setMarks("player", marksOf(recording, frame, state));
  say("player", frame.text);
  for (const line of byId("code").children)
    line.setAttribute("aria-current", line.dataset.line === frame.line);
  const variable = (name) => [
    h("dt", {}, name),
    h("dd", { "data-variable": name }, state.values[name] ?? ""),
  ];
  byId("variables").replaceChildren(...recording.variables.flatMap(variable));
  showChart("subset-chart", recording.heatmap, frame.cell ? [cellShape(frame.cell)] : []);
}
