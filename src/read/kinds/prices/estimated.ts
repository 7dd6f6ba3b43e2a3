// The mark of a price that was estimated, and not published.
import type { Row } from "../../containers/grid.js";

export const ESTIMATED = "estimated";

/** In any column, read or not, so that no profile or option can hide it. */
export const isMarkedEstimated = ({ cells }: Row): boolean =>
  cells.some((cell) => /^\s*estim(ated|[ée]e?)\s*$/i.test(cell));
