// The buttons and keys for undo and redo.
import { buttonsFor, onAction, onKey } from "../page/actions.js";
import { canRedo, canUndo, onDocument, redo, undo } from "./store.js";

export function start() {
  onAction("undo", undo);
  onKey("Ctrl+z", undo);
  onAction("redo", redo);
  for (const key of ["Ctrl+Shift+z", "Ctrl+y"]) onKey(key, redo);
  onDocument(() => {
    buttonsFor("undo")[0].setAttribute("aria-disabled", !canUndo());
    buttonsFor("redo")[0].setAttribute("aria-disabled", !canRedo());
  });
}
