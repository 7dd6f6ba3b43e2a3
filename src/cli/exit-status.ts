import type { ProblemCode, Problems } from "../shared/problems/problem.js";
import { ADD_ONS } from "./commands.js";

export const EXIT = { agreed: 0, disagreed: 1, refused: 2, failed: 3 } as const;

/** Any other error is bad input or usage. */
const STATUS_OF: Partial<Record<ProblemCode, number>> = {
  "control-failed": EXIT.disagreed,
  "fingerprint-differs": EXIT.disagreed,
  "breaks-found": EXIT.disagreed,
  "runs-differ": EXIT.disagreed,
  "breaks-open": EXIT.disagreed,
  "roll-call-open": EXIT.disagreed,
  "risk-check-failed": EXIT.disagreed,
  "verify-changed": EXIT.disagreed,
  "verify-line-ends": EXIT.disagreed,
  "verify-missing": EXIT.disagreed,
  "verify-added": EXIT.disagreed,
  "verify-malformed": EXIT.disagreed,
  "verify-manifest": EXIT.disagreed,
  "verify-figures": EXIT.disagreed,
  "verify-notice": EXIT.disagreed,
  "signature-missing": EXIT.disagreed,
  "signature-wrong": EXIT.disagreed,
  "parent-unwritable": EXIT.failed,
  "system-failed": EXIT.failed,
  interrupted: EXIT.failed,
  "internal-error": EXIT.failed,
};

const statusOf = (code: ProblemCode): number =>
  ADD_ONS.some(({ disagreements }) => disagreements.includes(code))
    ? EXIT.disagreed
    : (STATUS_OF[code] ?? EXIT.refused);

/** The highest status that any of the errors calls for. */
export const exitStatus = ({ shown }: Problems): number =>
  Math.max(EXIT.agreed, ...shown.filter(({ severity }) => severity === "error").map(({ code }) => statusOf(code)));
