import { type Amount, directionOf } from "../../shared/amount.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Decimal } from "../../shared/money.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Advised } from "../../shared/wording/messages.js";

const { amount, count, date, dollars, list, number } = ENGLISH_FORMATS;
const some = (n: number, noun: string): string => `${count(n)} ${noun}${n === 1 ? "" : "s"}`;

export const colon: string = ": ";

export const label = {
  member: "Member",
  account: "Account",
  contract: "Contract",
  side: "Side",
  long: "Long",
  short: "Short",
  quantity: "Quantity",
  netting: "Netting",
  reason: "Reason",
  price: "Price",
  craPrice: "CRA price",
  spread: "Spread",
  exactPrice: "Exact price",
  baxPrice: "BAX price",
  publishedPrice: "Published BAX price",
  openInterest: "Open interest",
  previousPrice: "Previous price",
  cashAdjustment: "Cash adjustment",
  markToMarket: "Mark-to-market",
  closedLots: "Closed lots",
  direction: "Direction",
  fee: "Fee",
  total: "Total",
  tradeId: "Trade id",
  arithmetic: "Arithmetic",
  date: "Date",
  expiry: "Expiry",
  cdccSymbol: "CDCC symbol",
  file: "File",
  role: "Role",
  fingerprint: "Fingerprint",
  holdings: "Holdings",
};

export const heading = {
  controls: "Controls",
  timeline: "Timeline",
  prices: "Prices",
  curves: "The two curves",
  contracts: "Contracts by month",
  money: "Money by member",
  notConverted: "Not converted",
  warnings: "Warnings",
  inputs: "Inputs and fingerprint",
  signOff: "Sign-off",
  before: "Positions before",
  after: "Positions after",
  liquidations: "Liquidation trades",
  openings: "Opening trades",
  adjustments: "Cash adjustments",
  accounts: "Totals by account",
  fingerprints: "Each member's fingerprint",
  terms: "Terms",
};

export const word = {
  side: { LONG: "Long", SHORT: "Short", BUY: "Buy", SELL: "Sell" },
  direction: { PAY: "pays", RECEIVE: "receives", NONE: "" },
  netting: { gross: "gross", net: "net" },
  status: { passed: "passed", failed: "FAILED", "not-checked": "not checked", "not-applicable": "not applicable" },
  role: {
    positions: "Positions",
    prices: "Prices",
    terms: "Terms",
    received: "Received",
    profile: "Profile",
    fixings: "Fixings",
    "cdor-fixings": "CDOR",
    history: "Price history",
    curve: "Curve",
    announcements: "Announcements",
    accounts: "Accounts",
    "open-interest": "Open interest",
    cleared: "Cleared positions",
    tape: "Tape",
  },
  stage: {
    reading: "Reading",
    converting: "Converting",
    writing: "Writing",
    comparing: "Comparing",
    verifying: "Verifying",
  },
  reason: {
    "expires-before-cessation": "Expires before CDOR ends",
    "already-cra": "Already a CRA",
    option: "An option",
    "cdor-swap-future": "A swap future on CDOR",
    "other-product": "Another product",
    unknown: "Unknown contract",
  },
  none: "None.",
  rows: (rows: number) => some(rows, "row"),
  languageName: "English",
};

