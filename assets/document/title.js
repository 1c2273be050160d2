// The document's title, which is edited in place and names the files that are saved.
import { byId } from "../page/dom.js";
import { onPresenting } from "../page/shell.js";
import { change, getDocument, onDocument } from "./store.js";

function show() {
  const { title } = getDocument();
  if (document.activeElement !== byId("title")) byId("title").textContent = title;
  document.title = title ? `${title} · atomviz` : "atomviz";
}

export function start() {
  const field = byId("title");
  field.contentEditable = "plaintext-only";
  // In a lecture, a stray click would start an edit and take the arrow keys from the player.
  onPresenting((isOn) => {
    field.contentEditable = isOn ? "false" : "plaintext-only";
    field.ariaReadOnly = String(isOn);
  });
  field.addEventListener("focus", () => document.getSelection().selectAllChildren(field));
  field.addEventListener("keydown", (event) => {
    if (event.key === "Escape") field.textContent = getDocument().title;
    else if (event.key !== "Enter") return;
    event.preventDefault();
    field.blur();
  });
  field.addEventListener("blur", () => {
    const title = field.textContent.replace(/\s+/g, " ").trim();
    document.getSelection().removeAllRanges();
    if (title && title !== getDocument().title) change({ title });
    else show();
  });
  onDocument(show);
}
