// The verdict in words, for the terminal, the pages, the workbook and JSON.

import { baseName } from "../domain/inputs.js";
import type { Problem } from "../domain/problems/problem.js";
import type { OpenPoint, OpenReason, Verdict } from "../verdict/open-points.js";
import { TELLTALE_NOTES } from "../verdict/open-points.js";
import { printable } from "../wording/common/formats.js";
import type { Wording } from "../wording/en/english.js";
import type { Run } from "./run.js";

/** Where the words will be read. Only in a terminal is an option of any use. */
export type Medium = "terminal" | "page";

/** What is open, and the one thing that closes it. */
export function openMessage<Reason extends OpenReason>(
  { reason, facts }: OpenPoint<Reason>,
  words: Wording,
  medium: Medium,
): string {
  const [open, closing, command] = words.verdict.reasons[reason](facts);
  return [open, medium === "terminal" ? (command ?? closing) : closing].filter(Boolean).join(" ");
}

export const openPointText = (point: OpenPoint, words: Wording, medium: Medium): string =>
  (point.file === undefined ? "" : printable(medium === "page" ? baseName(point.file) : point.file) + words.colon) +
  openMessage(point, words, medium);

export const verdictHeadline = ({ verdict, openPoints }: Verdict, words: Wording): string =>
  words.verdict[verdict](openPoints.length);

/** The notes that stand with `book-unconfirmed`, while it is open. */
export const telltaleNotes = ({ openPoints, notes }: Pick<Run, "openPoints" | "notes">): Problem[] =>
  openPoints.some(({ code }) => code === "book-unconfirmed")
    ? notes.shown.filter(({ code }) => TELLTALE_NOTES.includes(code))
    : [];

/** For what is said of a stored folder, which does not repeat the advice. */
export const verdictSentences = (verdict: Verdict, words: Wording): string[] => [
  verdictHeadline(verdict, words),
  ...[...new Set(verdict.openPoints.map(({ code }) => code))].map((code) => `${words.verdict.codes[code]} [${code}]`),
];

/** A point that is another member's has only its code. What is stored names files without their folders. */
export const verdictJson = (
  { verdict, openPoints }: Verdict,
  words: Wording,
  nameOf: (file: string) => string = String,
) => ({
  verdict,
  openPoints: openPoints.map((point) => {
    const { code, file, reason, facts } = point;
    const isBare = reason === "recorded" && !("message" in facts && facts.message);
    return isBare
      ? { code }
      : { code, message: openMessage(point, words, "terminal"), file: file === undefined ? null : nameOf(file) };
  }),
});
