// Each job has a worker of its own, so the page never waits on one, and ending the worker stops it and frees its memory.

import type { BreakQuery, Job, ToPage, ToWorker } from "../protocol.js";

const script = URL.createObjectURL(new Blob([BUILT_WORKER], { type: "text/javascript" }));
let current: Worker | undefined;

const send = (message: ToWorker): void => current?.postMessage(message);

export function stopJob(): void {
  current?.terminate();
  current = undefined;
}

export function startJob(
  { task, files, options, layouts, givenAgain, confirmed }: Job,
  hear: (message: ToPage) => void,
  failed: (detail: string) => void,
): void {
  stopJob();
  const fail = (detail: string): void => {
    stopJob();
    failed(detail);
  };
  try {
    const worker = new Worker(script);
    current = worker;
    worker.onmessage = ({ data }: MessageEvent<ToPage>) => worker === current && hear(data);
    worker.onerror = ({ message }) => worker === current && fail(message || "Worker");
    send({ job: { task, files, options, layouts, givenAgain, confirmed } });
  } catch (error) {
    fail(String(error));
  }
}

export const askForBreaks = (query: BreakQuery): void => send({ query });
