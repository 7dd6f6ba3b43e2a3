// The worker does one job, answers for its breaks, and is ended by the page.

import "./before-zod.js";
import type { ToWorker } from "../protocol.js";
import type { BreakList } from "./break-list.js";
import { post, workerHost } from "./host.js";
import { runJob } from "./run-job.js";
import { verifyJob } from "./verify-job.js";

let breaks: BreakList | undefined;

async function answer(message: ToWorker): Promise<void> {
  if ("query" in message) return breaks && post({ breaks: breaks.table(message.query) });
  if (message.job.task === "verify") return post({ finished: await verifyJob(message.job, workerHost()) });
  const done = await runJob(message.job, workerHost());
  breaks = done.breaks;
  post({ finished: done.finished });
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => void answer(data).catch(reportError));
