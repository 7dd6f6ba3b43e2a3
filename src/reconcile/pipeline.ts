// The plan of a dry run, compared with what was received.

import {
  type InputsRead,
  type PlanOptions,
  readInputs,
  soleMember,
  withLoaded,
} from "../conversion/inputs/read-inputs.js";
import { describeRun } from "../conversion/outputs/describe-run.js";
import { planConversion } from "../conversion/pipeline.js";
import type { Plan } from "../conversion/plan.js";
import type { Delivery, Fill, Publisher, Run } from "../conversion/run.js";
import { reportControls, stopOnWarnings, stopsShort } from "../conversion/verdict/stops.js";
import { looseId } from "../market/positions.js";
import type { Host } from "../shared/host.js";
import type { Input, InputFolder } from "../shared/inputs.js";
import { type Outcome, outcomeOf } from "../shared/problems/outcome.js";
import { reportUnusedChoices } from "../tables/doubts/across-files.js";
import { receiptsOf } from "../tables/rows/context.js";
import { Checklist } from "./checklist/checklist.js";
import { type Entry, expectsNoTrades } from "./entries.js";
import { writeReconciliation } from "./outputs/reconciliation-folder.js";
import type { ReceivedOptions, ReceivedSign } from "./received/options.js";
import { readReceived } from "./received/read-received.js";
import { type ReconcileOptions, type Reconciliation, reconcile } from "./reconcile.js";
import { reconciliationVerdict } from "./verdict/verdict.js";

export interface ReconcileRequest extends PlanOptions, ReconcileOptions {
  readonly received: readonly (Input | InputFolder)[];
  readonly receivedSign?: ReceivedSign | undefined;
  readonly xlsx?: boolean | undefined;
  readonly out?: Publisher | undefined;
}

export interface Reconciled {
  readonly reconciliation: Reconciliation;
  readonly plan: Plan;
  readonly run: Run;
  readonly delivery: Delivery;
}

export function reconcileBook(options: ReconcileRequest, host: Host): Promise<Outcome<Reconciled>> {
  return outcomeOf(async (problems) => {
    const ofTheBook = await readInputs("reconcile", options, host, problems);
    if (!ofTheBook) return undefined;
    // The plan comes first, so that rows can be ticked off as they are read. With no plan, they are read for their problems.
    const checklist = new Checklist(ofTheBook.settings.terms);
    const request = problems.errorCount === 0 ? ofTheBook.request : undefined;
    if (request) await host.progress("converting", request.book.length);
    const plan = request && planConversion(request, (results) => checklist.expect(results));
    const take = (entry: Entry): void => plan && checklist.take(entry);
    const { settings } = ofTheBook;
    const received = await readReceived(
      options.received,
      { ...receivedOptions(options, ofTheBook), take },
      { ...settings, expectsNoTrades: expectsNoTrades(options.kinds) },
    );
    const reading = withLoaded(ofTheBook, received, problems);
    reportUnusedChoices(reading.loaded, reading.settings.options, problems);
    if (plan && problems.errorCount === 0) reportControls(plan, problems);
    if (!plan || problems.errorCount > 0) return undefined;

    await host.progress("comparing", checklist.count);
    const reconciliation = reconcile(plan, checklist, received.value, options, problems);
    if (problems.errorCount > 0) return undefined;
    stopOnWarnings(options, problems);

    const { kinds = null, receivedSign = "debit", tolerance, out, xlsx = false } = options;
    const ownOptions = { kinds, receivedSign, tolerance: tolerance?.toFixed() ?? null, xlsx };
    const evidence = { plan, receipts: receiptsOf(reading.loaded, reconciliation.setAside), problems };
    const verdict = reconciliationVerdict(evidence, reconciliation);
    const run = describeRun("reconcile", options, ownOptions, reading, evidence, verdict);
    const fill: Fill = async (folder) => {
      await writeReconciliation(reconciliation, plan, run, folder);
      return [];
    };
    const isStopped = reconciliation.breaks.length === 0 && stopsShort(options, run, problems);
    const delivery: Delivery = isStopped
      ? { state: "stopped" }
      : out
        ? await out.publish(run, fill)
        : { state: "previewed" };
    if (reconciliation.breaks.length > 0) problems.error("breaks-found", { count: reconciliation.breaks.length });
    return { reconciliation, plan, run, delivery };
  });
}

function receivedOptions(
  { member, kinds, receivedSign = "debit" }: ReconcileRequest,
  { request, inputs }: InputsRead,
): Omit<ReceivedOptions, "take"> {
  let accounts: Set<string> | undefined;
  let looseAccounts: Set<string> | undefined;
  return {
    // A file with no member column is the one member's.
    member: member ?? soleMember(request?.book ?? []) ?? null,
    onlyMember: member ?? null,
    sign: receivedSign,
    readsFees: kinds?.includes("fee") ?? false,
    isAccount(id) {
      accounts ??= new Set(request?.book.map(({ account }) => account.id));
      return accounts.has(id);
    },
    namesAccount(text) {
      looseAccounts ??= new Set(request?.book.map(({ account }) => looseId(account.id)));
      return looseAccounts.has(looseId(text));
    },
    ownHashes: inputs.map(({ sha256 }) => sha256),
  };
}
