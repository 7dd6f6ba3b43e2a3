import type { Wording } from "../languages/english.js";
import type { Folder } from "../shared/folder/folder.js";
import type { InputRecord } from "../shared/inputs.js";
import type { Listed, Problems } from "../shared/problems/problem.js";
import type { Signer } from "../shared/signatures.js";
import type { Profile } from "../tables/profile.js";
import type { Receipt } from "../tables/receipt.js";
import { receiptsFor } from "./outputs/member-receipts.js";
import { type Verdict, verdictFor } from "./verdict/open-points.js";

export type Mode = "convert" | "dry-run" | "reconcile";

/** The circumstances of a run: all that its manifest and pages say beyond the figures. */
export interface Run extends Verdict {
  readonly mode: Mode;
  readonly version: string;
  readonly time: string;
  /** As given, for the record. */
  readonly options: Readonly<Record<string, string | boolean | null | readonly string[]>>;
  /** The accounts with more CRA than this are listed. */
  readonly reportingThreshold?: number | undefined;
  readonly signer: Signer | undefined;
  readonly inputs: readonly InputRecord[];
  readonly profile: Profile | undefined;
  readonly receipts: readonly Receipt[];
  readonly warnings: Listed;
  readonly notes: Listed;
  /** Its reader is a member who did not make the run, and so cannot change its files or its options. */
  readonly isSent?: boolean;
}

/** The words for a run's open points, warnings and notes. */
export const problemWords = ({ isSent }: Run, words: Wording): Wording =>
  isSent ? { ...words, medium: "sent-page" } : words;

/** The run as one member may see it: no file, count, filter, profile, warning or note that could be about another. */
export function seenBy(member: string, run: Run, problems: Problems): Run {
  const { where: _where, account: _account, ...options } = run.options;
  return {
    ...run,
    options,
    inputs: run.inputs.filter((input) => input.rowsOf?.has(member) ?? true),
    profile: undefined,
    ...verdictFor(member, run),
    receipts: receiptsFor(member, run.receipts),
    warnings: problems.seenBy(member),
    notes: problems.notes.seenBy(member),
  };
}

export interface MemberFolder {
  readonly member: string;
  /** Its name under `members/`. */
  readonly folder: string;
  readonly fingerprint: string;
}

/** What became of a run's files. */
export interface Delivery {
  readonly state: "written" | "already-there" | "previewed" | "stopped";
  readonly fingerprint?: string;
  readonly out?: string;
  /** The fingerprint of the folder that this one took the place of. */
  readonly replaced?: string | undefined;
  readonly members?: readonly MemberFolder[];
}

/** Writes a folder's contents, and gives the members' folders in it. */
export type Fill = (folder: Folder) => Promise<readonly MemberFolder[]>;

/** The place where a run's folder is to appear. `folders/publish/` has the rules about one that is already there. */
export interface Publisher {
  readonly name: string;
  isOccupied(): boolean;
  /** The folder appears whole or not at all. */
  publish(run: Run, fill: Fill): Promise<Delivery>;
  /** The verdict of the folder that is there. */
  storedVerdict(): Promise<Verdict>;
}
