// Every change to the form starts the work again, so no result is ever out of date.

import { type Box, fileKey, type Job, type Reading, TABLE_BOXES, type ToPage } from "../protocol.js";
import { askForBreaks, startJob, stopJob } from "./jobs.js";
import { ALL_BREAKS, finishedOf, type State, state, update } from "./state.js";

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
    update({ ...afresh, givenAgain: keysGivenAgain(job), outcome: "working" });
    lastFiles = job.files;
    startJob(state, hear, (failure) => update({ outcome: { failure } }));
  } else {
    stopJob();
    update({ ...afresh, outcome: "none", reading: undefined, changed: [] });
  }
}

/** The files of the last job that was started. */
let lastFiles: Job["files"] = {};

/** The keys of the layouts whose file, or whose folder or archive, has been given again. */
function keysGivenAgain({ files, layouts, givenAgain }: Job): string[] {
  const given = TABLE_BOXES.flatMap((box) => {
    const before = new Set(lastFiles[box]);
    return (files[box] ?? []).flatMap((file) => (before.has(file) ? [] : fileKey(box, file.path)));
  });
  return Object.keys(layouts).filter(
    (key) => givenAgain.includes(key) || given.some((other) => key === other || key.startsWith(`${other}/`)),
  );
}

/** A layout is forgotten once its file turns out to have been replaced by one of another shape. */
function withReading(reading: Reading | undefined): Partial<State> {
  const isOutdated = (key: string): boolean =>
    state.givenAgain.includes(key) && !!reading?.files.some((file) => file.key === key && !file.isStated);
  const rest = <Value>(byKey: Readonly<Record<string, Value>>) =>
    Object.fromEntries(Object.entries(byKey).filter(([key]) => !isOutdated(key)));
  return { reading, changed: [], layouts: rest(state.layouts), history: rest(state.history) };
}

export function stopWork(): void {
  stopJob();
  update({ outcome: "stopped" });
}

function hear(message: ToPage): void {
  if ("working" in message) update({ progress: message.working });
  else if ("reading" in message) update(withReading(message.reading));
  else if ("breaks" in message) update({ breaks: message.breaks });
  else {
    update({ outcome: message.finished, ...withReading(message.finished.reading) });
    showBreaks();
    whenFinished?.();
  }
}

/** The worker is kept alive only if there are breaks, since it holds and sorts them. */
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
