// The verdict, at the top of a page.

import { type Content, html } from "../../../shared/drawing/html.js";
import { problemText, withoutFolders } from "../../../shared/problems/problem-text.js";
import { problemWords } from "../../run.js";
import { headlineOf } from "../../verdict/headline.js";
import { openPointText, telltaleNotes } from "../../verdict/verdict-text.js";
import { lead, type PageSource, section, verdictBox } from "./page.js";

/** `sentences` give the figures that it is about. */
export function verdictSection({ run, words }: PageSource, ...sentences: string[]): Content {
  const said = problemWords(run, words);
  const items = [
    ...run.openPoints.map((point) => html`<li>${openPointText(point, said)} <code>${point.code}</code></li>\n`),
    ...telltaleNotes(run).map(
      (note) => html`<li>${problemText(withoutFolders(note), said)} <code>${note.code}</code></li>\n`,
    ),
  ];
  const { tone, text } = headlineOf(run, words);
  return [
    verdictBox(tone, text, ...sentences),
    items.length > 0 &&
      section(
        words.verdict.heading,
        run.isSent && lead(words.signOff.senderCloses),
        html`<ul class="open-points">${items}</ul>`,
      ),
  ];
}
