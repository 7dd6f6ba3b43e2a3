// The files and folders given to --received, to entries.
import { entryOf, groupBy } from "../../domain/collections.js";
import type { Input, InputFolder } from "../../domain/inputs.js";
import { baseName, isFolder } from "../../domain/inputs.js";
import { looseId } from "../../domain/positions.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { Entry, Kind, Received } from "../../domain/received.js";
import { withSource } from "../bytes/source.js";
import { Cells } from "../cells/cells.js";
import type { Loaded, ReadContext, ReadSettings } from "../table/context.js";
import { load } from "../table/context.js";
import { RowCount } from "../table/rows.js";
import { openTables, type Table } from "../table/table.js";
import { kindsOf, receivedShape } from "./kinds.js";
import { type ReceivedOptions, readEntries } from "./received-table.js";

/** Our own files that hold nothing to compare. */
const NOT_COMPARABLE = ["positions-before.csv", "not-converted.csv", "member-totals.csv", "expiries.csv"];
/** The workbook repeats the CSV files beside it. */
const OURS_TO_SKIP = [...NOT_COMPARABLE, "statement.xlsx"];
const HIDDEN_OR_LOCK = /^(\.|~\$)/;
const TABLE_NAME = /\.(csv|tsv|xlsx?|ods)$/i;

interface Reading extends Received {
  readonly entries: Entry[];
  readonly kinds: Set<Kind>;
  fromFolder: boolean;
  readonly skipped: string[];
  readonly counts: Map<Kind, RowCount>;
  readonly options: ReceivedOptions;
}

export function readReceived(
  given: readonly (Input | InputFolder)[],
  options: ReceivedOptions,
  settings: ReadSettings,
): Promise<Loaded<Received>> {
  return load(settings, async (context) => {
    const reading: Reading = {
      entries: [],
      kinds: new Set(),
      fromFolder: false,
      skipped: [],
      counts: new Map(),
      options,
    };
    for (const input of given) {
      await context.problems.attempt(input.name, async () => {
        if (isFolder(input)) return readFolder(input, reading, context);
        if (NOT_COMPARABLE.includes(baseName(input.name))) throw new Refusal("received-not-comparable", {});
        return readFile(await open(input, context), reading, context);
      });
    }
    return reading;
  });
}

async function readFolder(folder: InputFolder, reading: Reading, context: ReadContext): Promise<void> {
  reading.fromFolder = true;
  for (const file of folder.entries()) {
    const name = baseName(file.name);
    await context.problems.attempt(file.name, async () => {
      const receiptsBefore = context.receipts.length;
      const isPassedOver = OURS_TO_SKIP.includes(name) || HIDDEN_OR_LOCK.test(name) || isFolder(file);
      const opened = isPassedOver ? undefined : await open(file, context).catch((error) => unlessOfNoKind(error, name));
      if (opened && !reading.options.bookHashes.includes(opened.sha256)) await readFile(opened, reading, context);
      else {
        reading.skipped.push(file.name);
        context.receipts.splice(receiptsBefore);
      }
    });
  }
}

/** A file that is named like a table, or that has a header of ours, was meant to be read: its faults stay errors. */
function unlessOfNoKind(error: unknown, name: string): undefined {
  const code = error instanceof Refusal ? error.fault.code : undefined;
  const isMeantToBeRead =
    TABLE_NAME.test(name) ||
    ["column-twice", "column-missing", "sheet-ambiguous", "file-unreadable"].includes(code ?? "");
  if (code === "received-no-kind" || (code && !isMeantToBeRead)) return undefined;
  throw error;
}

interface Opened {
  readonly name: string;
  readonly tables: readonly Table[];
  readonly sha256: string;
}

const open = (file: Input, context: ReadContext): Promise<Opened> =>
  withSource(file, context.host, async (source) => ({
    name: file.name,
    tables: await openTables(source, receivedShape(), context),
    sha256: source.sha256(),
  }));

async function readFile({ name, tables, sha256 }: Opened, reading: Reading, context: ReadContext): Promise<void> {
  context.inputs.push({ role: "received", name, sha256 });
  for (const table of tables) await readTable(table, reading, context);
}

async function readTable(table: Table, reading: Reading, context: ReadContext): Promise<void> {
  const { file, header } = table;
  const cells = new Cells(table, context);
  const kinds = kindsOf((field) => cells.has(field));
  if (!cells.has("member") && reading.options.member === null && !kinds.includes("price")) {
    throw new Refusal("column-missing", { fields: ["member"], headers: header.cells }, { line: header.line });
  }
  const entries: Entry[] = [];
  const { following } = await readEntries(cells, reading.options, (entry) => {
    entryOf(reading.counts, entry.kind, () => new RowCount()).add();
    entries.push(entry);
  });
  // Only its rows tell which of the kinds announced a file holds. With none, it stands for all.
  for (const kind of kinds) {
    if (entries.length === 0 || entries.some((entry) => entry.kind === kind)) reading.kinds.add(kind);
  }
  const own = new Set(ownRows(entries, reading.options.onlyMember, file, context));
  for (const [line = 0, [entry]] of groupBy(entries, (each) => each.line)) {
    const { kind, member, account, contract, side, quantity, long, short, price, amount } = entry;
    table.receipt.record(own.has(entry) ? "used" : "other-member", line);
    if (table.receipt.wantsFirstRows)
      table.receipt.addFirstRow(line, {
        kind,
        member,
        account,
        contract: contract.name,
        side,
        quantity,
        long,
        short,
        price: price?.toFixed(),
        amount: amount?.toFixed(),
      });
  }
  for (const entry of own) reading.entries.push(entry);
  if (following) await readTable(following(), reading, context);
}

/** A file that is wholly one other member's is kept, so that it shows as breaks and cannot pass unseen. */
function ownRows(entries: Entry[], member: string | null, file: string, { problems }: ReadContext): Entry[] {
  const members = new Set(entries.map((entry) => entry.member));
  if (member === null || members.size < 2) return entries;
  const own = new Set([...members].filter((id) => looseId(id) === looseId(member)));
  const kept = entries.filter((entry) => own.has(entry.member));
  if (kept.length < entries.length)
    problems.warn("received-other-members", { rows: entries.length - kept.length, member }, { file });
  return kept;
}
