// One received table to entries. Most rows are passed on at once. A row waits if its meaning depends on other rows.

import { amountFields, kindsOf } from "../../market/columns/schemas.js";
import { relevanceTest, staleFilterCheck } from "../../market/doubts/left-out.js";
import { isNotZero } from "../../market/doubts/lookalikes.js";
import { looseId, type Sides, signed } from "../../market/positions.js";
import { required } from "../../shared/collections.js";
import { memoize } from "../../shared/memo.js";
import { Doubts } from "../../tables/doubts/runner.js";
import type { Fate } from "../../tables/receipt.js";
import type { Cells } from "../../tables/rows/cells.js";
import { forEachRow, type RowsRead } from "../../tables/rows/rows.js";
import type { Row } from "../../tables/values/grid.js";
import type { Field } from "../../tables/values/headers.js";
import { type Content, type Entry, isTrade, type Kind, ownedEntry } from "../entries.js";
import { isCancelled, isCorrection, isReversal, withoutReversal } from "../row-state.js";
import { entriesReader, type ReceivedRow } from "./1-cells-to-row/row-entries.js";
import { rowKindsFinder } from "./1-cells-to-row/row-figures.js";
import type { TradeIds } from "./2-row-to-state/trade-ids.js";
import type { AcrossFiles, ReceivedOptions } from "./3-across-rows/across-files.js";
import { isConversionAccount } from "./counterparty.js";
import { receivedDoubts } from "./doubts.js";
import { totalsBelowDetail } from "./whole-member.js";

export interface TableRead extends RowsRead {
  /**
   * Passes on the rows that waited, once every file has been read, and gives the kinds that the table holds. Only its
   * rows tell which of those announced they are. With none, it stands for all.
   */
  settle(): readonly Kind[];
}

export async function readEntries(
  cells: Cells,
  options: ReceivedOptions,
  across: AcrossFiles,
  tradeIds: TradeIds,
): Promise<TableRead> {
  const { othersKept } = across;
  const { table, context } = cells;
  const { receipt } = table;
  const { onlyMember } = options;
  const announced = kindsOf(cells.has);
  const hasDates = cells.has("date");
  const kindsIn = rowKindsFinder(cells);
  const readRow = entriesReader(cells, options, kindsIn, across, tradeIds);
  const doubts = new Doubts(cells, receivedDoubts(announced, context.terms, options));
  const checkStaleFilters = staleFilterCheck(cells);
  const isOwn =
    onlyMember === null
      ? () => true
      : memoize((member: string) => member === "" || looseId(member) === looseId(onlyMember));
  // It is asked of every row, and a register has few counterparties.
  const isOfConversion = memoize((counterparty: string) => isConversionAccount(counterparty, context.terms));

  const seen = {
    kinds: new Set<Kind>(),
    members: new Set<string>(),
    hasCounterparty: false,
    foreignRows: 0,
    undatedRows: 0,
    firstUndated: 0,
  };
  const sales = across.salesOf(table.file);
  const noteUnused = unusedColumnRecorder(cells);
  const waiting: ReceivedRow[] = [];
  /**
   * A file that is wholly one other member's is kept, so that it shows as breaks and cannot pass unseen. Of another
   * member's correcting entries, only those that can take back such a file are kept.
   */
  const isForeign = (member: string, entry: Content): boolean =>
    !isOwn(member) && (isCorrection(entry) ? !(isReversal(entry) && othersKept.has(member)) : seen.members.size > 1);
  const pass = (received: ReceivedRow): Fate => {
    const { member, line, entries } = received;
    if (isForeign(member, required(entries[0], "entry"))) {
      seen.foreignRows++;
      return "other-member";
    }
    if (!isOwn(member)) othersKept.add(member);
    if (hasDates && entries.some(lacksItsDate)) {
      seen.undatedRows++;
      seen.firstUndated ||= line;
    }
    for (const entry of entries) {
      seen.kinds.add(entry.kind);
      across.countRow(entry.kind);
      if (!options.tickOff?.(entry, received)) options.take(ownedEntry(entry, received));
      if (receipt.wantsFirstRows) receipt.addFirstRow(line, understood(ownedEntry(entry, received)));
    }
    return "used";
  };

  const read = (row: Row): Fate | "later" => {
    const received = readRow(row);
    if (typeof received === "string") return received;
    const { member, entries } = received;
    const first = required(entries[0], "entry");
    const { counterparty } = first;
    const isConversion = counterparty !== undefined && isOfConversion(counterparty);
    if (seen.members.size < 2) seen.members.add(member);
    seen.hasCounterparty ||= !!counterparty;
    across.hasConversion ||= isConversion && !isCorrection(first);
    for (const entry of entries)
      if (showsSignOfSales(entry)) sales[entry.writtenSign === "minus" ? "negative" : "positive"]++;
    noteUnused?.(row, entries);
    const isOpen = !isCorrection(first) && ((counterparty !== undefined && !isConversion) || entries.some(isReversal));
    if (!doubts.isIdle)
      doubts.see(row, {
        kinds: kindsIn(row),
        sides: sidesIn(first),
        entries: (!isOpen && isOwn(member)) || isCancelled(first) ? entries : [],
      });
    checkStaleFilters?.(row);
    if ((isForeign(member, first) && !isCorrection(first)) || (!isOpen && isOwn(member))) return pass(received);
    waiting.push(received);
    return "later";
  };
  const rows = await forEachRow(cells, {
    read,
    totals: totalsBelowDetail(cells, announced, options),
    takesMoreTables: true,
    matters: relevanceTest(cells, onlyMember),
  });

  doubts.report();

  const settleRow = (entries: readonly Content[], hasNegativeSales: boolean): Content[] => {
    const first = required(entries[0], "entry");
    const { counterparty } = first;
    const isOfAnother =
      counterparty === "" ? seen.hasCounterparty : counterparty !== undefined && !isOfConversion(counterparty);
    const isOrdinary = across.hasConversion && !isCorrection(first) && isOfAnother;
    // Where sales are negative, the sign only repeats the side.
    const isPlainSale = (hasNegativeSales || sales.positive === 0) && !isCorrection(first) && entries.some(isSale);
    return entries.map((entry) => {
      const reverses = isReversal(entry) && !(isPlainSale && (isSale(entry) || !isTrade(entry.kind)));
      return {
        ...entry,
        state: reverses ? entry.state : withoutReversal(entry),
        amount: reverses && !isCorrection(first) ? entry.amount?.negated() : entry.amount,
        // An ordinary trade brings no cash adjustment, so one on its row is compared.
        isOrdinary: isOrdinary && (entry.kind !== "cash-adjustment" || !!entry.amount?.isZero()),
        counterparty: isOrdinary ? entry.counterparty : entry.counterparty || undefined,
      };
    });
  };
  const settle = (): Kind[] => {
    const { problems } = context;
    const hasNegativeSales = waiting.length > 0 && across.negativeSales.has(table.file);
    for (const row of waiting.splice(0))
      receipt.record(pass({ ...row, entries: settleRow(row.entries, hasNegativeSales) }), row.line);
    if (onlyMember !== null && seen.foreignRows > 0)
      problems.warn("received-other-members", { rows: seen.foreignRows, member: onlyMember }, { file: table.file });
    if (seen.undatedRows > 0)
      problems.note(
        "received-undated",
        { rows: seen.undatedRows },
        { ...cells.place(table.header, "date"), line: seen.firstUndated },
      );
    // A table whose only rows were of another section, such as an opening balance, is not a kind that was received.
    const standsForAll = seen.kinds.size === 0 && !cells.has("entry") && rows.otherRows === 0;
    return announced.filter((kind) => seen.kinds.has(kind) || kind === "fee" || standsForAll);
  };
  return { ...rows, settle };
}

