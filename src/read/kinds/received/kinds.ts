// Which kinds of row a received table holds, told by its columns.

import type { Kind } from "../../../domain/received.js";
import { KINDS } from "../../../domain/received.js";
import { isStatusHeader } from "../../doubts/cancellations.js";
import { CONTRACT_FIELDS, namesContract } from "../../table/contract-columns.js";
import type { Has, Shape } from "../../table/match-header.js";
import { missingQuantity, QUANTITY_FIELDS } from "../../table/quantity-columns.js";
import { TRADE_DATE } from "../../values/header-names.js";
import { AMOUNT_FIELDS, type Field, fieldFinder, keysIn, namesFor } from "../../values/headers.js";
import { DIRECTION_WORDS, ENTRY_WORDS, SIDE_WORDS } from "../../values/words.js";

const FIELDS: readonly Field[] = [
  ...(["member", "account", "date", "price", "bax_price", "cdcc_symbol", "cra_contract"] as const),
  ...AMOUNT_FIELDS,
  ...CONTRACT_FIELDS,
  ...QUANTITY_FIELDS,
  ...(["direction", "effect", "counterparty", "currency", "status", "entry"] as const),
];

/** The columns that hold a kind's amount. None for a kind that has none, or a table that lacks them. */
export function amountFields(kind: Kind, has: Has): Field[] {
  const ways: Partial<Record<Kind, Field[][]>> = {
    "cash-adjustment": [["cash_adjustment"], ["debit", "credit"], ["amount"]],
    "mark-to-market": [["mark_to_market"]],
    fee: [["fee"]],
  };
  return ways[kind]?.find((fields) => fields.every(has)) ?? [];
}

/** The kinds that a table's columns announce. One file may hold trades, both kinds of amount, and fees. */
export function kindsOf(has: Has): Kind[] {
  const amounts = KINDS.filter((kind) => amountFields(kind, has).length > 0);
  if (!namesContract(has)) return amounts;
  if (!has("account")) return has("bax_price") && amounts.length === 0 ? ["price"] : [];
  const hasSize = missingQuantity(has).length === 0;
  const trades: Kind[] = has("price") && hasSize ? ["liquidation", "opening"] : [];
  const isPositions = hasSize && !has("price") && !has("bax_price") && amounts.every((kind) => kind === "fee");
  return [...trades, ...(isPositions ? ["position" as const] : []), ...amounts];
}

const MORE_NAMES = {
  contract: "bax contract, contrat bax",
  long: "buy quantity, bought qty, quantity bought, qty buy, buys, acheté, achetés, quantité achat",
  short: "sell quantity, sold qty, quantity sold, qty sell, sells, vendu, vendus, quantité vente",
};
const TRADE_DATES = keysIn(TRADE_DATE);
const OTHER_DATES = "clearing date, transaction date, deal date, date de compensation, date de transaction";
/** Cash is dated by one of these, rather than by the day of its report. */
const PAYMENT_DATES = keysIn(
  `value date, value dt, val dt, val date, payment date, pay date, due date, settlement date, settle date, posting date,
  date de valeur, date de paiement, date de versement, date de règlement`,
);
/** These two are taken only where no usual header names the field. */
const BOOKING_DATES = keysIn(
  "trade dt, trd date, trd dt, trade date time, execution date, exec date, booking date, date d'exécution, date comptable",
);
const COUNTERPARTIES = keysIn(
  "contra broker, opposite broker, opp firm, opp member, counterparty member, membre contrepartie",
);
const HELD = /long|short|acheteur|vendeur|court/;

export function receivedShape(): Shape {
  const usual = fieldFinder(namesFor(FIELDS, { ...MORE_NAMES, date: TRADE_DATE }), OTHER_DATES);
  return {
    role: "received",
    fields: FIELDS,
    fieldOf(key, header, under) {
      const field = usual(key, header);
      const keyOf = (other: Field): string | undefined => header.find((name) => usual(name, header) === other);
      const firstOf = (names: readonly string[]): string | undefined => header.find((other) => names.includes(other));
      const paymentDate = keyOf("price")
        ? undefined
        : firstOf(PAYMENT_DATES.filter((name) => header.includes(name) && under(name).length > 0));
      switch (field) {
        case "debit":
        case "credit":
          // Debits and credits are amounts only as a pair, and only where no amount is named.
          return keyOf("debit") && keyOf("credit") && !keyOf("cash_adjustment") && !keyOf("mark_to_market")
            ? field
            : undefined;
        case "direction":
          // "Direction" and "Sens" head a column of sides as often as one of pay and receive.
          return under(key).some(SIDE_WORDS.meaningOf) || isOnlySide(key, keyOf) ? "side" : field;
        case "date":
          if (paymentDate) return undefined;
          // A register is dated by its report too. The trade's own date is the one compared.
          return !TRADE_DATES.includes(key) && header.some((other) => TRADE_DATES.includes(other)) ? undefined : field;
        case "price":
          // Beside Long and Short a price is what the position is marked at. Beside Buy and Sell it is a trade's.
          return HELD.test(keyOf("long") ?? "") && !keyOf("quantity") ? undefined : field;
        case "entry":
          return under(key).every((cell) => ENTRY_WORDS.meaningOf(cell)) ? field : undefined;
        case undefined:
          if (/^(paiement|payment)$/.test(key) && !keyOf("direction") && under(key).some(DIRECTION_WORDS.meaningOf))
            return "direction";
          if (!keyOf("status") && key === header.find((other) => !usual(other, header) && isStatusHeader(other)))
            return "status";
          if (!keyOf("counterparty") && key === firstOf(COUNTERPARTIES)) return "counterparty";
          if (!keyOf("date") && !paymentDate && key === firstOf(BOOKING_DATES)) return "date";
          return key === paymentDate ? "date" : undefined;
        default:
          return field;
      }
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

/** With no amount for it to direct, and nothing else to give the side, such a column can only be the side. */
const isOnlySide = (key: string, keyOf: (field: Field) => string | undefined): boolean =>
  /^(direction|sens)$/.test(key) && !([...AMOUNT_FIELDS, "side", "long"] as const).some(keyOf);
