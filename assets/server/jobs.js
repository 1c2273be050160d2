// Long calls go to the Dash background callback, one at a time.
import { onControl, setProps } from "../page/controls.js";
import { randomId } from "../page/storage.js";
import { outageCount, request, visitor } from "./connection.js";

/** The reply that tells the caller to ask again from the start. */
const AGAIN = {};
let running = null;

export async function runJob(name, hash) {
  if (running) {
    // The running job may leave in the cache just what this call needs.
    const { cancelled } = await running.done;
    return cancelled ? { cancelled } : AGAIN;
  }
  const job = { ticket: randomId(), outages: outageCount() };
  job.done = new Promise((resolve) => (job.finish = resolve));
  running = job;
  setProps("job-request", { data: { ticket: job.ticket, visitor, name, request: hash } });
  const watch = setInterval(async () => {
    await request(`parts/${"0".repeat(64)}`);
    if (outageCount() !== job.outages) job.finish(AGAIN);
  }, 2000);
  try {
    return await job.done;
  } finally {
    clearInterval(watch);
    running = null;
  }
}

onControl("job-reply", async ({ ticket, reply }) => {
  const job = running;
  if (job?.ticket !== ticket) return;
  job.isAnswered = true;
  const text = reply ? await (await request(`parts/${reply}`)).text() : "";
  job.finish(text ? JSON.parse(text) : AGAIN);
});

onControl("job-running", (isRunning) => {
  const job = running;
  if (job) job.isRunning = isRunning;
  setTimeout(() => {
    if (!job || job.isRunning || job.isAnswered) return;
    job.finish({
      error:
        "The job ended without a result: it was stopped, or ran out of memory or time. Nothing is lost.",
    });
  }, 3000);
});

export function cancelJob() {
  if (!running) return;
  setProps("job-cancel", { data: running.ticket });
  running.finish({ cancelled: true });
}
