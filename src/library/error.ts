import type { ConversionProblem } from "./types.js";

const MOST_IN_MESSAGE = 10;

/** What `convert` throws for bad input. Nothing has been converted. */
export class ConversionError extends Error {
  override readonly name = "ConversionError";
  /** Every problem that was found, and not only the first. */
  readonly problems: readonly ConversionProblem[];

  constructor(problems: readonly ConversionProblem[]) {
    const lines = problems.map(({ path, message, code }) => `${path ? `${path}: ` : ""}${message} [${code}]`);
    const more = lines.length - MOST_IN_MESSAGE;
    super([...lines.slice(0, MOST_IN_MESSAGE), ...(more > 0 ? [`… and ${more} more`] : [])].join("\n"));
    this.problems = problems;
  }
}
