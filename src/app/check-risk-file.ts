import type { IsoDate } from "../domain/dates.js";
import type { Host } from "../domain/host.js";
import type { Input } from "../domain/inputs.js";
import { Refusal } from "../domain/problems/problem.js";
import type { Receipt } from "../domain/receipt.js";
import type { Terms } from "../domain/terms.js";
import { OFFICIAL_TERMS } from "../domain/terms.js";
import { loadRiskFile } from "../read/risk/risk-file.js";
import { receiptsOf } from "../read/table/context.js";
import type { RiskCheck } from "../risk/checks.js";
import { absentMonths, runRiskChecks } from "../risk/checks.js";
import type { Outcome } from "./outcome.js";
import { outcomeOf } from "./outcome.js";
import { loadTerms } from "./terms.js";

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
