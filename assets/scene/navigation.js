// Going to a vertex, an atom or a separator, and finding one's way around a large graph.

import { ATOM_PANELS, cyOf } from "../canvas/bridge.js";
import { reveal } from "../canvas/panels.js";
import { change, getDocument } from "../document/store.js";
import { onAction, onKey } from "../page/actions.js";
import { onChartClick, onControl, setProps, setValue, showChart } from "../page/controls.js";
import { byId, h } from "../page/dom.js";
import { tickets } from "../page/events.js";
import { showTab } from "../page/shell.js";
import { askAbout, getScene, onScene } from "./current.js";
import { select } from "./selection.js";

export const OVERVIEW = {
  atom: null,
  vertex: null,
  separator: null,
  component: null,
  sizes: null,
  page: 0,
  seed: 0,
};
let destination = null;

const setView = (view) => change({ view: { ...OVERVIEW, ...view } });

/** The target for an index in the whole graph, if it is in view. `kind` is a key of the view. */
export function targetAt(kind, index) {
  const { atoms, separators } = getScene();
  if (kind === "vertex")
    return cyOf("graph").hasElementWithId(`v${index}`)
      ? { vertices: [`v${index}`], edges: [] }
      : null;
  if (kind === "separator") return separators[`s${index}`] ? { separator: `s${index}` } : null;
  const id = Object.keys(atoms).find((key) => atoms[key].index === index);
  return id ? { atoms: [id] } : null;
}

function arrive(target) {
  select(target);
  if (!target || !getScene().whole) return;
  const { atoms, separators } = getScene();
  const holders =
    target.atoms ??
    separators[target.separator]?.groups.flat() ??
    cyOf("graph").getElementById(target.vertices[0]).data("atoms");
  reveal(
    "graph",
    target.vertices ?? separators[target.separator]?.vertices ?? atoms[holders[0]].vertices,
  );
  for (const panel of ATOM_PANELS) reveal(panel, holders);
}

export function goTo(kind, index) {
  if (getScene().whole) return arrive(targetAt(kind, index));
  destination = [kind, index];
  setView({ [kind]: index });
}

function showExcerpt({ excerpt }) {
  showChart("size-chart", excerpt?.chart);
  if (!excerpt) return;
  byId("excerpt-title").textContent = excerpt.title;
  setProps("component", {
    data: excerpt.components.map((label, at) => ({ value: `${at}`, label })),
  });
  setValue("component", `${getDocument().view.component ?? 0}`);
}

function startSearch() {
  const field = byId("search");
  const newSearch = tickets();

  async function find() {
    const isLatest = newSearch();
    const matches = field.value.trim() ? await askAbout("search", { text: field.value }) : null;
    if (!isLatest()) return [];
    const entry = ({ index, name, atoms }) =>
      h(
        "button",
        { onclick: () => choose(index) },
        h("span", {}, name),
        h("span", { class: "muted" }, atoms),
      );
    const none =
      matches?.length === 0 ? [h("p", { class: "muted" }, "No vertex has such a name.")] : [];
    byId("matches").replaceChildren(...(matches ?? []).map(entry), ...none);
    return matches ?? [];
  }

  function choose(index) {
    newSearch();
    byId("matches").replaceChildren();
    field.blur();
    goTo("vertex", index);
  }

  field.addEventListener("input", find);
  field.addEventListener("keydown", async ({ key }) => {
    const [first] = key === "Enter" ? await find() : [];
    if (first) choose(first.index);
  });
  onScene((_, { isOpened }) => {
    byId("matches").replaceChildren();
    if (isOpened && field.value) window.dash_clientside.set_props("search", { value: "" });
  });
  onKey("/", () => {
    showTab("atoms");
    setTimeout(() => field.select(), 50);
  });
}

export function start() {
  startSearch();
  onAction("overview", () => setView({}));
  onControl("component", (number) => setView({ component: Number(number) }));
  onChartClick("size-chart", ({ customdata }) => setView({ sizes: customdata }));
  for (const panel of ATOM_PANELS)
    cyOf(panel).on("tap", ".fold", ({ target }) => setView(target.data("view")));
  onScene((scene) => {
    showExcerpt(scene);
    if (destination) arrive(targetAt(...destination));
    destination = null;
  });
}
