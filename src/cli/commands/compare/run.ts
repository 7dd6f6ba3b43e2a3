// What the command compare takes and prints. It is loaded only for that command.

import type { Delivery } from "../../../conversion/run.js";
import { compare } from "../../../folders/compare/compare.js";
import {
  type BreakComparison,
  type RunComparison,
  type StoredBreak,
  stillOpen,
} from "../../../folders/compare/comparison.js";
import {
  causeLines,
  comparisonCautions,
  comparisonVerdict,
  effectNotes,
  effectsTable,
  holdingLines,
  runNames,
  storedBreaksTable,
} from "../../../folders/compare/outputs/comparison-tables.js";
import { breakComparisonJson, runComparisonJson } from "../../../folders/compare/outputs/json.js";
import { type ComparisonWording, withComparison } from "../../../folders/compare/outputs/words.js";
import { folderOutput } from "../../../node/output.js";
import { folderOrArchive } from "../../../node/stored-folder.js";
import { textIn } from "../../../shared/wording/messages.js";
import { replyTo, type Session } from "../../shell/command.js";
import { publicKeyOf, signerOf } from "../../shell/inputs.js";
import type { Arguments } from "../../shell/options.js";
import { cautionLines, indented, paragraphs, tableLines } from "../../shell/terminal.js";

const ROWS_SHOWN = 100;

export async function runComparison(args: Arguments, { host, words: usual }: Session) {
  const [before = "", after = ""] = args.subjects;
  const options = {
    out: args.out === undefined ? undefined : folderOutput(args.out, args.subjects),
    signer: await signerOf(args),
    key: await publicKeyOf(args.key),
    folders: { before: await folderOrArchive(before), after: await folderOrArchive(after) },
  };
  const words = withComparison(usual);
  return replyTo(await compare(options, host), {
    text: ({ comparison, delivery }) =>
      comparison.kind === "runs" ? runsText(comparison, delivery, words) : breaksText(comparison, words),
    json: ({ comparison, delivery }) =>
      comparison.kind === "runs" ? runComparisonJson(comparison, delivery) : breakComparisonJson(comparison),
  });
}

function runsText(comparison: RunComparison, { state, out, fingerprint }: Delivery, words: ComparisonWording): string {
  const { comparison: say, word, colon } = words;
  const listed = (heading: string, lines: readonly string[]) => [
    heading,
    indented(lines.length > 0 ? lines : word.none),
  ];
  const { isSame, isOnlyOneMarked } = comparison;
  return paragraphs(
    [
      say.ofRuns(comparison.member),
      indented(runNames(comparison, words).map((parts) => parts.join(colon))),
      cautionLines(comparisonCautions(comparison, words)),
    ],
    comparisonVerdict(comparison, words),
    listed(say.causes, causeLines(comparison, words)),
    !isSame && listed(say.holdings, holdingLines(comparison, words, ROWS_SHOWN)),
    !isSame &&
      listed(say.effects, [...tableLines(effectsTable(comparison, words), words), ...effectNotes(comparison, words)]),
    out === undefined
      ? comparison.members.length > 0 && !isOnlyOneMarked && say.notWritten
      : [say.ownFingerprint + colon + fingerprint, state === "written" ? say.written(out) : say.alreadyThere(out)],
  );
}

function breaksText(comparison: BreakComparison, words: ComparisonWording): string {
  const { comparison: say } = words;
  const { new: added, foundAgain, tolerated, notCompared, cleared } = comparison;
  const listed = (heading: string, breaks: readonly StoredBreak[]) =>
    breaks.length > 0 && [
      heading,
      indented(
        tableLines(storedBreaksTable(breaks.slice(0, ROWS_SHOWN), words), words),
        breaks.length > ROWS_SHOWN && textIn("terminal", say.more(breaks.length - ROWS_SHOWN)),
      ),
    ];
  return paragraphs(
    [say.ofReconciliations, say.breaksTally(added.length, stillOpen(comparison).length, cleared.length)],
    listed(say.breaks.new, added),
    listed(say.breaks.stillOpen, foundAgain),
    listed(say.breaks.tolerated, tolerated),
    listed(say.breaks.notCompared, notCompared),
    listed(say.breaks.cleared, cleared),
  );
}
