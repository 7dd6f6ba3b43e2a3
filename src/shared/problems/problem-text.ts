import type { Wording } from "../../languages/english.js";
import { baseName } from "../inputs.js";
import { printable } from "../wording/formats.js";
import { textIn } from "../wording/messages.js";
import type { Problem, ProblemCode } from "./problem.js";

export const messageOf = <Code extends ProblemCode>({ code, facts }: Problem<Code>, words: Wording): string =>
  textIn(words.medium, words.problems[code](facts));

/** The place, then the message. */
export function problemText(problem: Problem, words: Wording): string {
  const { file, line, column } = problem;
  const { reporting, colon } = words;
  const place = [
    file && (file === "-" ? reporting.standardInput : printable(file)),
    line && reporting.line(line),
    column && reporting.column(column),
  ];
  return [place.filter(Boolean).join(", "), messageOf(problem, words)].filter(Boolean).join(colon);
}

/** What is stored and sent to others names files, not the folders of the machine that ran it. */
export function withoutFolders(problem: Problem): Problem {
  const { facts, file } = problem;
  return {
    ...problem,
    file: file && baseName(file),
    facts:
      "otherFile" in facts && facts.otherFile
        ? ({ ...facts, otherFile: baseName(facts.otherFile) } as Problem["facts"])
        : facts,
  };
}
