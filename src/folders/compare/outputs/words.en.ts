// Comparing two folders, the amendment, and packing. They are loaded only by the commands that need them.

import { type Amount, directionOf } from "../../../shared/amount.js";
import type { Decimal } from "../../../shared/money.js";
import { ENGLISH_FORMATS } from "../../../shared/wording/formats.js";
import type { Advised } from "../../../shared/wording/messages.js";

const { count, dollars, price } = ENGLISH_FORMATS;
const membersAre = (members: number): string => (members === 1 ? "1 member is" : `${count(members)} members are`);

export const comparison = {
  ofRuns: (member: string | null) => `Comparison of two runs${member === null ? "" : `, for member ${member}`}`,
  side: { before: "Old run", after: "New run" },
  runName: (side: string, isDryRun: boolean | undefined) =>
    isDryRun === undefined ? side : `${side} (${isDryRun ? "dry run" : "live"})`,
  noFolder: "no folder, so an empty book",
  same: "The fingerprints are the same: no figure changed.",
  differ: (members: number) =>
    `The fingerprints differ, and ${members === 0 ? "no member is" : membersAre(members)} affected.`,

  causes: "Terms, options, prices and input files that changed",
  term: "Term",
  option: "Option",
  /** For a page, whose reader does not know the options by their names. */
  settings: {
    member: "Member kept",
    priceDate: "Day of the prices",
    fee: "Fee for each contract",
    netting: "Netting of accounts that state none",
    allowUnknown: "Unknown contracts allowed",
    strict: "Warnings stop the run",
    columns: "Columns named",
    sheets: "Sheets read",
    encoding: "Encoding",
    decimalMark: "Decimal mark",
    where: "Rows kept",
    account: "Account of rows that name none",
    xlsx: "Workbooks written",
    accountStatements: "A statement for each account",
    wholeMarket: "Checked as the whole market",
    reportingThreshold: "Reporting threshold",
  },
  otherSetting: "Another setting",
  yes: "yes",
  no: "no",
  none: "none",
  readOnlyBy: { before: "Read only by the old run", after: "Read only by the new run" },

  holdings: "Holdings that changed",
  long: "long",
  short: "short",
  pricedLots: "lots with their own previous price",
  lot: (side: string, quantity: number, at: Decimal) => `${count(quantity)} ${side} at ${price(at)}`,
  more: (rows: number): Advised => [`… and ${count(rows)} more.`, "", "bax-cra compare --json lists them."],

  effects: "Effect on each member",
  newLessOld: "Each amount is the new run's less the old run's.",
  onlyOneMarked: "Only one of the runs has a mark-to-market, so its change cannot be given.",
  unaffected: (members: number): string =>
    members === 0 ? "Every member is affected." : `${membersAre(members)} not affected.`,

  amendment: (member: string | null) => (member === null ? "Amendment" : `Amendment for member ${member}`),
  amendmentMeans:
    "This amendment holds what must be booked on top of the old run to reach the new one. Book it once, and never the new run's own files as well.",
  cash: (member: string, change: Amount, isLive: boolean) =>
    ({
      PAY: `Under this amendment, member ${member} ${isLive ? "pays" : "would pay"} CDCC ${dollars(change)} of cash adjustment.`,
      RECEIVE: `Under this amendment, member ${member} ${isLive ? "receives" : "would receive"} ${dollars(change)} of cash adjustment from CDCC.`,
      NONE: `Under this amendment, member ${member} has no cash adjustment to pay or receive.`,
    })[directionOf(change)],
  cashOfAll: (paid: Amount, received: Amount, isLive: boolean) =>
    `Under this amendment, members ${isLive ? "pay" : "would pay"} ${dollars(paid)} and receive ${dollars(received)} of cash adjustments.`,
  feeChange: (amount: string) => `Change in the fee: ${amount}.`,
  marksChange: (amount: string) => `Change in the mark-to-market, only if marks.csv is to be booked: ${amount}.`,
  toBook: "What to book",
  nothingToBook: "There is nothing to book: no trade, cash adjustment, mark or fee changed.",
  reversals:
    "A REVERSE row repeats an entry of the old run, with the same side and sign. Take that entry back: do not enter the row as written. Enter a BOOK row as written.",
  entry: { REVERSE: "Take back (REVERSE)", BOOK: "Enter (BOOK)" },
  noEntries: "This file has no entry, so there is nothing to book from it.",
  files: {
    "trades.csv": { title: "Trades", when: "Book them at once, with each member's REVERSE rows first." },
    "cash.csv": {
      title: "Cash adjustments",
      when: "Book them on the date of the rows, or at the next settlement if the old adjustments are already paid.",
    },
    "marks.csv": {
      title: "Mark-to-market",
      when: "Book them at the next settlement, and only if the daily settlement of that date used the old figures and is not run again. Otherwise the change would be paid twice.",
    },
  },
  onlyTheFee:
    "Book only the fee of this file, with the other fees. Its other amounts are the totals of the entries above, and would be paid twice.",
  noFee: "No fee changed, so there is nothing to book from this file. Its other amounts are only totals.",
  newVerdict: (verdict: string) => `Verdict of the new run: ${verdict}`,
  noNewVerdict: "The new run records no verdict.",
  ownFingerprint: "Fingerprint of the amendment",
  notWritten: "Nothing was written. Add --out DIR for the amendment, which holds the entries to book.",
  written: (folder: string) => `The amendment is in ${folder}`,
  alreadyThere: (folder: string) => `This amendment is already in ${folder}, which verifies. Nothing was written.`,

  ofReconciliations: "Comparison of two reconciliations",
  breaksTally: (added: number, open: number, cleared: number) =>
    `Breaks: ${count(added)} new, ${count(open)} still open, and ${count(cleared)} cleared.`,
  breaks: {
    new: "New",
    stillOpen: "Still open",
    tolerated: "Still open, because they passed only by the tolerance",
    notCompared: "Still open, because their kind or their member was not compared this time, or only as a total",
    cleared: "Cleared",
  },
  cause: "Cause",

  packed: (folder: string) => `Each member's archive is in ${folder}`,
  alreadyPacked: (folder: string) => `These archives are already in ${folder}. Nothing was written.`,
  sendEach: "Send each member its own archive, and give it its fingerprint by another route.",
};
