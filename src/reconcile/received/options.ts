import type { Entry } from "../entries.js";

/** What a positive amount is on the member's account: a debit (paid, as in our files) or a credit (received). */
export type ReceivedSign = "debit" | "credit";

export interface ReceivedOptions {
  /** The member of the rows in a file that has no member column. If null, such a file is refused. */
  readonly member: string | null;
  /** With `--member`, other members' rows are left out here as they are from the book. */
  readonly onlyMember: string | null;
  readonly sign: ReceivedSign;
  /** Fees are read only if they are to be compared. */
  readonly readsFees: boolean;
  /** The hashes of the run's other inputs. The member's own book may sit in a received folder, and is skipped there. */
  readonly ownHashes: readonly string[];
  /** Whether the book has an account of this id. */
  isAccount(id: string): boolean;
  /** The same, even if a spreadsheet has changed the id, as by dropping its zeros. It tells which sheets matter. */
  readonly namesAccount?: (text: string) => boolean;
  /** Is given each entry that is to be compared. */
  take(entry: Entry): void;
}
