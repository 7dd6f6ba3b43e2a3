import { cautions } from "../../conversion/outputs/run-tables.js";
import type { RiskCheck } from "../../conversion/risk-check/checks.js";
import { riskChecksJson } from "../../conversion/risk-check/json.js";
import type { Wording } from "../../languages/english.js";
import { fileInput } from "../../node/inputs.js";
import { type Command, replyTo } from "../shell/command.js";
import { termsInput } from "../shell/inputs.js";
import { aligned, cautionLines, indented, paragraphs, receiptLines } from "../shell/terminal.js";

export const checkRiskFileCommand = {
  name: "check-risk-file",
  subject: "file",
  required: [],
  optional: ["terms"],
  examples: ["risk-2024-04-26.pa2"],
  async run(args, { host, words }) {
    const { checkRiskFile } = await import("../../conversion/risk-check/check-risk-file.js");
    return replyTo(await checkRiskFile({ file: fileInput(args.subject), terms: termsInput(args) }, host), {
      text: ({ businessDate, checks, terms, receipts }) =>
        paragraphs(
          [words.riskFile.title(businessDate), cautionLines(cautions(undefined, terms, terms.conversionDate, words))],
          indented(aligned(checks.flatMap((check) => checkRows(check, words)))),
          receiptLines(receipts, words),
        ),
      json: ({ businessDate, checks, terms, receipts }) => riskChecksJson(businessDate, checks, terms, receipts),
    });
  },
} satisfies Command;

function checkRows({ name, status, failures }: RiskCheck, { riskFile, word, format, reporting }: Wording): string[][] {
  const details = failures.map(({ subject, expected, found, line }) => {
    const failure = riskFile.failure(subject, format.figures(expected), format.figures(found));
    return ["", `  ${failure}${line ? ` (${reporting.line(line)})` : ""}`];
  });
  return [[word.status[status], riskFile.checks[name]], ...details];
}
