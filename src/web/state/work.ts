// Every change to the form starts the work again, so no result is ever out of date.

import type { Box, ToPage } from "../protocol.js";
import { TABLE_BOXES } from "../protocol.js";
import { askForBreaks, startJob, stopJob } from "./jobs.js";
import type { State } from "./state.js";
import { ALL_BREAKS, finishedOf, state, update } from "./state.js";

let whenFinished: (() => void) | undefined;

/** It is forgotten if the work is stopped, or started again. */
export function afterWork(action: () => void): void {
  whenFinished = action;
}

export function startWork(changes: Partial<State> = {}): void {
  whenFinished = undefined;
  const job = { ...state, ...changes };
  const boxes: readonly Box[] = job.task === "run" ? [...TABLE_BOXES, "profile", "terms"] : ["folder"];
  const afresh = { complaint: undefined, ...changes, progress: undefined, breaks: undefined, query: ALL_BREAKS };
  if (boxes.some((box) => job.files[box]?.length)) {
    update({ ...afresh, outcome: "working" });
    startJob(state, hear, (failure) => update({ outcome: { failure } }));
  } else {
    stopJob();
    update({ ...afresh, outcome: "none", reading: undefined, changed: [] });
  }
}

export function stopWork(): void {
  stopJob();
  update({ outcome: "stopped" });
}

function hear(message: ToPage): void {
  if ("working" in message) update({ progress: message.working });
  else if ("reading" in message) update({ reading: message.reading, changed: [] });
  else if ("breaks" in message) update({ breaks: message.breaks });
  else {
    update({ outcome: message.finished, reading: message.finished.reading, changed: [] });
    showBreaks();
    whenFinished?.();
  }
}

/** The worker is kept only for as long as it has breaks to sort. */
export function showBreaks(changes: Partial<State["query"]> = {}): void {
  const finished = finishedOf(state);
  update({ query: { ...state.query, ...changes } });
  if (finished?.run?.reconciliation?.breaks) askForBreaks({ ...state.query, language: state.language });
  else if (finished) stopJob();
}

export function switchLanguage(): void {
  update({ language: state.language === "en" ? "fr" : "en" });
  showBreaks();
}
