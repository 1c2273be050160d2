// Finding a vertex by its name.
import { onKey } from "../page/actions.js";
import { overwrite } from "../page/controls.js";
import { byId, h } from "../page/dom.js";
import { tickets } from "../page/events.js";
import { showTab } from "../page/shell.js";
import { askAbout, onScene } from "./current.js";
import { goTo } from "./navigation.js";

export function start() {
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
    if (isOpened && field.value) overwrite("search", { value: "" });
  });
  onKey("/", () => {
    showTab("atoms");
    setTimeout(() => field.select(), 50);
  });
}
