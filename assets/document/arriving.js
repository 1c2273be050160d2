// What a tab starts on: its own work, a link, the server's file, recent work, or the paper's example.
import { report } from "../page/notices.js";
import { ask, waitingFor } from "../server/ask.js";
import { ownWork, recentWork } from "./autosave.js";
import { isLink, workspaceIn } from "./link.js";
import { openBy } from "./opening.js";
import { newOpening, openFile, takeReply } from "./reading.js";
import { getDocument } from "./store.js";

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

export function start() {
  addEventListener("hashchange", openLink);
  waitingFor(openFirst);
}
