import { ENGLISH_FORMATS } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { ReconciliationFacts } from "./problems.js";

const { count, quote, quoted } = ENGLISH_FORMATS;

export const reconciliationMessages: Messages<ReconciliationFacts> = {
  "received-nothing": ({ unseen }) => [
    `No received row could be compared, so nothing is proved.${unseen.length > 0 ? ` Only the tables directly inside a folder are read, which leaves out ${quoted(unseen)}. Give each archive or subfolder by itself.` : ""}`,
    "Check the files that were received. An archive or a folder inside another is not read, so give it by itself. Marks can be compared only when there are previous prices.",
    "Check --received. An archive or a folder inside another is not read, so name it too. Marks can be compared only when there are previous prices.",
  ],
  "marks-not-computed": () => [
    "",
    "The marks are required, but there is no previous price to work them out from. Add the day before's BAX settlement prices, or do not require them.",
    "--kinds requires the marks, but there is no previous price to work them out from. Add the day before's BAX settlement prices, or leave mark-to-market out of --kinds.",
  ],
  "received-one-trade-kind": ({ absent }) => [
    `No ${absent} trades were received, so they were not compared.`,
    "Add the file that holds them.",
    "Add them, or require them with --kinds.",
  ],
  "breaks-found": (facts) =>
    `What was received differs from the book: ${count(facts.count)} ${facts.count === 1 ? "break" : "breaks"}. The summary gives each cause and what to do.`,
  "fee-not-given": () => [
    "",
    "The fees are required, and there is no rate to work them out from. Give the fee for each contract.",
    "--kinds requires the fees, and there is no rate to work them out from. Add --fee, with the dollars for each contract.",
  ],
  "received-twin": ({ isCancelled, otherFile, otherLine }) =>
    `This row was set aside as ${isCancelled ? "cancelled" : "an ordinary trade, since it has no counterparty"}, but it has the figures of line ${otherLine} of ${quote(otherFile)}, which was counted. Check that it ${isCancelled ? "does not cancel" : "is not a repeat of"} that row.`,
  "received-converted-bax": ({ contract }) =>
    `This row was taken for an ordinary trade. But ${contract} was converted, and no longer trades. Ask CDCC what it is.`,
  "received-twice": ({ rows, file, otherFile, otherLine }) =>
    `This row of ${quote(file)} is also on line ${otherLine} of ${quote(otherFile)}, and is one too many${rows > 1 ? `. The two files share ${count(rows)} such rows` : ""}. If a file was saved twice, give only one. If the rows really were booked twice, put them in one file.`,
};
