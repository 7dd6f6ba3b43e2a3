// What each kind of file holds: its fields, the names that they have there, and those it cannot do without.

import type { FileKind } from "../../inspect/file-kind.js";
import { KINDS, type Kind } from "../../reconcile/entries.js";
import { NO_KIND, type Schema } from "../../tables/rows/table.js";
import { AMOUNT_FIELDS, type Field, type Has } from "../../tables/values/headers.js";
import { CONTRACT_FIELDS, namesContract } from "./contract-columns.js";
import { LESSER_DATES, TRADE_DATE } from "./header-names.js";
import { missingQuantity, QUANTITY_FIELDS } from "./quantity-columns.js";

const lacking = (has: Has, ...needed: Field[]): Field[] =>
  needed.filter((field) => !(field === "contract" ? namesContract(has) : has(field)));

export const positionsSchema = (isMemberNamed: boolean): Schema => ({
  role: "positions",
  fields: ["member", "account", ...CONTRACT_FIELDS, ...QUANTITY_FIELDS, "previous_price", "netting", "date"],
  lesserNames: { date: [LESSER_DATES] },
  figures: ["long", "short", "quantity"],
  missing: (has) => [
    ...(isMemberNamed ? [] : lacking(has, "member")),
    ...lacking(has, "account", "contract"),
    ...missingQuantity(has),
  ],
});

/** The clearing house's positions are read like any book, and may give only each month's totals. */
export function clearedSchema(isMemberNamed: boolean): Schema {
  const book = positionsSchema(isMemberNamed);
  return {
    ...book,
    recordedAs: "cleared",
    missing: (has) => book.missing(has).filter((field) => field !== "account"),
    sought: book.missing,
  };
}

const PRICES: Schema = {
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

/** The prices beside a tape may have open interest, and may be only those of the day before. */
export const REFERENCE_PRICES: Schema = {
  ...PRICES,
  fields: [...PRICES.fields, "open_interest"],
  missing: (has) => lacking(has, "contract", has("previous_price") ? "previous_price" : "settlement_price"),
};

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

const RECEIVED: Schema = {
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
  sought(has) {
    // With a plain amount beside them, trades that lack their contract or their quantity would pass for cash.
    const mayBeTrades = (has("price") || has("side")) && !has("cash_adjustment") && !has("mark_to_market");
    return kindsOf(has).length === 0 || mayBeTrades
      ? [...lacking(has, "account", "contract"), ...missingQuantity(has)]
      : [];
  },
};

const DATED_ROWS = { moreNames: { date: TRADE_DATE }, lesserNames: { date: [LESSER_DATES] } };

export const SCHEMAS: Record<FileKind, Schema> = {
  positions: positionsSchema(true),
  prices: PRICES,
  received: RECEIVED,
  accounts: {
    role: "accounts",
    fields: ["member", "account", "clearing_account", "netting"],
    moreNames: {
      account: "client, client account, sub account, compte client, sous-compte",
      netting: "clearing netting, clearing account netting",
    },
    figures: [],
    missing: (has) => lacking(has, "account", "clearing_account"),
  },
  "open-interest": {
    ...DATED_ROWS,
    role: "open-interest",
    fields: [...CONTRACT_FIELDS, "open_interest", "date"],
    figures: ["open_interest"],
    missing: (has) => lacking(has, "contract", "open_interest"),
  },
  fixings: {
    role: "fixings",
    fields: ["date", "rate"],
    moreNames: { date: "effective date, fixing date, observation date, rate date, day, jour, date d'effet" },
    lesserNames: { date: [`${LESSER_DATES}, ${TRADE_DATE}`] },
    figures: ["date", "rate"],
    missing: (has) => lacking(has, "date", "rate"),
  },
  announcements: {
    ...DATED_ROWS,
    role: "announcements",
    fields: ["date", "type"],
    moreNames: {
      date: `dates, announcement, announcements, announcement date, announcement dates, fixed announcement date, fad,
        meeting date, decision date, annonce, date d'annonce, dates d'annonce, date d'annonce préétablie`,
      type: "kind, announcement type, type d'annonce, nature",
    },
    figures: ["date"],
    missing: (has) => lacking(has, "date"),
  },
  tape: {
    ...DATED_ROWS,
    role: "tape",
    fields: [...CONTRACT_FIELDS, "time", "date", "event", "price", "quantity", "type", "trade_id", "strategy_id"],
    moreNames: {
      date: TRADE_DATE,
      time: "local time, heure locale, time et, time est, time edt, heure he, heure de montréal, time utc, timestamp utc, heure utc",
      quantity: "size, volume, taille",
      type: "trade type, order type, condition, type d'opération",
    },
    figures: ["time", "price", "quantity"],
    missing: (has) => lacking(has, "contract", "time", "event", "price", "quantity"),
  },
};

/** These are read only as what they are said to be, since their columns alone do not tell them from others. */
export const SWAP_SCHEMAS = {
  "cdor-fixings": {
    ...SCHEMAS.fixings,
    role: "cdor-fixings",
    moreNames: {
      date: `${SCHEMAS.fixings.moreNames?.date}, reset date, date de révision`,
      rate: "cdor, cdor rate, cdor 3m, 3m cdor, 3 month cdor, three-month cdor, taux cdor, cdor 3 mois",
    },
  },
  history: {
    ...PRICES,
    role: "history",
    fields: ["date", "settlement_price"],
    figures: ["date", "settlement_price"],
    missing: (has) => lacking(has, "date", "settlement_price"),
  },
  curve: {
    role: "curve",
    fields: ["date", "discount", "projection"],
    lesserNames: { date: ["maturity, maturity date, pillar, pillar date, échéance, date d'échéance"] },
    figures: ["date", "discount", "projection"],
    missing: (has) => lacking(has, "date", "discount", "projection"),
  },
} satisfies Record<string, Schema>;
