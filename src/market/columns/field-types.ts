// What the cells of each field look like, for telling a column by its values.

import { LIMITS } from "../../shared/limits.js";
import type { Decimal } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import { isNumber } from "../../tables/rows/row-looks.js";
import { type CandidateColumn, holdsOnly } from "../../tables/schema/columns.js";
import { possibleDays } from "../../tables/values/dates.js";
import type { Field } from "../../tables/values/headers.js";
import { isMarkedAsMoney, isNoNumber, readingsOf } from "../../tables/values/numbers.js";
import { isPlausiblePrice } from "../prices.js";
import type { Terms } from "../terms.js";
import { AMOUNT_FIELDS, CONTRACT_COUNTS, otherMeaningsOf } from "./fields.js";
import type { OtherMeaning } from "./header-names.js";
import { parseSymbol } from "./symbols.js";
import { SIDE_WORDS } from "./vocabularies.js";

interface FieldType {
  /** What a cell says, in one spelling. Undefined if it could not be one of this field. */
  meaningOf(text: string, terms: Terms): string | undefined;
  /** The other meanings that its header may have: Account ID is an account, and Position ID no quantity. */
  readonly mayAlsoBe?: readonly OtherMeaning[];
}

const figure = (isRight: (number: Decimal, text: string) => boolean): FieldType => ({
  meaningOf: (text) =>
    Object.values(readingsOf(text))
      .find((number) => isRight(number, text))
      ?.toFixed(),
});

const ID: FieldType = { meaningOf: (text) => text, mayAlsoBe: ["label"] };
/** An id such as 0731 is no count. */
const COUNT = figure(
  (number, text) =>
    number.isInteger() && number.abs().lte(LIMITS.contractsPerRow) && !/^0\d/.test(text) && !isMarkedAsMoney(text),
);
const PRICE: FieldType = { ...figure(isPlausiblePrice), mayAlsoBe: ["price"] };
const DATE: FieldType = { meaningOf: (text) => possibleDays(text).join() || undefined, mayAlsoBe: ["time"] };
const AMOUNT: FieldType = { meaningOf: (text) => (isNumber(text) ? text : undefined) };
const SYMBOL: FieldType = {
  meaningOf(text, terms) {
    const symbol = parseSymbol(text, terms);
    if (symbol instanceof Fault || symbol.kind === "unknown") return undefined;
    return "root" in symbol ? symbol.kind : symbol.name;
  },
  mayAlsoBe: ["label"],
};

const TYPES: Partial<Record<Field, FieldType>> = {
  ...Object.fromEntries([
    ...AMOUNT_FIELDS.map((field) => [field, AMOUNT]),
    ...CONTRACT_COUNTS.map((field) => [field, COUNT]),
  ]),
  member: ID,
  account: ID,
  clearing_account: ID,
  contract: SYMBOL,
  product: SYMBOL,
  side: { meaningOf: SIDE_WORDS.meaningOf, mayAlsoBe: ["kind", "label"] },
  price: PRICE,
  settlement_price: PRICE,
  previous_price: PRICE,
  trade_price: PRICE,
  date: DATE,
  trade_date: DATE,
};

/** Empty for an empty cell. A field with no type takes any text. */
export const meaningAs = (field: Field, text: string, terms: Terms): string | undefined =>
  isNoNumber(text) ? "" : (TYPES[field] ?? ID).meaningOf(text, terms);

/** Whether a column holds something, and nothing that the field could not. */
export const fits = ({ texts }: Pick<CandidateColumn, "texts">, field: Field, terms: Terms): boolean =>
  holdsOnly(texts(), (text) => meaningAs(field, text, terms));

/** Whether a header says that its column is something else than the field, as `Long ($)` and `Position ID` do. */
export const meansOther = ({ header }: CandidateColumn, field: Field): boolean =>
  (CONTRACT_COUNTS.includes(field) && isMarkedAsMoney(header)) ||
  otherMeaningsOf(header).some((meaning) => !TYPES[field]?.mayAlsoBe?.includes(meaning));
