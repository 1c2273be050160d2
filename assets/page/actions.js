// Buttons name an action in `data-action`, and keys are bound by name, such as "Ctrl+z".

const actions = new Map();
const keys = new Map();

export const onAction = (name, handler) => actions.set(name, handler);

/** The latest handler to be bound is asked first, and passes the key on by returning false. */
export function onKey(name, handler) {
  keys.set(name, [handler, ...(keys.get(name) ?? [])]);
}

export const buttonsFor = (action) => [...document.querySelectorAll(`[data-action="${action}"]`)];

export function setPressed(action, isPressed) {
  for (const button of buttonsFor(action)) {
    const pressed = typeof isPressed === "function" ? isPressed(button.dataset.value) : isPressed;
    button.setAttribute("aria-pressed", pressed);
  }
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-action]");
  if (!button) return;
  // After a click with the pointer, keys belong to the pictures again.
  if (event.detail) button.blur();
  actions.get(button.dataset.action)?.(button.dataset.value);
});

document.addEventListener("pointerup", (event) => {
  if (event.target.closest("[role=tab], .mantine-Switch-root, .mantine-SegmentedControl-root")) {
    setTimeout(() =>
      document.activeElement?.closest("[role=tab], [type=checkbox], [type=radio]")?.blur(),
    );
  }
});

function belongsToFocus(target, name) {
  if (name === "Ctrl+s" || name === "Ctrl+o") return false;
  if (
    target.closest(
      "dialog, textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range])",
    )
  )
    return true;
  const movesInside = "input, [role=tab], [role=slider], [role=menu], .ag-root-wrapper";
  if (/^(Arrow|Home|End)/.test(name)) return Boolean(target.closest(movesInside));
  return name === " " && Boolean(target.closest(`button, ${movesInside}`));
}

document.addEventListener("keydown", (event) => {
  if (event.altKey || event.defaultPrevented || !event.key) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const name =
    event.ctrlKey || event.metaKey ? `Ctrl+${event.shiftKey ? "Shift+" : ""}${key}` : key;
  if (belongsToFocus(event.target, name)) return;
  if (keys.get(name)?.some((handler) => handler() !== false)) event.preventDefault();
});
