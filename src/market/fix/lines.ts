// The lines of a file of messages, and the text that a log puts between the messages.

import { Refusal } from "../../shared/problems/problem.js";
import type { FixListener } from "./message.js";

/** Counts the line ends in part of a text. The CR of a CRLF is none. */
export function lineEndsIn(text: string, from: number, to: number): number {
  const part = text.slice(from, to);
  let count = 0;
  for (let at = part.indexOf("\n"); at >= 0; at = part.indexOf("\n", at + 1)) count++;
  for (let at = part.indexOf("\r"); at >= 0; at = part.indexOf("\r", at + 1)) if (text[from + at + 1] !== "\n") count++;
  return count;
}

/** As in `|32=80`, or the start of a message whose rest is lost. */
const PART_OF_A_MESSAGE = /[\cA|^]A?\d+=|8=FIX|FIXML>/;
/** Spaces, control characters, and the bytes of a byte-order mark. */
const BLANK = /^[\0-\x20\xef\xbb\xbf]*$/;

/** What stands on either side of a text: a message, a line end, or the end of the file. */
export interface TextEdges {
  readonly before: "message" | "line-end";
  readonly after: "message" | "line-end" | "file-end";
}

/** Text that shares its line with a message, such as a time, is passed over. The listener is told of any other line. */
export function readOtherText(text: string, line: number, { before, after }: TextEdges, listener: FixListener): void {
  if (BLANK.test(text)) return;
  const lines = text.split(/\r\n|\r|\n/);
  for (const [at, own] of lines.entries()) {
    if (PART_OF_A_MESSAGE.test(own)) throw new Refusal("fix-cut", {}, { line: line + at });
    const isLast = at === lines.length - 1;
    const sharesLine = (at === 0 && before === "message") || (isLast && after === "message");
    if (!sharesLine && !BLANK.test(own)) listener.otherLine(own, line + at, !isLast || after !== "file-end");
  }
}
