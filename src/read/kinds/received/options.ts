import type { Entry } from "../../../domain/received.js";
import type { ReceivedSign } from "./amounts.js";

export interface ReceivedOptions {
  /** Whose rows a file with no member column holds. */
  readonly member: string | null;
  /** With `--member`, other members' rows are left out here as they are from the book. */
  readonly onlyMember: string | null;
  readonly sign: ReceivedSign;
  /** Fees are read only if they are to be compared. */
  readonly readsFees: boolean;
  /** Of the run's other inputs. The member's own book may well sit in a received folder, and is not something received. */
  readonly ownHashes: readonly string[];
  /** Whether the book has an account of this id. */
  isAccount(id: string): boolean;
  /** Is given each entry as it is read. */
  take(entry: Entry): void;
}
