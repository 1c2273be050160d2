// Stepping through the trees. Numbers are BigInts or text, since they can have thousands of digits.
//
// A tree's `place` counts the trees of the part in view, and is its `number` if all is in view.

import { cyOf } from "../canvas/bridge.js";
import { setMarks } from "../canvas/marks.js";
import { onAction, onKey, setPressed } from "../page/actions.js";
import { say } from "../page/caption.js";
import { onControl, valueOf } from "../page/controls.js";
import { byId, copyText, counted } from "../page/dom.js";
import { tickets } from "../page/events.js";
import { notify, report } from "../page/notices.js";
import { currentTab, onTab } from "../page/shell.js";
import {
  askAbout,
  getScene,
  getTree,
  isCurrent,
  onScene,
  onTree,
  setTree,
} from "../scene/current.js";

const AHEAD = [1n, -1n, 2n];
const newStep = tickets();
/** Promises of trees, by place. */
let fetched = new Map();
let wanted = 0n;
let visited = new Set();
let difference = { added: [], removed: [] };
let timer = null;

const linksOf = (tree) => tree.links.map(({ data }) => data.id);

function wrapped(place) {
  const count = BigInt(getScene().trees.inView);
  return ((place % count) + count) % count;
}

function fetchPlaces(places) {
  const missing = [...new Set(places.map(wrapped))].filter((place) => !fetched.has(place));
  if (!missing.length) return;
  const reply = askAbout("trees_at", { places: missing.map(String) }).catch((error) => {
    for (const place of missing) fetched.delete(place);
    report(error);
  });
  missing.forEach((place, at) =>
    fetched.set(
      place,
      reply.then((trees) => trees?.[at]),
    ),
  );
  for (const place of [...fetched.keys()].slice(0, -40)) fetched.delete(place);
}

export async function showPlace(place) {
  if (!isCurrent() || getScene().core.length) return;
  const isLatest = newStep();
  wanted = wrapped(place);
  fetchPlaces([wanted]);
  const tree = await fetched.get(wanted);
  if (tree && isLatest()) setTree(tree);
}

/** `choice` is "last", "random", or a number from 1. */
export async function showChoice(choice) {
  const isLatest = newStep();
  const tree = await askAbout("tree", { choice });
  if (!tree || !isLatest()) return;
  fetched = new Map();
  setTree(tree);
}

const MOVES = {
  first: () => showChoice("1"),
  previous: () => showPlace(wanted - 1n),
  next: () => showPlace(wanted + 1n),
  last: () => showChoice("last"),
  random: () => showChoice("random"),
};

function setPlaying(isPlaying) {
  clearInterval(timer);
  timer = isPlaying ? setInterval(MOVES.next, 1000) : null;
  setPressed("play-trees", isPlaying);
  if (isPlaying) MOVES.next();
}

function mark() {
  if (!getTree()) return;
  const { trees, words } = getScene();
  const isUnion = valueOf("union");
  const layers = {
    "atom-graph:in-tree": linksOf(getTree()),
    "atom-graph:visited": isUnion ? [...visited] : [],
    "atoms:new": difference.added,
    "atom-tree:was": difference.removed,
    "atoms:by-share": valueOf("shares")
      ? [
          ...cyOf("atom-graph")
            .edges(".link")
            .map((edge) => edge.id()),
          ...linksOf(getTree()),
        ]
      : [],
  };
  setMarks("trees", currentTab() === "player" ? null : { layers });
  const sum = visited.size === trees.links ? ` Together they are the ${words.union}.` : "";
  byId("union-note").textContent = isUnion
    ? `The trees visited have ${visited.size} of the ${counted(trees.links, "edge")}.${sum}`
    : "";
}

function sentence(tree) {
  const { atoms } = getScene();
  const names = (ids) =>
    ids
      .slice(0, 5)
      .map((id) =>
        id
          .split("-")
          .map((end) => atoms[end].name)
          .join("–"),
      )
      .join(", ") + (ids.length > 5 ? ", …" : "");
  const number = `${BigInt(tree.number) + 1n}`;
  const name =
    number.length > 15
      ? `Tree …${number.slice(-6)} (${counted(number.length, "digit")})`
      : `Tree ${number}`;
  const { added, removed } = difference;
  return added.length && removed.length
    ? `${name} has ${names(added)} in place of ${names(removed)}.`
    : `${name}.`;
}

function showNumber() {
  window.dash_clientside.set_props("tree-number", { value: `${BigInt(getTree().number) + 1n}` });
}

function followTree(tree, previous) {
  const [now, before] = [tree, previous ?? tree].map((one) => new Set(linksOf(one)));
  difference = {
    added: [...now].filter((id) => !before.has(id)),
    removed: [...before].filter((id) => !now.has(id)),
  };
  for (const id of now) visited.add(id);
  wanted = BigInt(tree.place);
  showNumber();
  say("trees", previous && sentence(tree));
  mark();
  // Not during quick edits, each of which would make the trees that were fetched useless.
  setTimeout(
    () =>
      getTree() === tree &&
      isCurrent() &&
      getScene().trees.inView !== "1" &&
      fetchPlaces(AHEAD.map((step) => wanted + step)),
    previous ? 0 : 300,
  );
}

export function start() {
  onScene(({ trees }) => {
    [fetched, visited] = [new Map(), new Set()];
    setPlaying(false);
    byId("tree-count").textContent = `of ${trees.text}`;
  });
  onTree(followTree);
  onTab(mark);
  onControl("shares", mark);
  onControl("union", () => {
    visited = new Set(linksOf(getTree()));
    mark();
  });
  onAction("tree", (move) => MOVES[move]());
  onAction("play-trees", () => setPlaying(!timer));
  onKey(" ", () => setPlaying(!timer));
  for (const [key, move] of Object.entries({
    Home: "first",
    ArrowLeft: "previous",
    ArrowRight: "next",
    End: "last",
    r: "random",
  }))
    onKey(key, MOVES[move]);
  byId("tree-number").addEventListener("change", ({ target }) => {
    target.blur();
    return showChoice(target.value).finally(showNumber);
  });
  onAction("copy-count", async () => {
    const { count } = getScene().trees;
    if (await copyText(count))
      notify("copied", `Copied the exact number, ${counted(count.length, "digit")}.`);
  });
}
