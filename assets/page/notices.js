// Messages that float over the page, and so never shift a panel.
import { byId, h } from "./dom.js";

/** A failure whose message is meant for the user. */
export class Refusal extends Error {}

export function dismiss(key) {
  byId(`notice-${key}`)?.remove();
}

/** A notice replaces the one with its key. An "info" goes by itself; an "error" stays. */
export function notify(key, text, { kind = "info", action } = {}) {
  dismiss(key);
  const notice = h(
    "div",
    { id: `notice-${key}`, class: `notice row ${kind}` },
    h("p", { class: "grow" }, text),
    action ? h("button", { class: "plain", "data-action": action.name }, action.label) : null,
    h("button", { class: "plain", "aria-label": "Dismiss", onclick: () => notice.remove() }, "×"),
  );
  byId("notices").append(notice);
  if (kind === "info") setTimeout(() => notice.remove(), 3000 + 45 * text.length);
}

export function report(error) {
  if (!(error instanceof Refusal)) console.error(error);
  notify("error", error.message, { kind: "error" });
}

// A handler need not catch a refusal: whatever it was doing stops, and the user reads why.
window.addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refusal)) return;
  event.preventDefault();
  report(event.reason);
});
