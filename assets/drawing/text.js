// The text box, in step with the drawing both ways.
import { PANELS } from "../canvas/bridge.js";
import { keepInView } from "../canvas/framing.js";
import { change, getDocument, onDocument } from "../document/store.js";
import { overwrite } from "../page/controls.js";
import { byId } from "../page/dom.js";
import { pause, tickets } from "../page/events.js";
import { Refusal } from "../page/notices.js";
import { currentTab, onTab } from "../page/shell.js";
import { getScene, onScene } from "../scene/current.js";
import { ask, waitingFor } from "../server/ask.js";
import { holdParts } from "../server/parts.js";

const newText = tickets();
/** The network that the text in the box has become. While it is current, the text is left alone. */
let typed = null;

async function read() {
  const isLatest = newText();
  await pause(200);
  if (!isLatest()) return;
  try {
    const network = await ask("typed", { document: getDocument(), text: byId("text").value });
    await holdParts({ network });
    if (!isLatest()) return;
    byId("text-error").textContent = "";
    // A mostly new graph is laid out afresh, not squeezed around a few old places.
    const names = new Set(network.vertices);
    const kept = getDocument().positions.filter(([name]) => names.has(name));
    const isNew = 2 * kept.length < names.size && names.size > 3;
    typed = network;
    change({ network, about: "", ...(isNew ? { positions: [], atoms: [] } : {}) }, "typing");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (isLatest()) byId("text-error").textContent = `${error.message} The graph is unchanged.`;
  }
}

function write() {
  if (currentTab() !== "text" || getDocument().network === typed || byId("text-error").textContent)
    return;
  overwrite("text", { value: getScene().text ?? "" });
}

export function start() {
  byId("text").addEventListener("input", () => {
    typed = getDocument().network;
    waitingFor(read);
  });
  onDocument(({ network }, { previous }) => {
    if (network === typed || network === previous?.network) return;
    // The drawing has changed, which overrules any text that is still on its way.
    newText();
    typed = null;
    byId("text-error").textContent = "";
  });
  let fittedTo = null;
  onScene(() => {
    write();
    if (getDocument().network === typed && typed !== fittedTo)
      PANELS.forEach((panel) => keepInView(panel, true));
    fittedTo = typed;
  });
  onTab(() => getScene() && write());
}
