#!/usr/bin/env node
import "./before-yargs.js";
import { tuneForABatch } from "../node/process.js";
import { EXIT } from "./exit-status.js";
import { runCommandLine } from "./run.js";

// A reader that has gone away, like `head`, spoils no run. Output lost in any other way is a failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    process.exitCode = EXIT.failed;
    if (stream === process.stdout) process.stderr.write(`bax-cra: stdout: ${error.message}\n`);
  });
}

tuneForABatch();

let isInterrupted = false;
const interruption = new Promise<void>((resolve) => {
  // The last is Ctrl-Break, on Windows.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"]) {
    process.on(signal, () => {
      isInterrupted = true;
      resolve();
    });
  }
});

// No top-level await: with one, the bundler must split the command into many files.
runCommandLine(process.argv.slice(2), process, interruption).then((status) => {
  // Only interrupted work is cut off, which also removes its unpublished folder. Otherwise piped output must drain.
  if (isInterrupted) process.exit(status);
  process.exitCode ??= status;
});
