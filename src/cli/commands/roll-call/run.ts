// What the command roll-call takes and prints. It is loaded only for that command.

import { cautions } from "../../../conversion/outputs/run-tables.js";
import { rollCallJson } from "../../../folders/roll-call/outputs/json.js";
import {
  differenceLines,
  hintsOf,
  membersTable,
  remarksOf,
  rollHeadline,
  rollSentences,
  supersededTable,
  unusableLine,
} from "../../../folders/roll-call/outputs/sentences.js";
import { type RollCallWording, withRollCall } from "../../../folders/roll-call/outputs/words.js";
import type { Answer } from "../../../folders/roll-call/roll.js";
import { type RollCall, rollCall } from "../../../folders/roll-call/roll-call.js";
import { folderOutput } from "../../../node/output.js";
import { repliesIn } from "../../../node/replies.js";
import { folderOrArchive } from "../../../node/stored-folder.js";
import { replyTo, type Session } from "../../shell/command.js";
import type { Arguments } from "../../shell/options.js";
import { cautionLines, indented, paragraphs, tableLines } from "../../shell/terminal.js";

const [DIFFERING_HOLDINGS, REMARKED_HOLDINGS] = [20, 3];

export async function runRollCall({ subjects, out }: Arguments, { host, words }: Session) {
  const [run = "", ...replies] = subjects;
  const options = {
    out: out === undefined ? undefined : folderOutput(out, subjects),
    run: await folderOrArchive(run),
    replies: repliesIn(replies),
  };
  return replyTo(await rollCall(options, host), {
    text: (called) => rollCallText(called, withRollCall(words)),
    json: ({ roll, delivery }) => rollCallJson(roll, delivery, words),
  });
}

function rollCallText({ roll, delivery }: RollCall, words: RollCallWording): string {
  const { rollCall: say, label, colon } = words;
  const { isDryRun, terms, priceDate, isEstimated, fingerprint } = roll.run;
  const listed = (heading: string, lines: readonly string[], note?: string) =>
    lines.length > 0 && [heading, indented(note, lines)];
  const byMember = (linesOf: (answer: Answer) => string[]): string[] =>
    roll.members.flatMap(({ member, answer }) => {
      const lines = answer ? linesOf(answer) : [];
      return lines.length > 0 ? [`${label.member} ${member}`, ...indented(lines)] : [];
    });
  const differences = byMember((answer) => [
    ...hintsOf(answer, words),
    ...differenceLines(answer, words, DIFFERING_HOLDINGS),
  ]);
  const remarks = byMember((answer) =>
    remarksOf(answer, words, REMARKED_HOLDINGS).flatMap(({ text, lines }) => [text, ...indented(lines)]),
  );
  return paragraphs(
    [
      say.title,
      indented(say.runFingerprint(isDryRun) + colon + fingerprint),
      cautionLines(cautions(isDryRun ? "dry-run" : "convert", terms, priceDate, words, isEstimated)),
    ],
    [rollHeadline(roll, words).text, rollSentences(roll, words)],
    listed(say.members, tableLines(membersTable(roll, words), words)),
    listed(say.differences, differences, say.arrows),
    listed(
      say.unusable,
      roll.unusable.map((reply) => unusableLine(reply, words)),
    ),
    roll.superseded.length > 0 && listed(say.superseded, tableLines(supersededTable(roll, words), words)),
    listed(say.remarks, remarks, say.arrows),
    delivery.out === undefined ? say.notWritten : say.written(delivery.out),
  );
}
