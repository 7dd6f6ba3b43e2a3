// The verdict in words, for the terminal, the pages, the workbook and JSON.

import type { Wording } from "../../languages/english.js";
import { baseName } from "../../shared/inputs.js";
import type { Problem } from "../../shared/problems/problem.js";
import { printable } from "../../shared/wording/formats.js";
import { textIn } from "../../shared/wording/messages.js";
import type { Run } from "../run.js";
import { headlineOf } from "./headline.js";
import { type OpenMessages, type OpenPoint, type OpenReason, TELLTALE_NOTES, type Verdict } from "./open-points.js";

/** What is open, and the one thing that closes it. */
export function openMessage<Reason extends OpenReason>({ reason, facts }: OpenPoint<Reason>, words: Wording): string {
  const messages: OpenMessages = words.verdict.reasons;
  return textIn(words.medium, messages[reason](facts));
}

/** The same, for a list in which the points that wait for day T are marked. */
export const listedMessage = (point: OpenPoint, words: Wording): string =>
  (point.waitsForDayT ? words.verdict.waiting + words.colon : "") + openMessage(point, words);

export const openPointText = (point: OpenPoint, words: Wording): string =>
  (point.file === undefined
    ? ""
    : printable(words.medium === "terminal" ? point.file : baseName(point.file)) + words.colon) +
  listedMessage(point, words);

/** The notes that stand with `book-unconfirmed`, while it is open. */
export const telltaleNotes = ({ openPoints, notes }: Pick<Run, "openPoints" | "notes">): Problem[] =>
  openPoints.some(({ code }) => code === "book-unconfirmed")
    ? notes.shown.filter(({ code }) => TELLTALE_NOTES.includes(code))
    : [];

/** For what is said of a stored folder, which does not repeat the advice. */
export const verdictSentences = (verdict: Verdict, words: Wording): string[] => [
  words.verification.verdict + words.colon + headlineOf(verdict, words).text,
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
    const { code, file, reason, facts, waitsForDayT = false } = point;
    const isBare = reason === "recorded" && !("message" in facts && facts.message);
    return isBare
      ? { code }
      : { code, message: openMessage(point, words), file: file === undefined ? null : nameOf(file), waitsForDayT };
  }),
});
