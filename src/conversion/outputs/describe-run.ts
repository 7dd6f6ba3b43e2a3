import type { InputsRead, PlanOptions } from "../inputs/read-inputs.js";
import type { Mode, Run } from "../run.js";
import type { Verdict } from "../verdict/open-points.js";
import type { RunEvidence } from "../verdict/verdict.js";

/** The record of a run, for its manifest and its pages. `ownOptions` are those that only this mode has. */
export function describeRun(
  mode: Mode,
  options: PlanOptions,
  ownOptions: Run["options"],
  { settings, inputs }: InputsRead,
  { receipts, problems }: RunEvidence,
  verdict: Verdict,
): Run {
  const { columns, sheets, encoding, decimalMark, where = [], account, profile } = settings.options;
  return {
    mode,
    version: settings.host.version,
    time: settings.host.now(),
    options: {
      member: options.member ?? null,
      priceDate: options.priceDate ?? settings.terms.conversionDate,
      fee: options.fee?.toFixed() ?? null,
      netting: options.netting ?? null,
      allowUnknown: options.allowUnknown ?? false,
      strict: options.strict ?? false,
      columns: columns.map(({ field, header }) => `${field}=${header}`),
      sheets,
      encoding: encoding ?? null,
      decimalMark: decimalMark ?? null,
      where: where.map(({ header, value }) => `${header}=${value}`),
      account: account ?? null,
      ...ownOptions,
    },
    reportingThreshold: options.reportingThreshold,
    signer: options.signer,
    inputs,
    profile,
    receipts,
    ...verdict,
    warnings: { shown: [...problems.shown], omitted: problems.omitted },
    notes: { shown: [...problems.notes.shown], omitted: problems.notes.omitted },
  };
}
