// The causes `ineligible` and `not-converted`: the wrong contracts were converted, or the right ones were not.

import { cashAdjustment } from "../../conversion/steps/6-adjust-cash.js";
import { type Contract, future, isFuture } from "../../market/contracts.js";
import { reasonNotConverted } from "../../market/eligibility.js";
import { afterNetting, type Holding, heldOn, opposite, signed } from "../../market/positions.js";
import { breakAt, type Finding, findingOf, labelDifference, rowDifference } from "../model/breaks.js";
import type { Evidence } from "../model/evidence.js";
import { addSides, areEqual, eitherOf, keyOf, type Line, type LinePair, sidesOf } from "../model/lines.js";
import { labelBreaks } from "./labels.js";

export function eligibilityMistakes(open: readonly LinePair[], evidence: Evidence): Finding[] {
  const positions = new Map(
    open.flatMap((pair) => (eitherOf(pair).kind === "position" ? [[keyOf(eitherOf(pair)), pair]] : [])),
  );
  return open.flatMap((pair) => {
    const { expected, received } = pair;
    const pairFor = (contract: Contract): LinePair | undefined => positions.get(keyOf({ ...eitherOf(pair), contract }));
    if (expected) return (!received && expected.kind === "position" && becameCra(expected, pairFor, evidence)) || [];
    if (!received || pair.taken) return [];
    if (received.kind === "position") return stillBax(received, pairFor, evidence) ?? [];
    return convertsWhatIsHeld(received, evidence)
      ? findingOf([pair], [breakAt(received, "ineligible", rowDifference(undefined, received))])
      : [];
  });
}

type PairFor = (contract: Contract) => LinePair | undefined;

/** The BAX is still on the book. If the CRA lacks just those contracts, that is the same mistake, and no second break. */
function stillBax(received: Line, pairFor: PairFor, evidence: Evidence): Finding | undefined {
  const month = evidence.pricedMonthOf(received.contract);
  const held = month?.bax === received.contract ? evidence.holding(received, month.bax) : undefined;
  if (!month || !held) return undefined;
  const left = sidesOf(received);
  const converted = { long: held.long - left.long, short: held.short - left.short };
  if (converted.long < 0 || converted.short < 0) return undefined;
  const cra = pairFor(month.cra);
  const opened = afterNetting(addSides(converted, evidence.holding(received, month.cra)), held.account.netting);
  const pairs = [{ expected: undefined, received }, areEqual(sidesOf(cra?.received), opened) ? cra : undefined];
  return findingOf(pairs, [
    breakAt(received, "not-converted", rowDifference(undefined, received)),
    ...labelBreaks(received, received, evidence.terms),
  ]);
}

/** On Monday's book, a BAX that should have stayed has become the CRA of its month, or the first that converts. */
function becameCra(expected: Line, pairFor: PairFor, evidence: Evidence): Finding | undefined {
  if (expected.contract.kind !== "BAX") return undefined;
  const hasGained = (pair: LinePair): boolean =>
    areEqual(
      sidesOf(pair.received),
      afterNetting(addSides(sidesOf(pair.expected), sidesOf(expected)), evidence.nettingOf(expected)),
    );
  const cra = [future("CRA", expected.contract.month), evidence.plan.months[0]?.cra]
    .flatMap((contract) => (contract && pairFor(contract)) ?? [])
    .find(hasGained);
  if (!cra) return undefined;
  const difference = labelDifference("contract", expected.contract.name, eitherOf(cra).contract.name, expected);
  return findingOf(
    [{ expected, received: undefined }, cra],
    [breakAt(expected, "ineligible", { ...difference, rows: cra.received?.rows ?? [] })],
  );
}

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
