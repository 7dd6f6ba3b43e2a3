import type { Wording } from "../../languages/english.js";
import { fileInput } from "../../node/inputs.js";
import { saveNewFile } from "../../node/new-file.js";
import { profileJson } from "../../tables/profile.js";
import type { Receipt } from "../../tables/receipt.js";
import { inspectionJson } from "../../tables/receipts/json.js";
import {
  asidesTable,
  columnsTable,
  fatesTable,
  firstRowsTable,
  layoutSentences,
} from "../../tables/receipts/receipt-tables.js";
import { type Command, replyTo } from "../shell/command.js";
import { READING_OPTIONS, readingOptions } from "../shell/inputs.js";
import { indented, paragraphs, tableLines } from "../shell/terminal.js";

export const inspectCommand = {
  name: "inspect",
  subject: "files..",
  required: [],
  optional: [
    "save-profile",
    "as",
    "member",
    "netting",
    "allow-unknown",
    "price-date",
    "received-sign",
    "strict",
    ...READING_OPTIONS,
  ],
  examples: ["book.csv prices.csv", "book.xlsx --member 0101 --save-profile profile.json"],
  async run(args, { host, words }) {
    const { inspect } = await import("../../inspect/inspect.js");
    const { member, netting, strict, "save-profile": path } = args;
    const outcome = await inspect(
      {
        ...readingOptions(args, args.subjects),
        files: args.subjects.map(fileInput),
        kind: args.as,
        member,
        netting,
        strict,
        allowUnknown: args["allow-unknown"],
        priceDate: args["price-date"],
        receivedSign: args["received-sign"],
      },
      host,
    );
    const profile = outcome.result?.profile;
    const saved =
      path !== undefined && profile && profile.files.length > 0
        ? await outcome.problems.attempt(path, async () => saveNewFile(path, profileJson(profile)))
        : undefined;
    return replyTo(outcome, {
      text: ({ receipts }) =>
        paragraphs(
          ...receipts.flatMap((receipt) => receiptBlocks(receipt, words)),
          saved !== undefined && words.receipts.saved(saved),
          path !== undefined && profile?.files.length === 0 && words.receipts.notSaved,
        ),
      json: ({ receipts }) => inspectionJson(receipts, saved),
    });
  },
} satisfies Command;

function receiptBlocks(receipt: Receipt, words: Wording): string[][] {
  const { receipts: say, word, colon } = words;
  const { missing = [] } = receipt;
  return [
    [
      `${receipt.file}${colon}${say.readAs(word.role[receipt.role])}`,
      ...indented(layoutSentences(receipt, words).join(" ")),
    ],
    indented(
      receipt.columns.length > 0 && tableLines(columnsTable(receipt, words, true), words),
      missing.length > 0 && say.missing(missing),
    ),
    indented(
      receipt.rows > 0 && tableLines(fatesTable(receipt, words), words),
      !receipt.isWhole && say.stopped(receipt.rows),
    ),
    indented(receipt.asides.length > 0 && [say.asides, tableLines(asidesTable(receipt, words), words)]),
    indented(receipt.firstRows.length > 0 && [say.firstRows, tableLines(firstRowsTable(receipt, words), words)]),
  ];
}
