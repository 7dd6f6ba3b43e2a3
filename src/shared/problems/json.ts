import type { Wording } from "../../languages/english.js";
import type { Problem, Problems } from "./problem.js";
import { messageOf } from "./problem-text.js";

/** As `--json` and the manifest give it. Keys that do not apply are left out. */
export function problemJson(problem: Problem, words: Wording) {
  const { severity, code, file, line, column, isAccepted } = problem;
  return { severity, code, message: messageOf(problem, words), file, line, column, accepted: isAccepted };
}

/** What every command prints under `--json`: its own keys, between its status and its problems. */
export function commandJson(
  result: object | undefined,
  { shown, omitted, errorCount, notes }: Problems,
  words: Wording,
) {
  return {
    status: errorCount === 0 ? "ok" : "failed",
    ...result,
    problems: shown.map((problem) => problemJson(problem, words)),
    omittedProblems: omitted.length > 0 ? Object.fromEntries(omitted) : undefined,
    notes: notes.shown.map((note) => problemJson(note, words)),
    omittedNotes: notes.omitted.length > 0 ? Object.fromEntries(notes.omitted) : undefined,
  };
}
