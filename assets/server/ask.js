// Calls to the server, by the names in atomviz/web/exchange.py.

import { Refusal } from "../page/notices.js";
import { setStates } from "../page/states.js";
import { requestJson } from "./connection.js";
import { runJob } from "./jobs.js";
import { partOf, upload } from "./parts.js";

const MOST_TRIES = 12;
const PATIENCE = 700;
let open = 0;
let slow = 0;
let jobs = 0;

export const isIdle = () => open === 0;

const showProgress = () => setStates({ busy: slow > 0, job: jobs > 0 });

/** Work that the page shows a notice for once it takes long. */
export async function waitingFor(work) {
  let isSlow = false;
  const timer = setTimeout(() => {
    isSlow = true;
    slow += 1;
    showProgress();
  }, PATIENCE);
  open += 1;
  try {
    return await work();
  } finally {
    clearTimeout(timer);
    open -= 1;
    if (isSlow) {
      slow -= 1;
      showProgress();
    }
  }
}

async function asJob(name, hash) {
  jobs += 1;
  showProgress();
  try {
    return await runJob(name, hash);
  } finally {
    jobs -= 1;
    if (!jobs) window.dash_clientside.set_props("job-stage", { children: "Working" });
    showProgress();
  }
}

export function ask(name, question = {}) {
  const body = JSON.stringify(question);
  return waitingFor(async () => {
    for (let tries = 0; tries < MOST_TRIES; tries += 1) {
      let reply = await requestJson(`calls/${name}`, body);
      if (reply.job) reply = await asJob(name, reply.job);
      if ("result" in reply) return reply.result;
      if (reply.cancelled) throw new Refusal("Cancelled.");
      if (reply.error) throw new Refusal(reply.error);
      if (reply.missing) await upload(await partOf(reply.missing));
    }
    throw new Refusal("The server's cache is too small to hold this work.");
  });
}
