// Lights up, in every panel, what is selected or pointed at. None of it waits for the server,
// except the reason why two atoms are adjacent or not.
import { indexOf } from "../canvas/ids.js";
import { setMarks } from "../canvas/marks.js";
import { say } from "../page/caption.js";
import { currentTab, onTab } from "../page/shell.js";
import { askAbout, onTree } from "./current.js";
import { edgesWithin, marksFor } from "./meanings.js";
import { getSelection, onHover, onSelection } from "./selection.js";

function show(source, marks) {
  setMarks(source, marks);
  say(source, marks?.sentence);
}

/** Under Trees, an edge or a pair of atoms is a proposal for the tree. */
export const isProposal = (target) =>
  currentTab() === "trees" && Boolean(target?.link || target?.atoms?.length === 2);

async function showSelection() {
  const target = getSelection();
  show("selection", isProposal(target) ? null : marksFor(target, true));
  if (isProposal(target) || target?.atoms?.length !== 2) return;
  say("selection", " ");
  const reply = await askAbout("pair", { atoms: target.atoms.map(indexOf) });
  if (!reply || target !== getSelection()) return;
  const { layers } = reply.why;
  const kept = edgesWithin(
    "graph",
    [0, 1].flatMap((side) => layers[`graph:group-${side}`]),
  );
  const sides = { "atoms:group-0": [target.atoms[0]], "atoms:group-1": [target.atoms[1]] };
  show("selection", {
    ...reply.why,
    layers: { ...layers, ...sides, "graph:kept": kept },
    dim: ["graph", "atoms"],
  });
}

export function start() {
  onSelection(showSelection);
  onTab(showSelection);
  onTree((_, previous) => previous && showSelection());
  onHover((target) => {
    const marks = marksFor(target, false);
    setMarks("hover", marks && { ...marks, dim: [] });
    // The sentence of a selection or of a step is not talked over.
    say("hover", getSelection() || currentTab() === "player" ? "" : marks?.sentence);
  });
}
