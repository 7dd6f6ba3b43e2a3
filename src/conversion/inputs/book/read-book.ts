import { nettingReader, sidesReader } from "../../../market/columns/quantity-columns.js";
import { isFuture } from "../../../market/contracts.js";
import { relevanceTest, staleFilterCheck } from "../../../market/doubts/left-out.js";
import { checkFooterDate, checkTitleDate } from "../../../market/doubts/lookalikes.js";
import { SumRowDoubt } from "../../../market/doubts/sum-row.js";
import type { Book } from "../../../market/positions.js";
import { totalFinder } from "../../../market/totals/total-rows.js";
import type { IsoDate } from "../../../shared/dates.js";
import type { Input } from "../../../shared/inputs.js";
import { LIMITS } from "../../../shared/limits.js";
import { Refusal } from "../../../shared/problems/problem.js";
import { withSource } from "../../../tables/containers/source.js";
import { Doubts } from "../../../tables/doubts/runner.js";
import { findTables, forEachTable } from "../../../tables/layout/open-tables.js";
import type { Fate } from "../../../tables/receipt.js";
import { type Cells, REFUSED, type Refused } from "../../../tables/rows/cells.js";
import { type Loaded, load, type ReadContext, type ReadSettings } from "../../../tables/rows/context.js";
import { forEachRow, RowCount } from "../../../tables/rows/rows.js";
import type { Schema } from "../../../tables/schema/schema.js";
import type { Row } from "../../../tables/values/grid.js";
import { columnName } from "../../../tables/values/headers.js";
import type { Cleared } from "../../controls/cleared.js";
import { BookBuilder } from "./book-builder.js";
import { type BookOptions, dateChecker, heldContractReader } from "./book-columns.js";
import { otherCellsOf } from "./book-row.js";
import { bookDoubts } from "./doubts.js";
import { lotPriceReader } from "./lots.js";
import { clearedSchema, positionsSchema } from "./schema.js";
import { TRADE_FIELDS } from "./trade-columns.js";

/** What carries over from one file of the book to the next. */
interface BookReading {
  readonly options: BookOptions;
  readonly builder: BookBuilder;
  readonly count: RowCount;
  readonly dates: Set<IsoDate>;
}

/** After any error the book is incomplete, and good only for finding further problems. */
export const readBook = (
  files: readonly Input[],
  options: BookOptions,
  settings: ReadSettings,
): Promise<Loaded<Book>> =>
  load(settings, async (context) => {
    const builder = await rowsIn(files, positionsSchema(options.member !== null), options, context);
    return builder?.build(options.netting) ?? [];
  });

/** The positions as the clearing house holds them. `soleMember` is whose a file with no member column is. */
export const readCleared = (
  files: readonly Input[],
  options: BookOptions,
  soleMember: string | undefined,
  settings: ReadSettings,
): Promise<Loaded<Cleared>> =>
  load(settings, async (context) => {
    const builder = await rowsIn(
      files,
      clearedSchema(soleMember !== undefined),
      { ...options, soleMember, requiredDate: null },
      context,
    );
    return builder?.buildCleared() ?? { book: [], unstated: new Set() };
  });

/** Undefined where there are too many rows. */
async function rowsIn(
  files: readonly Input[],
  schema: Schema,
  options: BookOptions,
  context: ReadContext,
): Promise<BookBuilder | undefined> {
  const { problems, inputs } = context;
  const reading = { options, builder: new BookBuilder(problems), count: new RowCount(), dates: new Set<IsoDate>() };
  for (const file of files) {
    await problems.attempt(file.name, async () => {
      await withSource(file, context.host, async (source) => {
        const tables = await findTables(source, schema, context);
        const sha256 = source.sha256();
        const twin = inputs.find((input) => input.sha256 === sha256);
        if (twin) throw new Refusal("file-twice", { first: twin.name });
        const rowsOf = new Map<string, number>();
        inputs.push({ role: schema.role, name: file.name, sha256, rowsOf });
        const errorsBefore = problems.errorCount;
        let rowsSeen = 0;
        await forEachTable(tables, context, async (cells) => {
          rowsSeen += await readRows(cells, reading);
          for (const [member, rows] of cells.table.receipt.rowsOf) rowsOf.set(member, (rowsOf.get(member) ?? 0) + rows);
        });
        // One sheet of several may well be empty on some days.
        if (rowsSeen === 0 && problems.errorCount === errorsBefore) throw new Refusal("no-positions", {});
      });
    });
  }
  if (reading.count.rows > LIMITS.rows) return undefined;
  const present = reading.builder.members;
  if (present.length === 0 && problems.errorCount === 0) problems.error("where-no-rows", {});
  if (options.member !== null && !present.includes(options.member) && problems.errorCount === 0) {
    problems.error("member-absent", { member: options.member, present });
  }
  return reading.builder;
}

