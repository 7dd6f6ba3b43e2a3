// An ignored column that looks like a field the table lacks, and would change the result. It is no error: an export
// may hold anything beside what is needed.

import type { IsoDate } from "../../shared/dates.js";
import { memoize } from "../../shared/memo.js";
import type { Decimal } from "../../shared/money.js";
import { Fault, type Severity } from "../../shared/problems/problem.js";
import type { Doubt, DoubtFinding, RowFacts } from "../../tables/doubts/runner.js";
import type { Cells } from "../../tables/rows/cells.js";
import { possibleDays } from "../../tables/values/dates.js";
import type { Row } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { datesIn, lineText } from "../../tables/values/line-text.js";
import { isMarkedAsMoney, isNoNumber, plainCount, possibleSizes } from "../../tables/values/numbers.js";
import { type Vocabulary, wordKey, wordsOf } from "../../tables/values/words.js";
import { otherMeaningsOf } from "../columns/fields.js";
import { DIRECTION_WORDS, NETTING_WORDS, SIDE_WORDS } from "../columns/vocabularies.js";
import type { Sides } from "../positions.js";

declare module "../../tables/doubts/runner.js" {
  interface RowFacts {
    readonly sides?: Sides;
    readonly price?: Decimal | undefined;
    readonly isBax?: boolean;
  }
}

/**
 * Warns of an ignored column whose key fits `header`, in a table that lacks `field`. `matters` tells whether a cell,
 * read as that field, would change the result.
 */
export const looksLike = (
  field: Field,
  header: RegExp,
  matters: (text: string) => boolean,
  isAbout: (facts: RowFacts) => boolean = () => true,
): Doubt => ({
  start(column, cells) {
    if (cells.has(field) || !header.test(column.key)) return undefined;
    const fault = new Fault("column-ignored", { field, header: column.header });
    let last = "";
    return {
      row(text, facts) {
        if (text === "" || text === last || !isAbout(facts)) return undefined;
        last = text;
        return matters(text) ? { fault } : undefined;
      },
    };
  },
});

export const ANY_HEADER = /^/;
export const isNotZero = (text: string): boolean => /[1-9]/.test(text);

export const dateOtherThan = (day: IsoDate, header: RegExp): Doubt =>
  looksLike("date", header, (text) => possibleDays(text).length > 0 && !possibleDays(text).includes(day));

export const likePriceDate = (day: IsoDate): Doubt =>
  dateOtherThan(
    day,
    /^(?!.*(expir|matur|echeance|lasttrad|first|deliv|accru|prev|prior)).*(date|day|jour|asat|asof|dt$|time)/,
  );

export const LIKE_NETTING = looksLike("netting", ANY_HEADER, (text) => NETTING_WORDS.meaningOf(text) !== undefined);
export const PREVIOUS_HEADER = /prev|preced|prior|veille|yest|[tj]1$/;
export const SHORT_HEADER = /^(?!.*(name|code|desc)).*(short|sold(?!e)|vendu|vendeur)/;

/** What a column of sides may hold on a row that has no side. `C` is here since it may stand for "courte". */
const NEUTRAL = /^(flat|na|none|nil|neant|0|c)$/;
/** Alone, these letters are as likely a status or a currency. */
const WEAK_EVIDENCE = /^[acdpr]$/;

/**
 * Refuses an ignored column that holds only sides, or only directions, since to ignore it could flip signs. Under a
 * `telling` header, one letter or a minus is evidence enough. A column of sides that agrees with the signs already read
 * is accepted.
 */
const onlyWords = (field: "side" | "direction", words: Vocabulary<string>, telling: RegExp): Doubt => ({
  start({ header, key }, cells) {
    if (cells.has(field)) return undefined;
    const seen = new Set<string>();
    let [isOnlyWords, agrees, hasShorts] = [true, true, false];
    return {
      row(text, { sides }) {
        if (!isOnlyWords) return undefined;
        if (!seen.has(text))
          isOnlyWords =
            !!words.meaningOf(text) || (text.length < 2 && wordKey(text) === "") || NEUTRAL.test(wordKey(text));
        seen.add(text);
        const meaning = agrees && field === "side" && sides ? words.meaningOf(text) : undefined;
        const net = sides ? sides.long - sides.short : 0;
        agrees &&= !!sides && (net === 0 || meaning === (net > 0 ? "LONG" : "SHORT"));
        hasShorts ||= net < 0;
        return undefined;
      },
      end() {
        const texts = [...seen];
        const isStrong = (text: string): boolean =>
          !!words.meaningOf(text) && !NEUTRAL.test(wordKey(text)) && !WEAK_EVIDENCE.test(wordKey(text));
        const hasBoth =
          new Set(texts.flatMap((text) => words.meaningOf(text) ?? [])).size > 1 || (seen.has("+") && seen.has("-"));
        const isTelling = telling.test(key) && texts.some((text) => text === "-" || words.meaningOf(text));
        if (
          !isOnlyWords ||
          (agrees && (hasShorts || cells.has("long"))) ||
          !(hasBoth || isTelling || texts.some(isStrong))
        )
          return undefined;
        return {
          fault: new Fault(field === "side" ? "column-of-sides" : "column-of-directions", { header }),
          severity: "error",
        };
      },
    };
  },
});

