// The controls. Each works from the results alone, so `verify` runs the very same ones on files read back.

import type { Contract, Future } from "../../market/contracts.js";
import { reasonNotConverted } from "../../market/eligibility.js";
import { type Account, addSides, type Balance, noSides, type Sides, signed } from "../../market/positions.js";
import { multiplierOf, pairings, type Terms } from "../../market/terms.js";
import { Amount, amountText } from "../../shared/amount.js";
import { entryOf } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, decimal, priceText } from "../../shared/money.js";
import type { Position, PricedMonth, Results, Trade } from "../results.js";
import type { ControlName } from "./problems.js";

export interface Discrepancy {
  readonly subject: string;
  readonly expected: string;
  readonly found: string;
}

export interface Control {
  readonly name: ControlName;
  readonly status: "passed" | "failed" | "not-checked";
  readonly discrepancies: readonly Discrepancy[];
  /** For control 6: the months that are held and have no published price, where others have one. */
  readonly unconfirmed?: readonly string[];
  /** For control 8: the accounts that agree only because the clearing house's long and short were netted too. */
  readonly netted?: readonly Account[];
}

/** The exchange's count of the open contracts in each month. */
export type OpenInterest = ReadonlyMap<Future, number>;

interface ControlScope {
  readonly terms: Terms;
  readonly months: readonly PricedMonth[];
  /** Only the whole market must balance. */
  readonly isWholeMarket: boolean;
  readonly openInterest?: OpenInterest | undefined;
}

/**
 * Checks the results a few whole accounts at a time. Between calls it keeps only the sums that the market-wide controls
 * need.
 */
export class Controls {
  readonly #found: [Discrepancy[], Discrepancy[], Discrepancy[], Discrepancy[]][] = [];
  readonly #liquidated = new Map<Future, { long: number; short: number }>();
  readonly #held = new Set<Contract>();
  readonly #converts: Converts;

  constructor(private readonly scope: ControlScope) {
    this.#converts = memoize((contract: Contract) => reasonNotConverted(contract, scope.terms) === undefined);
  }

