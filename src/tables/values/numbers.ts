import { Amount } from "../../shared/amount.js";
import { type Decimal, decimal, roundHalfAway, ZERO } from "../../shared/money.js";

export type DecimalMark = "." | ",";

/** What a cell means under each decimal mark. `1,250` has two readings; `95,5` and `1,250.00` have one. */
export type Readings = Partial<Record<DecimalMark, Decimal>>;

const LONGEST_NUMBER = 64;

const NOTATIONS: Record<DecimalMark, RegExp> = {
  ".": /^(?<whole>\d*|[1-9]\d{0,2}(?<group>[, '])\d{3}(?:\k<group>\d{3})*)(?:\.(?<fraction>\d*))?(?<exponent>e[+-]?\d\d?)?$/i,
  ",": /^(?<whole>\d*|[1-9]\d{0,2}(?<group>[. '])\d{3}(?:\k<group>\d{3})*)(?:,(?<fraction>\d+))?(?<exponent>e[+-]?\d\d?)?$/i,
};

/** A cell with 10 on one line and 250 on the next holds two figures. Only a space can separate thousands. */
const SPLITS_A_NUMBER = /[\t-\r\u2028\u2029]/;

const SIGNS = [
  [/^\((.*)\)$/, "-"],
  [/^-(.*)$/, "-"],
  [/^(.*)-$/, "-"],
  [/^\+(.*)$/, ""],
  [/^(.*)$/, ""],
] as const;

/** No reading at all means that the text is not a number. */
export function readingsOf(text: string): Readings {
  if (/^\d{1,15}$/.test(text)) return same(decimal(text));
  if (text.length > LONGEST_NUMBER || /[bf-z_]/i.test(text)) return {};
  const plain = text
    .replace(/\s+/g, (gap) => (SPLITS_A_NUMBER.test(gap) ? "\n" : " "))
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .replace(/(?<=^[-+(\s]*)(?:CA?\$|\$|CAD)|(?:\$(?: ?CAD?)?|CAD)(?=[-)\s]*$)/i, "")
    .trim();
  if (plain.includes("\n")) return {};
  const [pattern, sign] = SIGNS.find(([candidate]) => candidate.test(plain)) ?? SIGNS[4];
  const digits = plain.replace(pattern, "$1").trim();
  const readings: Readings = {};
  for (const mark of [".", ","] as const) {
    const { whole = "", fraction = "", group, exponent = "" } = NOTATIONS[mark].exec(digits)?.groups ?? {};
    if (whole + fraction === "" || (group && exponent)) continue;
    readings[mark] = withoutFloatNoise(decimal(`${sign}${whole.replace(/\D/g, "") || 0}.${fraction || 0}${exponent}`));
  }
  return readings;
}

const DIGIT_0 = "0".charCodeAt(0);

/** A short cut past `readingsOf` for a quantity that is only digits, as nearly all are. Undefined for any other text. */
export function plainCount(text: string): number | undefined {
  if (text === "" || text.length > 15) return undefined;
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - DIGIT_0;
    if (digit < 0 || digit > 9) return undefined;
    count = count * 10 + digit;
  }
  return count;
}

/** No thousands are grouped and there are at most two decimals, so it has one reading whatever the file's decimal mark. */
const PLAIN_AMOUNT = /^-?\d{1,13}(?:[.,]\d\d?)?$/;

/** The same short cut for an amount such as `-1250.50` or `1250,5`. */
export const plainAmount = (text: string): Amount | undefined =>
  PLAIN_AMOUNT.test(text) ? Amount.parse(text.includes(",") ? text.replace(",", ".") : text) : undefined;

const same = (value: Decimal): Readings => ({ ".": value, ",": value });

/** The one value of a cell that does not depend on the decimal mark. */
export function soleReading({ ".": point, ",": comma }: Readings): Decimal | undefined {
  return point && comma && !point.eq(comma) ? undefined : (point ?? comma);
}

/** The mark that a cell proves its file to use. */
export function markProvedBy({ ".": point, ",": comma }: Readings): DecimalMark | undefined {
  if (point && comma) return undefined;
  return point ? "." : comma && ",";
}

const NOISE = decimal("1e-9");
const NOISE_OF_LARGE = decimal("1e-15");

/**
 * A spreadsheet's 95.39499999999999 is 95.395. A long decimal that is almost a short one is a float's rounding error.
 */
function withoutFloatNoise(value: Decimal): Decimal {
  if (value.decimalPlaces() < 10 && value.precision() < 16) return value;
  const short = roundHalfAway(value, 6);
  const gap = short.minus(value).abs();
  return gap.lt(NOISE) || gap.lt(value.abs().times(NOISE_OF_LARGE)) ? short : value;
}

/** As on a statement of account, `5.00 CR` is received and `5.00 DR` paid. Gives the number without its suffix. */
export function debitOrCredit(text: string): { digits: string; direction: "PAY" | "RECEIVE" } | undefined {
  const [, digits, suffix = ""] = /^(.*[\d$)])\s*\(?(cr|ct|dr|db|dt)\.?\)?$/is.exec(text) ?? [];
  return digits === undefined ? undefined : { digits, direction: /^c/i.test(suffix) ? "RECEIVE" : "PAY" };
}

/** An empty cell, or the dash that accounting formats show for zero. */
export const isNoNumber = (text: string): boolean => text === "" || /^\$?\s*[-−–—]\s*\$?$/.test(text);

/**
 * Every number that a cell could be, without its sign. It is for columns that are not read, whose notation is unknown.
 */
export const possibleSizes = (text: string): Decimal[] =>
  Object.values(readingsOf(debitOrCredit(text)?.digits ?? text)).map((number) => number.abs());

/** Whether a figure, or the header above it, has a currency's sign or code. */
export const isMarkedAsMoney = (text: string): boolean =>
  /\p{Sc}|(?<![A-Za-z])(cad|usd|eur|dollars?)(?![a-z])/iu.test(text) || /[a-z](CAD|USD)$/.test(text);

/** For adding up cells that nothing has checked. What is no number counts as zero. */
export function roughFigure(text: string, mark: DecimalMark = "."): Decimal {
  const readings = readingsOf(text);
  return soleReading(readings) ?? readings[mark] ?? ZERO;
}
