// A command line as it comes out of a word processor or an email.

import { Refusal } from "../shared/problems/problem.js";
import { OPTION_NAMES } from "./catalogue.js";

const LONG_OPTIONS = [...OPTION_NAMES, "help", "version"];
const AFTER_DASHES = /^(\p{Dash}+)([^=]+)/u;

/** Such a word would otherwise be taken for a value, or for another option. */
export function refuseWrongDashes(argv: readonly string[]): void {
  for (const word of argv) {
    const [typed = "", dashes, name = ""] = AFTER_DASHES.exec(word) ?? [];
    const option = name.toLowerCase();
    if (dashes !== "--" && LONG_OPTIONS.includes(option))
      throw new Refusal("option-dash", { option, typed, isTypographic: /[^-]/.test(dashes ?? "") });
  }
}

/** At the start of a word, or after an `=`. Word often puts a closing mark there. */
const OPENING_QUOTE = /(?<=^|=)[“”„«‘’]\s*/;
const CLOSING_QUOTE = /\s*[“”»’]$/;

/** A shell does not know curly quotes: it leaves them in, and splits what they enclose at its spaces. */
export function withoutCurlyQuotes(argv: readonly string[]): string[] {
  const words = [...argv];
  for (const [start, word] of words.entries()) {
    if (!OPENING_QUOTE.test(word)) continue;
    const quoted = [word.replace(OPENING_QUOTE, ""), ...words.slice(start + 1)];
    quoted.length = quoted.findIndex((each) => CLOSING_QUOTE.test(each)) + 1;
    const isClosed = quoted.length > 0 && !quoted.slice(1).some((each) => each.startsWith("--"));
    if (isClosed) words.splice(start, quoted.length, quoted.join(" ").replace(CLOSING_QUOTE, "").trim());
  }
  return words;
}
