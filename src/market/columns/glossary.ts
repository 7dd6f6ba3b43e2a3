// What the table reader is told about our fields, and about the contracts that our rows are of.

import { partsOf } from "../../shared/dates.js";
import { Fault } from "../../shared/problems/problem.js";
import type { Glossary, Items } from "../../tables/schema/glossary.js";
import type { Field } from "../../tables/values/headers.js";
import { cellText } from "../../tables/values/text.js";
import { wordsOf } from "../../tables/values/words.js";
import { isFuture } from "../contracts.js";
import { isPlausiblePrice } from "../prices.js";
import type { Terms } from "../terms.js";
import { meaningAs } from "./field-types.js";
import { AMOUNT_FIELDS, CONTRACT_COUNTS, FIELDS, SUMMED_FIELDS } from "./fields.js";
import { LESSER_DATES, NAMES, SECOND_NAMES, TRADE_DATE } from "./header-names.js";
import { hasKnownRoot, mentionsFuture, NAMES_A_FUTURE, NAMES_A_MONTH, parseSymbol } from "./symbols.js";
import { SIDE_WORDS } from "./vocabularies.js";

declare module "../../tables/schema/glossary.js" {
  interface RunFacts {
    readonly terms: Terms;
  }
}

/**
 * The names of these fields are as common in a report's title as in its header, so they do not show which row is the
 * header.
 */
const EVERYDAY_FIELDS: readonly Field[] = [
  "rate",
  "type",
  "time",
  "event",
  "trade_id",
  "strategy_id",
  "open_interest",
  "discount",
  "projection",
];

const TELLING_NAMES = [
  ...FIELDS.flatMap((field) => (EVERYDAY_FIELDS.includes(field) ? [] : [field, NAMES[field]])),
  ...Object.values(SECOND_NAMES),
  LESSER_DATES,
  TRADE_DATE,
].join();

export const GLOSSARY: Glossary = {
  fields: FIELDS,
  names: NAMES,
  secondNames: SECOND_NAMES,
  tellingNames: TELLING_NAMES,
  standIns: { quantity: ["long", "short"] },
  counts: CONTRACT_COUNTS,
  amounts: AMOUNT_FIELDS,
  prices: ["settlement_price", "previous_price", "trade_price", "price", "bax_price", "strike"],
  summed: SUMMED_FIELDS,
  withDecimals: [
    "settlement_price",
    "previous_price",
    "trade_price",
    "price",
    "bax_price",
    "amount",
    "cash_adjustment",
    "mark_to_market",
  ],
  meaningAs: (field, text, { terms }) => meaningAs(field, text, terms),
  isPlausiblePrice,
  likelyYears(field, { terms }) {
    // Books and prices are of the conversion's year or the one before. A BAX trades for three years.
    // Expiries are not in the past.
    const { year } = partsOf(terms.conversionDate);
    if (field === "trade_date") return [year - 3, year];
    return field === "date" ? [year - 1, year] : [year, year + 5];
  },
  isOtherGroup: (text) =>
    /\p{L}{3}/u.test(text) &&
    wordsOf(text).some((word) => word.length > 2 && SIDE_WORDS.meaningOf(word.replace(/s$/, ""))),
};

export const FUTURES: Items = {
  fields: ["contract", "product"],
  familyName: NAMES_A_FUTURE,
  fullName: NAMES_A_MONTH,
  usualStart: /^\s*(BAX|CRA)/,
  isMentioned: mentionsFuture,
  isLikeAny: (text) => mentionsFuture(text) || hasKnownRoot(text),
  showsData(cell, row, { terms }) {
    const symbol = parseSymbol(cellText(cell), terms);
    if (symbol instanceof Fault || !("root" in symbol || isFuture(symbol))) return false;
    // A title may name a product, or a future among other words. A row of data has a figure beside it.
    const needsFigure = "root" in symbol || /\p{L}{4}.*\s/u.test(cell);
    return !needsFigure || row.cells.some((other) => /^-?[\d.,]+$/.test(other));
  },
};