export const ONLY_SIDES = onlyWords("side", SIDE_WORDS, /^side|side$|buysell/);
export const ONLY_DIRECTIONS = onlyWords("direction", DIRECTION_WORDS, /drcr|crdr|dbcr|debit|credit|pay|^signe?$/);

const MEASURES: readonly (readonly [RegExp, (sides: Sides) => number[]])[] = [
  [/\b(longs?|longues?|acheteurs?)\b/, ({ long }) => [long]],
  [/\b(shorts?|courte?s?|vendeurs?)\b/, ({ short }) => [short]],
  [
    /\b(qty|quantity|qte|quantite|pos|positions?)\b/,
    ({ long, short }) => [Math.abs(long - short), long + short, long, short].filter((size, at) => at < 2 || size > 0),
  ],
];

/** What follows the word for a quantity may only say which one it is. `Position DV01` and `Qty T-1` are other figures. */
const SAYS_WHICH = new RegExp(
  `^(${[
    "longs?|longues?|acheteurs?|shorts?|courte?s?|vendeurs?|qty|quantity|qte|quantite|pos|positions?|contracts|contrats|lots|size",
    "eod|cob|end|ending|close|closing|finale?s?|fin|cloture|fermeture|day|today|jour|journee|seance|new|nouvelle|after|apres|post",
    "net|nette|gross|brute|total|totale|current|courante|actual|actuelle|reelle|open|ouverte|held|detenue|balance|solde|remaining|restante",
    "adj|adjusted|r?ajustee|adjustments?|corrected|corrigee|revised|revisee|settled|reglee|cleared|compensee|confirmed|confirmee|netting",
    "at|of|the|as|on|a|de|du|en|la|le|t|j|\\d",
  ].join("|")})s?$`,
);

/** Every whole number that a cell could be, without its sign. */
function sizesIn(text: string): number[] {
  const plain = plainCount(text.startsWith("-") ? text.slice(1) : text);
  return plain === undefined ? otherSizesIn(text) : [plain];
}

const otherSizesIn = memoize((text: string) =>
  possibleSizes(text).flatMap((size) => (size.isInteger() ? size.toNumber() : [])),
);

/**
 * Warns of an ignored column such as `Closing Long` that holds whole numbers, if one of them differs from the quantity
 * that was read.
 */
export const OTHER_QUANTITIES: Doubt = {
  start({ header, key, words }, cells) {
    const [measure, sizesOf] = MEASURES.find(([pattern]) => pattern.test(words)) ?? [];
    const after = wordsOf((measure && words.split(measure).at(-1)) ?? "");
    // A column of shorts, in a table that was read as having none, gets a warning of its own.
    const isOfShorts = !cells.has("short") && SHORT_HEADER.test(key);
    if (
      !sizesOf ||
      isOfShorts ||
      isMarkedAsMoney(header) ||
      otherMeaningsOf(header).length > 0 ||
      !after.every((word) => SAYS_WHICH.test(word))
    )
      return undefined;
    let isQuantities = true;
    let differing: DoubtFinding | undefined;
    return {
      row(value, { sides }, { line }) {
        if (!isQuantities || !sides || isNoNumber(value)) return undefined;
        const sizes = sizesIn(value);
        isQuantities = sizes.length > 0;
        if (!sizesOf(sides).some((size) => sizes.includes(size)))
          differing ??= {
            fault: new Fault("column-of-quantities", { header, value, hasSides: cells.has("long") }),
            line,
          };
        return undefined;
      },
      end: () => (isQuantities ? differing : undefined),
    };
  },
};

/** Whether some lines give `day`. If not, `stale` is their first date that is surely earlier. */
function staleDateIn(lines: readonly Row[], day: IsoDate): { isOfDay: boolean; stale?: DatedLine | undefined } {
  const dated = lines.flatMap((row) => datesIn(lineText(row)).map((date) => ({ row, ...date })));
  const isOfDay = dated.some(({ days }) => days.includes(day));
  return { isOfDay, stale: isOfDay ? undefined : dated.find(({ days }) => days.every((other) => other < day)) };
}

type DatedLine = ReturnType<typeof datesIn>[number] & { readonly row: Row };

function reportStale(cells: Cells, { row, value, days }: DatedLine, day: IsoDate, severity: Severity): void {
  const { receipt, header } = cells.table;
  receipt.date = days.toSorted().at(-1);
  cells.report(
    new Fault("title-date", { value, date: day, isFooter: row.line > header.line }),
    row,
    undefined,
    severity,
  );
}

/**
 * Reports a table with no column of dates whose title is dated before `day`. A later date is allowed: it may be the day
 * of printing.
 */
export function checkTitleDate(cells: Cells, day: IsoDate, severity: Severity = "warning"): void {
  if (cells.has("date")) return;
  const { isOfDay, stale } = staleDateIn(cells.table.frame.titles, day);
  if (isOfDay) cells.table.receipt.date = day;
  if (stale) reportStale(cells, stale, day, severity);
}

/** The same for a table that only its footers date, once its rows are read. */
export function checkFooterDate(
  cells: Cells,
  footers: readonly Row[],
  day: IsoDate,
  severity: Severity = "warning",
): void {
  const { stale } = staleDateIn(footers, day);
  if (stale && !cells.has("date") && !cells.table.receipt.date) reportStale(cells, stale, day, severity);
}
