// All that the page remembers. Nothing is stored: it is gone when the page is closed.

import type { Language } from "../../languages/english.js";
import type { DrawnTable } from "../../shared/drawing/table.js";
import type { ProfileEntry } from "../../tables/profile.js";
import type { Box, BreakQuery, Finished, Job, Picked, Reading, Working } from "../protocol.js";
import { WEB_WORDING, type WebWording } from "../words/words.js";

export type Complaint = keyof WebWording["complaints"];

/** The files that went from a box, and those that were given in their place. */
export interface Replacement {
  readonly gone: readonly Picked[];
  readonly by: readonly Picked[];
}

export interface State extends Job {
  readonly language: Language;
  /** Why the last files that were given were not taken. With no box, they were dropped beside the boxes. */
  readonly complaint: { readonly box: Box | undefined; readonly about: Complaint } | undefined;
  /** What the last files that were given took the place of. */
  readonly replaced: Readonly<Partial<Record<Box, Replacement>>>;
  readonly showsMoreOptions: boolean;

  /** Anything but a result means that there is none for the form as it now stands. */
  readonly outcome: Finished | "none" | "working" | "stopped" | { readonly failure: string };
  readonly progress: Working | undefined;
  /** The latest reading. It stays in view during the next run, since the user may be choosing from one of its lists. */
  readonly reading: Reading | undefined;

  /** The keys of the files whose layouts have changed since that reading. */
  readonly changed: readonly string[];
  /** By file's key, what was stated before each change. */
  readonly history: Readonly<Record<string, readonly (readonly ProfileEntry[] | undefined)[]>>;
  /** The list that made the last change, and the entries that it was made to. */
  readonly lastChange: { readonly control: string; readonly entries: readonly ProfileEntry[] } | undefined;
  /** By file's key, whether the user has unfolded it. */
  readonly unfolded: Readonly<Record<string, boolean | undefined>>;
  /** The column whose values are shown. */
  readonly panel: { readonly key: string; readonly table: number; readonly column: string } | undefined;

  readonly query: Omit<BreakQuery, "language">;
  readonly breaks: DrawnTable | undefined;
}

export const ALL_BREAKS: State["query"] = { filters: {}, order: undefined, start: 0 };

export const emptyState = (language: Language, task: Job["task"] = "run"): State => ({
  language,
  task,
  files: {},
  options: {},
  layouts: {},
  givenAgain: [],
  confirmed: {},
  complaint: undefined,
  replaced: {},
  showsMoreOptions: false,
  outcome: "none",
  progress: undefined,
  reading: undefined,
  changed: [],
  history: {},
  lastChange: undefined,
  unfolded: {},
  panel: undefined,
  query: ALL_BREAKS,
  breaks: undefined,
});

export let state = emptyState(navigator.language.startsWith("fr") ? "fr" : "en");
/** The page's words, in its language. */
export let say = WEB_WORDING[state.language];

let draw = (): void => {};

export function drawWith(drawPage: () => void): void {
  draw = drawPage;
  draw();
}

/** The page is drawn before this returns, so the caller may then move the focus. */
export function update(changes: Partial<State>): void {
  state = { ...state, ...changes };
  say = WEB_WORDING[state.language];
  draw();
}

export const finishedOf = ({ outcome }: State): Finished | undefined =>
  typeof outcome === "object" && "status" in outcome ? outcome : undefined;
