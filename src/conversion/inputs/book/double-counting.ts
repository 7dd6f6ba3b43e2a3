// Signs that a book counts contracts twice, found by arithmetic alone: rows that add up to the others, a quantity that
// repeats, a running total, and files that overlap. They warn early of what control 7 or 8 would find. Each is only a note,
// as it can be innocent: of three funds that share every trade 50:30:20, the first always equals the other two.

import { type Contract, isFuture } from "../../../market/contracts.js";
import { addSides, type Sides } from "../../../market/positions.js";
import { entryOf } from "../../../shared/collections.js";
import type { Place, Problems } from "../../../shared/problems/problem.js";
import { possibleSizes } from "../../../tables/values/numbers.js";
import { type BookRow, doubtfulCells, type RowSource, type Rows, sidesOf } from "./book-row.js";

/** A column with more values than this in one member's rows holds ids, and not kinds of row. */
const MOST_VALUES = 50;

/** A month's contracts, and how many rows they are on. */
interface MonthCount {
  long: number;
  short: number;
  rows: number;
}
type MonthCounts = Map<Contract, MonthCount>;

const newMonthCount = (): MonthCount => ({ long: 0, short: 0, rows: 0 });

function addTo(months: MonthCounts, rows: readonly BookRow[]): MonthCounts {
  for (const row of rows) {
    const tally = entryOf(months, row.contract, newMonthCount);
    addSides(tally, row);
    if (row.long + row.short > 0) tally.rows++;
  }
  return months;
}

const isHalf = (part: Sides, whole: Sides | undefined): boolean =>
  2 * part.long === whole?.long && 2 * part.short === whole.short;

const placeOf = ({ source: { file }, line }: BookRow, member: string): Place => ({ file, line, concerns: { member } });

/** A file, or the part of one under a repeat of its header. */
interface Block {
  readonly first: BookRow;
  holdings: number;
  readonly shared: Map<Block, number>;
}

export class DoubleCounting {
  /** The holdings that have several rows. */
  readonly #several: { member: string; rows: Rows }[] = [];
  readonly #files = new Map<RowSource, Block>();
  readonly #parts = new Map<string, Block>();

  constructor(private readonly problems: Problems) {}

  /** Called once for each member, with the rows of each of its holdings. */
  see(member: string, all: readonly Rows[]): void {
    const holdings = all.filter((rows) => isFuture(rows[0].contract));
    const months: MonthCounts = new Map();
    for (const rows of holdings) this.#seeHolding(member, rows, months);
    this.#noteRowsThatAddUp(member, holdings, months);
  }

