// The ways to another document, and the choice of the first.

import { onAction, onKey } from "../page/actions.js";
import { valueOf } from "../page/controls.js";
import { byId, h, pickFile } from "../page/dom.js";
import { Refusal, report } from "../page/notices.js";
import { closeDialog, onDialog } from "../page/shell.js";
import { ask, waitingFor } from "../server/ask.js";
import { ownWork, recentWork } from "./autosave.js";
import { isLink, workspaceIn } from "./link.js";
import { adopt, newOpening, openFile, takeReply } from "./reading.js";
import { getDocument } from "./store.js";

function openBy(call, question) {
  const isLatest = newOpening();
  closeDialog();
  return waitingFor(async () => adopt(await ask(call, question), isLatest));
}

async function openLink() {
  const fragment = location.hash;
  if (!isLink(fragment)) return;
  // From here on, a reload must bring back the user's edits and not the link.
  history.replaceState(null, "", location.pathname);
  await openFile(await workspaceIn(fragment), "link", "workspace");
}

async function openGiven() {
  const isLatest = newOpening();
  const reply = await ask("start");
  if (reply) await takeReply({ file: reply.file, name: reply.name }, reply, isLatest);
}

async function openFirst() {
  const restore = (document) => document && openBy("restore", { document });
  // The frames of a notebook share their tab's storage, and each has a graph of its own to show.
  const own = new URLSearchParams(location.search).has("fresh") ? null : ownWork();
  const ways = [
    () => restore(own),
    openGiven,
    () => restore(recentWork()[0]?.document),
    () => openBy("example", { name: "paper" }),
  ];
  const fragment = location.hash;
  const question = () => document.querySelector("dialog[open]");
  if (!own) ways.unshift(openLink);
  const problems = [];
  for (const way of ways) {
    if (getDocument()) break;
    const pending = question();
    await Promise.resolve(way()).catch((error) => problems.push(error));
    if (pending && !pending.open) pending.showModal();
  }
  problems.forEach(report);
  if (own && isLink(fragment)) await openLink();
}

async function openPicked() {
  const file = await pickFile();
  if (file) await openFile(file, file.name);
}

function listRecent() {
  const entry = ({ time, document }) =>
    h(
      "button",
      { onclick: () => openBy("restore", { document }) },
      h("span", {}, document.title || "Untitled"),
      h("span", { class: "muted" }, new Date(time).toLocaleString()),
    );
  byId("recent").replaceChildren(...recentWork().map(entry));
}

function generate() {
  const [size, seed] = [valueOf("generator-size") ?? 20, valueOf("generator-seed") ?? 1].map(
    Number,
  );
  return openBy("generate", { name: valueOf("generator") ?? byId("generator").value, size, seed });
}

function acceptDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", async (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    const [file, ...others] = event.dataTransfer.files;
    if (!file || others.length) throw new Refusal("Drop one file at a time.");
    await openFile(file, file.name);
  });
}

export function start() {
  onAction("open", openPicked);
  onKey("Ctrl+o", openPicked);
  onAction("example", (name) => openBy("example", { name }));
  onAction("blank", (kind) => openBy("blank", { hypergraph: kind === "hypergraph" }));
  onAction("generate", generate);
  onAction("convert", (to) => openBy("convert", { document: getDocument(), to }));
  onDialog((id) => id === "new-dialog" && listRecent());
  addEventListener("hashchange", openLink);
  acceptDrops();
  waitingFor(openFirst);
}
