import type { Host } from "../../shared/host.js";
import type { InputRecord } from "../../shared/inputs.js";
import { Problems } from "../../shared/problems/problem.js";
import { entryName, type Profile, type ProfileEntry } from "../profile.js";
import {
  type FateWatcher,
  finishReceipts,
  type LeftOutRows,
  type Receipt,
  ReceiptDraft,
  type ReceiptHead,
} from "../receipt.js";
import type { ColumnChoice } from "../schema/columns.js";
import type { RunFacts } from "../schema/glossary.js";
import type { DecimalMark } from "../values/numbers.js";
import type { FoundTable } from "./table.js";

/** One `--where`: a value that a row may have under a header. */
export interface Filter {
  readonly header: string;
  readonly value: string;
}

/**
 * What the user said about the files. Each option applies to every file of the run, unless the profile says otherwise.
 */
export interface ReadOptions {
  readonly columns: readonly ColumnChoice[];
  readonly sheets: readonly string[];
  readonly encoding?: string | undefined;
  readonly decimalMark?: DecimalMark | undefined;
  readonly where?: readonly Filter[] | undefined;
  /** For a file with no account column. */
  readonly account?: string | undefined;
  readonly profile?: Profile | undefined;
  /** The run is of the whole market, so `--member` cannot stand in for a column of members. */
  readonly isWholeMarket?: boolean | undefined;
  /** For showing a file row by row. It is told of each table that is found, before any row of it is read. */
  readonly watch?: ((table: FoundTable, head: ReceiptHead) => FateWatcher | undefined) | undefined;
}

/**
 * Something that the user stated, and that some file should make use of: a column, a filter, a profile's entry, a
 * sheet, or `--account`.
 */
export type Choice = ColumnChoice | Filter | ProfileEntry | string | typeof ACCOUNT_CHOICE;
export const ACCOUNT_CHOICE = Symbol("--account");

/** What every reader is told. */
export interface ReadSettings extends RunFacts {
  readonly options: ReadOptions;
  readonly host: Host;
}

interface SheetSeen {
  readonly file: string;
  readonly sha256: string;
  readonly sheet: string;
  readonly holdsData: boolean;
  /** It was read or left out, or the profile says to read another. */
  readonly isSettled: boolean;
}

/** What every reader returns. */
export interface Loaded<Value> {
  readonly value: Value;
  readonly problems: Problems;
  readonly inputs: readonly InputRecord[];
  /** Not yet finished, since a later stage may still set rows aside. */
  readonly receipts: readonly ReceiptDraft[];
  readonly usedChoices: ReadonlySet<Choice>;
  readonly sheets: readonly SheetSeen[];
}

/** What one reader collects as it works. No other reader sees it, and `load` returns it with the value. */
export interface ReadContext extends ReadSettings {
  readonly problems: Problems;
  readonly inputs: InputRecord[];
  readonly receipts: ReceiptDraft[];
  readonly usedChoices: Set<Choice>;
  readonly sheets: SheetSeen[];
}

export async function load<Value>(
  settings: ReadSettings,
  read: (context: ReadContext) => Promise<Value>,
): Promise<Loaded<Value>> {
  const context: ReadContext = {
    ...settings,
    problems: new Problems(),
    inputs: [],
    receipts: [],
    usedChoices: new Set(),
    sheets: [],
  };
  acceptWarnings(context.problems, settings.options.profile, () => context.receipts);
  const value = await read(context);
  const { problems, inputs, receipts, usedChoices, sheets } = context;
  return { value, problems, inputs, receipts, usedChoices, sheets };
}

/** Finishes the receipts of all that was read. */
export const receiptsOf = (loaded: readonly Loaded<unknown>[], leftOut?: LeftOutRows): Receipt[] =>
  finishReceipts(
    loaded.flatMap(({ receipts }) => receipts),
    leftOut,
  );

export function beginReceipt(head: ReceiptHead, context: ReadContext, watch?: FateWatcher): ReceiptDraft {
  const draft = new ReceiptDraft(head, watch);
  context.receipts.push(draft);
  return draft;
}

/**
 * Applies the profile's `accept`. An entry's codes cover the warnings about its own files, and those about no table at
 * all.
 */
export function acceptWarnings(
  problems: Problems,
  profile: Profile | undefined,
  receipts: () => readonly ReceiptDraft[],
): void {
  problems.accepts = ({ code, file }) => {
    const accepting = profile?.files.filter(({ accept }) => accept?.includes(code)) ?? [];
    if (accepting.length === 0) return false;
    const tables = receipts().filter(({ head }) => head.layout && head.file === file);
    return (
      tables.length === 0 ||
      tables.some(({ head }) => accepting.some((entry) => entryName(entry, profile) === head.profile))
    );
  };
}
