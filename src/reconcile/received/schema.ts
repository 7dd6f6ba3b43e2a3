// What a received file holds.

import { contractsAcross, mayBeQuantities } from "../../market/columns/across.js";
import { CONTRACT_FIELDS, namesContract } from "../../market/columns/contract-columns.js";
import { AMOUNT_FIELDS } from "../../market/columns/fields.js";
import { TRADE_DATE } from "../../market/columns/header-names.js";
import { lacking, MARKET_TABLE } from "../../market/columns/market-table.js";
import { RECONCILIATION_SHEETS, SHEETS } from "../../market/columns/own-files.js";
import { knownFiles } from "../../market/columns/own-layouts.js";
import { missingQuantity, QUANTITY_FIELDS } from "../../market/columns/quantity-columns.js";
import { fixReader } from "../../market/fix/schema.js";
import { Fault } from "../../shared/problems/problem.js";
import { NO_KIND, type Schema } from "../../tables/schema/schema.js";
import { textsOf } from "../../tables/values/grid.js";
import type { Field, Has } from "../../tables/values/headers.js";
import { KINDS, type Kind } from "../entries.js";
import { RECEIVED_COLUMN_RULES } from "./column-rules.js";

/** The columns that hold a kind's amount. None for a kind that has none, or a table that lacks them. */
export function amountFields(kind: Kind, has: Has): Field[] {
  const ways: Partial<Record<Kind, Field[][]>> = {
    "cash-adjustment": [["cash_adjustment"], ["debit", "credit"], ["amount"]],
    "mark-to-market": [["mark_to_market"]],
    fee: [["fee"]],
  };
  return ways[kind]?.find((fields) => fields.every(has)) ?? [];
}

/** The kinds that a received table's columns announce. One file may hold trades, both kinds of amount, and fees. */
export function kindsOf(has: Has): Kind[] {
  const amounts = KINDS.filter((kind) => amountFields(kind, has).length > 0);
  if (!namesContract(has)) return amounts;
  if (!has("account")) return has("bax_price") && amounts.length === 0 ? ["price"] : [];
  const hasSize = missingQuantity(has).length === 0;
  const trades: Kind[] = has("price") && hasSize ? ["liquidation", "opening"] : [];
  const isPositions = hasSize && !has("price") && !has("bax_price") && amounts.every((kind) => kind === "fee");
  return [...trades, ...(isPositions ? ["position" as const] : []), ...amounts];
}

export const RECEIVED_SCHEMA: Schema = {
  ...MARKET_TABLE,
  role: "received",
  fields: [
    ...(["member", "account", "date", "price", "bax_price", "cdcc_symbol", "cra_contract"] as const),
    ...AMOUNT_FIELDS,
    ...CONTRACT_FIELDS,
    ...QUANTITY_FIELDS,
    ...(["direction", "effect", "counterparty", "currency", "status", "entry"] as const),
  ],
  moreNames: {
    contract: "bax contract, contrat bax",
    long: "buy quantity, bought qty, quantity bought, qty buy, buys, acheté, achetés, quantité achat",
    short: "sell quantity, sold qty, quantity sold, qty sell, sells, vendu, vendus, quantité vente",
    date: TRADE_DATE,
  },
  lesserNames: {
    date: [
      "clearing date, transaction date, deal date, date de compensation, date de transaction",
      ..."trade dt, trd date, trd dt, trade date time, execution date, exec date, date d'exécution, booking date, date comptable".split(
        ",",
      ),
    ],
    counterparty:
      "contra broker, opposite broker, opp firm, opp member, counterparty member, membre contrepartie".split(","),
  },
  figures: ["long", "short", "quantity", "bax_price", ...AMOUNT_FIELDS],
  missing(has) {
    if (kindsOf(has).length > 0) return [];
    // Trades or amounts that lack only their account were meant to be compared, and must not be passed over.
    const withAccount = kindsOf((field) => field === "account" || has(field));
    return withAccount.some((kind) => kind !== "position") ? ["account"] : [NO_KIND];
  },
  lackingByKind(has) {
    const positions = [...lacking(has, "account", "contract"), ...missingQuantity(has)];
    return { trades: [...positions, ...lacking(has, "price")], positions, cash: lacking(has, "account", "amount") };
  },
  // Amounts with no account are the whole member's, unless the user says whose they are.
  takesAccount: (has) => KINDS.some((kind) => amountFields(kind, has).length > 0),
  sought(has) {
    // With a plain amount beside them, trades that lack their contract or their quantity would pass for cash.
    const mayBeTrades = (has("price") || has("side")) && !has("cash_adjustment") && !has("mark_to_market");
    return kindsOf(has).length === 0 || mayBeTrades
      ? [...lacking(has, "account", "contract"), ...missingQuantity(has)]
      : [];
  },
  columnRules: RECEIVED_COLUMN_RULES,
  across: contractsAcross("quantity", mayBeQuantities),
  hasSeveralTables: true,
  // A line by itself, such as `Cancelled trades`, may change what follows it, so it is not set aside.
  isOfOtherSection: (_isFilled, row) => textsOf(row).length > 1,
  totalRows: "checked",
  trailers: { ...MARKET_TABLE.trailers, lostRowsShow: true },
  readMessages: fixReader("positions-and-trades"),
  knownFiles: {
    ...knownFiles([
      ...[SHEETS.adjustments, SHEETS.marks, SHEETS.liquidations, SHEETS.openings, SHEETS.prices, SHEETS.after],
      ...[RECONCILIATION_SHEETS.trades, RECONCILIATION_SHEETS.cash],
    ]),
    noteOn(grid) {
      const [[top] = []] = grid.sheet === SHEETS.summary ? grid.batches() : [];
      return top?.cells[0] === "DRY RUN" ? new Fault("received-dry-run", {}) : undefined;
    },
  },
};
