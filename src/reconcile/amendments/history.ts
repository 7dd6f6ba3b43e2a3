// What one of our folders says of its place in a run's history. A run is one version, and an amendment leads from one
// version to the next.

import type { CsvFile } from "../../market/columns/own-files.js";
import { fingerprintOf, type Hashes } from "../../shared/folder/folder.js";
import type { NewHash } from "../../shared/host.js";

/** Both are null in a run where the member has no folder. */
export interface RunVersion {
  readonly fingerprint: string | null;
  /** Also null in an amendment whose release did not record it. */
  readonly accounts: string | null;
}

interface InHistory {
  /** The folder or the archive, as it was given. */
  readonly file: string;
  /** Null for a top folder, which covers every member. */
  readonly member: string | null;
  /** For a top folder: the same for each of its members' folders. */
  ofMembers(): Promise<readonly HistoryFolder[]>;
}

export interface ReceivedRun extends InHistory {
  readonly kind: "run";
  readonly version: RunVersion;
}

export interface ReceivedAmendment extends InHistory {
  readonly kind: "amendment";
  readonly from: RunVersion;
  readonly to: RunVersion;
  readonly time: string | null;
}

export type HistoryFolder = ReceivedRun | ReceivedAmendment;

const SAME_FOR_EVERY_MEMBER: readonly string[] = ["settlement-prices.csv", "expiries.csv"] satisfies CsvFile[];

/**
 * A new price in a month that a member does not hold changes its fingerprint, but brings it no amendment. This
 * fingerprint stays the same then, so the member's next amendment can still be tied to its archive.
 */
export const accountsFingerprint = (hashes: Hashes, newHash: NewHash): string =>
  fingerprintOf(new Map([...hashes].filter(([name]) => !SAME_FOR_EVERY_MEMBER.includes(name))), newHash);

export const isSameVersion = (a: RunVersion, b: RunVersion): boolean =>
  a.fingerprint === b.fingerprint || (a.accounts !== null && a.accounts === b.accounts);
