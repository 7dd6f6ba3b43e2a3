// The worker does one job, and is then ended by the page.

import { z } from "zod";
import type { Job } from "../protocol.js";
import { post, workerHost } from "./host.js";
import { runJob } from "./run-job.js";
import { verifyJob } from "./verify-job.js";

// Left to itself zod tries `new Function`, which the page's policy forbids.
z.config({ jitless: true });

addEventListener("message", ({ data: job }: MessageEvent<Job>) => {
  (job.task === "run" ? runJob : verifyJob)(job, workerHost()).then(post, reportError);
});
