// The number of trees, explained as a product with one factor for each separator.
import { indexOf } from "../canvas/ids.js";
import { byId, h, table } from "../page/dom.js";
import { counted, grouped } from "../page/phrases.js";
import { onScene } from "../scene/current.js";
import { goTo } from "../scene/navigation.js";

function explain({ trees: { factors, more, ones, text }, words }) {
  const name = ({ separator, text: vertices }) =>
    h("button", { class: "plain", onclick: () => goTo("separator", indexOf(separator)) }, vertices);
  const rows = factors.map((factor) => [name(factor), factor.formula, factor.value]);
  if (more) rows.push([`${grouped(more)} more`, "…", ""]);
  if (ones)
    rows.push([counted(ones, factors.length ? "other" : "separator"), "one edge each", "1"]);
  rows.push([h("strong", {}, "Product"), "", h("strong", {}, text)]);
  const rule = `Each separator chooses by itself how to connect its k groups, of N ${words.part}s in all: Nᵏ⁻² times the groups’ sizes.`;
  byId("product").replaceChildren(
    h("p", { class: "muted" }, rule),
    table(["Separator", "Choices", "Factor"], rows),
  );
}

export function start() {
  onScene(explain);
}
