import type { OpenMessages } from "../../conversion/verdict/open-points.js";
import { rowsFrom } from "../../conversion/verdict/words.en.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import { reconciliation } from "../outputs/words.en.js";
import type { ReceivedOpenFacts } from "./verdict.js";

const { count, dollars, list, quote } = ENGLISH_FORMATS;

export const receivedReasons: OpenMessages<keyof ReceivedOpenFacts> = {
  "no-counterparty": ({ rows, line }) => [
    `${rowsFrom(rows, line)} set aside as ordinary trading, for having no counterparty.`,
    "If that is no part of the conversion, drop the rows whose counterparty is empty. If it is, export the file with its counterparties.",
    `If that is no part of the conversion, list the empty counterparty, "", under "drop" in a profile. If it is, export the file with its counterparties.`,
  ],
  "like-expected": ({ rows, line, counterparty }) => [
    `${rowsFrom(rows, line)} set aside as ordinary trading against ${quote(counterparty)}, with the very figures of the conversion. It may have been booked twice.`,
    "If it was not, drop the rows of that counterparty.",
    'If it was not, list that counterparty under "drop" in a profile.',
  ],
  "cancelled-copy": ({ rows, line }) => [
    `${rowsFrom(rows, line)} set aside as cancelled, below an equal row that was counted.`,
    "If the row above does stand, drop the rows of that status. If not, export the file with its trade ids.",
    `If the row above does stand, list that status under "drop" in a profile. If not, export the file with its trade ids.`,
  ],
  "kinds-absent": ({ kinds }) => [
    `Nothing was compared of these: ${list(kinds.map((kind) => reconciliation.kind[kind].toLowerCase()))}.`,
    "Add the file that holds them.",
  ],
  "marks-uncomputed": () => [
    "Marks were received, and there is nothing to compare them with.",
    "Add the exchange's BAX settlement prices of the day before.",
  ],
  "fees-uncompared": () => [
    "Fees were received, and were not compared.",
    "Give the fee for each contract, and require the fees.",
    "Add --fee with the dollars for each contract, and fee to --kinds.",
  ],
  unseen: ({ seemsOurs }) =>
    seemsOurs
      ? [
          "This was skipped as one of this tool's own files, but no manifest shows that it is one, unchanged.",
          "Give the whole folder as it was written, or name only the files that are to be compared.",
        ]
      : [
          "This was skipped, and nothing in it was looked at.",
          "If it holds trades or cash, give them as a table. If not, leave it out.",
          "Give the files that it holds, or name only the files that are to be compared.",
        ],
  "dry-run-received": () => [
    "This comes from a dry run, and is not what was booked.",
    "Give what was exported after booking.",
  ],
  "corrections-received": ({ areStale }) =>
    areStale
      ? ["These corrections are ours, and were made for other files.", "Remove them."]
      : [
          "These corrections are ours, and nothing shows that they were booked.",
          "Once they are, export the trades and the cash again, and give only those.",
        ],
  status: ({ value, line }) => [
    `Rows were compared although their status is ${quote(value)}, as on line ${line}.`,
    "Export them again once they have gone through. If that status means they have, say so among the column's values.",
    'Export them again once they have gone through. If that status means they have, list it under "where" in a profile.',
  ],
  tolerated: ({ amounts, total, account, source }) => [
    `${amounts === 1 ? "1 amount differs" : `${count(amounts)} amounts differ`} by ${dollars(total)} in all, and passed only by the tolerance. ${amounts === 1 ? "It" : "The largest difference"} is at ${source}${account && `, for account ${quote(account)}`}.`,
    `Have ${amounts === 1 ? "it" : "them"} corrected.`,
  ],
};