  check(results: Results): void {
    this.#found.push([
      contractsAccounted(results, this.#converts),
      tradesPaired(results),
      valueKept(results, this.scope.terms),
      noBaxLeft(results, this.#converts),
    ]);
    for (const { contract, side, quantity } of results.liquidations) {
      const sides = entryOf(this.#liquidated, contract, noSides);
      if (side === "SELL") sides.long += quantity;
      else sides.short += quantity;
    }
    for (const { contract, long, short } of results.before) if (long + short > 0) this.#held.add(contract);
  }

  outcome(): Control[] {
    const { terms, months, isWholeMarket, openInterest } = this.scope;
    const found = (nth: 0 | 1 | 2 | 3): Discrepancy[] => this.#found.flatMap((ofPart) => ofPart[nth]);
    return [
      control("contracts-accounted", found(0)),
      control("trades-paired", found(1)),
      control("value-kept", found(2)),
      control("no-bax-left", found(3)),
      control("market-balanced", isWholeMarket ? marketBalanced(this.#liquidated) : undefined),
      publishedPrices(months, this.#held),
      ...(openInterest ? [control("open-interest", equalsOpenInterest(this.#liquidated, openInterest, terms))] : []),
    ];
  }
}

export function control(name: ControlName, discrepancies: Discrepancy[] | undefined): Control {
  if (!discrepancies) return { name, status: "not-checked", discrepancies: [] };
  return { name, status: discrepancies.length === 0 ? "passed" : "failed", discrepancies };
}

type Converts = (contract: Contract) => boolean;
type Booked = { readonly account: Account; readonly contract: Contract };

const subjectOf = ({ account, contract }: Booked): string => `${account.member} / ${account.id} / ${contract.name}`;
export const sidesText = ({ long, short }: { long: number; short: number }): string => `+${long} / -${short}`;
const isOf = (row: Booked | undefined, { account, contract }: Booked): boolean =>
  row?.account === account && row.contract.name === contract.name;

/** 1. Every contract read is converted, offset in a net account, or listed as not converted. */
function contractsAccounted({ before, liquidations, notConverted }: Results, converts: Converts): Discrepancy[] {
  const discrepancies: Discrepancy[] = [];
  let nextTrade = 0;
  let nextListed = 0;
  for (const holding of before) {
    const isConverted = converts(holding.contract);
    const offset = isConverted && holding.account.netting === "net" ? Math.min(holding.long, holding.short) : 0;
    const found = { long: offset, short: offset };
    while (isConverted && isOf(liquidations[nextTrade], holding)) {
      const { side, quantity } = liquidations[nextTrade++] as Trade;
      if (side === "SELL") found.long += quantity;
      else found.short += quantity;
    }
    while (!isConverted && isOf(notConverted[nextListed], holding))
      addSides(found, notConverted[nextListed++] as Balance);
    if (found.long !== holding.long || found.short !== holding.short) {
      discrepancies.push({ subject: subjectOf(holding), expected: sidesText(holding), found: sidesText(found) });
    }
  }
  const [trade, listed] = [liquidations[nextTrade], notConverted[nextListed]];
  if (trade) discrepancies.push({ subject: subjectOf(trade), expected: "0", found: `${trade.quantity}` });
  if (listed) discrepancies.push({ subject: subjectOf(listed), expected: "0", found: sidesText(listed) });
  return discrepancies;
}

/** 2. Every position has one liquidation and one opening, of its own size. */
function tradesPaired({ adjustments, liquidations, openings }: Results): Discrepancy[] {
  const discrepancies: Discrepancy[] = [];
  const expectTrade = (trade: Trade | undefined, position: Position, contract: Future, buys: boolean): void => {
    const { account, quantity } = position;
    const side = buys ? "BUY" : "SELL";
    const isHere = trade?.account === account && trade.contract === contract;
    if (isHere && trade.side === side && trade.quantity === quantity) return;
    const found = isHere ? `${trade.side} ${trade.quantity}` : "0";
    discrepancies.push({ subject: subjectOf({ account, contract }), expected: `${side} ${quantity}`, found });
  };
  adjustments.forEach(({ position }, index) => {
    expectTrade(liquidations[index], position, position.month.bax, position.side === "SHORT");
    expectTrade(openings[index], position, position.month.cra, position.side === "LONG");
  });
  for (const extra of [...liquidations.slice(adjustments.length), ...openings.slice(adjustments.length)]) {
    discrepancies.push({ subject: subjectOf(extra), expected: "0", found: `${extra.side} ${extra.quantity}` });
  }
  return discrepancies;
}

const HALF_A_CENT = Amount.of(decimal("0.005"));

const worthOfOne = (price: Decimal, terms: Terms): Amount => Amount.of(price.times(multiplierOf(terms)));

/** How much more one contract is worth at the exact price than at its trade's, worked out once for each month. */
const lossOfOne = memoize((terms: Terms, exactPrice: Decimal, tradePrice: Decimal) =>
  worthOfOne(exactPrice, terms).minus(worthOfOne(tradePrice, terms)),
);

/** 3. At the exact price, each position is worth its liquidation less its cash adjustment, to the cent. */
function valueKept({ adjustments, liquidations }: Results, terms: Terms): Discrepancy[] {
  const discrepancies: Discrepancy[] = [];
  adjustments.forEach(({ position, amount }, index) => {
    const trade = liquidations[index];
    if (!trade) return;
    const q = signed(position.side, position.quantity);
    const unpaid = lossOfOne(terms, position.month.exactPrice, trade.price).times(q).plus(amount);
    if (unpaid.isZero() || !unpaid.abs().gt(HALF_A_CENT)) return;
    const worth = worthOfOne(position.month.exactPrice, terms).times(q);
    const settled = worth.minus(unpaid);
    discrepancies.push({ subject: subjectOf(trade), expected: amountText(worth), found: amountText(settled) });
  });
  return discrepancies;
}

/** 4. No converted BAX remains. */
function noBaxLeft({ after }: Results, converts: Converts): Discrepancy[] {
  return after
    .filter(({ contract }) => converts(contract))
    .map((balance) => ({ subject: subjectOf(balance), expected: "0", found: sidesText(balance) }));
}

type ByMonth = ReadonlyMap<Future, Sides>;

/** 5. Longs equal shorts in every month, so the counterparty ends flat and the unrounded cash adjustments sum to zero. */
function marketBalanced(converted: ByMonth): Discrepancy[] {
  return [...converted]
    .filter(([, { long, short }]) => long !== short)
    .sort(([a], [b]) => a.month - b.month)
    .map(([{ name }, { long, short }]) => ({ subject: name, expected: `${long}`, found: `${short}` }));
}

/** 6. Each published BAX price equals the computed one. It passes only if every month that is held has one. */
export function publishedPrices(months: readonly PricedMonth[], held: ReadonlySet<Contract>): Control {
  const discrepancies = months.flatMap(({ bax, baxPrice, publishedPrice }) =>
    publishedPrice && !publishedPrice.eq(baxPrice)
      ? [{ subject: bax.name, expected: priceText(baxPrice), found: priceText(publishedPrice) }]
      : [],
  );
  if (!months.some((month) => month.publishedPrice)) return control("published-price", undefined);
  const unconfirmed = months.flatMap(({ bax, publishedPrice }) => (held.has(bax) && !publishedPrice ? bax.name : []));
  const isDecided = discrepancies.length > 0 || unconfirmed.length === 0;
  return { ...control("published-price", isDecided ? discrepancies : undefined), unconfirmed };
}

/** 7. In each converting month, the contracts converted long and those converted short both equal the open interest. */
function equalsOpenInterest(converted: ByMonth, openInterest: OpenInterest, terms: Terms): Discrepancy[] {
  return pairings(terms).flatMap(({ bax }) => {
    const { long, short } = converted.get(bax) ?? { long: 0, short: 0 };
    const stated = openInterest.get(bax);
    if (long === (stated ?? 0) && short === long) return [];
    return [{ subject: bax.name, expected: `${stated ?? ""}`, found: sidesText({ long, short }) }];
  });
}
