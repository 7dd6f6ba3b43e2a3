// An amendment's page: the comparison, what to book, and a sign-off.

import type { ComparisonWording } from "../../wording/comparison.js";
import type { AmendmentSheet } from "../comparison.js";
import { latestRun } from "../comparison.js";
import {
  causeLines,
  comparisonVerdict,
  effectNotes,
  effectsTable,
  holdingLines,
  runNames,
} from "../comparison-tables.js";
import type { Html } from "./html.js";
import { html } from "./html.js";
import { lead, page, section, verdictBox } from "./page.js";
import { hashList, signOff } from "./sign-off.js";
import { tableHtml } from "./table-html.js";

/** More than a table's rows, since no CSV file lists them. */
const HOLDINGS_SHOWN = 1000;

/** `name` is that of its file. */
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
    verdictBox("plain", comparisonVerdict(comparison, words), say.amendmentMeans),
    section(say.causes, list(causeLines(comparison, words))),
    section(say.holdings, list(holdingLines(comparison, words, HOLDINGS_SHOWN))),
    section(
      say.effects,
      tableHtml(effectsTable(comparison, words), say.effects, words),
      effectNotes(comparison, words).map((note) => html`<p class="note">${note}</p>\n`),
    ),
    section(
      say.toBook,
      html`<ul>${Object.entries(say.files).map(([file, meaning]) => html`<li><a href="${file}">${file}</a>${words.colon}${meaning}</li>\n`)}</ul>\n`,
    ),
    !!members?.length &&
      section(
        heading.fingerprints,
        lead(run.memberFingerprints),
        hashList(members.map((each) => [each.member, each.fingerprint])),
      ),
  ];
  const subject = { name, title, fingerprint };
  const frame = {
    plan: { terms, prices: { date: priceDate, isEstimated } },
    run: { mode: comparison.isDryRun ? "dry-run" : "convert", version: issuer.version, time: issuer.time } as const,
    words,
  };
  const hashes = hashList([...runNames(comparison, words), [say.ownFingerprint, fingerprint]]);
  return page(
    subject,
    frame,
    body,
    signOff(subject, frame, { tone: "unsure", text: comparisonVerdict(comparison, words) }, hashes),
  );
}