/** A known name does not make a column read. One whose figure gives way to another on its row is as good as ignored. */
function unusedColumnRecorder(cells: Cells): ((row: Row, entries: readonly Content[]) => void) | undefined {
  const { columns, receipt, statedBy } = cells.table;
  const cash = amountFields("cash-adjustment", cells.has);
  const isUsed = (field: Field, { kind }: Content): boolean =>
    field === "price"
      ? isTrade(kind)
      : field === "bax_price"
        ? kind === "price"
        : kind === "cash-adjustment" && cash.includes(field);
  const fields = (["price", "bax_price", "amount", "debit", "credit"] as const).filter((field) => columns.has(field));
  if (statedBy !== undefined || receipt.head.knownAs || fields.length === 0) return undefined;
  return (row, entries) => {
    for (const field of fields)
      if (!entries.some((entry) => isUsed(field, entry)) && isNotZero(cells.text(row, field)))
        receipt.unusedColumns.add(columns.get(field) ?? 0);
  };
}

/** The contracts that a row holds or trades, on the side that it was read to have. */
function sidesIn({ side, quantity = 0, long, short = 0 }: Content): Sides {
  if (long !== undefined) return { long, short };
  const net = side ? signed(side, quantity) : quantity;
  return { long: Math.max(net, 0), short: Math.max(-net, 0) };
}

const lacksItsDate = ({ kind, date, isOrdinary, state, origin }: Content): boolean =>
  !date &&
  (isTrade(kind) || kind === "cash-adjustment") &&
  !isOrdinary &&
  !isCancelled({ state }) &&
  origin === "sender";

const showsSignOfSales = (entry: Content): boolean =>
  entry.writtenSign !== undefined && isSale(entry) && !isCancelled(entry) && !isCorrection(entry) && !!entry.quantity;
const isSale = ({ kind, side }: Content): boolean => side === "SHORT" && isTrade(kind);

function understood({ kind, member, account, contract, side, quantity, long, short, price, amount, date }: Entry) {
  const sideWord = isTrade(kind) ? (side === "LONG" ? "BUY" : "SELL") : side;
  return {
    kind,
    date,
    member,
    account,
    contract: contract.name,
    side: sideWord,
    quantity,
    long,
    short,
    price: price?.toFixed(),
    amount: amount?.toDecimal().toFixed(),
  };
}
