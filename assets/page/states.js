// An element with `data-show="a b"` is visible only while the states a and b both hold.
import { h } from "./dom.js";

const holding = new Set();
const sheet = document.head.appendChild(h("style"));
let names;

export function setStates(states) {
  for (const [name, value] of Object.entries(states)) {
    if (value) holding.add(name);
    else holding.delete(name);
  }
  const elements = () => [...document.querySelectorAll("[data-show]")];
  names ??= [...new Set(elements().flatMap((element) => element.dataset.show.split(" ")))];
  const hidden = names.filter((name) => !holding.has(name)).map((name) => `[data-show~="${name}"]`);
  const rule = `${hidden.join(", ")} { display: none !important; }`;
  if (sheet.textContent !== rule) sheet.textContent = rule;
}