/** Gives the number of rows of data, whatever became of them. */
async function readRows(cells: Cells, reading: BookReading): Promise<number> {
  const { options, builder, count } = reading;
  const { table } = cells;
  const { file } = table;
  const readMember = cells.has("member") ? cells.id("member") : () => options.member ?? options.soleMember ?? REFUSED;
  const readAccount = cells.has("account") ? cells.id("account") : () => "";
  const readContract = heldContractReader(cells, options);
  // A holding that we wrote is a sum of lots, and may be larger than any one of them.
  const readSides = sidesReader(cells, table.receipt.head.knownAs === "ours" ? LIMITS.contractsPerHolding : undefined);
  const readLotPrice = lotPriceReader(cells, options.priceDate);
  const readNetting = nettingReader(cells);
  const checkDate = dateChecker(cells, options, reading.dates);
  const doubts = new Doubts(cells, bookDoubts(options.priceDate, options.member));
  const sumRow = new SumRowDoubt(cells);
  const checkStaleFilters = staleFilterCheck(cells);
  checkTitleDate(cells, options.priceDate, options.requiredDate ? "warning" : "note");
  const { receipt, doubtful } = table;
  const others = [...table.unread, ...TRADE_FIELDS.flatMap((field) => table.columns.get(field) ?? [])];
  const source = {
    file,
    headerLines: receipt.headerLines,
    headers: others.map((index) => (doubtful.includes(index) ? columnName(table.header, index) : null)),
  };

  /** Another member's quantities are still checked. */
  const passOver = (row: Row, member: string | Refused): Fate => {
    readSides(row);
    if (member === REFUSED) return "refused";
    builder.seeMember(member, file, row.line);
    return "other-member";
  };
  const read = (row: Row): Fate => {
    const { line } = row;
    count.add();
    const member = readMember(row);
    const isKept = options.member === null || member === options.member;
    if (!isKept) return passOver(row, member);
    const concerned = member === REFUSED ? "" : member;
    const account = readAccount(row);
    const contract = readContract(row, concerned);
    const sides = readSides(row);
    if (member !== REFUSED) builder.seeMember(member, file, line);
    const holdsAny = sides !== REFUSED && sides.long + sides.short > 0;
    const lotPrice = contract === REFUSED ? null : readLotPrice(row, contract, holdsAny, concerned);
    const netting = readNetting(row);
    checkDate(row);
    if (member === REFUSED || account === REFUSED || contract === REFUSED) return "refused";
    if (sides === REFUSED || lotPrice === REFUSED || netting === REFUSED) return "refused";

    if (isFuture(contract)) {
      doubts.see(row, { member, sides });
      checkStaleFilters?.(row);
      if (row.isHidden && holdsAny) cells.warnIfHidden(row, { member });
    }
    sumRow.see(line, account, sides);
    const { long, short } = sides;
    receipt.rowsOf.set(member, (receipt.rowsOf.get(member) ?? 0) + 1);
    if (receipt.wantsFirstRows)
      receipt.addFirstRow(line, {
        member,
        account,
        contract: contract.name,
        long,
        short,
        previous_price: lotPrice?.previousPrice.toFixed(),
        netting,
      });
    builder.add(member, {
      account,
      contract,
      long,
      short,
      lotPrice,
      netting,
      otherCells: otherCellsOf(row, others),
      source,
      line,
    });
    return "used";
  };
  const { rows, datedFooters } = await forEachRow(cells, {
    read,
    totals: totalFinder(cells),
    matters: relevanceTest(cells, options.member),
  });
  doubts.report();
  checkFooterDate(cells, datedFooters, options.priceDate, "note");
  sumRow.report();
  return rows;
}
