// What systems write below a table: a count of its rows, a trailer record, or a mark of the end.
import { withoutAccents } from "../../domain/spelling.js";
import type { Row } from "../containers/grid.js";
import { possibleDays } from "../values/dates.js";
import { readingsOf } from "../values/numbers.js";
import { NAMES_A_FUTURE } from "../values/symbols.js";
import { cellText } from "../values/text.js";
import { textsOf } from "./row-looks.js";

export interface Trailer {
  /** A count of rows, and any totals, as typed. None in a mere mark of the end. */
  readonly figures: readonly string[];
  /** A trailer record may count itself and the header too. A sentence such as `4 rows affected` does not. */
  readonly isRecord: boolean;
}

const ROWS = String.raw`(?:rows?|records?|lines?|lignes?|enregistrements?)(?:\(s\))?`;
const COUNT = String.raw`(\d{1,3}(?:[ ,.]\d{3})+|\d+)`;
const COUNT_LABEL = `(?:(?:total|number|no\\.?|nombre|nb\\.?)(?: total)?(?: of| des?| d')? ?${ROWS}|${ROWS}[ _]?(?:count)?|count)`;
const COUNTS = [
  new RegExp(String.raw`^(?:total ?:? ?)?${COUNT} ${ROWS}(?: [a-z()]+){0,2}(?: \([\d.,]+ s[a-z]*\))?$`),
  new RegExp(`^${COUNT_LABEL}(?: [a-z]+)? ?[:=]? ?${COUNT}$`),
];
/** The end of a day heads a snapshot, and ends nothing. */
const END =
  /^(eof|(end|fin)(?!.*\b(day|jour|journee|session|seance|month|mois)\b)( (of|du|de|des)( [a-z]+){1,3})?|(completion time|heure de fin|(report |rapport )?(generated|printed|genere|imprime|produit le))\b.*)$/;
const RECORD_TYPE = /^(t|tr|trl|trlr|trailer|ftr|footer|eof|end|fin|z+|9+)$/i;
const IS_COUNT_LABEL = new RegExp(`^${COUNT_LABEL} ?:?$`);
const LONGEST = 120;

const plain = (text: string): string =>
  withoutAccents(text)
    .toLowerCase()
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .replace(/^[ *#=-]+|[ *#=.-]+$/g, "")
    .replace(/^\((.*)\)$/, "$1");

/** Nearly every row of data has a cell like a contract, which no trailer has. */
const CONTRACT_LIKE = /^\s*(BAX|CRA)/;

export function trailerFinder(titles: readonly Row[]): (row: Row) => Trailer | undefined {
  let contractAt = 0;
  const isContractLike = (cell = ""): boolean => CONTRACT_LIKE.test(cell);
  return (row) => {
    if (isContractLike(row.cells[contractAt])) return undefined;
    contractAt = row.cells.findIndex(isContractLike);
    return contractAt < 0 ? trailerIn(row, titles) : undefined;
  };
}

export function trailerIn(row: Row, titles: readonly Row[]): Trailer | undefined {
  const texts = row.merged ? textsOf(row) : row.cells.map(cellText).filter(Boolean);
  const [type = "", ...rest] = texts;
  const whole = texts.join(" ");
  if (whole.length > LONGEST || NAMES_A_FUTURE.test(whole)) return undefined;

  const sentence = plain(whole);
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
  const isFigure = (text: string): boolean => Object.keys(readingsOf(text)).length > 0;
  return figures.every(isFigure) && (figures.length > 0 || (type.length > 2 && !/\d/.test(type)))
    ? { figures, isRecord: true }
    : undefined;
}
