// The frame around the features: tabs, dialogs, theme, presentation mode and the first visit.
import { onAction, onKey, setPressed } from "./actions.js";
import { controlValue, onControl, setValue } from "./controls.js";
import { byId } from "./dom.js";
import { signal } from "./events.js";
import { addIcons } from "./icons.js";
import { setStates } from "./states.js";
import { store, stored } from "./storage.js";
import { isDarkTheme, setDark } from "./theme.js";

const [onTab, tellTab] = signal();
const [onDialog, tellDialog] = signal();
const [onPresenting, tellPresenting] = signal();
export { onDialog, onPresenting, onTab };

export const currentTab = () => controlValue("tabs") ?? "atoms";

export function showTab(name) {
  if (name === currentTab()) return;
  setValue("tabs", name);
  tellTab(name);
}

export function showDialog(id) {
  closeDialog();
  tellDialog(id);
  byId(id).showModal();
}

export const closeDialog = () => document.querySelector("dialog[open]")?.close();
export const isPresenting = () => document.documentElement.classList.contains("presenting");

function togglePresenting() {
  setPressed("present", document.documentElement.classList.toggle("presenting"));
  tellPresenting(isPresenting());
}

export function start() {
  addIcons();
  setStates({ welcome: !stored("localStorage", "welcomed") });
  document.body.classList.add("started");
  setDark(stored("localStorage", "dark") ?? matchMedia("(prefers-color-scheme: dark)").matches);

  onControl("tabs", tellTab);
  onAction("dialog", showDialog);
  onAction("close-dialog", closeDialog);
  onKey("?", () => showDialog("help-dialog"));
  onAction("present", togglePresenting);
  onKey("p", togglePresenting);
  onAction("theme", () => {
    setDark(!isDarkTheme());
    store("localStorage", "dark", isDarkTheme());
  });
  onAction("dismiss-welcome", () => {
    setStates({ welcome: false });
    store("localStorage", "welcomed", true);
  });
}
