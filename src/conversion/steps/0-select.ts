import type { Contract } from "../../market/contracts.js";
import { reasonNotConverted } from "../../market/eligibility.js";
import { afterNetting, type Book, type Holding } from "../../market/positions.js";
import type { Terms } from "../../market/terms.js";
import { memoize } from "../../shared/memo.js";
import type { NotConverted, Position } from "../results.js";
import type { PricedMonthOf } from "./1-2-spread-and-truncate.js";

/** Before the steps: splits the book into the BAX holdings that convert, and the rest with its reason. */
export function select(book: Book, terms: Terms): { converting: Holding[]; notConverted: NotConverted[] } {
  // A large book has few contracts.
  const reasonFor = memoize((contract: Contract) => reasonNotConverted(contract, terms) ?? null);
  const converting: Holding[] = [];
  const notConverted: NotConverted[] = [];
  for (const holding of book) {
    const { account, contract, long, short } = holding;
    const reason = reasonFor(contract);
    if (reason) notConverted.push({ account, contract, long, short, reason });
    else if (long + short > 0) converting.push(holding);
  }
  return { converting, notConverted };
}

/** Long and short offset in a net account, and stay two positions in a gross one. */
export function positionsOf(converting: readonly Holding[], pricedMonthOf: PricedMonthOf): Position[] {
  const positions: Position[] = [];
  for (const holding of converting) {
    const { account } = holding;
    const month = pricedMonthOf(holding.contract);
    const { long, short } = afterNetting(holding, account.netting);
    if (long > 0) positions.push({ account, month, side: "LONG", quantity: long });
    if (short > 0) positions.push({ account, month, side: "SHORT", quantity: short });
  }
  return positions;
}
