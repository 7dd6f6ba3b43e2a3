// The text of a line that is not data, such as a title or a footer.

import type { IsoDate } from "../../shared/dates.js";
import { possibleDays } from "./dates.js";
import { firstText, type Row, textsOf } from "./grid.js";
import { cellText } from "./text.js";
import { phraseOf, wordKey } from "./words.js";

/** The cells that a line's text is made of, or the whole line of a print report. */
export const lineParts = (row: Row): string[] =>
  row.text !== undefined ? [row.text] : row.merged ? textsOf(row) : row.cells.map(cellText);

export const lineText = (row: Row): string => lineParts(row).join(" ").replace(/\s+/g, " ").trim();

const PAGE = /\b(?:page|pg|p\.)\s*(?:no\.?|n°)?\s*:?\s*(\d+)(?:\s*(?:of|de|sur|\/)\s*(\d+))?/gi;
const TIME = /\b\d\d?(:\d\d){1,2}([.,]\d+)?( ?[ap]\.?m\b\.?)?|\b\d\d? ?h ?\d\d\b/gi;
const DATE =
  /\b(\d{1,4}[-/.]\w{1,9}[-/.]\d{1,4}(?=T\d|\b)|\d\d?(er)? \p{L}{3,9}\.? \d{4}|\p{L}{3,9}\.?[ -]\d\d?[, -]+\d{4}|20\d{6}\b)(T[\d:.]+|[; ]\d{6}\b)?/gu;

/** Each date that a text holds, with the days that it may mean. */
export const datesIn = (text: string): { value: string; days: IsoDate[] }[] =>
  Array.from(text.slice(0, 1000).matchAll(DATE), ([value]) => ({ value, days: possibleDays(value) })).filter(
    ({ days }) => days.length > 0,
  );

/** With `*` for what changes from one day's report to the next: its dates, times and page numbers. */
export const patternOf = (text: string): string =>
  text
    .replace(DATE, (value) => (possibleDays(value).length > 0 ? "*" : value))
    .replace(TIME, "*")
    .replace(PAGE, (mark) => mark.replace(/\d+/g, "*"));

const ANY_NUMBER = "{number}";
/** A figure that is no part of a word, such as `26593`, `(1,250.10)` or `-1 250,10 $`. */
const NUMBER = String.raw`(?<![\p{L}\d])[-+($]{0,3}(?:\d{1,3}(?: \d{3})+|\d+)(?:[.,']\d+)*(?: ?\$)?[)-]?(?![\p{L}\d])`;
const NUMBERS = new RegExp(NUMBER, "gu");

/** The pattern of a line of counts or control totals: it also has `{number}` for each number that does not `stay`. */
export const anyFiguresPattern = (texts: readonly string[], stays = (_number: string) => false): string =>
  patternOf(texts.map((text) => text.replace(/\s+/g, (gap) => (gap.length > 1 ? "\t" : " "))).join("\t"))
    .replace(NUMBERS, (number) => (stays(number) ? number : ANY_NUMBER))
    .replace(/\s+/g, " ")
    .trim();

export const pagesIn = (text: string): { page: number; of: number }[] =>
  Array.from(text.matchAll(PAGE), ([, page, of = "0"]) => ({ page: Number(page), of: Number(of) }));

const CONTINUED = /\b(continued|cont'd|suite)\b/gi;

/** `K100 (suite)` is K100. `K100 suite` could be a name, so it is K100 only if that is the id `above`. */
export function withoutContinued(text: string, above: string | undefined): string {
  const [, id, bracket] =
    /^(.*?\S)[\s,.:–-]*(?:([([])|[\s,.:–-])(?:continued|cont['’]?d|cont\.|suite)[\s.…)\]]*$/i.exec(text) ?? [];
  return id !== undefined && (bracket || id === above) ? id : text;
}

/** Two titles have the same key if they differ only by their page and time of printing. */
export const titleKey = (row: Row): string =>
  wordKey(lineText(row).replace(PAGE, "").replace(TIME, "").replace(CONTINUED, ""));

/** A line that says nothing but its page, and perhaps when it was printed. */
export const isPageMark = (text: string): boolean =>
  /^-+ ?\d{1,4} ?-+$/.test(text) ||
  (text.replace(PAGE, "").replace(CONTINUED, "") !== text &&
    /^(printed(on)?|imprime(le)?|on(next)?|a(la)?)?$/.test(
      wordKey(patternOf(text.replace(PAGE, "").replace(CONTINUED, ""))),
    ));

/**
 * Whether a footer says that the report is not whole, as `Output truncated` does. The usual `Errors and omissions
 * excepted` does not.
 */
export const speaksOfTrouble = (text: string): boolean =>
  /\b(errors?|erreurs?|exception|timed? ?out|truncat\w*|tronqu\w*|incomplete?|partial|partiel\w*|(limit\w*|maximum) .*(reached|exceeded|atteinte?|rows|lignes)|(first|premieres?) \d+|\d+ premieres?|more (rows|records))\b/.test(
    phraseOf(text),
  ) && !/omission/i.test(text);

/** A line of a profile, in which `*` is any text and `{number}` any number. Case and separators do not count. */
export function linePattern(pattern: string): RegExp {
  const literal = (text: string): string =>
    // A lone space, as between two wildcards, must be there unless the line ends. Any other separator may be left out.
    text === " " ? "(?: |$)" : text.replace(/[.+?^${}()[\]\\]/g, "\\$&").replace(/[\s,;|"]+/g, '[\\s,;|"]*');
  const withNumbers = (text: string): string => text.split(ANY_NUMBER).map(literal).join(NUMBER);
  return new RegExp(`^${pattern.normalize("NFC").trim().split(/\*+/).map(withNumbers).join("(.*?)")}$`, "iu");
}

/** Without its accent, which a file may store as a character of its own. */
const initialOf = (text: string): string => text.charAt(0).normalize("NFD").charAt(0).toLowerCase();

/** Tells which of some lines of a profile a row is, if any. */
export function lineFinder(patterns: readonly string[] = []): (row: Row) => RegExp | undefined {
  const lines = patterns.map(linePattern);
  // A row must start as some pattern does. That is quick to test, and keeps `| * |` from fitting every line.
  const starts = new Set(patterns.map((pattern) => initialOf(pattern.replace(ANY_NUMBER, "*").trim())));
  return (row) => {
    if (lines.length === 0 || !(starts.has("*") || starts.has(initialOf(firstText(row))))) return undefined;
    const text = lineText(row).normalize("NFC");
    return lines.find((line) => line.test(text));
  };
}
