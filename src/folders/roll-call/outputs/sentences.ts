// The sentences and tables of a roll call, shared by the terminal summary and the pages.

import type { Headline } from "../../../conversion/verdict/headline.js";
import type { Amount } from "../../../shared/amount.js";
import { type ColumnOf, type DrawnTable, figure, id, table, text } from "../../../shared/drawing/table.js";
import { problemText } from "../../../shared/problems/problem-text.js";
import { textIn } from "../../../shared/wording/messages.js";
import { type HoldingChange, mapPair, type Pair } from "../../compare/comparison.js";
import { arrow, causeLines, holdingLine } from "../../compare/outputs/comparison-tables.js";
import {
  type Answer,
  type CalledMember,
  confirmedIn,
  isConfirmed,
  isSameAmount,
  type MemberReply,
  outstandingIn,
  type Remark,
  type Roll,
  statusOf,
  type UnusableReply,
  withStatus,
} from "../roll.js";
import type { RollCallWording } from "./words.js";

export function rollHeadline(roll: Roll, { rollCall: say }: RollCallWording): Headline {
  const shortOfGood = outstandingIn(roll).differing > 0 ? "bad" : "unsure";
  return { tone: isConfirmed(roll) ? "good" : shortOfGood, text: say.headline(isConfirmed(roll), confirmedIn(roll)) };
}

/** What stands under the headline. */
export function rollSentences(roll: Roll, { rollCall: say }: RollCallWording): string[] {
  const doubtful = withStatus(roll, "agrees").filter(({ answer }) =>
    answer?.remarks.some(({ code }) => code === "made-as-whole-market"),
  );
  return [
    [...say.outstanding(outstandingIn(roll)), say.contracts(confirmedIn(roll))].join(" "),
    say.runVerdict(say.verdict[roll.runVerdict ?? "none"]),
    ...(doubtful.length > 0 ? [say.mayBeOurOwn(doubtful.map(({ member }) => member))] : []),
    say.unproven,
  ];
}

function replyColumns<Row>(
  replyOf: (row: Row) => MemberReply | undefined,
  { rollCall: say, label }: RollCallWording,
): ColumnOf<Row>[] {
  const cell = (show: (reply: MemberReply) => string) => (row: Row) => {
    const reply = replyOf(row);
    return reply ? show(reply) : "";
  };
  return [
    text(
      say.columns.time,
      cell(({ time }) => `${time.slice(0, 10)} ${time.slice(11, 19)}`),
    ),
    text(
      say.columns.verdict,
      cell(({ verdict }) => say.verdict[verdict ?? "none"]),
    ),
    id(
      label.file,
      cell(({ file }) => file),
    ),
  ];
}

export function membersTable({ members }: Roll, words: RollCallWording): DrawnTable {
  const { rollCall: say, label, format } = words;
  return table<CalledMember>(members, [
    id(label.member, ({ member }) => member),
    text(say.columns.status, (member) => say.status[statusOf(member)]),
    figure(label.long, ({ long }) => format.count(long)),
    figure(label.short, ({ short }) => format.count(short)),
    ...replyColumns<CalledMember>(({ answer }) => answer?.reply, words),
  ]);
}

export const supersededTable = ({ superseded }: Roll, words: RollCallWording): DrawnTable =>
  table<MemberReply>(superseded, [
    id(words.label.member, ({ member }) => member),
    ...replyColumns<MemberReply>((reply) => reply, words),
  ]);

/** A cause may name a file inside the reply, whose path then starts with the reply's own. */
export const unusableLine = ({ file, cause }: UnusableReply, words: RollCallWording): string =>
  problemText({ ...cause, file: cause.file ?? file }, words);

/** A sentence, with any holdings that it introduces. */
export interface RollCallFinding {
  readonly text: string;
  readonly lines: readonly string[];
}

/** For a member that differs, these remarks point to the cause, so they come before it. */
const HINTS: readonly Remark["code"][] = ["not-in-run", "similar-member", "accounts-not-rolled-up"];
const isHint = ({ code }: Remark, { disagreement }: Answer): boolean => !!disagreement && HINTS.includes(code);

export const hintsOf = (answer: Answer, words: RollCallWording): string[] =>
  answer.remarks.filter((remark) => isHint(remark, answer)).map((remark) => remarkText(remark, words));

/** The other remarks, each with its first `most` holdings. */
export const remarksOf = (answer: Answer, words: RollCallWording, most: number): RollCallFinding[] =>
  answer.remarks
    .filter((remark) => !isHint(remark, answer))
    .map((remark) => ({
      text: remarkText(remark, words),
      lines: "holdings" in remark ? firstHoldings(remark.holdings, words, most) : [],
    }));

export function remarkText(remark: Remark, words: RollCallWording): string {
  const { remark: say } = words.rollCall;
  switch (remark.code) {
    case "similar-member":
      return say[remark.code](remark.member);
    case "fee":
      return amountsLine(words.label.fee, remark.totals, words);
    case "marks":
      return isSameAmount(remark.totals) ? say.sameMarks : amountsLine(words.label.markToMarket, remark.totals, words);
    default:
      return textIn(words.medium, say[remark.code]);
  }
}

/** The day, terms and prices that differ, then the first `most` holdings, and what that does to the cash. */
export function differenceLines({ disagreement }: Answer, words: RollCallWording, most: number): string[] {
  if (!disagreement) return [];
  const { causes, monthsHeld, holdings, cashAdjustment } = disagreement;
  const deciding = {
    terms: causes.terms,
    options: causes.options.filter(({ name }) => name === "priceDate"),
    prices: causes.prices.filter(({ name }) => monthsHeld.has(name)),
    previousPrices: [],
    inputs: { before: [], after: [] },
  };
  return [
    // A page's words give the day its name, where a terminal's give the option's.
    ...causeLines({ causes: deciding }, { ...words, medium: "page" }),
    ...firstHoldings(holdings, words, most),
    ...(isSameAmount(cashAdjustment) ? [] : [amountsLine(words.label.cashAdjustment, cashAdjustment, words)]),
  ];
}

const firstHoldings = (holdings: readonly HoldingChange[], words: RollCallWording, most: number): string[] => [
  ...holdings.slice(0, most).map((holding) => holdingLine(holding, words)),
  ...(holdings.length > most ? [textIn(words.medium, words.rollCall.more(holdings.length - most))] : []),
];

function amountsLine(name: string, amounts: Pair<Amount | null>, words: RollCallWording): string {
  const shown = (amount: Amount | null): string =>
    amount ? words.statement.paidOrReceived(amount) : words.comparison.none;
  return name + words.colon + arrow(mapPair(amounts, shown));
}
