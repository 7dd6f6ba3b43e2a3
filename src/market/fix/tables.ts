// A file of FIX or FIXML messages, as ordinary tables: one of its positions, and one of its trades. Start here.
//
//   tag-value.ts, fixml.ts    the text, to messages
//   rows.ts                   a message, to its rows
//   ledger.ts                 which of them stand, over all the files
//
// Nothing here is loaded until such a file is met.

import { entryOf } from "../../shared/collections.js";
import { Fault, Problems, Refusal } from "../../shared/problems/problem.js";
import type { MessageFile } from "../../tables/containers/messages.js";
import type { ReadContext } from "../../tables/rows/context.js";
import type { MessageGrid, MessageRow } from "../../tables/schema/messages.js";
import type { Field } from "../../tables/values/headers.js";
import { Ledger } from "./ledger.js";
import { REPORT_KINDS, SOH } from "./message.js";
import { type DecodedFile, parseMessages, readReportFile } from "./read-file.js";
import { CELLS, type FixCell, type FixReport } from "./report.js";

declare module "../../tables/schema/glossary.js" {
  interface RunFacts {
    /** A file is read by itself, although others were given with it. */
    readonly readsOneOfSeveral?: boolean | undefined;
  }
}

/** Where a message gives each field that a row may need. */
const SOURCES: Partial<Record<Field, string>> = {
  member: 'Pty R="4" (452)',
  account: 'Acct (1) / Pty R="38" / Pty R="24"',
  contract: "Sym (55) / ID (48)",
  month: "MMY (200)",
  side: "Side (54)",
  quantity: "LastQty (32)",
  price: "LastPx (31)",
  date: "BizDt (715) / TrdDt (75) / TxnTm (60)",
};

/** The files that one reader has opened, and not yet settled. */
const readings = new WeakMap<ReadContext, { ledger: Ledger; opened: DecodedFile[] }>();

/** A book takes only the positions. Either table has the messages that are passed over, so that each is counted once. */
export async function fixTables(
  file: MessageFile,
  holds: "positions" | "positions-and-trades",
  encoding: string | undefined,
  context: ReadContext,
): Promise<[MessageGrid, ...MessageGrid[]]> {
  const read = await readReportFile(file, holds !== "positions", encoding, context);
  const positions = read.reports.filter(({ does }) => does === "hold");
  const hasTrades = read.reports.some(({ does }) => does !== "hold" && does !== "nothing");
  // A report that there are no positions makes an empty table of them.
  const isOfPositions = positions.length > 0 || read.reports.some(({ type }) => REPORT_KINDS.get(type) === "position");
  if (!isOfPositions && holds === "positions")
    throw new Refusal("fix-no-positions", {
      types: [...typesOf(read.reports).keys()],
      hasTrades: read.reports.some(isOfTrade),
    });

  const { problems, inputs, readsOneOfSeveral = false } = context;
  const reading = readings.get(context) ?? { ledger: new Ledger(problems, readsOneOfSeveral), opened: [] };
  readings.set(context, reading);
  reading.opened.push(read);
  // A file that was opened and then skipped, such as the book in a received folder, is not among the inputs.
  const isInput = ({ name }: DecodedFile): boolean => inputs.some((input) => input.name === name);
  const settle = (): void => reading.ledger.settle(reading.opened.splice(0).filter(isInput));

  const table = (reports: readonly FixReport[], needed: readonly FixCell[]): MessageGrid => ({
    ...gridOf(reports, needed),
    standard: file.standard,
    messageTypes: typesOf(reports),
    encoding: read.encoding,
    isEncodingGuessed: read.isEncodingGuessed,
    settle,
    lacking: (field) => new Fault("fix-field-absent", { field: SOURCES[field] ?? field }),
  });
  if (!isOfPositions) return [table(read.reports, OF_TRADES)];
  const others = read.reports.filter(({ does }) => does !== "hold");
  return hasTrades ? [table(positions, OF_POSITIONS), table(others, OF_TRADES)] : [table(read.reports, OF_POSITIONS)];
}

const isOfTrade = ({ type }: { readonly type: string }): boolean =>
  (REPORT_KINDS.get(type) ?? "position") !== "position";

/** Whether a file reports positions and no trades, as far as it can be read. */
export async function holdsOnlyPositions(file: MessageFile): Promise<boolean> {
  const types = new Set<string>();
  const listener = { message: ({ type }: { type: string }) => void types.add(type), otherLine() {} };
  await new Problems().attempt(file.name, () => parseMessages(file, listener, async () => {}));
  return [...types].some((type) => REPORT_KINDS.has(type)) && ![...types].some((type) => isOfTrade({ type }));
}

function typesOf(reports: readonly FixReport[]): Map<string, number> {
  const counts = new Map<string, { messages: number }>();
  for (const { type } of reports) if (type !== "") entryOf(counts, type, () => ({ messages: 0 })).messages++;
  return new Map([...counts].map(([type, { messages }]) => [type, messages]));
}

/** The columns that a table has even if they are empty. Any other is there only if some row fills it. */
const OF_POSITIONS: readonly FixCell[] = ["contract", "long", "short"];
const OF_TRADES: readonly FixCell[] = ["contract", "side", "quantity", "price"];
/** These are only shown. */
const IDS: readonly string[] = ["message", "id", ...CELLS.slice(0, CELLS.indexOf("member"))];
const ROWS_A_BATCH = 500;

function gridOf(
  reports: readonly FixReport[],
  needed: readonly FixCell[],
): Pick<MessageGrid, "headers" | "fields" | "batches"> {
  const kept = [...needed, ...filledCells(reports)];
  const shown = CELLS.flatMap((cell, at) => (kept.includes(cell) ? at : []));
  const hasStatus = reports.some(({ status }) => status !== "");
  const headers = ["message", "id", ...shown.map((at) => CELLS[at] as string), ...(hasStatus ? ["status"] : [])];

  function addRows(rows: MessageRow[], { type, id, line, packed, counterpartySides, status, fate }: FixReport): void {
    const all = packed.split(SOH);
    for (let side = 0, start = 0; start < all.length; side++, start += CELLS.length) {
      const cells = [type, id];
      for (const at of shown) cells.push(all[start + at] ?? "");
      if (hasStatus) cells.push(status);
      rows.push({ line, cells, setAside: fate ?? (counterpartySides & (1 << side) ? "counterparty" : undefined) });
    }
  }
  function* batches(): Generator<MessageRow[]> {
    for (let at = 0; at < reports.length; at += ROWS_A_BATCH) {
      const rows: MessageRow[] = [];
      for (const report of reports.slice(at, at + ROWS_A_BATCH)) addRows(rows, report);
      yield rows;
    }
  }
  return { headers, fields: headers.filter((header) => !IDS.includes(header)) as Field[], batches };
}

/** A row that is set aside fills only the ids. If that is all of them, the table lacks no member and no account. */
function filledCells(reports: readonly FixReport[]): FixCell[] {
  let [ofAny, ofUsed] = [0, 0];
  for (const { filled, fate } of reports) {
    ofAny |= filled;
    if (!fate) ofUsed |= filled;
  }
  const cells = CELLS.filter((cell, at) => (IDS.includes(cell) ? ofAny : ofUsed) & (1 << at));
  return ofUsed === 0 ? [...cells, "member", "account"] : cells;
}
