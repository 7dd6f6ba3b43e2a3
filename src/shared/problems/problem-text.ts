import type { Wording } from "../../languages/english.js";
import { baseName } from "../inputs.js";
import { printable } from "../wording/formats.js";
import { type Messages, textIn } from "../wording/messages.js";
import type { AllFacts } from "./facts.js";
import type { Problem, ProblemCode } from "./problem.js";

export function messageOf<Code extends ProblemCode>({ code, facts }: Problem<Code>, words: Wording): string {
  const messages: Partial<Messages<AllFacts>> = words.problems;
  const message = messages[code];
  if (!message) throw new Error(`The wording has no message for ${code}`);
  return textIn(words.medium, message(facts));
}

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
