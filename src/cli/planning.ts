// What convert, dry-run and reconcile share: from files to one plan.

import { type Plan, planConversion, type Request, stopsTheRun } from "../convert/plan.js";
import { checkReadiness } from "../convert/readiness.js";
import type { InputRecord } from "../domain/inputs.js";
import { Refusal } from "../domain/problems/problem.js";
import { OFFICIAL_TERMS, type Terms } from "../domain/terms.js";
import { isKnownEncoding } from "../read/bytes/encoding.js";
import { STANDARD_INPUT } from "../read/bytes/source.js";
import { readBook } from "../read/positions/positions.js";
import { readPrices } from "../read/prices/prices.js";
import { ReadContext } from "../read/table/context.js";
import type { Mode, Run } from "../report/run.js";
import type { Session } from "./command.js";
import type { Arguments, OptionName } from "./options.js";

/** The options that apply wherever positions are read. */
export const BOOK_OPTIONS: readonly OptionName[] = [
  "fee",
  "netting",
  "allow-unknown",
  "strict",
  "column",
  "sheet",
  "encoding",
  "decimal-mark",
  "terms",
];

/** Undefined after any error. */
export async function loadTerms(
  args: Arguments,
  { problems }: Session,
): Promise<{ terms: Terms; input?: InputRecord } | undefined> {
  if (args.terms === undefined) return { terms: OFFICIAL_TERMS };
  return (await import("../read/terms.js")).readTerms(args.terms, problems);
}

export async function beginReading(args: Arguments, session: Session): Promise<ReadContext | undefined> {
  const { encoding, positions = [], prices = [], received = [] } = args;
  if (encoding !== undefined && !(await isKnownEncoding(encoding)))
    throw new Refusal("option-invalid", { option: "encoding", value: encoding, form: "encoding" });
  const fromStandardInput = [...positions, ...prices, ...received, args.terms].filter(
    (file) => file === STANDARD_INPUT,
  );
  if (fromStandardInput.length > 1)
    throw new Refusal("file-twice", { first: STANDARD_INPUT }, { file: STANDARD_INPUT });
  const loaded = await loadTerms(args, session);
  if (!loaded) return undefined;
  const options = { columns: args.column ?? [], sheets: args.sheet ?? [], encoding, decimalMark: args["decimal-mark"] };
  const context = new ReadContext(loaded.terms, options, session.problems, session.progress);
  if (loaded.input) context.inputs.push(loaded.input);
  return context;
}

/** Reads the book and the prices, and reports all that is wrong with either. Undefined if the prices are unusable. */
export async function readRequest(mode: Mode, args: Arguments, context: ReadContext): Promise<Request | undefined> {
  const { terms, problems } = context;
  const isLive = mode === "convert";
  const priceDate = args["price-date"] ?? terms.conversionDate;
  const bookOptions = {
    member: args.member ?? null,
    netting: args.netting ?? null,
    allowUnknown: args["allow-unknown"] ?? false,
  };
  const book = await readBook(
    args.positions ?? [],
    { ...bookOptions, priceDate, requiredDate: isLive ? priceDate : null },
    context,
  );
  const prices = await readPrices(args.prices ?? [], { priceDate, isLive }, context);
  if (!prices) return undefined;
  checkReadiness(book, prices, terms, problems);
  return { book, prices, terms, fee: args.fee, isWholeMarket: isLive };
}

/** Works the plan out, once everything is read and nothing is wrong. Its failed controls are reported. */
export async function makePlan(request: Request | undefined, context: ReadContext): Promise<Plan | undefined> {
  const { problems, progress } = context;
  context.reportUnused();
  if (!request || problems.errorCount > 0) return undefined;
  await progress("converting", request.book.length);
  const plan = planConversion(request);
  for (const control of plan.controls) {
    const report = stopsTheRun(control, plan) ? "error" : "warn";
    for (const discrepancy of control.discrepancies)
      problems[report]("control-failed", { control: control.name, ...discrepancy }, { concerns: "everyone" });
  }
  return plan;
}

/** Under --strict, a warning stops the run. */
export function stopOnWarnings({ strict }: Arguments, { problems }: Session): void {
  if (strict && problems.warningCount > 0) throw new Refusal("strict-warnings", { count: problems.warningCount });
}

export function describeRun(
  mode: Mode,
  args: Arguments,
  plan: Plan,
  { inputs }: ReadContext,
  { problems, version }: Session,
): Run {
  const options = {
    member: args.member ?? null,
    priceDate: plan.prices.date,
    fee: args.fee?.toFixed() ?? null,
    netting: args.netting ?? null,
    allowUnknown: args["allow-unknown"] ?? false,
    strict: args.strict ?? false,
    columns: (args.column ?? []).map(({ field, header }) => `${field}=${header}`),
    sheets: args.sheet ?? [],
    encoding: args.encoding ?? null,
    decimalMark: args["decimal-mark"] ?? null,
    ...(mode === "reconcile"
      ? {
          kinds: args.kinds ?? null,
          receivedSign: args["received-sign"] ?? "debit",
          tolerance: args.tolerance?.toFixed() ?? null,
        }
      : { xlsx: args.xlsx ?? false }),
  };
  return {
    mode,
    version,
    time: new Date().toISOString(),
    options,
    inputs,
    warnings: [...problems.shown],
    omittedWarnings: problems.omitted,
  };
}
