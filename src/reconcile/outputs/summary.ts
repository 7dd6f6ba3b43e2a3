// Breaks summed up by cause.

import { Amount } from "../../shared/amount.js";
import { groupBy, total } from "../../shared/collections.js";
import { isTrade } from "../entries.js";
import { type Break, CAUSES, type Cause } from "../model/breaks.js";

export interface CauseSummary {
  readonly cause: Cause;
  readonly breaks: readonly Break[];
  readonly contracts: number;
  /** Undefined where none of the breaks has a price or an amount at stake. */
  readonly money: Amount | undefined;
  /** The received files in which every row has this mistake. */
  readonly everyRowOf: readonly string[];
  /** Those of `everyRowOf` that have no other mistake, and lack no row. */
  readonly wholeFiles: readonly string[];
}

export function moneyAtStake(breaks: readonly Break[]): Amount | undefined {
  const amounts = breaks.flatMap((found) => found.money ?? []);
  return amounts.length > 0 ? Amount.sum(amounts) : undefined;
}

/** The contracts that the trades and positions lack, have too many of, or have under another account, month or side. */
export const misplacedContracts = (breaks: readonly Break[]): number =>
  total(breaks, ({ kind, field, cause, contracts }) =>
    (isTrade(kind) || kind === "position") &&
    cause !== "id-reformatted" &&
    !["price", "date", "effect", "counterparty"].includes(field)
      ? contracts
      : 0,
  );

/** The causes with the most breaks first. `rowsOfFile` counts the rows compared. */
export function byCause(breaks: readonly Break[], rowsOfFile: ReadonlyMap<string | undefined, number>): CauseSummary[] {
  const breaksOfFile = groupBy(breaks, (found) => found.rows[0]?.file);
  const lacksRows = new Set(breaks.flatMap(({ kind, cause }) => (cause === "missing" ? [kind] : [])));
  return [...groupBy(breaks, (found) => found.cause)]
    .sort(([a, first], [b, second]) => second.length - first.length || CAUSES.indexOf(a) - CAUSES.indexOf(b))
    .map(([cause, alike]) => {
      const explained = groupBy(new Set(alike.flatMap((found) => found.rows)), (row) => row.file ?? "");
      const isEveryRow = (file: string): boolean =>
        cause !== "unexplained" && explained.get(file)?.length === Math.max(2, rowsOfFile.get(file) ?? 0);
      const everyRowOf = [...explained.keys()].filter(isEveryRow);
      const wholeFiles = everyRowOf.filter((file) =>
        (breaksOfFile.get(file) ?? []).every((found) => found.cause === cause && !lacksRows.has(found.kind)),
      );
      return {
        cause,
        breaks: alike,
        contracts: total(alike, (found) => found.contracts),
        money: moneyAtStake(alike),
        everyRowOf,
        wholeFiles,
      };
    });
}
