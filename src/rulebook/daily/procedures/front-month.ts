// The front month of BAX and of CRA, which settles by stricter steps than the others.

import { type Series, seriesIn } from "../../../market/series.js";
import { required } from "../../../shared/collections.js";
import { type IsoDate, isQuarterly, monthOfDate } from "../../../shared/dates.js";
import { earlierMonthsTrading } from "../../contract/nearness.js";

export const hasFrontMonth = ({ product }: Series): boolean => product === "BAX" || product === "CRA";

/** Of the first two quarterly months still trading, the one with more open interest. Both, if that is not known. */
export function possibleFronts(root: string, day: IsoDate, openInterest: ReadonlyMap<Series, number>): Series[] {
  const nextYear = required(seriesIn(root, monthOfDate(day) + 12), "series");
  const firstTwo = earlierMonthsTrading(nextYear, day)
    .filter(({ month }) => isQuarterly(month))
    .slice(0, 2);
  const [first, second] = firstTwo.map((series) => openInterest.get(series));
  if (first === undefined || second === undefined || first === second) return firstTwo;
  return first > second ? firstTwo.slice(0, 1) : firstTwo.slice(1);
}
