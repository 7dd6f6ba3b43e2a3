import { english } from "../languages/english.js";
import { type Fault, type Problem, type ProblemCode, Problems, Refusal } from "../shared/problems/problem.js";
import { messageOf } from "../shared/problems/problem-text.js";
import type { ConversionProblem } from "./types.js";

/** A program has no options to add and no buttons to press, so it is told what is wrong without that advice. */
const WORDS = { ...english, medium: "sent-page" as const };

/** Keeps every error and warning, where a command lists only the first few of each kind. */
export class Findings extends Problems {
  readonly errors: ConversionProblem[] = [];
  readonly warnings: ConversionProblem[] = [];

  /** In a problem's place, `file` is the path of a value, and `line` counts the items of a list from 1. */
  override add<Code extends ProblemCode>(problem: Problem<Code>): void {
    super.add(problem);
    const { severity, code, file, line } = problem;
    if (severity === "note") return;
    const path = file && line ? `${file}[${line - 1}]` : file;
    const list = severity === "error" ? this.errors : this.warnings;
    list.push({ code, message: messageOf(problem, WORDS), ...(path && { path }) });
  }

  /** Gives undefined, which a check returns in place of its value. */
  refuse({ code, facts }: Fault, path: string): undefined {
    this.error(code, facts, { file: path });
  }

  /** A value of the wrong type or shape, which only a program can give. */
  refuseArgument(message: string, path: string): undefined {
    this.errors.push({ code: "argument-invalid", message, ...(path && { path }) });
  }

  /** A limit that is passed ends `work`, and is an error like any other. */
  catchRefusal(path: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refuse(error.fault, path);
    }
  }
}
