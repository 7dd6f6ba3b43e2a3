// Which kinds of row a reconciliation compares: those that were received, and those that the user asked for.

import type { Plan } from "../conversion/plan.js";
import { Amount } from "../shared/amount.js";
import type { Decimal } from "../shared/money.js";
import type { Problems } from "../shared/problems/problem.js";
import type { Checklist } from "./checklist/checklist.js";
import { isTrade, KINDS, type Kind, type Level, type Received, THE_CONVERSION } from "./entries.js";
import type { Break } from "./model/breaks.js";

export interface ReconcileOptions {
  /** The value of `--member`, as it was typed. */
  readonly member?: string | undefined;
  /** The kinds that must be there, if the user said. Fees are compared only if they are among them. */
  readonly kinds: readonly Kind[] | undefined;
  /** An amount that is off by no more than this passes, and is still listed. */
  readonly tolerance: Decimal | undefined;
}

/** A kind of row, and for amounts the level at which they are given. Each is compared by itself. */
export interface Comparison {
  readonly kind: Kind;
  readonly level: Level;
  /** No row of it came, for any member. */
  readonly isAbsent: boolean;
}

export interface NotCompared {
  readonly kind: Kind;
  readonly why: "not-received" | "out-of-date" | "no-previous-price" | "not-asked-for";
}

/** What holds for every member's reconciliation. */
export interface Scope {
  readonly plan: Plan;
  readonly received: Received;
  readonly comparisons: readonly Comparison[];
  readonly notCompared: readonly NotCompared[];
  readonly tolerance: Amount | undefined;
  readonly typedMember: string | undefined;
}

export const isTolerated = ({ field, money }: Break, { tolerance }: Scope): boolean =>
  field === "amount" && !!tolerance && !!money && !money.gt(tolerance);

/** Asking for a kind that cannot be worked out is reported as an error. */
export function chooseScope(
  plan: Plan,
  checklist: Checklist,
  received: Received,
  { kinds: askedFor, tolerance, member }: ReconcileOptions,
  problems: Problems,
): Scope {
  const wanted = new Set([...received.kinds, ...(askedFor ?? (received.fromFolder ? THE_CONVERSION : []))]);
  const whyNot = (kind: Kind): NotCompared["why"] | undefined => {
    if (kind === "mark-to-market" && !plan.totals.markToMarket) return "no-previous-price";
    if (kind === "fee" && !askedFor?.includes(kind)) return "not-asked-for";
    if (wanted.has(kind)) return undefined;
    return [...received.outOfDate.values()].includes(kind) ? "out-of-date" : "not-received";
  };
  const kinds = KINDS.filter((kind) => !whyNot(kind));
  if (askedFor?.some(whyNot)) problems.error("marks-not-computed", {});
  if (kinds.includes("fee") && !plan.fee) problems.error("fee-not-given", {});
  if (!askedFor && kinds.filter(isTrade).length === 1)
    problems.warn("received-one-trade-kind", { absent: wanted.has("opening") ? "liquidation" : "opening" });

  const comparisons = kinds.flatMap((kind) => comparisonsOf(kind, checklist.levelsOf(kind)));
  // Where neither side has a fee, its absence is not worth a mention.
  const notCompared = KINDS.filter((kind) => kind !== "fee" || wanted.has(kind) || plan.fee).flatMap((kind) => {
    const why = whyNot(kind);
    return why ? { kind, why } : [];
  });
  return {
    plan,
    received,
    comparisons,
    notCompared,
    tolerance: tolerance && Amount.of(tolerance),
    typedMember: member,
  };
}

const comparisonsOf = (kind: Kind, levels: readonly Level[]): Comparison[] =>
  levels.length > 0
    ? levels.map((level) => ({ kind, level, isAbsent: false }))
    : [{ kind, level: kind === "fee" ? "member" : "position", isAbsent: true }];
