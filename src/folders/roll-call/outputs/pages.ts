// The roll call's page, which is attached to the sign-off, and the page that goes back to a member that differs.

import { MEMBERS } from "../../../conversion/outputs/csv-files.js";
import {
  lead,
  PAGE_ROWS,
  type PageFrame,
  page,
  pageFile,
  section,
  verdictBox,
} from "../../../conversion/outputs/pages/page.js";
import { hashList, signOff } from "../../../conversion/outputs/pages/sign-off.js";
import { type Content, type Html, html } from "../../../shared/drawing/html.js";
import { tableHtml } from "../../../shared/drawing/table-html.js";
import type { Issuer } from "../../compare/comparison.js";
import type { Answer, CalledMember, Roll } from "../roll.js";
import {
  differenceLines,
  hintsOf,
  membersTable,
  type RollCallFinding,
  remarksOf,
  rollHeadline,
  rollSentences,
  supersededTable,
  unusableLine,
} from "./sentences.js";
import type { RollCallWording } from "./words.js";

const NAME = "roll-call";
const REMARKED_HOLDINGS = 10;
/** A member's page lists every holding, since it has nothing else to work from. */
const ALL = Number.POSITIVE_INFINITY;

export const frameOf = ({ run }: Roll, { version, time }: Issuer, words: RollCallWording): RollFrame => ({
  plan: { terms: run.terms, prices: { date: run.priceDate, isEstimated: run.isEstimated } },
  run: { mode: run.isDryRun ? "dry-run" : "convert", version, time },
  words,
});

export type RollFrame = PageFrame & { readonly words: RollCallWording };

const list = (items: readonly Content[]): Content =>
  items.length > 0 && html`<ul class="changes">${items.map((item) => html`<li>${item}</li>\n`)}</ul>\n`;

const findingsList = (findings: readonly RollCallFinding[]): Content =>
  list(findings.map(({ text, lines }) => [text, list(lines)]));

const differences = (answer: Answer, words: RollCallWording, most: number): Content => [
  hintsOf(answer, words).map((hint) => html`<p class="lead"><strong>${hint}</strong></p>\n`),
  list(differenceLines(answer, words, most)),
];

const sectionIfAny = (heading: string, content: readonly Content[], intro?: Html): Content =>
  content.some(Boolean) && section(heading, intro, content);

/** `folders` has the name, under `members/`, of each member that differs. */
export function rollCallPage(roll: Roll, folders: ReadonlyMap<string, string>, frame: RollFrame): string {
  const { words } = frame;
  const { rollCall: say, label, colon } = words;
  const headline = rollHeadline(roll, words);
  const byMember = (contentOf: (answer: Answer) => Content): Content[] =>
    roll.members.map(({ member, answer }) => {
      const content = answer && contentOf(answer);
      return content && html`<div class="cause"><h3>${label.member} ${member}</h3>\n${content}</div>\n`;
    });
  const withLink = (answer: Answer): Content => {
    const path = `${MEMBERS}/${folders.get(answer.reply.member)}/${pageFile(NAME, words.language)}`;
    const link = html`<p class="note">${say.sendBack}${colon}<a href="${path}">${path}</a></p>\n`;
    return [differences(answer, words, PAGE_ROWS), link];
  };

  const body = [
    verdictBox(headline.tone, headline.text, ...rollSentences(roll, words)),
    section(say.members, lead(say.agreeing), tableHtml(membersTable(roll, words), say.members, words)),
    sectionIfAny(
      say.differences,
      byMember((answer) => answer.disagreement && withLink(answer)),
      lead(say.arrows),
    ),
    sectionIfAny(say.unusable, [list(roll.unusable.map((reply) => unusableLine(reply, words)))]),
    roll.superseded.length > 0 &&
      section(say.superseded, tableHtml(supersededTable(roll, words), say.superseded, words)),
    sectionIfAny(
      say.remarks,
      byMember((answer) => findingsList(remarksOf(answer, words, REMARKED_HOLDINGS))),
      lead(say.arrows),
    ),
  ];
  const { isDryRun, fingerprint } = roll.run;
  const subject = { name: NAME, title: say.title, fingerprint };
  const details = [
    rollSentences(roll, words).map((sentence) => html`<p>${sentence}</p>\n`),
    hashList([[say.runFingerprint(isDryRun), fingerprint]]),
  ];
  return page(subject, frame, body, signOff(subject, frame, headline, details));
}

/** It is made from this member's answer alone, and does not name the reply's file, which the operator may have renamed. */
export function memberPage({ member, fingerprint }: CalledMember, answer: Answer, frame: RollFrame): string {
  const { words } = frame;
  const { rollCall: say } = words;
  const { time, verdict } = answer.reply;
  const own = { ...answer, remarks: answer.remarks.filter(({ code }) => code !== "similar-member") };
  const body = [
    verdictBox("bad", say.youDiffer, say.nextStep),
    section(say.whatDiffers, lead(say.arrows), differences(own, words, ALL)),
    sectionIfAny(say.remarks, [findingsList(remarksOf(own, words, ALL))]),
    section(
      say.compared,
      html`<p>${say.yourReply(words.signOff.moment(time), say.verdict[verdict ?? "none"])}</p>\n`,
      hashList([
        [say.memberFingerprint, fingerprint ?? words.comparison.noFolder],
        [say.replyFingerprint, answer.reply.fingerprint],
      ]),
    ),
  ];
  return page({ name: NAME, title: say.ofMember(member), fingerprint }, frame, body);
}
