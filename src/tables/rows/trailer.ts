// What systems write below a table: a count of its rows, a trailer record, or a mark of the end.

import { withoutAccents } from "../../shared/spelling.js";
import type { Items } from "../schema/glossary.js";
import { possibleDays } from "../values/dates.js";
import { firstText, type Row, textAt, textsOf } from "../values/grid.js";
import type { Field } from "../values/headers.js";
import { readingsOf } from "../values/numbers.js";
import { cellText } from "../values/text.js";
import type { Table, Trailer } from "./table.js";
import { sumsUpRowsAbove } from "./trailer-checks.js";

const ROWS = String.raw`(?:rows?|records?|lines?|lignes?|enregistrements?)(?:\(s\))?`;
const COUNT = String.raw`(\d{1,3}(?:[ ,.]\d{3})+|\d+)`;
const COUNT_LABEL = `(?:(?:total|number|no\\.?|nombre|nb\\.?)(?: total)?(?: of| des?| d')? ?${ROWS}|${ROWS}[ _]?(?:count)?|count)`;
const COUNTS = [
  new RegExp(String.raw`^(?:total ?:? ?)?${COUNT} ${ROWS}(?: [a-z()]+){0,2}(?: \([\d.,]+ s[a-z]*\))?$`),
  new RegExp(`^${COUNT_LABEL}(?: [a-z]+)? ?[:=]? ?${COUNT}$`),
];
/** A mark of the end, such as `End of report`. `End of day` is the title of a snapshot, and ends nothing. */
const END =
  /^(eof|(end|fin)(?!.*\b(day|jour|journee|session|seance|month|mois)\b)( (of|du|de|des)( [a-z]+){1,3})?|(completion time|heure de fin|(report |rapport )?(generated|printed|genere|imprime|produit le))\b.*)$/;
const RECORD_TYPE = /^(t|tr|trl|trlr|trailer|ftr|footer|eof|end|fin|z+|9+)$/i;
/** The record types that nobody would take for a member's id or an account's. */
const ONLY_A_TRAILER = /^(trl|trlr|trailer|ftr|footer|eof)$/i;
const IS_COUNT_LABEL = new RegExp(`^${COUNT_LABEL} ?:?$`);
const LONGEST = 120;
/** Every count and every mark of the end has one of these, so most lines need no closer look. */
const HINT = /row|record|lig?ne|enregistrement|count|eof|end|fin|time|g.{1,2}n.{1,2}r|print|imprim|produit/i;

const plain = (text: string): string =>
  withoutAccents(text)
    .toLowerCase()
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .replace(/^[ *#=-]+|[ *#=.-]+$/g, "")
    .replace(/^\((.*)\)$/, "$1");

export function trailerOf(row: Row, table: Table): Trailer | undefined {
  const trailer = trailerIn(row, table.frame.titles, table.schema.items);
  if (!trailer) return trailerInOtherOrder(row, table);
  if (!trailer.isRecord || !isOfNumberedAccount(row, table)) return trailer;
  // `9999;3;;12.25` may be the cash of member 9999's account 3, unless it counts and totals the rows above it.
  return ONLY_A_TRAILER.test(firstText(row)) || isProven(trailer, row, table) ? trailer : undefined;
}

const isProven = (trailer: Trailer, { line }: Row, table: Table): boolean =>
  !!table.schema.trailers.lostRowsShow && !table.layout.across && sumsUpRowsAbove(trailer, line, table);

/**
 * Where the columns were moved or added to, a trailer may read `12.25;;3;TRAILER` or `TRAILER;3;;12.25;checked`. An
 * account could be called TRL too, so the row must name no other member, and must count and total the rows above it.
 */
function trailerInOtherOrder(row: Row, table: Table): Trailer | undefined {
  const typeAt = row.cells.findIndex((cell) => ONLY_A_TRAILER.test(cell));
  const memberAt = table.columns.get("member");
  if (typeAt < 0 || (typeAt !== memberAt && textAt(row, memberAt) !== "")) return undefined;
  const figures = row.cells
    .map(cellText)
    .filter((text, at) => at !== typeAt && text !== "" && (isFigure(text) || !table.unread.includes(at)));
  const trailer = { figures, isRecord: true };
  return figures.length > 1 && figures.every(isFigure) && isProven(trailer, row, table) ? trailer : undefined;
}

const isFigure = (text: string): boolean => Object.keys(readingsOf(text)).length > 0;

/** Whether a row that looks like a trailer record could be data whose account or member is a number, such as 9999. */
function isOfNumberedAccount(row: Row, { columns, schema, layout }: Table): boolean {
  const isFilled = (field: Field): boolean => textAt(row, columns.get(field)) !== "";
  const hasNumber = (["account", "member"] as const).some((field) => /^\d+$/.test(textAt(row, columns.get(field))));
  return hasNumber && schema.trailers.mayBeData(isFilled, !!layout.across);
}

export function trailerIn(row: Row, titles: readonly Row[], items: Items): Trailer | undefined {
  const texts =
    row.text?.trim().split(/\s{2,}/) ?? (row.merged ? textsOf(row) : row.cells.map(cellText).filter(Boolean));
  const [type = "", ...rest] = texts;
  const whole = texts.join(" ");
  if (whole.length > LONGEST || items.familyName.test(whole)) return undefined;

  const sentence = HINT.test(whole) ? plain(whole) : "";
  const count = COUNTS.map((pattern) => pattern.exec(sentence)?.[1]).find(Boolean);
  if (count) return { figures: [count.replace(/\D/g, "")], isRecord: false };
  if (END.test(sentence) && texts.length <= 2) return { figures: [], isRecord: false };

  const [, joinedType = type, joinedCount] = /^([a-z]+)[ :=]*(\d+)$/i.exec(type) ?? [];
  if (!RECORD_TYPE.test(joinedType) || (joinedCount && rest.length > 0)) return undefined;
  // Beside its figures, a trailer may carry a date, say what it counts, or repeat the name in the file's first record.
  const isLabel = (text: string): boolean =>
    (text.length >= 8 && possibleDays(text).length > 0) ||
    IS_COUNT_LABEL.test(plain(text)) ||
    (/\p{L}/u.test(text) && titles.some((title) => textsOf(title).includes(text)));
  const figures = joinedCount ? [joinedCount] : rest.filter((text) => !isLabel(text));
  return figures.every(isFigure) && (figures.length > 0 || (type.length > 2 && !/\d/.test(type)))
    ? { figures, isRecord: true }
    : undefined;
}
