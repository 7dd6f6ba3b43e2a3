// Each direction of a session numbers its messages from 1, so a number that never comes is a message that was lost.

import { entryOf } from "../../shared/collections.js";
import type { Problems } from "../../shared/problems/problem.js";
import type { FixMessage } from "./message.js";
import { invalid } from "./values.js";

/** Numbers that came one after another. */
export interface SequenceRun {
  readonly session: string;
  readonly file: string;
  readonly line: number;
  readonly from: number;
  to: number;
  /** `resent` fills a gap, as does a gap fill. With `restart`, the numbering starts afresh. */
  readonly how: "sent" | "resent" | "restart";
}

/** The runs of one file. */
export class SequenceRuns {
  readonly runs: SequenceRun[] = [];
  readonly #last = new Map<string, SequenceRun>();

  constructor(private readonly file: string) {}

  see(message: FixMessage): void {
    const { type, header } = message;
    if (header.SeqNum === undefined) return;
    const number = numberIn("SeqNum", message);
    const isResent = header.PosDup === "Y";
    if (type !== "4") {
      const restarts = number === 1 || header.ResetSeqNumFlag === "Y";
      this.#add(message, number, number, isResent ? "resent" : restarts ? "restart" : "sent");
      return;
    }
    // A SequenceReset names the next number. As a gap fill, it stands for all those before that.
    const before = numberIn("NewSeqNo", message) - 1;
    if (header.GapFillFlag === "Y") this.#add(message, number, Math.max(number, before), "resent");
    else {
      if (number > 0) this.#add(message, number, number, "resent");
      this.#add(message, before, before, "restart");
    }
  }

  #add({ header, line }: FixMessage, from: number, to: number, how: SequenceRun["how"]): void {
    const session = `${header.SID ?? ""} → ${header.TID ?? ""}`;
    const last = this.#last.get(session);
    if (last && last.to + 1 === from && how !== "restart") last.to = to;
    else {
      const run = { session: last?.session ?? session, file: this.file, line, from, to, how };
      this.runs.push(run);
      this.#last.set(session, run);
    }
  }
}

function numberIn(name: string, message: FixMessage): number {
  const value = message.header[name] ?? "";
  if (!/^\d{1,15}$/.test(value)) throw invalid(name, value, message);
  return Number(value);
}

/** `runs` are those of all the files, from the earliest. A log may start in the middle of a session. */
export function reportGaps(runs: readonly SequenceRun[], problems: Problems): void {
  const numberings: SequenceRun[][] = [];
  const current = new Map<string, SequenceRun[]>();
  for (const run of runs) {
    const earlier = current.get(run.session);
    // A file that goes back to numbers that another has is of another day, or is a second copy.
    const isNewFile = run.how === "sent" && earlier?.at(-1)?.file !== run.file;
    if (run.how === "restart" || (isNewFile && earlier?.some(({ from, to }) => from <= run.from && run.from <= to)))
      current.delete(run.session);
    const numbering = entryOf(current, run.session, () => []);
    if (numbering.push(run) === 1) numberings.push(numbering);
  }
  for (const numbering of numberings) {
    let next: number | undefined;
    for (const { session, file, line, from, to } of numbering.sort((a, b) => a.from - b.from)) {
      if (next !== undefined && from > next)
        problems.warn("fix-gap", { session, from: next, to: from - 1 }, { file, line });
      next = Math.max(next ?? 0, to + 1);
    }
  }
}
