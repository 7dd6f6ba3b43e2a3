import type { Break, Cause } from "../compare/breaks.js";
import type { Evidence } from "../compare/evidence.js";
import type { Line, Pair } from "../compare/lines.js";

/** One mistake: the lines it accounts for, and the breaks that report it. */
export interface Finding {
  readonly lines: readonly (Line | undefined)[];
  readonly breaks: readonly Break[];
}

/** Looks among the pairs that disagree for those that one kind of mistake reproduces exactly. */
export interface Rule {
  readonly cause: Cause;
  find(open: readonly Pair[], evidence: Evidence): Finding[];
}

/** The pairs, less the lines that the findings account for. */
export function without(open: readonly Pair[], findings: readonly Finding[]): readonly Pair[] {
  if (findings.length === 0) return open;
  const settled = new Set(findings.flatMap((finding) => finding.lines));
  const left = (line: Line | undefined): Line | undefined => (settled.has(line) ? undefined : line);
  return open
    .map((pair) => ({ expected: left(pair.expected), received: left(pair.received) }))
    .filter((pair) => pair.expected || pair.received);
}
