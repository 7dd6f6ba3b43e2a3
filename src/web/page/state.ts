// All that the page remembers. Nothing is stored: it is gone when the page is closed.

import type { Language } from "../../wording/en/english.js";
import type { Answer, Finished, Job, OptionName, Picked, Slot } from "../protocol.js";

export interface State extends Job {
  language: Language;
  task: Job["task"];
  files: Partial<Record<Slot, readonly Picked[]>>;
  options: Partial<Record<OptionName, string>>;
  answers: readonly Answer[];
  /** Anything but a result means that there is none for the form as it now stands. */
  outcome: Finished | "none" | "working" | "stopped" | { readonly failure: string };
}

export const emptyState = (language: Language, task: Job["task"] = "run"): State => ({
  language,
  task,
  files: {},
  options: {},
  answers: [],
  outcome: "none",
});

export const finishedOf = ({ outcome }: State): Finished | undefined =>
  typeof outcome === "object" && "views" in outcome ? outcome : undefined;

/** The answers about a file are kept for as long as one of its name is there, so that it can be mended and given again. */
export function setFiles(state: State, slot: Slot, files: readonly Picked[]): void {
  state.files[slot] = files;
  state.answers = state.answers.filter(
    (answer) => answer.slot !== slot || files.some(({ path }) => path === answer.file),
  );
}
