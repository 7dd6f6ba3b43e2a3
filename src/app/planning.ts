// What converting, rehearsing and reconciling share: from files to one plan.

import { withoutMarks } from "../convert/mark.js";
import type { Plan, Request } from "../convert/plan.js";
import { planConversion, stopsTheRun } from "../convert/plan.js";
import { checkReadiness } from "../convert/readiness.js";
import type { Results } from "../convert/results.js";
import { rollUp } from "../convert/roll-up.js";
import type { IsoDate } from "../domain/dates.js";
import type { Host } from "../domain/host.js";
import type { Input, InputRecord } from "../domain/inputs.js";
import type { Decimal } from "../domain/money.js";
import type { Netting } from "../domain/positions.js";
import type { Problems } from "../domain/problems/problem.js";
import { Refusal } from "../domain/problems/problem.js";
import type { LeftOut } from "../domain/receipt.js";
import type { Signer } from "../domain/signatures.js";
import { reportUnusedChoices } from "../read/doubts/across-files.js";
import { readClearingAccounts } from "../read/kinds/clearing-accounts.js";
import { readOpenInterest } from "../read/kinds/open-interest.js";
import { readBook } from "../read/kinds/positions/positions.js";
import { readPrices } from "../read/kinds/prices/prices.js";
import type { Loaded, ReadSettings } from "../read/table/context.js";
import { receiptsOf } from "../read/table/context.js";
import type { Mode, Run } from "../report/run.js";
import type { ReadingOptions } from "./settings.js";
import { loadSettings } from "./settings.js";

export interface PlanOptions extends ReadingOptions {
  readonly positions: readonly Input[];
  readonly prices: readonly Input[];
  /** A table that rolls the book's accounts into clearing accounts. */
  readonly accounts?: Input | undefined;
  /** A dry run under every rule and control of the live run. */
  readonly wholeMarket?: boolean | undefined;
  readonly openInterest?: Input | undefined;
  readonly member?: string | undefined;
  readonly priceDate?: IsoDate | undefined;
  readonly fee?: Decimal | undefined;
  readonly netting?: Netting | undefined;
  readonly allowUnknown?: boolean | undefined;
  readonly strict?: boolean | undefined;
  readonly reportingThreshold?: number | undefined;
  readonly signer?: Signer | undefined;
  /** For a use that shows no mark-to-market. */
  readonly skipsMarks?: boolean | undefined;
}

/** The book and the prices, read. */
export interface Reading {
  readonly settings: ReadSettings;
  /** Undefined if the prices are unusable. */
  readonly request: Request | undefined;
  readonly loaded: readonly Loaded<unknown>[];
  readonly inputs: readonly InputRecord[];
}

/** Reports all that is wrong with the book or the prices. Undefined if the terms or the profile are unusable. */
export async function readRequest(
  mode: Mode,
  options: PlanOptions,
  host: Host,
  problems: Problems,
): Promise<Reading | undefined> {
  const settled = await loadSettings(options, host, problems);
  if (!settled) return undefined;
  const { settings } = settled;
  const { terms } = settings;
  const isWholeMarket = mode === "convert" || !!options.wholeMarket;
  for (const other of ["member", "accounts"] as const)
    if (isWholeMarket && options[other]) throw new Refusal("option-conflict", { option: "whole-market", other });
  const { member = null, netting = null, allowUnknown = false, priceDate = terms.conversionDate, fee } = options;
  const requiredDate = isWholeMarket ? priceDate : null;
  const book = await readBook(options.positions, { member, netting, allowUnknown, priceDate, requiredDate }, settings);
  problems.include(book.problems);
  const accounts = options.accounts && (await readClearingAccounts(options.accounts, settings));
  if (accounts) problems.include(accounts.problems);
  const holdings = accounts?.value ? rollUp(book.value, accounts.value, problems) : book.value;
  const prices = await readPrices(options.prices, { priceDate, isLive: isWholeMarket }, settings);
  problems.include(prices.problems);
  if (prices.value) checkReadiness(holdings, prices.value, terms, problems, !options.skipsMarks);
  const interest = options.openInterest && (await readOpenInterest(options.openInterest, priceDate, settings));
  if (interest) problems.include(interest.problems);
  const loaded = [book, accounts, prices, interest].filter((each) => each !== undefined);
  return {
    settings,
    request: prices.value && {
      ...(options.skipsMarks ? withoutMarks(holdings, prices.value) : { book: holdings, prices: prices.value }),
      terms,
      fee,
      isWholeMarket,
      openInterest: interest?.value,
    },
    loaded,
    inputs: [...settled.inputs, ...loaded.flatMap(({ inputs }) => inputs)],
  };
}

/** The same reading, with one more reader's result. */
export function withLoaded(reading: Reading, more: Loaded<unknown>, problems: Problems): Reading {
  problems.include(more.problems);
  return { ...reading, loaded: [...reading.loaded, more], inputs: [...reading.inputs, ...more.inputs] };
}

/** Works the plan out, once everything is read and nothing is wrong. Its failed controls are reported. */
export async function makePlan(reading: Reading, problems: Problems): Promise<Plan | undefined> {
  reportUnusedChoices(reading.loaded, reading.settings.options, problems);
  const plan = await workOut(reading, problems);
  if (plan) reportControls(plan, problems);
  return plan;
}

/** Undefined after any error. */
export async function workOut(
  { request, settings }: Reading,
  problems: Problems,
  see?: (results: Results) => void,
): Promise<Plan | undefined> {
  if (!request || problems.errorCount > 0) return undefined;
  await settings.host.progress("converting", request.book.length);
  return planConversion(request, see);
}

export function reportControls(plan: Plan, problems: Problems): void {
  for (const control of plan.controls) {
    const report = stopsTheRun(control, plan) ? "error" : "warn";
    for (const discrepancy of control.discrepancies)
      problems[report]("control-failed", { control: control.name, ...discrepancy }, { concerns: "everyone" });
    // Only the operator is told, since the months show what other members hold.
    if (control.unconfirmed?.length) problems.warn("published-price-missing", { contracts: control.unconfirmed });
  }
}

/** Under --strict, a warning stops the run. */
export function stopOnWarnings({ strict }: Pick<PlanOptions, "strict">, problems: Problems): void {
  if (strict && problems.warningCount > 0) throw new Refusal("strict-warnings", { count: problems.warningCount });
}

/** `ownOptions` are those that only this mode has. */
export function describeRun(
  mode: Mode,
  options: PlanOptions,
  ownOptions: Run["options"],
  { settings, inputs, loaded }: Reading,
  problems: Problems,
  leftOut: readonly LeftOut[] = [],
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
    receipts: receiptsOf(loaded, leftOut),
    warnings: { shown: [...problems.shown], omitted: problems.omitted },
    notes: { shown: [...problems.notes.shown], omitted: problems.notes.omitted },
  };
}
