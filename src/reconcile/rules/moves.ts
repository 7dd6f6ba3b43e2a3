// Mistakes that put a right row in the wrong place: on the other side, in another month, or under another account.
import { markToMarket } from "../../convert/mark.js";
import { isFuture } from "../../domain/contracts.js";
import { sum, ZERO } from "../../domain/money.js";
import { looseId, signed } from "../../domain/positions.js";
import { breakAt, labelDifference, rowDifference, sideText } from "../compare/breaks.js";
import { figuresAgree, isSame, sizesAgree } from "../compare/compare.js";
import type { Evidence } from "../compare/evidence.js";
import type { Line } from "../compare/lines.js";
import { type Move, moveRule } from "./find-moves.js";
import { labelBreaks } from "./ids.js";
import type { Rule } from "./rule.js";

const sizeOf = (line: Line): string => `${line.amount?.abs() ?? [line.quantity, line.long, line.short]}`;
const contractMonthOf = ({ contract }: Line): number => (isFuture(contract) ? contract.month : 0);

const TO_OTHER_SIDE: Move = {
  kept: (line) => `${line.account}\0${line.contract.name}\0${sizeOf(line)}`,
  fits: (expected, received) =>
    expected.side !== received.side && sizesAgree(expected, received) && isSame(expected.price, received.price),
  breakOf: (expected, received) => {
    const difference = labelDifference("side", sideText(expected), sideText(received), received);
    return breakAt(expected, "side-reversed", { ...difference, money: rowDifference(expected, received).money });
  },
};

const TO_ANY_MONTH: Move = {
  kept: (line) => `${line.account}\0${line.contract.kind}\0${line.side}\0${sizeOf(line)}`,
  fits: (expected, received, evidence) =>
    expected.contract !== received.contract &&
    (figuresAgree(expected, received) || (sizesAgree(expected, received) && isAtItsOwnPrice(received, evidence))),
  breakOf: (expected, received) =>
    breakAt(
      expected,
      "wrong-month",
      labelDifference("contract", expected.contract.name, received.contract.name, received),
    ),
};

const A_QUARTER_EARLY: Move = {
  ...TO_ANY_MONTH,
  kept: (line, isExpected) => `${TO_ANY_MONTH.kept(line, isExpected)}\0${contractMonthOf(line) - (isExpected ? 3 : 0)}`,
};

/** A mark booked in the wrong month may be worked out at that month's prices. */
const MARKED_IN_OTHER_MONTH: Move = {
  ...TO_ANY_MONTH,
  kept: (line) => `${line.account}\0${line.side}`,
  fits({ contract, rows }, received, evidence) {
    const [from, to] = [evidence.pricedMonthOf(contract), evidence.pricedMonthOf(received.contract)];
    if (received.kind !== "mark-to-market" || received.contract !== to?.bax) return false;
    const marks = rows.map(({ side = "LONG", quantity = 0, previousPrice }) => {
      const previous = isSame(previousPrice, from?.previousPrice) ? to.previousPrice : previousPrice;
      return previous ? markToMarket(previous, to.baxPrice, signed(side, quantity), evidence.terms) : ZERO;
    });
    return isSame(sum(marks), received.amount);
  },
};

/** No cause of ours, but one mistake: the right amount, filed under the CRA instead of the BAX. */
const UNDER_ITS_CRA: Move = {
  kept: (line) => `${line.account}\0${line.side}\0${contractMonthOf(line)}`,
  fits: (expected, received) => !!expected.amount && figuresAgree(expected, received),
  breakOf: (expected, received) => ({ ...TO_ANY_MONTH.breakOf(expected, received), cause: "unexplained" }),
};

const TO_OTHER_ACCOUNT: Move = {
  kept: (line) => `${line.contract.name}\0${line.side}\0${sizeOf(line)}\0${line.price}\0${line.amount?.isNegative()}`,
  fits: figuresAgree,
  breakOf: (expected, received) => {
    const cause = looseId(expected.account) === looseId(received.account) ? "id-reformatted" : "wrong-account";
    return breakAt(expected, cause, labelDifference("account", expected.account, received.account, received));
  },
};

/** A trade booked in the wrong month may well carry that month's price. */
function isAtItsOwnPrice({ kind, contract, price }: Line, evidence: Evidence): boolean {
  const { quotes, date } = evidence.plan.prices;
  if (!price || kind === "price") return false;
  if (kind === "liquidation" && isSame(evidence.pricedMonthOf(contract)?.baxPrice, price)) return true;
  return quotes.some((quote) => quote.contract === contract && quote.date === date && quote.price.eq(price));
}

/** A position has no side in its key: reversed, it stays in place with long and short swapped. */
const SWAPPED_POSITION: Rule = {
  cause: "side-reversed",
  find: (open) =>
    open.flatMap(({ expected, received }) => {
      if (
        expected?.kind !== "position" ||
        !received ||
        expected.long !== received.short ||
        expected.short !== received.long
      )
        return [];
      const text = rowDifference(expected, received);
      const difference = labelDifference("side", text.expected, text.received, received);
      return {
        lines: [expected, received],
        breaks: [breakAt(expected, "side-reversed", difference), ...labelBreaks(expected, received)],
      };
    }),
};

export const MOVE_RULES: readonly Rule[] = [
  SWAPPED_POSITION,
  moveRule("side-reversed", [TO_OTHER_SIDE, "displacing"], [TO_OTHER_SIDE, "into a gap"]),
  moveRule(
    "wrong-month",
    [A_QUARTER_EARLY, "displacing"],
    [TO_ANY_MONTH, "into a gap"],
    [TO_ANY_MONTH, "displacing"],
    [MARKED_IN_OTHER_MONTH, "into a gap"],
  ),
  moveRule("wrong-account", [TO_OTHER_ACCOUNT, "into a gap"], [TO_OTHER_ACCOUNT, "displacing"]),
  moveRule("unexplained", [UNDER_ITS_CRA, "into a gap"]),
];
