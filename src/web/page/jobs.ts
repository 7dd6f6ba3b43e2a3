// Each job has a worker of its own, so the page never waits on one, and ending the worker stops it and frees its memory.

import type { Finished, Job, Message, Working } from "../protocol.js";

export interface Listener {
  working(progress: Working): void;
  finished(result: Finished): void;
  failed(detail: string): void;
}

const script = URL.createObjectURL(new Blob([BUILT_WORKER], { type: "text/javascript" }));
let current: Worker | undefined;

export function stopJob(): void {
  current?.terminate();
  current = undefined;
}

export function startJob({ task, files, options, answers }: Job, listener: Listener): void {
  stopJob();
  const fail = (detail: string): void => {
    stopJob();
    listener.failed(detail);
  };
  try {
    const worker = new Worker(script);
    current = worker;
    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if (worker !== current) return;
      if ("stage" in data) return listener.working(data);
      stopJob();
      listener.finished(data);
    };
    worker.onerror = ({ message }) => worker === current && fail(message || "Worker");
    worker.postMessage({ task, files, options, answers } satisfies Job);
  } catch (error) {
    fail(String(error));
  }
}
