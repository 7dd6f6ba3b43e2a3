// An ignored column that holds other quantities, under a header like the one that was read: Closing Long, Final Qty.

import { memoize } from "../../domain/memo.js";
import type { Sides } from "../../domain/positions.js";
import type { Row } from "../containers/grid.js";
import type { Cells } from "../table/cells.js";
import { headerKey } from "../values/headers.js";
import { isNoNumber, readingsOf } from "../values/numbers.js";
import { cellText } from "../values/text.js";
import { phraseOf, wordsOf } from "../values/words.js";
import { LIKE } from "./column-hints.js";
import { columnAt, unreadColumns } from "./unread-columns.js";

const MEASURES: readonly (readonly [RegExp, (sides: Sides) => number[]])[] = [
  [/\b(longs?|longues?|acheteurs?)\b/, ({ long }) => [long]],
  [/\b(shorts?|courte?s?|vendeurs?)\b/, ({ short }) => [short]],
  [
    /\b(qty|quantity|qte|quantite|pos|positions?)\b/,
    ({ long, short }) => [Math.abs(long - short), long + short, long, short].filter((size, at) => at < 2 || size > 0),
  ],
];

/** A header with one of these words is plainly not of the contracts held at the close. */
const SOMETHING_ELSE = new RegExp(
  `\\b(${[
    "id|no|num|number|numero|ref|key|code|name|nom|type|date|time|term|rank|age",
    "value|val|valeur|price|px|prix|cost|cout|amount|montant|margin|marge|notional|pnl|pl|mtm|delta|pct|limit|limite|max|min",
    "prev|previous|prior|yesterday|precedente?s?|veille|anterieure?s?|opening|start|beginning|sod|bod|ouverture|debut|initiale?|original|orig",
    "change|chg|variation|order|ordre|traded|bought|sold|achetee|vendue|exercised|assigned|multiplier|cancell?ed|pending|avg|average|closed|[tj] 1|^day|daily",
  ].join("|")})\\b`,
);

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
const saysOnlyWhich = (after: string): boolean =>
  !/\b[tj] \d/.test(after) && wordsOf(after).every((word) => SAYS_WHICH.test(word));

/** Warns of such a column if all that it holds are whole numbers, and one of them is not its row's quantity. */
export function otherQuantityWatch(cells: Cells): { see(row: Row, sides: Sides): void; report(): void } {
  const watched = unreadColumns(cells).flatMap((index) => {
    const header = phraseOf(cells.table.header.cells[index] ?? "");
    const [measure, sizesOf] = MEASURES.find(([pattern]) => pattern.test(header)) ?? [];
    const after = (measure && header.split(measure).at(-1)?.trim()) ?? "";
    // A column of shorts in a file that has none is warned of as that.
    if (!cells.has("short") && LIKE.short.header.test(headerKey(header))) return [];
    return sizesOf && !SOMETHING_ELSE.test(header) && saysOnlyWhich(after)
      ? [{ index, sizesOf, isQuantities: true, differing: undefined as Row | undefined }]
      : [];
  });
  /** Every whole number that a cell could be. */
  const sizesIn = memoize((text: string) =>
    Object.values(readingsOf(text)).flatMap((number) => (number.isInteger() ? number.abs().toNumber() : [])),
  );
  return {
    see(row, sides) {
      for (const column of watched) {
        const text = column.isQuantities ? cellText(row.cells[column.index] ?? "") : "";
        if (isNoNumber(text)) continue;
        const sizes = sizesIn(text);
        column.isQuantities = sizes.length > 0;
        if (!column.sizesOf(sides).some((size) => sizes.includes(size))) column.differing ??= row;
      }
    },
    report() {
      for (const { index, isQuantities, differing } of watched) {
        if (!isQuantities || !differing) continue;
        const { header, place } = columnAt(cells, index);
        const facts = { header, value: cellText(differing.cells[index] ?? ""), hasSides: cells.has("long") };
        cells.context.problems.warn("column-of-quantities", facts, { ...place, line: differing.line });
      }
    },
  };
}
