// What each column of our CSV files holds, as a field of a Frictionless Table Schema.

import { VERDICTS } from "../../conversion/verdict/open-points.js";
import { SIDES } from "../../market/positions.js";
import { ESTIMATED } from "../../market/prices/price-checks.js";
import { CURRENCY } from "../../market/terms.js";
import { KINDS } from "../../reconcile/entries.js";
import { CAUSES } from "../../reconcile/model/breaks.js";

export interface SchemaField {
  readonly type: "string" | "integer" | "number" | "date" | "datetime";
  readonly description: string;
  readonly constraints?: { readonly enum?: readonly string[]; readonly minimum?: number };
}

const text = (description: string): SchemaField => ({ type: "string", description });
const oneOf = (values: readonly string[], description: string): SchemaField => ({
  ...text(description),
  constraints: { enum: values },
});
const count = (description: string): SchemaField => ({ type: "integer", description, constraints: { minimum: 0 } });
const date = (description: string): SchemaField => ({ type: "date", description });
const price = (description: string): SchemaField => ({
  type: "number",
  description: `${description} Read it as a decimal.`,
});
const dollars = (what: string): SchemaField => ({
  type: "number",
  description: `${what}, in Canadian dollars. The member pays a positive amount. Read it as a decimal.`,
});
const direction = oneOf(["PAY", "RECEIVE", "NONE"], "What the member does with the amount.");

export const COLUMN_FIELDS: Readonly<Record<string, SchemaField>> = {
  member: text("The clearing member."),
  account: text("The account."),
  clearing_account: text("The account at the clearing house that holds this client's position."),
  contract: text("The contract, such as BAXU24."),
  bax_contract: text("The BAX month that is closed."),
  cra_contract: text("The CRA month that replaces the BAX."),
  cdcc_symbol: text("The clearing house's symbol for the contract."),
  trade_id: text("The member, the trade's number within that member, and the product."),
  counterparty: text("The clearing house's account on the other side."),
  netting: oneOf(["gross", "net"], "Whether the account keeps long and short apart."),
  side: oneOf([...SIDES, "BUY", "SELL"], "BUY or SELL for a trade, and LONG or SHORT for a position."),
  effect: oneOf(["CLOSE", "OPEN"], "Whether the trade closes or opens a position."),
  entry: oneOf(["REVERSE", "BOOK"], "Whether the row is to be taken back or booked."),
  reason: text("Why the holding does not convert."),
  long: count("The contracts held long."),
  short: count("The contracts held short."),
  quantity: count("The number of contracts."),

  date: date("The price date for a price or a mark, and the next business day for a trade or cash."),
  original_expiry: date("When the BAX would have expired."),
  last_trade_date: date("The last day on which the BAX trades."),
  expiry_date: date("When the BAX now expires."),

  price: price("The trade's price."),
  cra_price: price("The CRA's settlement price."),
  spread: price("The fallback spread, in price points."),
  exact_price: price("The CRA price less the spread."),
  bax_price: price("The exact price, truncated."),
  previous_price: price("The price that the lot is marked from."),
  final_price: price("The price at which the BAX expires."),
  settlement_price: price("The settlement price."),
  price_basis: oneOf([ESTIMATED], "It keeps an estimate out of the live run."),

  cash_adjustment: dollars("What truncating took off the price"),
  mark_to_market: dollars("The mark to the BAX price"),
  fee: dollars("The conversion fee"),
  amount: dollars("The row's amount"),
  currency: oneOf([CURRENCY], "The amount's currency."),
  direction,
  cash_adjustment_direction: direction,
  mark_to_market_direction: direction,

  kind: oneOf(KINDS, "The kind of row."),
  field: text("What differs, or row for one that is missing or unexpected."),
  expected: text("The value that the book gives."),
  received: text("The value that was received."),
  difference: { type: "number", description: "Received less expected, where both are figures." },
  cause: oneOf(CAUSES, "The mistake that would give this break."),
  source: text("The file and line of the received row."),

  status: oneOf(["agrees", "differs", "no-reply"], "How the member's reply compares with the run."),
  file: text("The reply that counts."),
  time: { type: "datetime", description: "When the reply was made, in UTC." },
  verdict: oneOf(VERDICTS, "The reply's own verdict."),
};
