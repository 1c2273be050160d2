// Workspace files and share links.
import { onAction, onKey } from "../page/actions.js";
import { byId, h } from "../page/dom.js";
import { showDialog } from "../page/shell.js";
import { copyText, download } from "../page/transfer.js";
import { partOf, refsOf } from "../server/parts.js";
import { linkTo } from "./link.js";
import { getDocument } from "./store.js";

/** The document's title, as the start of a file's name. */
export const fileStem = () =>
  getDocument()
    .title.replace(/(\.\w{1,7})+$/, "")
    .replace(/[^\p{L}\p{N}_]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60) || "graph";

/** The document with all its parts. They are JSON already, and go in without being parsed. */
async function workspace() {
  const small = { ...getDocument() };
  const large = [];
  for (const [key, hash] of refsOf(small)) {
    delete small[key];
    large.push(`,"${key}":`, await partOf(hash));
  }
  return new Blob([JSON.stringify(small).slice(0, -1), ...large, "}\n"]);
}

const save = async () => download(`${fileStem()}.atomviz.json`, await workspace());

async function share() {
  const link = await linkTo(await workspace());
  const field = h("input", {
    readonly: "",
    value: link,
    "aria-label": "Share link",
    onfocus: () => field.select(),
  });
  byId("share-link").replaceChildren(
    link ? field : h("button", { class: "plain", "data-action": "save" }, "Save a file"),
  );
  byId("share-message").textContent = link
    ? "The link holds the graph, the current tree and the player's step."
    : "This is too large for a link. Save a workspace file, and send that.";
  showDialog("share-dialog");
  if (link && (await copyText(link))) byId("share-message").append(" It is on your clipboard.");
}

export function start() {
  onAction("save", save);
  onKey("Ctrl+s", save);
  onAction("share", share);
}
