// One received table to entries. Most rows are passed on at once. A row waits if its meaning depends on the rest of the file.

import { required } from "../../../domain/collections.js";
import { memoize } from "../../../domain/memo.js";
import type { Sides } from "../../../domain/positions.js";
import { looseId, signed } from "../../../domain/positions.js";
import type { Fate } from "../../../domain/receipt.js";
import type { Entry, Kind } from "../../../domain/received.js";
import { isTrade } from "../../../domain/received.js";
import { staleFilterCheck } from "../../doubts/left-out.js";
import { receivedDoubts } from "../../doubts/of-received.js";
import { Doubts } from "../../doubts/runner.js";
import type { Cells } from "../../table/cells.js";
import type { RowsRead } from "../../table/rows.js";
import { forEachRow } from "../../table/rows.js";
import { isConversionAccount } from "../../values/counterparty.js";
import type { Row } from "../../values/grid.js";
import { kindsOf } from "../schemas.js";
import type { ReceivedOptions } from "./options.js";
import { entriesReader } from "./row-entries.js";
import { rowKindsFinder } from "./row-kinds.js";
import { totalsBelowDetail } from "./whole-member.js";

export interface TableRead extends RowsRead {
  /** Only its rows tell which of the kinds announced a table holds. With none, it stands for all. */
  readonly kinds: readonly Kind[];
}

/** `othersKept` gathers, over all the files, the other members whose rows are compared despite `--member`. */
export async function readEntries(cells: Cells, options: ReceivedOptions, othersKept: Set<string>): Promise<TableRead> {
  const { table, context } = cells;
  const { receipt } = table;
  const { onlyMember } = options;
  const announced = kindsOf(cells.has);
  const hasDates = cells.has("date");
  const kindsIn = rowKindsFinder(cells);
  const readRow = entriesReader(cells, options, kindsIn);
  const doubts = new Doubts(cells, receivedDoubts(announced, context.terms, options));
  const checkStaleFilters = staleFilterCheck(cells);
  const isOwn =
    onlyMember === null
      ? () => true
      : memoize((member: string) => member === "" || looseId(member) === looseId(onlyMember));
  const isOfConversion = memoize((counterparty: string) => isConversionAccount(counterparty, context.terms));

  const seen = {
    kinds: new Set<Kind>(),
    members: new Set<string>(),
    hasConversion: false,
    hasPositiveSale: false,
    foreignRows: 0,
    undatedRows: 0,
    firstUndated: 0,
  };
  const waiting: Entry[][] = [];
  /**
   * A file that is wholly one other member's is kept, so that it shows as breaks and cannot pass unseen. Of another
   * member's correcting entries, only those that can take back such a file are kept.
   */
  const isForeign = ({ member, isCorrection, isReversal }: Entry): boolean =>
    !isOwn(member) && (isCorrection ? !(isReversal && othersKept.has(member)) : seen.members.size > 1);
  const pass = (entries: Entry[]): Fate => {
    const first = required(entries[0], "entry");
    if (isForeign(first)) {
      seen.foreignRows++;
      return "other-member";
    }
    if (!isOwn(first.member)) othersKept.add(first.member);
    if (hasDates && entries.some(lacksItsDate)) {
      seen.undatedRows++;
      seen.firstUndated ||= first.line ?? 0;
    }
    for (const entry of entries) {
      seen.kinds.add(entry.kind);
      options.take(entry);
      if (receipt.wantsFirstRows) receipt.addFirstRow(entry.line ?? 0, understood(entry));
    }
    return "used";
  };

  const read = (row: Row): Fate | "later" => {
    const entries = readRow(row);
    if (typeof entries === "string") return entries;
    const first = required(entries[0], "entry");
    const { member, counterparty, isCorrection } = first;
    const isConversion = counterparty !== undefined && isOfConversion(counterparty);
    if (seen.members.size < 2) seen.members.add(member);
    seen.hasConversion ||= isConversion;
    seen.hasPositiveSale ||= entries.some(isPositiveSale);
    const isOpen = !isCorrection && ((counterparty !== undefined && !isConversion) || entries.some(takesBack));
    if (!doubts.isIdle)
      doubts.see(row, {
        kinds: kindsIn(row),
        sides: sidesIn(first),
        entries: (!isOpen && isOwn(member)) || first.isCancelled ? entries : [],
      });
    checkStaleFilters?.(row);
    if (isForeign(first) || (!isOpen && isOwn(member))) return pass(entries);
    waiting.push(entries);
    return "later";
  };
  const rows = await forEachRow(cells, {
    read,
    totals: totalsBelowDetail(cells, announced, options),
    takesMoreTables: true,
  });

  for (const entries of waiting) {
    const { counterparty, line = 0, isCorrection } = required(entries[0], "entry");
    const isOrdinary =
      seen.hasConversion && !isCorrection && counterparty !== undefined && !isOfConversion(counterparty);
    // Where every sale is negative, the sign only repeats the side.
    const isPlainSale = !seen.hasPositiveSale && !isCorrection && entries.some(isSale);
    const settled = entries.map((entry) => {
      const isReversal = entry.isReversal && !(isPlainSale && (isSale(entry) || !isTrade(entry.kind)));
      const amount = isReversal && !isCorrection ? entry.amount?.negated() : entry.amount;
      return {
        ...entry,
        isReversal,
        amount,
        // An ordinary trade brings no cash adjustment, so one on its row is compared.
        isOrdinary: isOrdinary && (entry.kind !== "cash-adjustment" || !!entry.amount?.isZero()),
        counterparty: isOrdinary ? entry.counterparty : entry.counterparty || undefined,
      };
    });
    receipt.record(pass(settled), line);
  }
  doubts.report();
  if (onlyMember !== null && seen.foreignRows > 0)
    context.problems.warn(
      "received-other-members",
      { rows: seen.foreignRows, member: onlyMember },
      { file: table.file },
    );
  if (seen.undatedRows > 0)
    context.problems.note(
      "received-undated",
      { rows: seen.undatedRows },
      { ...cells.place(table.header, "date"), line: seen.firstUndated },
    );
  // A table whose only rows were of another section, such as an opening balance, is not a kind that was received.
  const standsForAll = seen.kinds.size === 0 && !cells.has("entry") && rows.otherRows === 0;
  const kinds = announced.filter((kind) => seen.kinds.has(kind) || kind === "fee" || standsForAll);
  return { ...rows, kinds };
}

/** The contracts that a row holds or trades, on the side that it was read to have. */
function sidesIn({ side, quantity = 0, long, short = 0 }: Entry): Sides {
  if (long !== undefined) return { long, short };
  const net = side ? signed(side, quantity) : quantity;
  return { long: Math.max(net, 0), short: Math.max(-net, 0) };
}

const lacksItsDate = ({ kind, date, isOrdinary, isCancelled, isCorrection }: Entry): boolean =>
  !date && (isTrade(kind) || kind === "cash-adjustment") && !isOrdinary && !isCancelled && !isCorrection;

const takesBack = (entry: Entry): boolean => !!entry.isReversal;
const isPositiveSale = (entry: Entry): boolean =>
  isSale(entry) && !entry.isReversal && !entry.isCancelled && !!entry.quantity;
const isSale = ({ kind, side }: Entry): boolean => side === "SHORT" && isTrade(kind);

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
    amount: amount?.toFixed(),
  };
}
