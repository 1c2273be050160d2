// The threshold, and the settings of an expression table.
import { change, getDocument } from "../document/store.js";
import {
  onChartClick,
  onControl,
  setChecked,
  setProps,
  setValue,
  showChart,
} from "../page/controls.js";
import { byId } from "../page/dom.js";
import { tickets } from "../page/events.js";
import { currentTab, onTab, showTab } from "../page/shell.js";
import { setStates } from "../page/states.js";
import { palette } from "../page/theme.js";
import { askAbout, isCurrent, onScene } from "../scene/current.js";
import { ask } from "../server/ask.js";
import { OVERVIEW } from "../server/constants.js";

const newSetting = tickets();

/** Another threshold is another graph, with a picture of its own. */
function setThreshold(threshold, more = {}) {
  newSetting();
  change(
    { threshold, positions: [], atoms: [], tree: "0", about: "", view: { ...OVERVIEW }, ...more },
    "threshold",
  );
}

function moveThreshold(value) {
  const { threshold } = getDocument();
  if (threshold && Number.isFinite(value) && value !== threshold.value)
    setThreshold({ ...threshold, value });
}

/** Change what is scored, and start at the threshold that the server suggests for it. */
async function rescore(question, fields = {}) {
  const isLatest = newSetting();
  const before = getDocument();
  const { suggestion } = await ask("sweep", { document: { ...before, ...fields }, ...question });
  const isSameData = ["network", "expressionTable"].every(
    (key) => getDocument()[key] === before[key],
  );
  if (isLatest() && isSameData) setThreshold(suggestion, fields);
}

const setExpression = (fields) =>
  rescore({}, { expression: { ...getDocument().expression, ...fields } });

async function showSweep() {
  const { threshold, expression } = getDocument() ?? {};
  if (!threshold || currentTab() !== "clusters" || !isCurrent()) return;
  const sweep = await askAbout("sweep", { column: threshold.column, atMost: threshold.atMost });
  if (!sweep) return;
  const { value } = threshold;
  const [min, max] = sweep.range;
  const step = 10 ** Math.floor(Math.log10((max - min || 1) / 100));
  setProps("threshold", {
    min: Math.min(min, value),
    max: Math.max(max, value),
    step,
    precision: Math.max(0, -Math.log10(step)),
  });
  for (const id of ["threshold", "threshold-number"]) setValue(id, value);
  showChart("sweep-chart", sweep.chart, [
    {
      type: "line",
      x0: value,
      x1: value,
      y0: 0,
      y1: 1,
      yref: "paper",
      line: { color: palette().line, width: 2 },
    },
  ]);
  byId("threshold-reason").textContent = sweep.reason;
  if (!expression) return;
  byId("expression-notes").textContent = sweep.notes.join(" ");
  setProps("samples", { data: sweep.samples, limit: 200 });
  setValue("samples", expression.samples ?? []);
}

function showSettings({ scores }, { isOpened }) {
  const { threshold, expression } = getDocument();
  setStates({
    expression,
    "no-expression": !expression,
    scored: scores.length,
    unscored: !scores.length,
  });
  setChecked("use-threshold", Boolean(threshold));
  if (expression) {
    setValue("genes", expression.genes);
    setValue("measure", expression.measure);
  } else if (threshold) {
    setProps("score", { data: scores });
    setValue("score", threshold.column);
    setValue("direction", threshold.atMost ? "at-most" : "at-least");
  }
  if (isOpened && threshold && !getDocument().player && currentTab() !== "clusters")
    showTab("clusters");
  else showSweep();
}

export function start() {
  onScene(showSettings);
  onTab(showSweep);
  onControl("use-threshold", (isOn) => (isOn ? rescore({}) : setThreshold(null)));
  onControl("score", (column) => rescore({ column, atMost: getDocument().threshold.atMost }));
  onControl("direction", (way) =>
    rescore({ column: getDocument().threshold.column, atMost: way === "at-most" }),
  );
  for (const id of ["threshold", "threshold-number"]) onControl(id, moveThreshold);
  onChartClick("sweep-chart", ({ x }) => moveThreshold(x));
  onControl("genes", (genes) => setExpression({ genes, samples: null }));
  onControl("measure", (measure) => setExpression({ measure }));
  // One or two samples are on the way to a choice, and say nothing about correlation.
  onControl(
    "samples",
    (samples) =>
      [1, 2].includes(samples.length) ||
      setExpression({ samples: samples.length ? samples : null }),
  );
}
