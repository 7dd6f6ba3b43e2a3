// The one place that chooses a result's colour and headline, for the command, the web page and the reports.

import type { Wording } from "../../languages/english.js";
import { changedTerms, type Terms } from "../../market/terms.js";
import { keysOf } from "../../shared/collections.js";
import type { Mode } from "../run.js";
import { isReadyForDayT, type Verdict } from "./open-points.js";

/** Green, amber and red. */
export type Tone = "good" | "unsure" | "bad";

export interface Headline {
  readonly tone: Tone;
  readonly text: string;
}

/** What verifying a stored folder showed. One that is not sound may have no mode and no terms. */
export interface FolderStanding {
  readonly isSound: boolean;
  readonly signature: "none" | "not-checked" | "valid" | "wrong";
  readonly mode: Mode | "amendment" | "roll-call" | undefined;
  readonly isOfDryRun: boolean;
  readonly terms: Terms | undefined;
  readonly verdict: Verdict["verdict"] | undefined;
}

/**
 * A run that the user has just made is judged by its verdict, in which changed terms are an open point. A folder that
 * was received must also show where it comes from: it is green only if nothing in `SHORTFALLS` is true of it.
 */
export const headlineOf = (subject: Verdict | FolderStanding, words: Wording): Headline =>
  "signature" in subject ? ofFolder(subject, words) : ofRun(subject, words);

const TONES = { complete: "good", incomplete: "unsure", failed: "bad" } as const;

const ofRun = (run: Verdict, words: Wording): Headline => ({
  tone: TONES[run.verdict],
  text: words.verdict[isReadyForDayT(run) ? "ready" : run.verdict](run.openPoints.length),
});

/** What keeps a sound folder from green. The headline starts with the first that is true, and names them all. */
const SHORTFALLS = {
  failed: ({ verdict }) => verdict === "failed",
  "roll-call": ({ mode }) => mode === "roll-call",
  "dry-run": ({ isOfDryRun }) => isOfDryRun,
  reconciliation: ({ mode }) => mode === "reconcile",
  "changed-terms": ({ terms }) => !!terms && changedTerms(terms).length > 0,
  incomplete: ({ verdict }) => verdict === "incomplete",
  "no-verdict": ({ verdict, mode }) => !verdict && mode !== "roll-call",
  unsigned: ({ signature }) => signature === "none",
  "signature-not-checked": ({ signature }) => signature === "not-checked",
} satisfies Record<string, (folder: FolderStanding) => boolean>;

function ofFolder(folder: FolderStanding, { verdict: { folder: say } }: Wording): Headline {
  const { isSound, signature, mode } = folder;
  if (!isSound) return { tone: "bad", text: say.unsound };
  const shortfalls = keysOf(SHORTFALLS).filter((name) => SHORTFALLS[name](folder));
  const [first] = shortfalls;
  if (!first) return { tone: "good", text: say.verified(mode === "amendment") };
  const clauses = shortfalls.map((name) => say.shortfalls[name].clause);
  return {
    tone: first === "failed" ? "bad" : "unsure",
    text: say.fallsShort(say.shortfalls[first].label, signature === "valid", clauses),
  };
}
