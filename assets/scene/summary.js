// The strip of facts, and the words and options that depend on the scene.
import { getDocument, onDocument, setOptions } from "../document/store.js";
import { onAction, setPressed } from "../page/actions.js";
import { say } from "../page/caption.js";
import { onControl, setChecked } from "../page/controls.js";
import { byId, h } from "../page/dom.js";
import { setStates } from "../page/states.js";
import { isEditable, onScene } from "./current.js";

function fact({ name, value, label, term }) {
  const word = h("span", term ? { class: "term", tabindex: 0, "data-term": term } : {}, label);
  return h(
    "li",
    { "data-fact": name, class: value ? false : "trait" },
    value ? [h("strong", {}, value), " ", word] : word,
  );
}

function invitation({ graph, isGraded, words }) {
  if (!graph.length) return "";
  return isGraded && !getDocument().threshold
    ? "These edges have scores. Under Clusters, keep only the strong ones, and clusters appear."
    : `Click a vertex, an edge or any ${words.part} to see it in every panel.`;
}

function showScene(scene) {
  const { about, options, threshold } = getDocument();
  byId("facts").replaceChildren(...scene.facts.map(fact));
  say("about", `${about} ${scene.verdict}`.trim() || invitation(scene));
  for (const element of document.querySelectorAll("[data-word]")) {
    element.textContent = scene.words[element.dataset.word];
    if (element.dataset.term) element.dataset.term = element.textContent;
  }
  const hasTrees = !scene.core.length;
  setStates({
    graph: scene.kind === "graph",
    hypergraph: scene.kind === "hypergraph",
    trees: hasTrees,
    "no-trees": !hasTrees,
    whole: scene.whole,
    excerpt: !scene.whole,
    editable: isEditable(),
    fixed: !isEditable(),
    disconnected: scene.disconnected,
    thresholded: threshold,
    blank: isEditable() && !scene.graph.length,
  });
  setChecked("connect", options.connect);
  setPressed("compact", options.compact);
}

export function start() {
  onScene(showScene);
  onDocument(({ network }) => network.vertices?.length && setStates({ blank: false }));
  onControl("connect", (connect) => setOptions({ connect }));
  onAction("compact", () => setOptions({ compact: !getDocument().options.compact }));
}
