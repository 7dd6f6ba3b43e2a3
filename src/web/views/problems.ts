import type { Problem, Problems } from "../../domain/problems/problem.js";
import type { Content } from "../../report/pages/html.js";
import { html } from "../../report/pages/html.js";
import { section } from "../../report/pages/page.js";
import { problemText } from "../../report/problem-text.js";
import type { Language, Wording } from "../../wording/en/english.js";
import { WORDING } from "../../wording/languages.js";
import { WEB_WORDING } from "../../wording/web.js";
import type { View } from "../protocol.js";

export function inBothLanguages(render: (words: Wording) => Record<keyof View, Content>): Record<Language, View> {
  const viewIn = (language: Language): View => {
    const { verdict, reading } = render(WORDING[language]);
    return { verdict: html`${verdict}`.source, reading: html`${reading}`.source };
  };
  return { en: viewIn("en"), fr: viewIn("fr") };
}

const GRAVEST_FIRST = ["error", "warning", "note"];

/** `withLists` are the files whose columns the user can pick. */
export function problemsView(problems: Problems, words: Wording, withLists: readonly string[] = []): Content {
  const say = WEB_WORDING[words.language];
  // The reconciliation's own page says how many breaks there are.
  const shown = [...problems.shown, ...problems.notes.shown]
    .filter(({ code }) => code !== "breaks-found")
    .sort((a, b) => GRAVEST_FIRST.indexOf(a.severity) - GRAVEST_FIRST.indexOf(b.severity));
  if (shown.length === 0) return undefined;
  const more = [...problems.omitted, ...problems.notes.omitted].map(
    ([code, count]) => html`<li>${words.reporting.omitted(count, code)}</li>`,
  );
  const mendedHere = { ...words, problems: { ...words.problems, ...say.mendedByLists } };
  const textOf = (problem: Problem): string =>
    problemText(problem, withLists.includes(problem.file ?? "") ? mendedHere : words);
  const items = shown.map(
    (problem) =>
      html`<li class="${problem.severity}"><strong>${words.reporting.severity[problem.severity]}${words.colon}</strong>${withOptionsWhole(textOf(problem))} <code>${problem.code}</code></li>`,
  );
  return section(
    say.problems,
    html`<ul class="problems">${items}${more}</ul>`,
    shown.some((problem) => OPTION.test(textOf(problem))) &&
      html`<p class="note">${withOptionsWhole(say.optionsInMessages)}</p>`,
  );
}

const OPTION = /(?<!\S)(--[a-z][a-z-]*)/;

/** A line must not break at the hyphens of an option. */
export const withOptionsWhole = (text: string): Content =>
  text.split(OPTION).map((piece, index) => (index % 2 === 1 ? html`<span class="option">${piece}</span>` : piece));
