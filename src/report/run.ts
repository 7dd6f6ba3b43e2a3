import type { InputRecord } from "../domain/inputs.js";
import type { Omitted, Problem, Problems } from "../domain/problems/problem.js";

export type Mode = "convert" | "dry-run" | "reconcile";

/** The circumstances of a run: all that its manifest and pages say beyond the figures. */
export interface Run {
  readonly mode: Mode;
  readonly version: string;
  readonly time: string;
  /** As given, for the record. */
  readonly options: Readonly<Record<string, string | boolean | null | readonly string[]>>;
  readonly inputs: readonly InputRecord[];
  /** The first few of each kind, and how many more there were. */
  readonly warnings: readonly Problem[];
  readonly omittedWarnings: readonly Omitted[];
}

/** The run as one member may see it: no file, and no warning, that is another member's. */
export function seenBy(member: string, run: Run, problems: Problems): Run {
  const inputs = run.inputs.filter((input) => input.members?.has(member) ?? true);
  return { ...run, inputs, ...problems.warningsFor(member) };
}

/** What became of a run's files. */
export interface Delivery {
  readonly state: "written" | "already-there" | "previewed" | "stopped";
  readonly fingerprint?: string;
  readonly out?: string;
}
