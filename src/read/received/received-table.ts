// One received table to entries. A wrong price or contract is a break to explain, so neither is refused here.

import { isFuture } from "../../domain/contracts.js";
import { memoize } from "../../domain/memo.js";
import { Fault } from "../../domain/problems/problem.js";
import type { Fate } from "../../domain/receipt.js";
import { type Entry, isTrade, type Kind } from "../../domain/received.js";
import type { Row, Watch } from "../bytes/grid.js";
import type { Cells } from "../cells/cells.js";
import { columnHintWatch, LIKE } from "../cells/column-hints.js";
import { wordWatch } from "../cells/unread-columns.js";
import type { RowsRead } from "../table/rows.js";
import { forEachRow } from "../table/rows.js";
import { totalFinder } from "../totals/total-rows.js";
import { DIRECTION_WORDS, SIDE_WORDS } from "../values/words.js";
import type { ReceivedSign } from "./amounts.js";
import { kindsOf, rowKindsFinder } from "./kinds.js";
import { namedContractReader } from "./named-contract.js";
import { figuresReader, type RowFigures } from "./received-figures.js";

export interface ReceivedOptions {
  /** Whose rows a file with no member column holds. */
  readonly member: string | null;
  /** With `--member`, other members' rows are left out here as they are from the book. */
  readonly onlyMember: string | null;
  readonly sign: ReceivedSign;
  /** Of the files of positions. The member's own book may well sit in a received folder, and is not something received. */
  readonly bookHashes: readonly string[];
}

export async function readEntries(
  cells: Cells,
  options: ReceivedOptions,
  add: (entry: Entry) => void,
): Promise<RowsRead> {
  const { file } = cells.table;
  const kinds = kindsOf((field) => cells.has(field));
  const isPrices = kinds.includes("price");
  const readMember = isPrices ? () => "" : cells.has("member") ? cells.id("member") : () => options.member ?? undefined;
  const readAccount = isPrices ? () => "" : cells.id("account");
  const readContract = namedContractReader(cells);
  const kindsIn = rowKindsFinder(cells);
  const readerOf = memoize((kind: Kind) => figuresReader(kind, cells, options.sign));
  const watches = watchesFor(kinds, cells, kindsIn);

  const read = (row: Row): Fate | "later" => {
    let fate: Fate | "later" = "refused";
    for (const watch of watches) watch.see(row);
    const [member, account, named] = [readMember(row), readAccount(row), readContract(row)];
    for (const kind of kindsIn(row)) {
      const figures = readerOf(kind)(row);
      if (member === undefined || account === undefined || !named || !figures) continue;
      const { contract, misnamed } = named;
      // BAX rows liquidate and CRA rows open. A trade in anything else goes by its effect.
      const opens =
        isTrade(kind) && (contract.kind === "CRA" || (contract.kind !== "BAX" && figures.effect === "OPEN"));
      const entry = compactEntry(
        { kind: opens ? "opening" : kind, member, account, contract, file, line: row.line },
        figures,
      );
      add(misnamed ? { ...entry, misnamed } : entry);
      fate = "later";
    }
    if (named && isFuture(named.contract)) cells.warnIfHidden(row);
    return fate;
  };
  const rows = await forEachRow(cells.table, cells.context, {
    read,
    totals: totalFinder(cells),
    takesMoreTables: true,
  });
  for (const watch of watches) watch.report();
  return rows;
}

function watchesFor(kinds: readonly Kind[], cells: Cells, kindsIn: (row: Row) => readonly Kind[]): Watch[] {
  const sides = wordWatch(cells, "side", SIDE_WORDS);
  // Trades or amounts under a header that is not known would pass for positions.
  if (kinds.includes("position")) return [sides, columnHintWatch(cells, [LIKE.amount, LIKE.price])];
  if (kinds.every((kind) => isTrade(kind) || kind === "price")) return [sides];
  return [sides, wordWatch(cells, "direction", DIRECTION_WORDS), plainAmountWatch(cells, kindsIn)];
}

/** One contract is worth more than this, so a smaller amount is not the value of a trade. */
const LEAST_TRADE_VALUE = 200_000;

/** Warns once of a plain amount that was outranked on its row, and could be a cash adjustment. */
function plainAmountWatch(cells: Cells, kindsIn: (row: Row) => readonly Kind[]): Watch {
  let found: Row | undefined;
  return {
    see(row) {
      if (found || !cells.has("amount") || kindsIn(row).includes("cash-adjustment")) return;
      const amount = cells.notation.number("amount", cells.text(row, "amount"), cells.isExactNumber(row, "amount"));
      if (!(amount instanceof Fault) && !amount.isZero() && amount.abs().lt(LEAST_TRADE_VALUE)) found = row;
    },
    report() {
      const header = cells.text(cells.table.header, "amount");
      if (found)
        cells.report(new Fault("column-ignored", { field: "cash_adjustment", header }), found, "amount", "warning");
    },
  };
}

/** A whole market's files are millions of entries. Each kind gets just its own fields, which spreading would not give. */
function compactEntry({ kind, member, account, contract, file, line }: Entry, figures: RowFigures): Entry {
  const { side, quantity, long, short, price, amount, effect, date, counterparty } = figures;
  if (amount) return { kind, member, account, contract, file, line, side, quantity, amount };
  if (price) return { kind, member, account, contract, file, line, side, quantity, price, effect, date, counterparty };
  return { kind, member, account, contract, file, line, long, short };
}
