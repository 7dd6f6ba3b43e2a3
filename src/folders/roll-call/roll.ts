// What a roll call finds.

import type { Verdict } from "../../conversion/verdict/open-points.js";
import type { Sides } from "../../market/positions.js";
import type { Amount } from "../../shared/amount.js";
import { total } from "../../shared/collections.js";
import type { Problem } from "../../shared/problems/problem.js";
import type { Causes, ComparedRun, HoldingChange, Pair } from "../compare/comparison.js";

export type RollStatus = "agrees" | "differs" | "no-reply";

/** One member's part of a usable reply. */
export interface MemberReply {
  readonly member: string;
  readonly file: string;
  /** When the rehearsal was made, by the member's own clock. */
  readonly time: string;
  /** Undefined if its release recorded none. */
  readonly verdict: Verdict["verdict"] | undefined;
  readonly fingerprint: string;
}

/** What is worth knowing about a reply, and never decides its status. In each pair, `before` is the run's. */
export type Remark =
  | { readonly code: "not-in-run" | "accounts-not-rolled-up" | "made-as-whole-market" | "same-file-as-run" }
  | { readonly code: "similar-member"; readonly member: string }
  | { readonly code: "marks" | "fee"; readonly totals: Pair<Amount | null> }
  | { readonly code: "not-converted" | "converts-alike"; readonly holdings: readonly HoldingChange[] };

/** Why a member's entries are not the run's. In each pair, `before` is the run's. */
export interface Disagreement {
  readonly causes: Causes;
  /** The CRA months in which either side has a position. No other price can be a cause. */
  readonly monthsHeld: ReadonlySet<string>;
  /** Only those that give other trades. */
  readonly holdings: readonly HoldingChange[];
  readonly cashAdjustment: Pair<Amount>;
}

/** A reply, set against the run. */
export interface Answer {
  readonly reply: MemberReply;
  /** Undefined if the member agrees. */
  readonly disagreement: Disagreement | undefined;
  readonly remarks: readonly Remark[];
}

/** `long` and `short` are the contracts that the run converts for the member. */
export interface CalledMember extends Sides {
  readonly member: string;
  /** That of the member's folder in the run, if it has one. */
  readonly fingerprint: string | undefined;
  readonly answer: Answer | undefined;
}

export interface UnusableReply {
  readonly file: string;
  readonly cause: Problem;
}

export interface Roll {
  readonly run: ComparedRun;
  readonly runVerdict: Verdict["verdict"] | undefined;
  readonly members: readonly CalledMember[];
  readonly superseded: readonly MemberReply[];
  readonly unusable: readonly UnusableReply[];
}

export const isSameAmount = ({ before, after }: Pair<Amount | null>): boolean =>
  before && after ? before.minus(after).isZero() : before === after;

export function statusOf({ answer }: CalledMember): RollStatus {
  if (!answer) return "no-reply";
  return answer.disagreement ? "differs" : "agrees";
}

export const withStatus = ({ members }: Roll, status: RollStatus): CalledMember[] =>
  members.filter((member) => statusOf(member) === status);

/** What keeps the roll call open. */
export const outstandingIn = (roll: Roll) => ({
  differing: withStatus(roll, "differs").length,
  silent: withStatus(roll, "no-reply").length,
  unusable: roll.unusable.length,
});

export const isConfirmed = (roll: Roll): boolean => Object.values(outstandingIn(roll)).every((count) => count === 0);

/** Longs and shorts count alike, since each is confirmed by its own holder. */
export function confirmedIn(roll: Roll) {
  const contractsOf = (members: readonly CalledMember[]): number => total(members, ({ long, short }) => long + short);
  const agreeing = withStatus(roll, "agrees");
  const [contracts, ofContracts] = [contractsOf(agreeing), contractsOf(roll.members)];
  // Rounded down, so that 100.0 is never shown while a contract is unconfirmed.
  const tenths = ofContracts === 0 ? 0n : (BigInt(contracts) * 1000n) / BigInt(ofContracts);
  const percent = `${tenths / 10n}.${tenths % 10n}`;
  return { members: agreeing.length, ofMembers: roll.members.length, contracts, ofContracts, percent };
}
