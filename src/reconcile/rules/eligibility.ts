// ineligible, not-converted: the wrong contracts were converted, or the right ones were not.
import { cashAdjustment } from "../../convert/adjust.js";
import { type Contract, future, isFuture } from "../../domain/contracts.js";
import { afterNetting, type Holding, heldOn, opposite, signed } from "../../domain/positions.js";
import { reasonNotConverted } from "../../exchange/eligibility.js";
import { breakAt, labelDifference, rowDifference } from "../compare/breaks.js";
import type { Evidence } from "../compare/evidence.js";
import { eitherOf, keyOf, type Line, type Pair } from "../compare/lines.js";
import { areEqual, plus, sidesOf } from "./netting.js";
import type { Finding, Rule } from "./rule.js";

/** Finds the open pair for another contract in a position's account. */
function positionFinder(open: readonly Pair[]): (line: Line, contract: Contract) => Pair | undefined {
  const positions = open.filter((pair) => eitherOf(pair).kind === "position");
  const byKey = new Map(positions.map((pair) => [keyOf(eitherOf(pair)), pair]));
  return (line, contract) => byKey.get(keyOf({ ...line, contract }));
}

/** The BAX is still on the book. If the CRA is short of just what that BAX would have become, that is the same mistake. */
const NOT_CONVERTED: Rule = {
  cause: "not-converted",
  find(open, evidence) {
    const pairFor = positionFinder(open);
    return open.flatMap(({ received }): Finding[] => {
      const month = received?.kind === "position" ? evidence.pricedMonthOf(received.contract) : undefined;
      const held = received && month?.bax === received.contract ? evidence.holding(received, month.bax) : undefined;
      if (!received || !month || !held) return [];
      const { netting } = held.account;
      const left = sidesOf(received);
      const converted = { long: held.long - left.long, short: held.short - left.short };
      if (converted.long < 0 || converted.short < 0) return [];
      const cra = pairFor(received, month.cra);
      const isSameMistake = areEqual(
        sidesOf(cra?.received),
        afterNetting(plus(converted, evidence.holding(received, month.cra)), netting),
      );
      const lines = [received, ...(isSameMistake ? [cra?.expected, cra?.received] : [])];
      return [{ lines, breaks: [breakAt(received, "not-converted", rowDifference(undefined, received))] }];
    });
  },
};

const INELIGIBLE: Rule = {
  cause: "ineligible",
  find(open, evidence) {
    const pairFor = positionFinder(open);
    return open.flatMap(({ expected, received }): Finding[] => {
      if (received && !expected && convertsWhatIsHeld(received, evidence)) {
        return [{ lines: [received], breaks: [breakAt(received, "ineligible", rowDifference(undefined, received))] }];
      }
      // On Monday's book, a BAX that should have stayed has become the CRA of its month, or the first that converts.
      if (received || expected?.kind !== "position" || expected.contract.kind !== "BAX") return [];
      const netting = evidence.isNet(expected) ? "net" : "gross";
      const hasGained = (pair: Pair): boolean =>
        areEqual(sidesOf(pair.received), afterNetting(plus(sidesOf(pair.expected), sidesOf(expected)), netting));
      const cra = [future("CRA", expected.contract.month), evidence.plan.months[0]?.cra]
        .flatMap((contract) => (contract && pairFor(expected, contract)) ?? [])
        .find(hasGained);
      if (!cra) return [];
      const difference = labelDifference("contract", expected.contract.name, eitherOf(cra).contract.name, expected);
      return [
        {
          lines: [expected, cra.expected, cra.received],
          breaks: [breakAt(expected, "ineligible", { ...difference, rows: cra.received?.rows ?? [] })],
        },
      ];
    });
  },
};

/** Whether a trade or a cash adjustment is the one that converting an ineligible holding would have given. */
function convertsWhatIsHeld(line: Line, evidence: Evidence): boolean {
  const { kind, contract } = line;
  if (kind !== "liquidation" && kind !== "opening" && kind !== "cash-adjustment") return false;
  const sources = isFuture(contract) ? [future("BAX", contract.month), contract] : [contract];
  return sources.some((source) => {
    const holding = reasonNotConverted(source, evidence.terms) && evidence.holding(line, source);
    return holding && isOfSize(line, holding, evidence);
  });
}

function isOfSize({ kind, side, quantity, amount }: Line, holding: Holding, { plan, terms }: Evidence): boolean {
  const held = afterNetting(holding, holding.account.netting);
  const heldSide = side && kind === "liquidation" ? opposite(side) : side;
  const q = heldSide ? signed(heldSide, heldOn(held, heldSide)) : held.long - held.short;
  if (q === 0) return false;
  if (quantity !== undefined) return Math.abs(quantity) === Math.abs(q);
  return plan.months.some(({ exactPrice, baxPrice }) => amount?.eq(cashAdjustment(exactPrice, baxPrice, q, terms)));
}

export const ELIGIBILITY_RULES: readonly Rule[] = [NOT_CONVERTED, INELIGIBLE];
