// What a file of settlement prices holds.

import type { Schema } from "../../tables/schema/schema.js";
import { CONTRACT_FIELDS } from "../columns/contract-columns.js";
import { LESSER_DATES, TRADE_DATE } from "../columns/header-names.js";
import { lacking } from "../columns/market-table.js";

export const PRICES_SCHEMA: Schema = {
  role: "prices",
  fields: [...CONTRACT_FIELDS, "settlement_price", "previous_price", "date", "price_basis"],
  moreNames: { date: TRADE_DATE },
  lesserNames: {
    date: [`${LESSER_DATES}, settle date, settlement date, date de règlement`],
    settlement_price: ["price, prix"],
  },
  figures: ["settlement_price", "previous_price", "open_interest"],
  missing: (has) => lacking(has, "contract", "settlement_price"),
};
