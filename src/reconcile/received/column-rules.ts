// The rules that find the columns of a received file, beside those of every kind of file.

import {
  byValues,
  candidates,
  contractByValues,
  guess,
  holdsName,
  quantityByValues,
} from "../../market/columns/by-values.js";
import { columnRules, readAs } from "../../market/columns/column-rules.js";
import { namesContract } from "../../market/columns/contract-columns.js";
import { fits, meaningAs } from "../../market/columns/field-types.js";
import { AMOUNT_FIELDS, otherMeaningsOf } from "../../market/columns/fields.js";
import { NAMES, TRADE_DATE } from "../../market/columns/header-names.js";
import { DIRECTION_WORDS, ENTRY_WORDS, SIDE_WORDS, TRADE_WORDS } from "../../market/columns/vocabularies.js";
import type { Terms } from "../../market/terms.js";
import type { Assumption, CandidateColumn, ColumnRule, Columns } from "../../tables/schema/columns.js";
import type { RunFacts } from "../../tables/schema/glossary.js";
import { isStatusHeader } from "../../tables/values/cancellations.js";
import { type Field, isNamed } from "../../tables/values/headers.js";
import { phraseOf, type Vocabulary } from "../../tables/values/words.js";

declare module "../../tables/schema/glossary.js" {
  interface RunFacts {
    /** Whether `--kinds` asks for positions and for no trades. */
    readonly expectsNoTrades?: boolean | undefined;
  }
}

const holds = (column: CandidateColumn, words: Vocabulary<string>): boolean => column.texts().some(words.meaningOf);

/** Debits and credits are amounts only as a pair, and only where no amount is named. */
const debitsAndCredits: ColumnRule = (columns) => {
  const { has } = columns;
  if (!has("debit") || !has("credit") || has("cash_adjustment") || has("mark_to_market"))
    readAs(undefined, columns.of("debit", "credit"));
};

/** Direction and Sens head a column of sides as often as one of pay and receive. With no amount, it must be the side. */
const direction: ColumnRule = (columns) => {
  const isOnlySide = !([...AMOUNT_FIELDS, "side", "long"] as const).some(columns.has);
  const isSide = (column: CandidateColumn): boolean =>
    holds(column, SIDE_WORDS) || (isOnlySide && isNamed(column.header, NAMES.side));
  readAs("side", columns.of("direction").filter(isSide));
  if (!columns.has("direction"))
    readAs(
      "direction",
      columns.unknown.filter((column) => /^(paiement|payment)$/.test(column.key) && holds(column, DIRECTION_WORDS)),
    );
};

/** Beside Long and Short a price is what the position is marked at. Beside Buy and Sell it is a trade's. */
const markPrice: ColumnRule = (columns) => {
  if (columns.of("long").some(({ key }) => /long|acheteur/.test(key)) && !columns.has("quantity"))
    readAs(undefined, columns.of("price"));
};

/** Only our corrections have a column of entries. */
const entry: ColumnRule = (columns) =>
  readAs(
    undefined,
    columns.of("entry").filter(({ texts }) => texts().some((text) => text && !ENTRY_WORDS.meaningOf(text))),
  );

const PAYMENT_DATES = `value date, value dt, val dt, val date, payment date, pay date, due date, settlement date, settle date,
  posting date, date de valeur, date de paiement, date de versement, date de règlement`;

/**
 * A register may have the date of the report as well as its rows' own dates. The trade date is the one compared for a
 * trade, and the payment date for cash.
 */
const ownDate: ColumnRule = (columns) => {
  const dates = columns.of("date");
  const hasPrice = columns.all.some(({ field, named }) => (field ?? named) === "price");
  const paid = columns.unknown.find(
    ({ header, texts }) => !hasPrice && isNamed(header, PAYMENT_DATES) && texts().some(Boolean),
  );
  const own = paid ? [paid] : dates.filter(({ header }) => isNamed(header, TRADE_DATE));
  if (own.length === 0 || dates.some(({ isChosen }) => isChosen)) return;
  readAs(undefined, dates);
  readAs("date", own);
};

/** Action may say what became of a row, unless it gives the side. */
const status: ColumnRule = (columns) => {
  const isOfSides = ({ texts }: CandidateColumn): boolean =>
    texts().length > 0 && texts().every((text) => text.length > 1 && SIDE_WORDS.meaningOf(text));
  if (!columns.has("status"))
    readAs(
      "status",
      columns.unknown.filter((column) => isStatusHeader(column.header) && !isOfSides(column)).slice(0, 1),
    );
};

