import type { Decimal } from "../../domain/money.js";
import { ENGLISH_FORMATS } from "../common/formats.js";

const { count, dollars } = ENGLISH_FORMATS;
const breaksText = (breaks: number): string => `${count(breaks)} ${breaks === 1 ? "break" : "breaks"}`;

/** What happened, then what to do. A break shows that the two sides differ; the advice is how to learn whose mistake it is. */
export const causes = {
  "sign-reversed": [
    "The amount has the other sign",
    "If the file counts money received as positive, rerun with --received-sign credit. If not, have the sender reverse the entry.",
  ],
  "side-reversed": [
    "Bought for sold, or long for short",
    "Check the side in your book. If it is right, have the sender reverse and rebook the row.",
  ],
  quantity: [
    "The number of contracts differs",
    "Compare your book with CDCC's positions at the close of day T, late trades and transfers included.",
  ],
  netted: [
    "Long and short were offset in a gross account",
    "Confirm the account's type with CDCC. If it is net, say so in your book; if gross, have both sides rebooked.",
  ],
  "not-netted": [
    "Long and short were left apart in a net account",
    "Confirm the account's type with CDCC. If it is gross, say so in your book; if net, have the sides offset.",
  ],
  "wrong-month": [
    "Booked in, or priced from, another month",
    "Have the sender check its month mapping: a CRA is named for the start of its quarter, so CRAU24 expires in December.",
  ],
  "untruncated-price": [
    "The five-decimal price was used",
    "The sender must truncate the BAX price to four decimals, and book the fifth as the cash adjustment.",
  ],
  "three-decimals": [
    "The price was cut or rounded to three decimals",
    "The sender's system missed the move to four decimals at T−7. Have it set, and the row rebooked.",
  ],
  "spread-added": [
    "The spread went the wrong way",
    "The sender must subtract the spread from the CRA price, and rebook the row.",
  ],
  "spread-omitted": [
    "The spread was left out",
    "The sender must close the BAX at the BAX price and open the CRA at the CRA price.",
  ],
  "other-day-price": [
    "The price is another day's",
    "Check --price-date. If it is right, have the sender load that day's prices and rebook.",
  ],
  "wrong-account": [
    "The row is under another account",
    "Check for a transfer between the two accounts. If there was none, have the row moved.",
  ],
  "id-reformatted": [
    "An id lost its leading zeros or changed case",
    "A spreadsheet usually does this. Use the file as it was sent, or export ids as text.",
  ],
  ineligible: [
    "A contract that does not convert was converted",
    "Have the sender reverse it: only BAX futures that expire after cessation convert.",
  ],
  "not-converted": [
    "A BAX position that should be gone is still there",
    "Have the liquidation and the opening booked in the system that gave this file.",
  ],
  duplicate: [
    "The row came twice",
    "Check that the file was not given or loaded twice. If it was sent so, have the repeat cancelled.",
  ],
  missing: [
    "Your book calls for a row that was not received",
    "Check that the file is whole and yours, then ask the sender for the row.",
  ],
  unexpected: [
    "A row was received that your book does not call for",
    "Check that your book and prices are whole and of day T, then ask the sender what the row is.",
  ],
  unexplained: [
    "No known mistake reproduces the difference",
    "Work the position through with bax-cra explain, and send both figures to the sender.",
  ],
};

export const reconciliation = {
  title: "Reconciliation",
  titleFor: (member: string) => `Reconciliation for member ${member}`,
  agrees: (rows: number) =>
    `Everything compared agrees: ${count(rows)} received ${rows === 1 ? "row" : "rows"}, and no break.`,
  differs: (breaks: number, money: Decimal | undefined) =>
    `${breaksText(breaks)}${money ? `, with ${dollars(money)} at stake` : ""}.`,
  breaks: breaksText,
  contracts: (contracts: number) => `${count(contracts)} ${contracts === 1 ? "contract" : "contracts"}`,
  atStake: (money: Decimal) => `${dollars(money)} at stake`,
  wholeFile: (file: string) => `This one cause explains the whole of ${file}.`,
  nextStep: "Next step",
  whereToStart: "Start with reconciliation.en.html. Every break is in breaks.csv.",
  byCause: "Breaks by cause",
  controlTotals: "Control totals",
  compared: "Compared",
  notCompared: "Not compared",
  why: { "not-received": "none received", "no-previous-price": "no previous price, so step 3 was skipped" },
  skipped: "Files skipped, as holding nothing to compare",
  withinTolerance: "Within tolerance",
  tolerated: (amounts: number, tolerance: Decimal, net: string) =>
    `${count(amounts)} ${amounts === 1 ? "amount differs" : "amounts differ"} by no more than ${dollars(tolerance)} and ${amounts === 1 ? "passes" : "pass"}. Received less expected: ${net} in all.`,
  convention: "A difference is received less expected. A positive amount is paid by the member.",
  label: {
    kind: "Kind",
    field: "Field",
    expected: "Expected",
    received: "Received",
    difference: "Difference",
    source: "Source",
    rows: "Rows",
    contracts: "Contracts",
    amount: "Amount",
    of: "Side",
  },
  kind: {
    liquidation: "Liquidation",
    opening: "Opening",
    "cash-adjustment": "Cash adjustment",
    "mark-to-market": "Mark-to-market",
    position: "Position",
    price: "Price",
  },
  field: {
    row: "Row",
    account: "Account",
    member: "Member",
    contract: "Contract",
    side: "Side",
    quantity: "Quantity",
    long: "Long",
    short: "Short",
    price: "Price",
    amount: "Amount",
    effect: "Effect",
    date: "Date",
    counterparty: "Counterparty",
  },
};
