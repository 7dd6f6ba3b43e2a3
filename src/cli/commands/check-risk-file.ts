import { Refusal } from "../../domain/problems/problem.js";
import { changedTerms } from "../../domain/terms.js";
import { withSource } from "../../read/bytes/source.js";
import { cautions } from "../../report/run-tables.js";
import { absentMonths, type RiskCheck, checkRiskFile as runChecks } from "../../risk/checks.js";
import type { Wording } from "../../wording/en/english.js";
import type { Command } from "../command.js";
import { loadTerms } from "../planning.js";
import { aligned, cautionLines, indented, paragraphs } from "../terminal.js";

export const checkRiskFile: Command = {
  name: "check-risk-file",
  subject: "file",
  required: [],
  optional: ["terms"],
  examples: ["risk-2024-04-26.pa2"],
  async run(args, session) {
    const { problems, progress, words } = session;
    const { subject: file } = args;
    const { readRiskFile } = await import("../../read/risk/risk-file.js");
    const { terms } = (await loadTerms(args, session)) ?? {};
    const risk = await problems.attempt(file, () => withSource(file, (source) => readRiskFile(source, progress)));
    if (!terms || !risk) return undefined;
    if (!risk.products.has("BAX")) throw new Refusal("risk-no-bax", {}, { file });

    const checks = runChecks(risk, terms);
    const absent = absentMonths(risk, terms).map(({ bax }) => bax.name);
    if (absent.length > 0) problems.warn("risk-months-absent", { contracts: absent }, { file });
    for (const { line, ...facts } of checks.flatMap((check) => check.failures))
      problems.error("risk-check-failed", facts, { file, line });
    return {
      text: () =>
        paragraphs(
          [
            words.riskFile.title(risk.businessDate),
            cautionLines(cautions(undefined, terms, terms.conversionDate, words)),
          ],
          indented(aligned(checks.flatMap((check) => checkRows(check, words)))),
        ),
      json: () => ({ businessDate: risk.businessDate, changedTerms: changedTerms(terms), checks }),
    };
  },
};

function checkRows({ name, status, failures }: RiskCheck, { riskFile, word, format, reporting }: Wording): string[][] {
  const details = failures.map(({ subject, expected, found, line }) => {
    const failure = riskFile.failure(subject, format.figures(expected), format.figures(found));
    return ["", `  ${failure}${line ? ` (${reporting.line(line)})` : ""}`];
  });
  return [[word.status[status], riskFile.checks[name]], ...details];
}
