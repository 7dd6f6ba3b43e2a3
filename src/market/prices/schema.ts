// What a file of settlement prices holds.

import { groupBy } from "../../shared/collections.js";
import type { CandidateColumn, ColumnRule } from "../../tables/schema/columns.js";
import type { Schema } from "../../tables/schema/schema.js";
import { keysIn } from "../../tables/values/headers.js";
import { phraseOf, wordKey } from "../../tables/values/words.js";
import { contractsAcross } from "../columns/across.js";
import { byValues, candidates, contractByValues } from "../columns/by-values.js";
import { columnRules, readAs } from "../columns/column-rules.js";
import { CONTRACT_FIELDS } from "../columns/contract-columns.js";
import { fits, meaningAs } from "../columns/field-types.js";
import { LESSER_DATES, NAMES, TRADE_DATE } from "../columns/header-names.js";
import { lacking, MARKET_TABLE } from "../columns/market-table.js";
import { SHEETS } from "../columns/own-files.js";
import { knownFiles } from "../columns/own-layouts.js";
import { isLikeAPrice } from "./price-checks.js";

/** A bare Price is the settlement price only where no other column may be it, or may say that it is not. */
const barePrice: ColumnRule = (columns) => {
  const mayBeSettlement = ({ key, texts }: CandidateColumn): boolean =>
    /sett|reglement|compensation|pricetype/.test(key) || texts().some(isLikeAPrice);
  const bare = columns.of("settlement_price").filter(({ key }) => /^(price|prix)$/.test(key));
  if (bare.length > 0 && columns.unknown.some(mayBeSettlement)) readAs(undefined, bare);
};

/** With no column of dates, a contract that has two prices shows that some column tells the days apart. */
const dateByValues = byValues("date", (columns, { terms }) => {
  const [prices] = columns.of("settlement_price");
  const mayBeDates = columns.has("date") || !prices ? [] : candidates(columns, "date");
  if (!prices || mayBeDates.length === 0) return [];
  const contractOn = (row: number): string =>
    columns
      .of(...CONTRACT_FIELDS)
      .map(({ texts }) => texts()[row])
      .join();
  const byContract = groupBy(prices.texts().entries(), ([row]) => contractOn(row));
  const hasTwoPrices = [...byContract.values()].some(
    (rows) => new Set(rows.map(([, text]) => meaningAs("price", text, terms) || undefined).filter(Boolean)).size > 1,
  );
  return hasTwoPrices ? mayBeDates.filter((column) => fits(column, "date", terms)) : [];
});

/** The day's own settlement, and not that of the day before. */
const namesSettlement = (text: string): boolean =>
  /\b(sett\w*|reglements?)\b/.test(phraseOf(text)) &&
  ![...keysIn(NAMES.previous_price)].some((name) => wordKey(text).includes(name));

/** The names that a date and a price have only in a list of prices. */
export const PRICE_NAMES = {
  moreNames: { date: TRADE_DATE },
  lesserNames: {
    date: [`${LESSER_DATES}, settle date, settlement date, date de règlement`],
    settlement_price: ["price, prix"],
  },
};

export const PRICES_SCHEMA: Schema = {
  ...MARKET_TABLE,
  role: "prices",
  fields: [...CONTRACT_FIELDS, "settlement_price", "previous_price", "date", "price_basis"],
  ...PRICE_NAMES,
  figures: ["settlement_price", "previous_price", "open_interest"],
  missing: (has) => lacking(has, "contract", "settlement_price"),
  columnRules: columnRules({ byNames: [barePrice], byValues: [contractByValues, dateByValues] }),
  across: contractsAcross("settlement_price", (captions) => captions.some(namesSettlement)),
  // A list of prices may total its volumes.
  totalRows: "ignored",
  knownFiles: knownFiles([SHEETS.prices], "cra"),
};
