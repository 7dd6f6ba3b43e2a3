import { loadRiskFile } from "../../market/risk-file/read-risk-file.js";
import { OFFICIAL_TERMS, type Terms } from "../../market/terms.js";
import { loadTerms } from "../../market/terms-file/load-terms.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Host } from "../../shared/host.js";
import type { Input } from "../../shared/inputs.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { Receipt } from "../../tables/receipt.js";
import { receiptsOf } from "../../tables/rows/context.js";
import { absentMonths, type RiskCheck, runRiskChecks } from "./checks.js";

interface CheckedRiskFile {
  readonly businessDate: IsoDate;
  readonly checks: readonly RiskCheck[];
  readonly terms: Terms;
  readonly receipts: readonly Receipt[];
}

export function checkRiskFile(
  options: { readonly file: Input; readonly terms?: Input | undefined },
  host: Host,
): Promise<Outcome<CheckedRiskFile>> {
  return outcomeOf(async (problems) => {
    const { name: file } = options.file;
    const { terms } = (await loadTerms(options.terms, host, problems)) ?? {};
    const loaded = await loadRiskFile(options.file, {
      terms: terms ?? OFFICIAL_TERMS,
      options: { columns: [], sheets: [] },
      host,
    });
    problems.include(loaded.problems);
    const { value: risk } = loaded;
    if (!terms || !risk) return undefined;
    if (!risk.products.has("BAX")) throw new Refusal("risk-no-bax", {}, { file });

    const checks = runRiskChecks(risk, terms);
    const absent = absentMonths(risk, terms).map(({ bax }) => bax.name);
    if (absent.length > 0) problems.warn("risk-months-absent", { contracts: absent }, { file });
    for (const { line, ...facts } of checks.flatMap((check) => check.failures))
      problems.error("risk-check-failed", facts, { file, line });
    return { businessDate: risk.businessDate, checks, terms, receipts: receiptsOf([loaded]) };
  });
}
