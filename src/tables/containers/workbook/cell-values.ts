// What a person sees in a cell, from what the file stores for it. No figure becomes a float.

import { addDays, isIsoDate } from "../../../shared/dates.js";
import { LIMITS } from "../../../shared/limits.js";
import { memoize } from "../../../shared/memo.js";
import { decimal, isDecimalText } from "../../../shared/money.js";
import { Refusal } from "../../../shared/problems/problem.js";
import type { CellType } from "../../values/grid.js";
import { FIGURE, formattedId, type NumberFormat } from "./number-formats.js";
import { damaged } from "./refusals.js";
import { withoutEscapes } from "./strings.js";
import { isTrue } from "./xml.js";

/** A `c` element. */
export interface StoredCell {
  readonly type: string;
  readonly style: number;
  value: string | undefined;
  inlineString: string | undefined;
  hasFormula: boolean;
}

export interface Cell {
  readonly text: string;
  readonly type?: CellType;
  readonly isMerged?: boolean;
  /** For a date with a time of day: both, as in `2024-04-26T14:57:00.250`. */
  readonly timestamp?: string;
}

/** What the cells of every sheet refer to. */
interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly countsFrom1904: boolean;
  readonly awaitsCalculation: boolean;
}

export const EMPTY: Cell = { text: "" };
export const NEVER_CALCULATED: Cell = { text: "#FORMULA" };

export function cellReader({
  strings,
  formats,
  countsFrom1904,
  awaitsCalculation,
}: Shared): (stored: StoredCell) => Cell {
  // A sheet has few distinct numbers.
  const number = memoize((format: NumberFormat, value: string) => numberCell(value, format, countsFrom1904));
  const sharedCells = strings.map(textCell);
  return (stored) => {
    if (stored.hasFormula && !isCalculated(stored, awaitsCalculation)) return NEVER_CALCULATED;
    if (stored.inlineString !== undefined) return textCell(stored.inlineString);
    const value = stored.value?.trim() ?? "";
    if (stored.type === "e") return { text: value || "#N/A" };
    if (value === "") return EMPTY;
    switch (stored.type) {
      case "n":
        return number(formats[stored.style] ?? FIGURE, value);
      case "s":
        return sharedCell(sharedCells, value);
      case "d":
        return timestampCell(value, formats[stored.style] ?? FIGURE);
      case "b":
        return { text: isTrue(value.toLowerCase()) ? "TRUE" : "FALSE" };
      default:
        return textCell(withoutEscapes(value));
    }
  };
}

/** A program that cannot calculate stores no result, or else stores 0 or nothing and marks the workbook. */
function isCalculated({ type, value, inlineString }: StoredCell, awaitsCalculation: boolean): boolean {
  const result = (inlineString ?? value)?.trim();
  if (result === undefined) return false;
  if (result === "") return (type === "str" || type === "inlineStr") && !awaitsCalculation;
  // The value of a shared string is its place in the table, and the first is a string like any other.
  return !awaitsCalculation || type === "s" || plainNumber(result) !== "0";
}

function sharedCell(cells: readonly Cell[], place: string): Cell {
  const cell = cells[Number(place)];
  if (!cell) throw damaged();
  return cell;
}

export function textCell(text: string): Cell {
  if (text.length > LIMITS.lineBytes) throw new Refusal("line-too-long", {});
  return text === "" ? EMPTY : { text };
}

/** By their numbers in [MS-XLS], section 2.5.10, which an .xlsb shares. */
const ERRORS: Readonly<Record<number, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
};

export const errorCell = (number: number): Cell => ({ text: ERRORS[number] ?? "#N/A" });

export function numberCell(value: string, format: NumberFormat, countsFrom1904: boolean): Cell {
  const number = plainNumber(value);
  if (number === undefined) return { text: value };
  if (format.kind === "date") return serialCell(number, format, countsFrom1904);
  if (format.kind === "money") return { text: number, type: "money" };
  if (format.kind !== "id" || !isDigits(number)) return { text: number, type: "number" };
  const text = formattedId(number, format.literals);
  return isDigits(text) ? { text, type: "number" } : { text };
}

/** A spreadsheet may write its float 95.395 as 95.394999999999996. The shortest digits are those that were typed. */
export const shortestDigits = (value: string): string => (isDecimalText(value) ? String(Number(value)) : value);

const isDigits = (text: string): boolean => /^\d+$/.test(text);
const LARGEST_EXACT = decimal("1e15");

/** Undefined for what is no number, such as `NaN`. */
function plainNumber(value: string): string | undefined {
  // XML Schema also allows +5, .5, 5. and 5E+003.
  const [, sign, whole, fraction, exponent = "0"] = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(value) ?? [];
  if (!whole && !fraction) return undefined;
  const text = `${sign === "-" ? "-" : ""}${whole || 0}.${fraction || 0}e${Number(exponent)}`;
  if (!isDecimalText(text)) return undefined;
  const number = decimal(text);
  // Past 15 digits a spreadsheet has dropped some. The exponent says so to whoever reads the cell as an id.
  return number.abs().lt(LARGEST_EXACT) ? number.toFixed() : number.toExponential();
}

// A workbook's dates. A cell's text is its day alone, so no time zone ever moves one. Its time is kept beside it.

const DAY_MS = 86_400_000;
/** A spreadsheet's calendar ends with the year 9999. */
const LAST_DAY = { from1900: 2_958_465, from1904: 2_957_003 };
/** Day 60 is 29 February 1900, which never was. So the days after it count from one day earlier. */
const FALSE_LEAP_DAY = 60;

/** A count of days as `2024-04-26`, or as `20:30:00` if it is only a time. */
function serialCell(serial: string, format: NumberFormat, countsFrom1904: boolean): Cell {
  // To the millisecond, which is all that a spreadsheet keeps: 45407.99999999999 is midnight on day 45408.
  const ms = Math.round(Number(serial) * DAY_MS);
  const day = Math.floor(ms / DAY_MS);
  if (day < 0 || day > LAST_DAY[countsFrom1904 ? "from1904" : "from1900"]) return { text: "#DATE", type: "date" };
  const time = new Date(ms % DAY_MS).toISOString().slice(11, 23);
  const dayZero = countsFrom1904 ? "1904-01-01" : day > FALSE_LEAP_DAY ? "1899-12-30" : "1899-12-31";
  return dateCell(day === 0 ? "" : addDays(dayZero, day), time, format);
}

/** For `2024-04-26T20:30:00`, whatever zone follows. Any other notation is left as it is. */
export function timestampCell(timestamp: string, format: NumberFormat): Cell {
  const [day = ""] = timestamp.split(/[T ]/);
  const time = timestamp.slice(day.length + 1);
  // A time alone is stored on the day before the calendar starts.
  if (time !== "" && /^1899-12-3[01]$/.test(day)) return dateCell("", time, format);
  return isIsoDate(day) ? dateCell(day, time, format) : { text: timestamp, type: "date" };
}

function dateCell(day: string, time: string, format: NumberFormat): Cell {
  if (day === "") return { text: time.slice(0, 8), type: "date", timestamp: time };
  // A day alone is stored as its midnight.
  const hasTime = /^[\d:.]*[1-9]/.test(time) || (format.kind === "date" && format.showsTime);
  return hasTime ? { text: day, type: "date", timestamp: `${day}T${time || "00:00:00"}` } : { text: day, type: "date" };
}
