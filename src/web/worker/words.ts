// What the worker found, in the page's words.

import type { Wording } from "../../languages/english.js";
import { PAGE_WORDING } from "../../languages/languages.js";
import type { Problem, Problems } from "../../shared/problems/problem.js";
import { messageOf } from "../../shared/problems/problem-text.js";
import { isFieldsLacking } from "../../tables/problems.js";
import type { InBoth, ProblemView } from "../protocol.js";

export const inBoth = <Words>(say: (words: Wording) => Words): InBoth<Words> => ({
  en: say(PAGE_WORDING.en),
  fr: say(PAGE_WORDING.fr),
});

/** The errors, then the warnings, then the notes. */
export const allOf = ({ shown, notes }: Problems): Problem[] => [
  ...shown.filter(({ severity }) => severity === "error"),
  ...shown.filter(({ severity }) => severity === "warning"),
  ...notes.shown,
];

/** `problems` is where it was collected. The last that is shown of a kind says how many more there were. */
export function problemView(problem: Problem, problems: Problems): ProblemView {
  const { severity, code, file, line, column, facts } = problem;
  const log = severity === "note" ? problems.notes : problems;
  const isLast = log.shown.findLast((other) => other.code === code) === problem;
  const [, more = 0] = (isLast && log.omitted.find(([other]) => other === code)) || [];
  return {
    ...{ severity, code, file, line, column },
    value: "value" in facts ? facts.value : undefined,
    option: "option" in facts ? facts.option : undefined,
    missing: isFieldsLacking(facts) || (code === "fix-no-owner" && "fields" in facts) ? facts.fields : [],
    isUncut: isFieldsLacking(facts) && facts.recordLength !== undefined,
    message: inBoth((words) => messageOf(problem, words)),
    more,
  };
}
