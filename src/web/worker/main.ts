// The worker does one job, and is then ended by the page.

import "./before-zod.js";
import type { Job } from "../protocol.js";
import { post, workerHost } from "./host.js";
import { runJob } from "./run-job.js";
import { verifyJob } from "./verify-job.js";

addEventListener("message", ({ data: job }: MessageEvent<Job>) => {
  (job.task === "run" ? runJob : verifyJob)(job, workerHost()).then(post, reportError);
});
