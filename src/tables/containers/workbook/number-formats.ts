// What a cell's number format makes of its number: a date, money, an id such as 004-417, or just that number.
import { memoize } from "../../../shared/memo.js";
import type { Parts } from "./parts.js";

export type NumberFormat =
  | { readonly kind: "figure" | "money" }
  | { readonly kind: "date"; readonly showsTime: boolean }
  /** `literals` is the text before, between and after the zeros of the format. */
  | { readonly kind: "id"; readonly literals: readonly string[] };

export const FIGURE: NumberFormat = { kind: "figure" };
const DATE: NumberFormat = { kind: "date", showsTime: false };
const TIME: NumberFormat = { kind: "date", showsTime: true };
const MONEY: NumberFormat = { kind: "money" };

/** The numbers of the currency formats that need no format code. */
const BUILT_IN_MONEY = [5, 6, 7, 8, 42, 44];

/** The numbers of the dates and times that need no format code: Western, East Asian and Thai (ECMA-376, 18.8.30). */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;
/** The Western ones that show a time. */
const BUILT_IN_TIMES = [18, 19, 20, 21, 22, 45, 46, 47];

/** The format of each cell style, in order. */
export async function readNumberFormats(parts: Parts, part: string): Promise<NumberFormat[]> {
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  await parts.read(part, {
    open(name, path, attribute) {
      // A `Choice` is one program's own version of the `Fallback` that follows it.
      if (path.includes("Choice")) return;
      const id = (): number => Number(attribute("numFmtId") ?? 0);
      if (name === "numFmt" && path[1] === "numFmts") codes.set(id(), attribute("formatCode") ?? "");
      if (name === "xf" && path[1] === "cellXfs") formatIds.push(id());
    },
  });
  return numberedFormats(formatIds, codes);
}

/** `codes` are those that the workbook defines, by their numbers. */
export function numberedFormats(formatIds: readonly number[], codes: ReadonlyMap<number, string>): NumberFormat[] {
  const formatOf = memoize((id: number): NumberFormat => {
    const code = codes.get(id);
    if (code !== undefined) return parseFormatCode(code);
    if (BUILT_IN_MONEY.includes(id)) return MONEY;
    if (BUILT_IN_TIMES.includes(id)) return TIME;
    return BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last) ? DATE : FIGURE;
  });
  return formatIds.map((id) => formatOf(id));
}

/** Quoted text, a bracket, a character behind `\`, `_` or `*`, the word General, or any one character. */
const TOKEN = /"[^"]*"|\[[^[\]]*\]|[\\_*].|general|./gisu;
const DATE_TOKEN = /^([dmyhs]|\[(h+|m+|s+)\])$/i;
/** Optional digits, separators, exponents, fractions and conditions belong to figures. */
const FIGURE_TOKEN = /^([#?.,%/@e]|general|\[[<>=].*)$/is;

export function parseFormatCode(code: string): NumberFormat {
  const all: string[] = code.match(TOKEN) ?? [];
  // The first section is the one for positive numbers.
  const end = all.indexOf(";");
  const tokens = end < 0 ? all : all.slice(0, end);
  if (tokens.some((token) => DATE_TOKEN.test(token)))
    return tokens.some((token) => /^(h|\[h+\])$/i.test(token)) ? TIME : DATE;
  if (tokens.some(isCurrency)) return MONEY;
  if (!tokens.includes("0") || tokens.some((token) => FIGURE_TOKEN.test(token))) return FIGURE;
  const literals = [""];
  for (const token of tokens) literals.push(token === "0" ? "" : literals.pop() + literalOf(token));
  // An id is never negative, so `"Long "0;"Short "0` is a figure.
  const showsItsSign = literals.length === 2 && end >= 0 && all.slice(end).includes("0");
  return showsItsSign || isFigureWithUnit(literals) ? FIGURE : { kind: "id", literals };
}

/** `[$-409]` is only a language, and `_$` only a space. */
const isCurrency = (token: string): boolean => /^\[\$[^-]/.test(token) || /\p{Sc}/u.test(literalOf(token));

function literalOf(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith("\\")) return token.slice(1);
  // A space as wide as the next character.
  if (token.startsWith("_")) return " ";
  // A fill, a colour or a language.
  return token.startsWith("*") || token.startsWith("[") ? "" : token;
}

/** A lone zero with at most a sign before it and a unit after it: `0`, `+0`, `0" lots"`. */
function isFigureWithUnit([before = "", after = "", ...others]: readonly string[]): boolean {
  return others.length === 0 && /^[\s+]*$/.test(before) && /^($|\s)/.test(after);
}

/** Each zero takes one digit, from the right. The first also takes any that are left over. */
export function formattedId(digits: string, [before = "", ...afterEach]: readonly string[]): string {
  const padded = digits.padStart(afterEach.length, "0");
  const spare = padded.length - afterEach.length;
  const rest = afterEach.map((literal, index) => padded.charAt(spare + index) + literal);
  return `${before}${padded.slice(0, spare)}${rest.join("")}`.trim();
}
