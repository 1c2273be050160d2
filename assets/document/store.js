// The document and its history. A document is never changed in place, so versions share their parts.
import { signal } from "../page/events.js";

const DEPTH = 300;
const MERGE_WITHIN = 1500;

/** `origin` says which file it was read from, and is the same object for all edits of one opening. */
let present = { document: null, origin: null };
let past = [];
let future = [];
let lastChange = {};

/** Listeners get the document and `{ previous, isOpened, isAmendment }`. */
const [onDocument, tell] = signal();
export { onDocument };

export const getDocument = () => present.document;
export const getOrigin = () => present.origin;
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

function become(next, isAmendment = false) {
  const { document: previous, origin } = present;
  present = next;
  tell(next.document, { previous, isOpened: next.origin !== origin, isAmendment });
}

function remember(merge) {
  const isMerged =
    merge && merge === lastChange.merge && Date.now() - lastChange.time < MERGE_WITHIN;
  if (present.document && !isMerged) past = [...past.slice(1 - DEPTH), present];
  future = [];
  lastChange = { merge, time: Date.now() };
}

/** A change that can be undone. Quick changes with the same `merge` name are undone together. */
export function change(fields, merge) {
  remember(merge);
  become({ ...present, document: { ...present.document, ...fields } });
}

/** A change that the user did not ask for, or would not want to undo: a layout, a player's step. */
export function amend(fields) {
  become({ ...present, document: { ...present.document, ...fields } }, true);
}

export function replaceDocument(document, origin = {}) {
  remember();
  become({ document, origin });
}

function travel(from, to) {
  if (!from.length) return;
  to.push(present);
  lastChange = {};
  become(from.pop());
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

export const setOptions = (options) =>
  change({ options: { ...present.document.options, ...options } });
