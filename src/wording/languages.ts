// Each language has the same entries, or it does not compile.
import type { ProblemFacts } from "../domain/problems/facts.js";
import type { ProblemCode } from "../domain/problems/problem.js";
import { ENGLISH_FORMATS, FRENCH_FORMATS } from "./common/formats.js";
import * as enBreaks from "./en/breaks.js";
import * as enHelp from "./en/help.js";
import * as enProblems from "./en/problems.js";
import * as enResults from "./en/results.js";
import * as frBreaks from "./fr/breaks.js";
import * as frHelp from "./fr/help.js";
import * as frProblems from "./fr/problems.js";
import * as frResults from "./fr/results.js";

export const LANGUAGES = ["en", "fr"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each message says what is wrong, with the value as typed, and what to do about it. */
export type ProblemWording = { readonly [Code in ProblemCode]: (facts: ProblemFacts[Code]) => string };

const english = {
  language: "en" as Language,
  format: ENGLISH_FORMATS,
  ...enResults,
  ...enBreaks,
  ...enProblems,
  ...enHelp,
};

export type Wording = typeof english;

const french: Wording = { language: "fr", format: FRENCH_FORMATS, ...frResults, ...frBreaks, ...frProblems, ...frHelp };

export const WORDING: Record<Language, Wording> = { en: english, fr: french };
