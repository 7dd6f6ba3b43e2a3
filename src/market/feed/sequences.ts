// The sequence numbers seen for each destination, to find the records that were lost.
import { entryOf } from "../../shared/collections.js";
import type { Problems } from "../../shared/problems/problem.js";

interface Run {
  readonly first: number;
  last: number;
  /** Where its first record stands. */
  readonly file: string;
  readonly line: number;
}

export class Sequences {
  readonly #runs = new Map<string, Run[]>();

  see(destination: string, sequence: number, file: string, line: number): void {
    const runs = entryOf(this.#runs, destination, () => []);
    const run = runs.at(-1);
    if (run && sequence >= run.first && sequence <= run.last + 1) run.last = Math.max(run.last, sequence);
    else runs.push({ first: sequence, last: sequence, file, line });
  }

  /** Once every file is read, since a packet may come late, or in the next file. */
  reportGaps(problems: Problems): void {
    for (const [destination, runs] of this.#runs) {
      let reached: number | undefined;
      for (const { first, last, file, line } of runs.sort((a, b) => a.first - b.first)) {
        if (reached !== undefined && first > reached + 1)
          problems.warn(
            "feed-gap",
            { destination, from: reached + 1, to: first - 1 },
            { file, line, concerns: "everyone" },
          );
        reached = Math.max(reached ?? last, last);
      }
    }
  }
}
