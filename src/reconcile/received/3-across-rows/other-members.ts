// Under `--member`, other members' rows are left out. But a table that is wholly one other member's is kept: it is
// probably the wrong file, and must show as breaks.

import { looseId } from "../../../market/positions.js";
import { memoize } from "../../../shared/memo.js";
import type { Problems } from "../../../shared/problems/problem.js";
import { isReversal } from "../../row-state.js";
import type { ReceivedRow } from "../1-cells-to-row/read-row.js";

export class OtherMembers {
  /** Whether a member is the one that was asked for. Prices have no member, and are everyone's. */
  readonly isOwn: (member: string) => boolean;
  #firstMember: string | undefined;
  #hasSeveralMembers = false;
  #rowsLeftOut = 0;

  /** `kept` is shared by all the tables. It gathers the other members whose rows are compared. */
  constructor(
    private readonly file: string,
    private readonly problems: Problems,
    private readonly onlyMember: string | null,
    private readonly kept: Set<string>,
  ) {
    this.isOwn =
      onlyMember === null
        ? () => true
        : memoize((member: string) => member === "" || looseId(member) === looseId(onlyMember));
  }

  /** Call it for every row, to learn whether the table has several members. */
  see(member: string): void {
    this.#firstMember ??= member;
    this.#hasSeveralMembers ||= member !== this.#firstMember;
  }

  /**
   * Whether the row is left out, in which case it is counted. Another member's correction is kept only if it reverses a
   * row of a table that was kept.
   */
  leavesOut({ member, correction, entries }: ReceivedRow): boolean {
    if (this.isOwn(member)) return false;
    const isKept = correction === null ? !this.#hasSeveralMembers : isReversal(entries[0]) && this.kept.has(member);
    if (!isKept) this.#rowsLeftOut++;
    return !isKept;
  }

  /** Call it for each row that is compared. */
  noteUsed(member: string): void {
    if (!this.isOwn(member)) this.kept.add(member);
  }

  report(): void {
    const [rows, member] = [this.#rowsLeftOut, this.onlyMember];
    if (member !== null && rows > 0)
      this.problems.warn("received-other-members", { rows, member }, { file: this.file });
  }
}
