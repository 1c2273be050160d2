// Building a tree by swapping edges in, and why some pairs can never be one.
import { endsOf, indexOf } from "../canvas/ids.js";
import { setMarks } from "../canvas/marks.js";
import { say } from "../page/caption.js";
import { byId, h, table } from "../page/dom.js";
import { ordinal } from "../page/phrases.js";
import { onTab } from "../page/shell.js";
import { askAbout, getScene, onScene, onTree } from "../scene/current.js";
import { isProposal } from "../scene/highlights.js";
import { getSelection, onSelection, select } from "../scene/selection.js";
import { showChoice } from "./stepping.js";

/** The numbers of the trees that the shown proposal leads to. */
let outcomes = [];

function clear() {
  outcomes = [];
  setMarks("swap", null);
  say("swap", "");
  const { union, part } = getScene()?.words ?? {};
  byId("swap").replaceChildren(
    h(
      "p",
      { class: "muted" },
      `Click an edge of the ${union} to swap it into the tree, or any two ${part}s to try their pair.`,
    ),
  );
}

const take = ({ number }) => showChoice(ordinal(number));

async function propose() {
  const target = getSelection();
  clear();
  if (!isProposal(target)) return;
  const reply = await askAbout("pair", {
    atoms: (target.atoms ?? endsOf(target.link)).map(indexOf),
  });
  if (!reply?.swap || target !== getSelection()) return;
  const { sentence, options, obstacles } = reply.swap;
  setMarks("swap", reply.swap);
  say("swap", sentence);
  const option = (one) =>
    h("button", { class: "plain", onclick: () => take(one) }, `Replace ${one.edge}`);
  const reasons = obstacles.map(({ edge, vertex }) => [edge, `those that hold ${vertex}`]);
  const details = obstacles.length
    ? table(["Without", "No longer connected"], reasons)
    : h("div", { class: "row wrap" }, options.map(option));
  byId("swap").replaceChildren(h("p", {}, sentence), details);
  outcomes = options.map(({ number }) => number);
  if (options.length) await take(options[0]);
}

export function start() {
  onScene(clear);
  onSelection(propose);
  // A pair from the tables is proposed on arrival. An edge that was only being looked at is not.
  onTab(() => (isProposal(getSelection()) && getSelection().link ? select(null) : propose()));
  onTree(
    ({ number }, previous) =>
      previous && isProposal(getSelection()) && !outcomes.includes(number) && select(null),
  );
}
