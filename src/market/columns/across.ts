// A table with a column for each contract.

import type { AcrossRules } from "../../tables/schema/schema.js";
import { textAt } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { lineText } from "../../tables/values/line-text.js";
import { isMarkedAsMoney } from "../../tables/values/numbers.js";
import { cellText } from "../../tables/values/text.js";
import { phraseOf } from "../../tables/values/words.js";
import type { Terms } from "../terms.js";
import { meaningAs } from "./field-types.js";
import { parseMonth } from "./months.js";
import { mentionsFuture } from "./symbols.js";
import { POSITION_WORDS } from "./vocabularies.js";

const MONEY_OR_COUNT =
  /\b(values?|valeurs?|amounts?|montants?|margins?|marges?|notional|notionnel|cash|especes|pnl|p l|mtm|dv 01|prices?|prix|cours|count|(number|nombre|nb) (of |de |d )?(?!contrac?ts|lots|of |de ))\b/;

const isContract = (text: string, terms: Terms): boolean => !!meaningAs("contract", text, terms) && /\d/.test(text);

/** Whether nothing in a table's titles or corner cell says that its figures are money, or counts of something else. */
export const mayBeQuantities = (captions: readonly string[]): boolean =>
  !captions.some((text) => isMarkedAsMoney(text) || MONEY_OR_COUNT.test(phraseOf(text)));

/** A header may give a side before or after its contract, as `Short BAXU24` does. */
function parseHeader(header: string): { item: string; isNegative: boolean } {
  const words = header.split(/\s+/);
  const at = [0, words.length - 1].find((end) => words[end]?.at(1) && POSITION_WORDS.meaningOf(words[end]));
  if (at === undefined) return { item: header, isNegative: false };
  return { item: words.toSpliced(at, 1).join(" "), isNegative: POSITION_WORDS.meaningOf(words[at] ?? "") === "SHORT" };
}

/**
 * The rules for a table with a column for each contract, whose cells hold `figure`. The shape is detected if two or
 * more headers are contracts and `bearItOut` accepts the titles and the corner cell. Without `bearItOut`, only a
 * profile can state it.
 */
export const contractsAcross = (figure: Field, bearItOut?: (captions: readonly string[]) => boolean): AcrossRules => ({
  figure,
  isShown: (header, titles, { terms }) =>
    !!bearItOut &&
    header.cells.filter((cell) => mentionsFuture(cell) && isContract(cellText(cell), terms)).length > 1 &&
    bearItOut([...titles.map(lineText), textAt(header, 0)]),
  mayBeItem: (text, { terms }) =>
    mentionsFuture(text) || isContract(text, terms) || parseMonth(text, terms.conversionDate) !== undefined,
  parseHeader,
});