  #seeHolding(member: string, rows: Rows, months: MonthCounts): void {
    addTo(months, rows);
    if (rows.length > 1) this.#several.push({ member, rows });
    count(rows, this.#fileOf);
    if (rows[0].source.headerLines.length > 0) count(rows, this.#partOf);
  }

  report(): void {
    const { problems } = this;
    const [first, another] = this.#several;
    if (first && another) {
      const [place, { account, contract }] = [placeOf(first.rows[0], first.member), first.rows[0]];
      const facts = { account, contract: contract.name };
      const repeats = ({ rows }: { rows: Rows }): boolean =>
        rows.every(({ long, short }) => long + short > 0 && long === rows[0].long && short === rows[0].short);
      if (this.#several.every(repeats)) problems.note("quantity-repeats", facts, place);
      for (const [header] of doubtfulCells(first.rows[0]))
        if (
          this.#several.every(({ rows }) => isRunningTotal(rows, header) || isRunningTotal(rows.toReversed(), header))
        )
          problems.note("running-total", { ...facts, header }, { ...place, column: header });
    }
    for (const block of [...this.#files.values(), ...this.#parts.values()])
      for (const [other, shared] of block.shared) {
        const isOneFile = block.first.source === other.first.source;
        if (2 * shared <= Math.max(block.holdings, other.holdings) || (isOneFile && shared < 2)) continue;
        if (isOneFile || this.#files.get(block.first.source) === block)
          problems.note(
            "books-overlap",
            { holdings: shared, otherFile: block.first.source.file, otherLine: block.first.line },
            { file: other.first.source.file, line: other.first.line },
          );
      }
  }

  readonly #fileOf = (row: BookRow): Block => this.#files.get(row.source) ?? this.#addFile(row);

  #addFile(first: BookRow): Block {
    const block = newBlock(first);
    this.#files.set(first.source, block);
    return block;
  }

  readonly #partOf = (row: BookRow): Block =>
    entryOf(this.#parts, `${row.source.file}\0${headersAbove(row)}`, () => newBlock(row));

  /**
   * Notes an account, or a value of an ignored column, whose rows equal all the other rows together in each of their
   * months, as a row of totals would. One row may equal another by chance, so two months must have several other rows.
   */
  #noteRowsThatAddUp(member: string, holdings: readonly Rows[], all: MonthCounts): void {
    const note = (header: string | undefined, value: string, rows: readonly BookRow[]): void => {
      const months = [...addTo(new Map(), rows)].filter(([, tally]) => tally.rows > 0);
      const proofs = months.filter(([contract, tally]) => (all.get(contract)?.rows ?? 0) - tally.rows > 1);
      if (rows[0] && proofs.length > 1 && months.every(([contract, tally]) => isHalf(tally, all.get(contract))))
        this.problems.note("rows-add-up", { header, value }, { ...placeOf(rows[0], member), column: header });
    };

    const halves = holdings.filter((rows) => isHalf(sidesOf(rows), all.get(rows[0].contract)));
    for (const id of [...new Set(halves.map(([{ account }]) => account))].slice(0, MOST_VALUES))
      note(undefined, id, holdings.filter(([{ account }]) => account === id).flat());

    const byColumn = new Map<string, Map<string, BookRow[]>>();
    const hasDoubtfulColumns = [...this.#files.keys()].some(({ headers }) => headers.some(Boolean));
    for (const row of hasDoubtfulColumns ? holdings.flat() : [])
      for (const [header, value] of doubtfulCells(row)) {
        const byValue = entryOf(byColumn, header, () => new Map<string, BookRow[]>());
        if (byValue.size <= MOST_VALUES) entryOf(byValue, value, () => []).push(row);
      }
    for (const [header, byValue] of byColumn)
      if (byValue.size <= MOST_VALUES) for (const [value, rows] of byValue) note(header, value, rows);
  }
}

const newBlock = (first: BookRow): Block => ({ first, holdings: 0, shared: new Map() });

/** Counts a holding in each block that has a row of it. */
function count(rows: Rows, blockOf: (row: BookRow) => Block): void {
  if (rows.length === 1) {
    blockOf(rows[0]).holdings++;
    return;
  }
  const blocks = [...new Set(rows.map(blockOf))];
  for (const [at, block] of blocks.entries()) {
    block.holdings++;
    for (const later of blocks.slice(at + 1, at + MOST_VALUES))
      block.shared.set(later, (block.shared.get(later) ?? 0) + 1);
  }
}

/** How many repeats of the header stand above a row. */
function headersAbove({ source: { headerLines }, line }: BookRow): number {
  let [low, high] = [0, headerLines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((headerLines[middle] ?? 0) < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each row's quantity differs from the one before by that row's figure in the column, whatever its sign there. */
const isRunningTotal = (rows: readonly BookRow[], header: string): boolean =>
  rows.slice(1).every((row, before) => {
    const step = Math.abs(row.long - row.short - (rows[before]?.long ?? 0) + (rows[before]?.short ?? 0));
    const [, text = ""] = doubtfulCells(row).find(([other]) => other === header) ?? [];
    return step > 0 && possibleSizes(text).some((size) => size.eq(step));
  });
