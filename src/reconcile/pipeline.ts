// Reconciling, stage by stage: the results of a dry run are compared with what was received. The stages for one member
// are in member.ts.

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
import type { Delivery, Publisher } from "../conversion/run.js";
import { reportControls, stopOnWarnings, stopsShort } from "../conversion/verdict/stops.js";
import { looseId } from "../market/positions.js";
import type { Host } from "../shared/host.js";
import type { Input, InputFolder } from "../shared/inputs.js";
import { memoize } from "../shared/memo.js";
import { type Outcome, outcomeOf } from "../shared/problems/outcome.js";
import type { Problems } from "../shared/problems/problem.js";
import { reportUnusedChoices } from "../tables/doubts/across-files.js";
import { type Loaded, receiptsOf } from "../tables/rows/context.js";
import { reconcileMembers } from "./all-members.js";
import { AccountBatch } from "./checklist/account-batch.js";
import { Checklist } from "./checklist/checklist.js";
import { allocate } from "./clients/allocations.js";
import { canConfirm, requireOneMember } from "./clients/conditions.js";
import { type Entry, expectsNoTrades, type Received } from "./entries.js";
import type { ReconciliationContents } from "./outputs/contents.js";
import { writeReconciliation } from "./outputs/folder.js";
import type { ReceivedOptions, ReceivedSign } from "./received/options.js";
import { readReceived } from "./received/read-received.js";
import { chooseScope, type ReconcileOptions } from "./scope.js";
import { reconciliationVerdict } from "./verdict/verdict.js";

export interface ReconcileRequest extends PlanOptions, ReconcileOptions {
  readonly received: readonly (Input | InputFolder)[];
  readonly receivedSign?: ReceivedSign | undefined;
  readonly xlsx?: boolean | undefined;
  /** Each client's entries and confirmation are wanted. */
  readonly accountStatements?: boolean | undefined;
  readonly out?: Publisher | undefined;
}

export interface Reconciled extends ReconciliationContents {
  readonly delivery: Delivery;
}

export function reconcileBook(options: ReconcileRequest, host: Host): Promise<Outcome<Reconciled>> {
  return outcomeOf(async (problems) => {
    // Convert the book, as a dry run does. Its rows go on a checklist.
    const ofTheBook = await readInputs("reconcile", options, host, problems);
    if (!ofTheBook) return undefined;
    const { plan, checklist } = await planWithChecklist(ofTheBook, problems);
    if (plan && options.accountStatements) requireOneMember(plan);

    // Read what was received, and tick off the rows that agree. With no plan, it is read only for its problems.
    const received = await readReceivedFiles(options, ofTheBook, (entry) => checklist?.take(entry));
    const read = withLoaded(ofTheBook, received, problems);
    reportUnusedChoices(read.loaded, read.settings.options, problems);
    await options.onRead?.(read, problems);
    if (plan && problems.errorCount === 0) reportControls(plan, problems);
    if (!plan || !checklist || problems.errorCount > 0) return undefined;

    // For each member, sort the register, match the rows that are left, and explain and correct what differs.
    await host.progress("comparing", checklist.count);
    const scope = chooseScope(plan, checklist, received.value, options, problems);
    const reconciliation = reconcileMembers(checklist, scope, problems);
    if (problems.errorCount > 0) return undefined;
    stopOnWarnings(options, problems);

    // Give the verdict.
    const evidence = {
      plan,
      receipts: receiptsOf(read.loaded, { role: "received", rows: reconciliation.setAside }),
      problems,
    };
    const verdict = reconciliationVerdict(evidence, reconciliation);

    // Work out each client's share, and whether it can be confirmed yet.
    const clients = options.accountStatements || plan.clients ? allocate(plan) : undefined;
    const confirmsClients = !!options.accountStatements && canConfirm(reconciliation, verdict, problems);

    // Write the breaks, the corrections, the confirmations and the reports.
    const run = describeRun("reconcile", options, recordedOptions(options), read, evidence, verdict);
    const contents = { reconciliation, plan, run, clients, confirmsClients };
    const delivery = await deliverReconciliation(contents, options, host, problems);
    if (reconciliation.breaks.length > 0) problems.error("breaks-found", { count: reconciliation.breaks.length });
    return { ...contents, delivery };
  });
}

/** There is no plan and no checklist if anything in the book or the prices is wrong. */
async function planWithChecklist(
  { request, settings }: InputsRead,
  problems: Problems,
): Promise<{ plan?: Plan; checklist?: Checklist }> {
  if (!request || problems.errorCount > 0) return {};
  await settings.host.progress("converting", request.book.length);
  const expected: AccountBatch[] = [];
  const plan = planConversion(request, (results) => expected.push(new AccountBatch(results, request.terms)));
  return { plan, checklist: new Checklist(plan, expected) };
}

function readReceivedFiles(
  { received, member, kinds, receivedSign = "debit" }: ReconcileRequest,
  { request, inputs, settings }: InputsRead,
  take: (entry: Entry) => void,
): Promise<Loaded<Received>> {
  const book = request?.book ?? [];
  const accounts = memoize(() => new Set(book.map(({ account }) => account.id)));
  const looseAccounts = memoize(() => new Set(book.map(({ account }) => looseId(account.id))));
  const options: ReceivedOptions = {
    // A received file with no member column is taken to be the book's only member's.
    member: member ?? soleMember(book) ?? null,
    onlyMember: member ?? null,
    sign: receivedSign,
    readsFees: kinds?.includes("fee") ?? false,
    isAccount: (id) => accounts().has(id),
    namesAccount: (text) => looseAccounts().has(looseId(text)),
    ownHashes: inputs.map(({ sha256 }) => sha256),
    take,
  };
  return readReceived(received, options, { ...settings, expectsNoTrades: expectsNoTrades(kinds) });
}

/** The options of this command that the manifest records. */
function recordedOptions(options: ReconcileRequest) {
  const { kinds, receivedSign = "debit", tolerance, xlsx = false, accountStatements = false } = options;
  return { kinds: kinds ?? null, receivedSign, tolerance: tolerance?.toFixed() ?? null, xlsx, accountStatements };
}

/** `--complete` stops a run that has open points, unless it has breaks too: those are always written. */
async function deliverReconciliation(
  contents: ReconciliationContents,
  options: ReconcileRequest,
  host: Host,
  problems: Problems,
): Promise<Delivery> {
  const { reconciliation, run } = contents;
  if (reconciliation.breaks.length === 0 && stopsShort(options, run, problems)) return { state: "stopped" };
  if (!options.out) return { state: "previewed" };
  return options.out.publish(run, async (folder) => {
    await writeReconciliation(contents, folder, host.progress);
    return [];
  });
}
