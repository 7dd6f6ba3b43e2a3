// Which kinds of row a received table holds, told by its columns.

import type { Kind } from "../../domain/received.js";
import type { Row } from "../bytes/grid.js";
import type { Cells } from "../cells/cells.js";
import { CONTRACT_FIELDS, namesContract } from "../cells/contract-columns.js";
import { missingQuantity, QUANTITY_FIELDS } from "../cells/quantity-columns.js";
import { TRADE_DATE } from "../table/header-names.js";
import { AMOUNT_FIELDS, type Field, fieldFinder, namesFor } from "../table/headers.js";
import type { Has, Shape } from "../table/match-header.js";
import { SIDE_WORDS } from "../values/words.js";

const FIELDS: readonly Field[] = [
  ...(["member", "account", "date", "price", "bax_price", "cdcc_symbol", "cra_contract"] as const),
  ...AMOUNT_FIELDS,
  ...CONTRACT_FIELDS,
  ...QUANTITY_FIELDS,
  ...(["direction", "effect", "counterparty", "currency"] as const),
];

/** The columns that hold a kind's amount. None for a kind that has none, or a table that lacks them. */
export function amountFields(kind: Kind, has: Has): Field[] {
  if (kind === "mark-to-market") return has("mark_to_market") ? ["mark_to_market"] : [];
  if (kind !== "cash-adjustment") return [];
  const ways: Field[][] = [["cash_adjustment"], ["debit", "credit"], ["amount"]];
  return ways.find((fields) => fields.every(has)) ?? [];
}

/** The kinds that a table's columns announce. One file may hold trades and both kinds of amount. */
export function kindsOf(has: Has): Kind[] {
  if (!namesContract(has)) return [];
  const amounts = (["cash-adjustment", "mark-to-market"] as const).filter((kind) => amountFields(kind, has).length > 0);
  if (!has("account")) return has("bax_price") && amounts.length === 0 ? ["price"] : [];
  const trades: Kind[] = has("price") && has("quantity") ? ["liquidation", "opening"] : [];
  if (trades.length + amounts.length > 0) return [...trades, ...amounts];
  return missingQuantity(has).length === 0 && !has("price") && !has("bax_price") ? ["position"] : [];
}

/**
 * In a table of several kinds, a row is of those whose figure it fills. A named amount outranks a price, which may
 * only show how it came about; either outranks a plain amount, which may be a trade's value. `liquidation` stands
 * for any trade.
 */
export function rowKindsFinder(cells: Cells): (row: Row) => readonly Kind[] {
  const has: Has = (field) => cells.has(field);
  const kinds = kindsOf(has).filter((kind) => kind !== "opening");
  if (kinds.length === 1) return () => kinds;
  const isPlain = (kind: Kind): boolean => kind === "cash-adjustment" && !has("cash_adjustment");
  const ranks = [
    kinds.filter((kind) => kind !== "liquidation" && !isPlain(kind)),
    kinds.filter((kind) => kind === "liquidation"),
    kinds.filter(isPlain),
  ];
  return (row) => {
    const isFilled = (kind: Kind): boolean =>
      (kind === "liquidation" ? (["price"] as const) : amountFields(kind, has)).some((field) => cells.text(row, field));
    return ranks.map((rank) => rank.filter(isFilled)).find((filled) => filled.length > 0) ?? kinds.slice(0, 1);
  };
}

export function receivedShape(): Shape {
  const usual = fieldFinder(
    namesFor(FIELDS, { date: TRADE_DATE, contract: "bax contract, contrat bax" }),
    "clearing date, transaction date, date de compensation, date de transaction",
  );
  return {
    role: "received",
    fields: FIELDS,
    fieldOf(key, header, under) {
      const field = usual(key, header);
      const isThere = (other: Field): boolean => header.some((name) => usual(name, header) === other);
      // Debits and credits are amounts only as a pair, and only where no amount is named.
      if (field === "debit" || field === "credit") {
        const isNamed = isThere("cash_adjustment") || isThere("mark_to_market");
        return isThere("debit") && isThere("credit") && !isNamed ? field : undefined;
      }
      // "Direction" and "Sens" head a column of sides as often as one of pay and receive.
      return field === "direction" && under(key).some(SIDE_WORDS.meaningOf) ? "side" : field;
    },
    missing(has) {
      if (kindsOf(has).length > 0) return [];
      // Trades or amounts that lack only their account were meant to be compared, and must not be passed over.
      const withAccount = kindsOf((field) => field === "account" || has(field));
      return withAccount.some((kind) => kind !== "position") ? ["account"] : [NO_KIND];
    },
    incomplete: (missing) => (missing.includes(NO_KIND) ? "received-no-kind" : "column-missing"),
  };
}

const NO_KIND = "kind";
