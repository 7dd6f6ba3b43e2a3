// What `compare` finds.

import type { MemberFolder, Run } from "../../conversion/run.js";
import type { Netting, PricedLot, Sides } from "../../market/positions.js";
import type { Terms } from "../../market/terms.js";
import type { Kind } from "../../reconcile/entries.js";
import type { BreakField } from "../../reconcile/model/breaks.js";
import { Amount } from "../../shared/amount.js";
import { required } from "../../shared/collections.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Hashes } from "../../shared/folder/folder.js";
import type { InputRecord } from "../../shared/inputs.js";

/** Something as the old folder has it, and as the new one does. */
export interface Pair<Value> {
  readonly before: Value;
  readonly after: Value;
}

export const mapPair = <From, To>({ before, after }: Pair<From>, map: (value: From) => To): Pair<To> => ({
  before: map(before),
  after: map(after),
});

export type InputFile = Pick<InputRecord, "role" | "name" | "sha256">;

/** What a folder says of the run that it comes from. */
export interface ComparedRun {
  readonly isDryRun: boolean;
  readonly fingerprint: string;
  readonly folder: { readonly hashes: Hashes };
  readonly terms: Terms;
  readonly priceDate: IsoDate;
  readonly isEstimated: boolean;
  readonly options: Readonly<Record<string, unknown>>;
  /** The previous settlement prices by contract, as text. */
  readonly previousPrices: Readonly<Record<string, string>>;
  readonly inputs: readonly InputFile[];
}

/** A term, an option or a price that changed. It is null on a side that has none. */
export interface NamedChange<Value = unknown> extends Pair<Value | null> {
  readonly name: string;
}

export interface Causes {
  readonly terms: readonly NamedChange[];
  readonly options: readonly NamedChange[];
  readonly prices: readonly NamedChange<string>[];
  readonly previousPrices: readonly NamedChange<string>[];
  /** On each side, the files that the other did not read. */
  readonly inputs: Pair<readonly InputFile[]>;
}

export interface HoldingChange extends Pair<Sides> {
  readonly member: string;
  readonly account: string;
  readonly contract: string;
  /** These two are set only if they changed. The lots are those with a previous price of their own. */
  readonly netting: Pair<Netting> | undefined;
  readonly lots: Pair<readonly PricedLot[]> | undefined;
}

/** What one member pays more: each amount is the new run's less the old one's. */
export interface MemberChange {
  readonly member: string;
  readonly cashAdjustment: Amount;
  /** Undefined unless both runs have marks. */
  readonly markToMarket: Amount | undefined;
  readonly fee: Amount;
}

export interface RunComparison {
  readonly kind: "runs";
  /** Null where two top folders are compared. */
  readonly member: string | null;
  /** One is undefined for a member that has no folder in that run. */
  readonly runs: Pair<ComparedRun | undefined>;
  readonly isSame: boolean;
  /** One of the runs, or both, is a dry run. */
  readonly isDryRun: boolean;
  /** The new run's verdict. Undefined if its release recorded none. */
  readonly newVerdict: Run["verdict"] | undefined;
  readonly isOnlyOneMarked: boolean;
  readonly causes: Causes;
  readonly holdings: readonly HoldingChange[];
  /** The members that are affected. */
  readonly members: readonly MemberChange[];
  readonly unaffected: number;
}

/** The new run, or the old one for a member that has left. */
export const latestRun = ({ runs }: RunComparison): ComparedRun => required(runs.after ?? runs.before, "run");

export type Issuer = Pick<Run, "version" | "time" | "signer">;

export type AmendedFile = "trades.csv" | "cash.csv" | "marks.csv";

/** A row of one of those files, as it is written there. A trade has a price, and any other row an amount. */
export interface AmendmentEntry {
  readonly entry: "REVERSE" | "BOOK";
  readonly date: IsoDate;
  readonly member: string;
  readonly account: string;
  readonly contract: string;
  readonly side: "LONG" | "SHORT" | "BUY" | "SELL";
  readonly quantity: string;
  readonly price: string | undefined;
  readonly amount: Amount | undefined;
}

export interface ListedEntries {
  /** The first entries, as many as a page shows. */
  readonly first: readonly AmendmentEntry[];
  readonly count: number;
}

/** All that an amendment's page and manifest are made from. */
export interface AmendmentSheet {
  readonly comparison: RunComparison;
  readonly issuer: Issuer;
  readonly entries: ReadonlyMap<AmendedFile, ListedEntries>;
  /** The fingerprint of the amendment itself. */
  readonly fingerprint: string;
  /** Undefined in a member's folder. */
  readonly members: readonly MemberFolder[] | undefined;
}

/** New less old, for all the members together. */
export function totalChange({ members }: RunComparison): Omit<MemberChange, "member"> {
  const marks = members.flatMap(({ markToMarket }) => markToMarket ?? []);
  return {
    cashAdjustment: Amount.sum(members.map(({ cashAdjustment }) => cashAdjustment)),
    markToMarket: marks.length > 0 ? Amount.sum(marks) : undefined,
    fee: Amount.sum(members.map(({ fee }) => fee)),
  };
}

/** A row of breaks.csv. */
export interface StoredBreak {
  readonly kind: Kind;
  readonly member: string;
  readonly account: string;
  readonly contract: string;
  readonly side: string;
  readonly field: BreakField;
  readonly expected: string;
  readonly received: string;
  readonly difference: string;
  readonly cause: string;
  readonly source: string;
}

export interface BreakComparison {
  readonly kind: "reconciliations";
  readonly fingerprints: Pair<string>;
  readonly new: readonly StoredBreak[];
  /** The breaks that both have, with the newer one's figures. */
  readonly foundAgain: readonly StoredBreak[];
  /** These passed only by the newer one's tolerance, so they are still open. They have its figures. */
  readonly tolerated: readonly StoredBreak[];
  /** The newer one did not look for these, so they are still open too. */
  readonly notCompared: readonly StoredBreak[];
  readonly cleared: readonly StoredBreak[];
}

export const stillOpen = ({ foundAgain, tolerated, notCompared }: BreakComparison): StoredBreak[] => [
  ...foundAgain,
  ...tolerated,
  ...notCompared,
];