export const run = {
  title: (day: IsoDate) => `BAX to CRA conversion of ${date(day)}`,
  report: "Conversion report",
  statement: (member: string) => `Statement for member ${member}`,
  dryRun: "DRY RUN",
  dryRunMeans: "This is a rehearsal. Nothing here is to be booked or paid.",
  otherDay: (day: IsoDate) => `It uses the prices of ${date(day)}, not those of the conversion date.`,
  estimated: "ESTIMATED PRICES",
  estimatedMeans: "The prices are estimates. The published ones may differ, and every amount with them.",
  changedTerms: "CHANGED TERMS",
  changedTermsMean: (keys: readonly string[]) => `These are not the official terms. Changed: ${list(keys)}.`,
  converted: (long: number, short: number, members: number, isLive: boolean) =>
    long + short === 0
      ? "There is nothing to convert."
      : `${count(long)} long and ${count(short)} short BAX contracts ${isLive ? "convert" : "would convert"} to CRA, for ${some(members, "member")}.`,
  controlsTally: (passed: number, failed: number, unchecked: number) =>
    `${some(passed, "control")} passed, ${failed === 0 ? "none" : count(failed)} failed${unchecked > 0 ? `, ${count(unchecked)} not checked` : ""}.`,
  warningsTally: (warnings: number) => (warnings === 0 ? "No warnings." : `${some(warnings, "warning")} to read.`),
  notTheWholeMarket: "This run was not checked as a whole market: nothing shows that longs equal shorts.",
  notChecked: {
    partOfMarket: [
      "",
      "Applies only to the whole market.",
      "Applies to convert, and to dry-run --whole-market.",
    ] as Advised,
    noPrices: "No day-T BAX price to compare with.",
    somePrices: "Some months that are held have no day-T BAX price. The others agree.",
  },
  onlyAWarning: "In a rehearsal this is a warning. It would stop the live run.",
  signs: "Amounts are in Canadian dollars. A positive amount is paid by the member, a negative one is received.",
  marksApart:
    "The mark-to-market covers open lots only. The ordinary daily run settles it, apart from the cash adjustment.",
  closedLots: (closed: Amount, byClient: Amount) =>
    `Lots that offset in clients' net accounts are left out of the mark-to-market. These closed lots come to ${amount(closed)}, which makes the mark by client ${amount(byClient)}.`,
  marksSkipped: "The mark-to-market (step 3) was skipped: there is no previous price.",
  derivation: (decimals: number) =>
    `The exact price is the CRA settlement price less the spread. The BAX price is the exact price truncated to ${decimals} decimals.`,
  chart: (spread: string) =>
    `CRA and BAX settlement prices by month. The shaded band between them is the spread of ${number(spread)}.`,
  firstRows: (shown: number, all: number) =>
    `The first ${count(shown)} rows of ${count(all)} are shown. All of them are in`,
  written: (folder: string) => `Files are in ${folder}`,
  alreadyThere: (folder: string) => `This conversion is already in ${folder}, which verifies. Nothing was written.`,
  stopped: "The run was STOPPED: see the errors below.",
  notWritten: "Nothing was written. Add --out DIR to keep the files.",
  whereToStart: "Start with report.en.html. Each member's own folder is under members/.",
  fingerprintMeans:
    "The fingerprint is the hash of this folder's CSV files, and is the same for a dry run and a live run. Verifying the folder checks it.",
  madeBy: (version: string) => `Made by bax-cra ${version}. The layout is this tool's own, not CDCC's.`,
  madeAt: (time: string) => `Run on ${date(time.slice(0, 10))} at ${time.slice(11, 16)} UTC. The hashes are SHA-256.`,
  memberFingerprints: "Give each member its own, by another route than its folder.",
  wholeRun: (members: number) => `All ${some(members, "member")} of this run`,
  signers: ["Prepared by", "Approved by"],
  signOff: ["Name", "Signature", "Date"],
};

export const timeline = {
  before: "T−7",
  day: "T",
  weekend: "Weekend",
  after: "T+1",
  decimals: (decimals: number) => `BAX prices go to ${decimals} decimals.`,
  settles: "BAX settles at the CRA price less the spread, truncated. Open lots are marked to that price.",
  trades: (counterparty: string) =>
    `Each BAX position is liquidated and the same position opened in CRA, against account ${counterparty}.`,
  cash: "Cash adjustments are entered, the trades are reported, and the converted BAX months expire.",
};

export const statement = {
  cash: (member: string, cash: Amount, isLive: boolean) =>
    ({
      PAY: `Member ${member} ${isLive ? "pays" : "would pay"} CDCC a cash adjustment of ${dollars(cash)}.`,
      RECEIVE: `Member ${member} ${isLive ? "receives" : "would receive"} a cash adjustment of ${dollars(cash)} from CDCC.`,
      NONE: `Member ${member} has no cash adjustment to pay or receive.`,
    })[directionOf(cash)],
  cashMeans: (day: IsoDate) =>
    `The cash adjustment is dated ${date(day)}. It makes up for the decimal cut from the BAX price.`,
  ofAccount: (account: string, member: string) => `Statement for account ${account}, at member ${member}`,
  accountCash: (account: string, cash: Amount, isLive: boolean) =>
    ({
      PAY: `Account ${account} ${isLive ? "pays" : "would pay"} a cash adjustment of ${dollars(cash)}.`,
      RECEIVE: `Account ${account} ${isLive ? "receives" : "would receive"} a cash adjustment of ${dollars(cash)}.`,
      NONE: `Account ${account} has no cash adjustment to pay or receive.`,
    })[directionOf(cash)],
  accountSigns:
    "Amounts are in Canadian dollars. A positive amount is paid by the account, a negative one is received.",
  firstAccounts: (shown: number) =>
    `Only the first ${count(shown)} accounts are shown, but the total is of all. The rows of the others are in cash-adjustments.csv and mark-to-market.csv.`,
  marksOf: (day: IsoDate) => `Mark-to-market of ${date(day)}`,
  settledDaily: (figure: Amount) =>
    `${dollars(figure)}${{ PAY: " debited", RECEIVE: " credited", NONE: "" }[directionOf(figure)]} by the daily run`,
  notTwice: "For information only. It is already in that day's ordinary settlement: do not pay or book it again.",
  markFormula: "It covers open lots only, before netting: (previous price − BAX price) × multiplier × (long − short).",
  tradePrices: "trade prices",
  apart: "Apart from the cash adjustment",
  paidOrReceived: (figure: Amount) =>
    `${dollars(figure)}${{ PAY: " to pay", RECEIVE: " to receive", NONE: "" }[directionOf(figure)]}`,
  notComputed: "Not computed",
  contractsConverted: "Contracts converted",
  longAndShort: (long: number, short: number) => `${count(long)} long, ${count(short)} short`,
  feeMeans: (fee: Decimal) => `At ${number(fee.toFixed())} dollars a contract converted.`,
  formula: "Each is −(exact price − BAX price) × multiplier × quantity, the quantity being negative for a short.",
};