/**
 * Finds a column of sides written as codes. If it were ignored, every row would be a long. Once it is read, its codes
 * are refused until a profile explains them.
 */
function codedSide(columns: Columns, { terms }: RunFacts): void {
  if (!columns.of("quantity")[0]?.by || !lacksSide(columns, terms)) return;
  const isCoded = ({ texts }: CandidateColumn): boolean =>
    texts().length > 0 && texts().every((text) => /^-?\d$/.test(text));
  const found = candidates(columns, "side").filter(
    (column) => holdsName(column, "side", columns.schema) && isCoded(column),
  );
  guess("side", "word", found);
}

const lacksSide = (columns: Columns, terms: Terms): boolean =>
  !columns.has("side") &&
  !columns.has("long") &&
  !columns
    .of("quantity")
    .some(({ texts }) => texts().some((text) => meaningAs("quantity", text, terms)?.startsWith("-")));

const isOfTrades = ({ texts }: CandidateColumn): boolean =>
  texts().some(Boolean) && texts().every((text) => text === "" || TRADE_WORDS.meaningOf(text));

const sideByValues = byValues("side", (columns, { terms }) => {
  if (!lacksSide(columns, terms)) return [];
  // A column with the same letter on every row could as well be a status.
  const isTelling = ({ header, texts }: CandidateColumn): boolean =>
    otherMeaningsOf(header).includes("kind") ||
    new Set(texts().map(TRADE_WORDS.meaningOf).filter(Boolean)).size > 1 ||
    texts().some((text) => text.length > 1);
  return candidates(columns, "side").filter(
    (column) => isOfTrades(column) && isTelling(column) && !column.texts().every((text) => /^a?$/i.test(text)),
  );
});

const isZero = (text: string): boolean => !/[1-9]/.test(text);
const MARKET_PRICE =
  /\b(sett\w*|reglement|compensation|clos\w*|cloture|fermeture|last|dernier|bid|ask|high|low|exact)\b/;

const priceByValues = byValues("price", (columns, { terms, expectsNoTrades }) => {
  const { has } = columns;
  const mayBeTrades =
    namesContract(has) && has("quantity") && !(["price", "bax_price", "mark_to_market"] as const).some(has);
  if (expectsNoTrades || !mayBeTrades || !columns.of("side").some(isOfTrades)) return [];
  if (!columns.of("amount", "debit", "credit").every(({ texts }) => texts().every(isZero))) return [];
  return candidates(columns, "price").filter(
    (column) => fits(column, "price", terms) && !MARKET_PRICE.test(phraseOf(column.header)),
  );
});

/**
 * A column is guessed to be a trade price only because the amounts beside it are zero in the first rows. Later rows
 * must bear that out.
 */
const amountsStayZero = (columns: Columns): Assumption[] =>
  (columns.of("price")[0]?.by ? columns.of("amount", "debit", "credit") : []).map(({ index }) => ({
    index,
    field: "price",
    holds: (amount, price) => price === "" || isZero(amount),
  }));

/**
 * In `SELL,BAXM25,80,95.5036,7640.29` the amount is the trade's value. Such a table is no cash, even if its prices are
 * under a header that we do not know: it lacks its price.
 */
function priceOfTrades(columns: Columns, { terms }: RunFacts): Field[] {
  const { has } = columns;
  const hasTrades =
    (has("quantity") && columns.of("side").some(isOfTrades)) ||
    columns.of("long").some(({ key }) => /buy|bought|achat|achet(?!eur)/.test(key));
  const isOnlyAmount =
    columns.of("amount").some(({ isChosen }) => !isChosen) &&
    !(["price", "bax_price", "cash_adjustment", "mark_to_market", "debit"] as const).some(has);
  const hasPrices = (column: CandidateColumn): boolean =>
    !column.field && column.texts().some((text) => /[.,]/.test(text) && meaningAs("price", text, terms));
  if (!hasTrades || !isOnlyAmount || !columns.all.some(hasPrices)) return [];
  readAs(undefined, columns.of("amount"));
  return ["price"];
}

export const RECEIVED_COLUMN_RULES = columnRules({
  byNames: [debitsAndCredits, direction, markPrice, entry],
  byWords: [codedSide],
  byValues: [contractByValues, quantityByValues, sideByValues, priceByValues],
  last: [ownDate, status],
  assumptions: amountsStayZero,
  alsoMissing: priceOfTrades,
});
