// Settles which reports stand, over all the files of one reading: a file may repeat, correct or cancel another's.

import { entryOf } from "../../shared/collections.js";
import type { Problems } from "../../shared/problems/problem.js";
import { referenceOf, Trades } from "./amendments.js";
import { SOH } from "./message.js";
import { Repeats } from "./repeats.js";
import { CELLS, cellsUnder, type FixReport } from "./report.js";
import { reportGaps, type SequenceRun } from "./sequences.js";

export interface ReportFile {
  readonly name: string;
  readonly reports: readonly FixReport[];
  readonly runs: readonly SequenceRun[];
  /** The time of its first message that has one, in milliseconds. */
  readonly startsAt: number | undefined;
}

/** The cells that tell one position from another. */
const OF_HOLDING = CELLS.map((cell) => cell !== "long" && cell !== "short");

export class Ledger {
  readonly #repeats = new Map<FixReport["does"], Repeats>();
  readonly #holdings = new Map<string, { file: string; report: FixReport }>();

  /** With `readsOneOfSeveral`, a file that is not seen here may have the trade that an amendment names. */
  constructor(
    private readonly problems: Problems,
    private readonly readsOneOfSeveral: boolean,
  ) {}

  /** Gives each report its fate. The files are taken in the order of their times, or else as they were given. */
  settle(given: readonly ReportFile[]): void {
    const isDated = given.every(({ startsAt }) => startsAt !== undefined);
    const files = isDated ? given.toSorted((a, b) => (a.startsAt ?? 0) - (b.startsAt ?? 0)) : given;
    reportGaps(
      files.flatMap(({ runs }) => runs),
      this.problems,
    );
    const trades = new Trades(files.flatMap(({ reports }) => reports));
    for (const { name, reports } of files) for (const report of reports) this.#take(report, name, trades);
    this.#reportFailures(files, trades);
  }

  #take(report: FixReport, file: string, trades: Trades): void {
    const { does, mayBeResent } = report;
    if (does === "nothing") return;
    const original = entryOf(this.#repeats, does, () => new Repeats()).originalOf(report);
    // A report that is not marked as sent again may bring the same trade's later status.
    if (original && !mayBeResent && does === "cancel" && original.status !== report.status) trades.take(report);
    else if (original) {
      report.fate = "repeated";
      if (!mayBeResent && does !== "cancel") original.status = report.status;
    } else if (does === "hold") this.#hold(report, file);
    else if (does === "new" && mayBeResent && trades.hasNamesakeOf(report)) this.#refuseResent(report, file);
    else trades.take(report);
  }

  #refuseResent(report: FixReport, file: string): void {
    report.fate = "refused";
    this.problems.error("fix-resent-differs", { value: report.id }, { file, line: report.line });
  }

  /** A position is a balance, so a second report of it may be a later state, and not a further lot. */
  #hold(report: FixReport, file: string): void {
    const holding = report.packed
      .split(SOH)
      .filter((_, at) => OF_HOLDING[at])
      .join(SOH);
    const first = this.#holdings.get(holding);
    if (!first) this.#holdings.set(holding, { file, report });
    else if (report.mayBeResent && report.id !== "" && report.id === first.report.id) this.#refuseResent(report, file);
    // The clearing house may give several reports with no account, which add up to the member's total.
    else if (cellsUnder("account", report).some(Boolean))
      this.problems.warn(
        "fix-position-twice",
        { otherFile: first.file, otherLine: first.report.line },
        { file, line: report.line },
      );
  }

  #reportFailures(files: readonly ReportFile[], trades: Trades): void {
    const failures = trades.failures();
    for (const { name: file, reports } of failures.size > 0 ? files : [])
      for (const report of reports) {
        const why = failures.get(report);
        if (!why) continue;
        const facts = { why, isCorrection: report.does === "correct", value: referenceOf(report) };
        const isElsewhere = why === "unknown" && this.readsOneOfSeveral;
        if (!isElsewhere) report.fate = "refused";
        this.problems.add({
          severity: isElsewhere ? "note" : "error",
          code: "fix-unmatched",
          facts,
          file,
          line: report.line,
        });
      }
  }
}
