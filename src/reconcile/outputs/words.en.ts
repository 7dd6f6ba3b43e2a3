import type { Amount } from "../../shared/amount.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Advised } from "../../shared/wording/messages.js";

const { count, dollars, number } = ENGLISH_FORMATS;
const breaksText = (breaks: number): string => `${count(breaks)} ${breaks === 1 ? "break" : "breaks"}`;
const takenBack = (isCancelled: boolean): string => (isCancelled ? "cancelled" : "reversed");

/** What happened, then what to do. A break shows that the two sides differ; the advice is how to learn whose mistake it is. */
export const causes = {
  "sign-reversed": [
    "The amount has the other sign",
    "If the file counts money received as positive, say so among the options. If not, check the side in your book, then ask for the entry to be reversed.",
    "If the file counts money received as positive, rerun with --received-sign credit. If not, check the side in your book, then ask for the entry to be reversed.",
  ],
  "side-reversed": [
    "Bought for sold, or long for short",
    "Check the side in your book. If it is right, ask for the row to be reversed and rebooked.",
  ],
  quantity: [
    "The number of contracts differs",
    "Compare your book with CDCC's positions at the close of day T, late trades and transfers included. Either may be the one that is wrong.",
  ],
  netted: [
    "Long and short were offset in a gross account",
    "Confirm the account's type with CDCC. If it is net, say so in your book; if gross, ask for both sides to be rebooked.",
  ],
  "not-netted": [
    "Long and short were left apart in a net account",
    "Confirm the account's type with CDCC. If it is gross, say so in your book; if net, ask for the sides to be offset.",
  ],
  "wrong-month": [
    "Booked in, or priced from, another month",
    "Check the month in your book and prices, then in the system that gave this file. A CRA is named for the start of its quarter, so CRAU24 expires in December.",
  ],
  "untruncated-price": [
    "The five-decimal price was used",
    "The BAX price is truncated to four decimals, and the fifth is booked as the cash adjustment. Check any terms that you changed, then ask for the row to be rebooked.",
  ],
  "three-decimals": [
    "The price was cut or rounded to three decimals",
    "Find which system missed the move to four decimals at T−7: it may be the one that booked the row, or only the one that exported it.",
  ],
  "spread-added": [
    "The spread went the wrong way",
    "The spread is subtracted from the CRA price. Check your prices and any terms that you changed, then ask for the row to be rebooked.",
  ],
  "spread-omitted": [
    "The spread was left out",
    "The BAX closes at the BAX price, and the CRA opens at the CRA price. Check that your own prices do not mix the two, then ask for the row to be rebooked.",
  ],
  "other-day-price": [
    "The price is another day's",
    "Check the day of the prices and the dates in your prices. If they are right, ask for the row to be rebooked at that day's price.",
    "Check --price-date and the dates in your prices. If they are right, ask for the row to be rebooked at that day's price.",
  ],
  "wrong-account": [
    "The row is under another account",
    "Check your book for a transfer or a give-up between the two accounts. If CDCC knows only your omnibus, add a table of clearing accounts. Otherwise ask for the row to be moved.",
    "Check your book for a transfer or a give-up between the two accounts. If CDCC knows only your omnibus, add --accounts. Otherwise ask for the row to be moved.",
  ],
  "wrong-date": [
    "The row is dated another day",
    "Trades belong to the weekend or T+1, and cash to the days from T to T+2. Check that this is the right file and the right column of dates, then ask when the row was booked.",
  ],
  "wrong-scale": [
    "The amount is 10, 100 or 1,000 times too large or too small",
    "Check the file's decimal mark and whether it is in cents, and your own fee or terms. If all are right, ask for the amount to be rebooked.",
    "Check the file's decimal mark and whether it is in cents, and your own --fee or terms. If all are right, ask for the amount to be rebooked.",
  ],
  "other-spread": [
    "The BAX was closed at another spread",
    "Compare it with the official spread, and check your own CRA prices. If both are right, ask for the rows to be rebooked.",
    "Compare it with the spread that bax-cra terms shows, and check your own CRA prices. If both are right, ask for the rows to be rebooked.",
  ],
  "id-reformatted": [
    "An id lost its leading zeros, gained .0, changed case or had its accents garbled",
    "A spreadsheet usually does this, to this file or to your book. Use files as they were sent, or export ids as text.",
  ],
  ineligible: [
    "A contract that does not convert was converted",
    "Only BAX futures that expire after cessation convert. Check the contract in your book, then ask for the row to be reversed.",
  ],
  "not-converted": [
    "A BAX position that should be gone is still there",
    "Check that the file is of T+1 or later. If it is, have the liquidation and the opening booked in the system that gave it.",
  ],
  duplicate: [
    "The row came twice",
    "Check that the file was not given or loaded twice, and that your book lacks no second lot. If it was sent so, ask for the repeat to be cancelled.",
  ],
  missing: [
    "Your book calls for a row that was not received",
    "Check that the file is whole and yours, and that the position was still open on day T. Then ask the sender for the row.",
  ],
  unexpected: [
    "A row was received that your book does not call for",
    "Check that your book is whole and of day T. If the row is an ordinary trade, keep only the conversion's, by their values. Otherwise ask the sender what it is.",
    "Check that your book is whole and of day T. If the row is an ordinary trade, keep only the conversion's with --where. Otherwise ask the sender what it is.",
  ],
  unexplained: [
    "No known mistake reproduces the difference",
    "Check your book and prices against a rehearsal's statement, which shows the arithmetic, then send both figures to the sender.",
    "Check your book and prices by working the position through with bax-cra explain, then send both figures to the sender.",
  ],
};

