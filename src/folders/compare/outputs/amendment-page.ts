// An amendment's page: what is paid, what to book and when, why, and a sign-off. It must be safe to follow alone.

import { lead, page, section, verdictBox } from "../../../conversion/outputs/pages/page.js";
import { hashList, signOff } from "../../../conversion/outputs/pages/sign-off.js";
import { type Headline, headlineOf } from "../../../conversion/verdict/headline.js";
import { type Content, type Html, html } from "../../../shared/drawing/html.js";
import { tableHtml } from "../../../shared/drawing/table-html.js";
import { type AmendmentSheet, latestRun, type RunComparison } from "../comparison.js";
import { amendmentEntriesTable, hasAnythingToBook, hasFeeChange, paymentSentences } from "./amendment-tables.js";
import {
  causeLines,
  comparisonVerdict,
  effectNotes,
  effectsTable,
  holdingLines,
  runNames,
} from "./comparison-tables.js";
import type { ComparisonWording } from "./words.js";

/** More are shown than in other tables, since no CSV file lists the changed holdings. */
const HOLDINGS_SHOWN = 1000;

/** `name` is the page's file name: a report for the market, or a statement for one member. */
export function amendmentPage(name: string, sheet: AmendmentSheet, words: ComparisonWording): string {
  const { comparison, issuer, fingerprint, members } = sheet;
  const { comparison: say, heading, run, word } = words;
  const { terms, priceDate, isEstimated } = latestRun(comparison);
  const title = say.amendment(comparison.member);
  const list = (lines: readonly string[]): Html =>
    lines.length === 0
      ? html`<p>${word.none}</p>\n`
      : html`<ul class="changes">${lines.map((line) => html`<li>${line}</li>\n`)}</ul>\n`;

  const body = [
    verdictBox("plain", ...paymentSentences(sheet, words)),
    section(
      say.effects,
      tableHtml(effectsTable(comparison, words), say.effects, words),
      effectNotes(comparison, words).map((note) => html`<p class="note">${note}</p>\n`),
    ),
    section(say.toBook, hasAnythingToBook(sheet) ? booking(sheet, words) : html`<p>${say.nothingToBook}</p>\n`),
    section(say.causes, list(causeLines(comparison, words))),
    section(say.holdings, list(holdingLines(comparison, words, HOLDINGS_SHOWN))),
    !!members?.length &&
      section(
        heading.fingerprints,
        lead(run.memberFingerprints),
        hashList(members.map((each) => [each.member, each.fingerprint])),
      ),
  ];
  const whose = members && run.wholeRun(members.length + comparison.unaffected);
  const subject = { name, title, whose, fingerprint };
  const frame = {
    plan: { terms, prices: { date: priceDate, isEstimated } },
    run: { mode: comparison.isDryRun ? "dry-run" : "convert", version: issuer.version, time: issuer.time } as const,
    words,
  };
  const details = [
    html`<p>${comparisonVerdict(comparison, words)}</p>\n`,
    hashList([...runNames(comparison, words), [say.ownFingerprint, fingerprint]]),
  ];
  return page(subject, frame, body, signOff(subject, frame, newRunHeadline(comparison, words), details));
}

/** An amendment has no verdict of its own. */
function newRunHeadline({ newVerdict }: RunComparison, words: ComparisonWording): Headline {
  if (!newVerdict) return { tone: "unsure", text: words.comparison.noNewVerdict };
  const { tone, text } = headlineOf({ verdict: newVerdict, openPoints: [] }, words);
  return { tone, text: words.comparison.newVerdict(text) };
}

/** Each file, with when it is booked and what it holds. */
function booking({ comparison, entries }: AmendmentSheet, words: ComparisonWording): Content {
  const { comparison: say, label, colon } = words;
  const block = (title: string, file: string, advice: string, rows?: Html): Html =>
    html`<div class="cause"><h3>${title}${colon}<a href="${file}">${file}</a></h3>
<p${rows && html` class="lead"`}>${advice}</p>\n${rows}</div>\n`;
  return [
    html`<p class="lead"><strong>${say.reversals}</strong></p>\n`,
    [...entries].map(([file, listed]) => {
      const { title, when } = say.files[file];
      if (listed.count === 0) return block(title, file, say.noEntries);
      const rows = amendmentEntriesTable(listed, comparison.member === null, words);
      return block(title, file, when, tableHtml(rows, title, words, file));
    }),
    block(label.fee, "member-totals.csv", hasFeeChange(comparison) ? say.onlyTheFee : say.noFee),
  ];
}
