// read-excel-file reads three kinds of cell otherwise than a person sees them, and each could move money:
// an error (#N/A) and a formula never calculated both come out empty, and 4417 shown as 004417 loses its zeros.
// They are rewritten as text before the library sees the sheet.
import { LIMITS } from "../../domain/limits.js";
import { Refusal } from "../../domain/problems/problem.js";

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1];

/** For each cell style, how many digits a format like `000000` pads a number to. */
export function zeroPaddedStyles(stylesXml: string): number[] {
  const widths = new Map<string | undefined, number>();
  for (const [format] of stylesXml.matchAll(/<(?:\w+:)?numFmt\s[^>]*>/g)) {
    const code = attribute(format, "formatCode") ?? "";
    if (/^00+$/.test(code)) widths.set(attribute(format, "numFmtId"), code.length);
  }
  const [cellStyles = ""] = /<(?:\w+:)?cellXfs\b.*?<\/(?:\w+:)?cellXfs>/s.exec(stylesXml) ?? [];
  return [...cellStyles.matchAll(/<(?:\w+:)?xf\b[^>]*>/g)].map(
    ([style]) => widths.get(attribute(style, "numFmtId")) ?? 0,
  );
}

const ROW_OR_CELL = /<(?:\w+:)?row\s[^>]*>|<((?:\w+:)?)c(\s[^<>]*[^/<>])>(.*?)<\/\1c>/gs;

/** The mended sheet, and how far its filled cells reach: the library pads every row to the widest. */
export function asDisplayed(xml: string, padding: readonly number[]): { xml: string; rows: number; columns: number } {
  if (!/(<\/(\w+:)?worksheet>|\/>)\s*$/.test(xml.slice(-200))) throw new Refusal("workbook-damaged", {});
  let [rows, columns] = [0, 0];
  const mended = xml.replace(ROW_OR_CELL, (element, prefix: string, tag: string | undefined, content: string) => {
    const [, letters = "", digits = "0"] = /\sr=["']([A-Z]*)(\d+)/.exec(tag ?? element) ?? [];
    const line = Number(digits);
    if (line > LIMITS.rows) throw new Refusal("too-many-rows", {});
    if (tag === undefined) return element;
    rows = Math.max(rows, line);
    columns = Math.max(columns, columnNumber(letters));
    if (columns > LIMITS.columns) throw new Refusal("too-many-columns", {}, { line });
    const text = displayedText(tag, content, padding);
    if (text === undefined) return element;
    return `<${prefix}c r="${letters}${digits}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
  });
  return { xml: mended, rows, columns };
}

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

function displayedText(tag: string, content: string, padding: readonly number[]): string | undefined {
  const [, type = "n"] = /\st=["'](\w+)/.exec(tag) ?? [];
  const [, value] = /<(?:\w+:)?v>([^<]*)</.exec(content) ?? [];
  if (type === "e") return value || "#N/A";
  const isUncalculated = type === "n" ? !value : value === undefined && !/<(\w+:)?(v|is)\b/.test(content);
  if (isUncalculated && /<(\w+:)?f\b/.test(content)) return "#FORMULA";
  const width = padding[Number(/\ss=["'](\d+)/.exec(tag)?.[1] ?? 0)];
  return type === "n" && width && value && /^\d{1,15}$/.test(value) ? value.padStart(width, "0") : undefined;
}
