// Shows one step of a recording: in the panels, the pseudocode, the variables and the heatmap.
import { cyOf } from "../canvas/bridge.js";
import { setMarks } from "../canvas/marks.js";
import { say } from "../page/caption.js";
import { showChart } from "../page/controls.js";
import { byId, h } from "../page/dom.js";
import { setStates } from "../page/states.js";
import { palette } from "../page/theme.js";
import { stateAt } from "./replay.js";

function marksOf({ builds }, frame, { layers, badges }) {
  if (builds === "links")
    return { layers, hide: { "atom-graph": ".link, .spoke, .hub, .junction" } };
  if (builds === "nothing" || frame.finished) return { layers };
  const every = (panel, selector) =>
    cyOf(panel)
      .elements(selector)
      .map((element) => element.id());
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