export const reconciliation = {
  title: "Reconciliation",
  titleFor: (member: string) => `Reconciliation for member ${member}`,
  agrees: (rows: number) =>
    `Everything compared agrees: ${count(rows)} received ${rows === 1 ? "row" : "rows"}, and no break.`,
  noBreak: (rows: number) =>
    `There is no break in the ${count(rows)} received ${rows === 1 ? "row that was" : "rows that were"} compared.`,
  differs: (breaks: number, contracts: number, money: Amount | undefined) => {
    const stakes = [
      contracts > 0 && `${count(contracts)} ${contracts === 1 ? "contract" : "contracts"} in the wrong place`,
      money && `${dollars(money)} at stake`,
    ].filter(Boolean);
    return `${breaksText(breaks)}${stakes.length > 0 ? `, with ${stakes.join(" and ")}` : ""}.`;
  },
  netCash: (net: Amount) =>
    net.isZero()
      ? "The net cash difference is $0.00."
      : `The net cash difference is ${dollars(net)}: as received, the member is ${net.isPositive() ? "worse" : "better"} off by that much.`,
  spreadUsed: (spread: string) => `The spread used was ${number(spread)}.`,
  everyRow: (file: string) => `Every row of ${file} has this mistake.`,
  shownOnce: (files: number) => `Only one row of ${files === 1 ? "that file" : "each of those files"} is shown.`,
  takenBack,
  cancelledTwin: (holding: string, file: string, line: number, isCancelled: boolean) =>
    `The row${holding && ` for ${holding}`} did come, on line ${line} of ${file}, but it was ${takenBack(isCancelled)}. Ask for it to be booked again.`,
  moreTwins: (more: number) => `The same is true of ${count(more)} more.`,
  mistypedMember: (typed: string, inFiles: string) =>
    `The member was typed as ${typed}, and the received files say ${inFiles}. Only the leading zeros differ. If ${inFiles} is right, type that and reconcile again before you book anything.`,
  staleCorrections:
    "The corrections that were given do not fit the other files, which may already include them. Remove the old corrections and reconcile again. Until then no entry is given, and the breaks may not be real.",
  corrections: "Corrections",
  toBook: (entries: number) =>
    `If your book is right, ${entries === 1 ? "1 entry puts" : `${count(entries)} entries put`} the trades and the cash right. Book the reversals first. If the mistake is in your book, correct it and reconcile again instead.`,
  review: "Rows for review",
  toReview: (rows: number) =>
    `Nothing ties ${rows === 1 ? "1 row" : `${count(rows)} rows`} at fault to the conversion, so no entry reverses ${rows === 1 ? "it" : "them"} or books over ${rows === 1 ? "it" : "them"}. See review/rows.csv.`,
  correctionsIn: "If your book is right, the entries to book are in corrections/.",
  level: { position: "", account: ", by account", member: ", by member" },
  breaks: breaksText,
  contracts: (contracts: number) => `${count(contracts)} ${contracts === 1 ? "contract" : "contracts"}`,
  atStake: (money: Amount) => `${dollars(money)} at stake`,
  wholeFile: (file: string) => `This one cause explains the whole of ${file}.`,
  nextStep: "Next step",
  whereToStart: "Start with reconciliation.en.html. Every break is in breaks.csv.",
  byCause: "Breaks by cause",
  controlTotals: "Control totals",
  compared: "Compared",
  notCompared: "Not compared",
  why: {
    "not-received": "none received",
    "out-of-date": "set aside, since an amendment came after the file",
    "no-previous-price": "no previous price, so step 3 was skipped",
    "not-asked-for": [
      "",
      "give the fee for each contract, and require the fees",
      "add fee to --kinds, with --fee",
    ] as Advised,
  },
  skipped: "Files skipped, as holding nothing to compare",
  withinTolerance: "Within tolerance",
  tolerated: (amounts: number, tolerance: Amount, net: string) =>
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
    of: "Totals of",
    cause: "Cause",
    atStake: "At stake",
    entry: "Entry",
  },
  entry: { REVERSE: "Reverse", BOOK: "Book" },
  effect: { OPEN: "Open", CLOSE: "Close" },
  kind: {
    liquidation: "Liquidation",
    opening: "Opening",
    "cash-adjustment": "Cash adjustment",
    "mark-to-market": "Mark-to-market",
    position: "Position",
    price: "Price",
    fee: "Fee",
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
