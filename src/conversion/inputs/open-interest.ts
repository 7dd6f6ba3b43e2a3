// The table of `--open-interest`. It may be the exchange's whole download: only the day's converting BAX months are used.

import { contractAsTyped, contractReader } from "../../market/columns/contract-columns.js";
import { type Future, isFuture } from "../../market/contracts.js";
import { checkFooterDate, checkTitleDate, likePriceDate } from "../../market/doubts/lookalikes.js";
import { pairings } from "../../market/terms.js";
import { entryOf } from "../../shared/collections.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Input } from "../../shared/inputs.js";
import { Fault } from "../../shared/problems/problem.js";
import { Doubts } from "../../tables/doubts/runner.js";
import { forEachTable, readTables } from "../../tables/layout/open-tables.js";
import type { Fate } from "../../tables/receipt.js";
import { type Cells, REFUSED } from "../../tables/rows/cells.js";
import type { Loaded, ReadSettings } from "../../tables/rows/context.js";
import { forEachRow } from "../../tables/rows/rows.js";
import type { Row } from "../../tables/values/grid.js";
import { labelIn } from "../../tables/values/total-labels.js";
import type { OpenInterest } from "../controls/control.js";
import { OPEN_INTEREST_SCHEMA } from "./schemas.js";

/** The value is undefined after any error. */
export function readOpenInterest(
  file: Input,
  day: IsoDate,
  settings: ReadSettings,
): Promise<Loaded<OpenInterest | undefined>> {
  return readTables(file, OPEN_INTEREST_SCHEMA, settings, async (tables, context) => {
    const found: InterestByMonth = new Map();
    await forEachTable(tables, context, (cells) => readRows(cells, day, found));
    return new Map([...found].map(([contract, { count }]) => [contract, count]));
  });
}

/** Each month's open interest, with the file and line that first gave it. */
type InterestByMonth = Map<Future, { count: number; file: string; line: number }>;

async function readRows(cells: Cells, day: IsoDate, found: InterestByMonth): Promise<void> {
  const { table, context } = cells;
  const converting = new Set(pairings(context.terms).map(({ bax }) => bax));
  const readContract = contractReader(cells);
  const readDate = cells.has("date") ? cells.filled("date", cells.date("date")) : () => day;
  const readCount = cells.filled("open_interest", cells.count("open_interest", Number.MAX_SAFE_INTEGER));
  const doubts = new Doubts(cells, [likePriceDate(day)]);
  checkTitleDate(cells, day);
  const read = (row: Row): Fate => {
    // A total is of every product in the file, so it says nothing of the months that are compared.
    if (contractAsTyped(cells, row) === "" && row.cells.some((cell) => labelIn(cell))) return "other-record";
    const contract = readContract(row);
    if (contract === REFUSED) return "refused";
    if (!isFuture(contract)) return "other-product";
    const date = converting.has(contract) ? readDate(row) : null;
    if (date !== day) return date === REFUSED ? "refused" : "not-needed";
    const count = readCount(row);
    if (count === REFUSED) return "refused";
    doubts.see(row);
    cells.warnIfHidden(row);
    const first = entryOf(found, contract, () => ({ count, file: table.file, line: row.line }));
    if (first.count !== count) {
      cells.report(
        new Fault("open-interest-conflict", {
          contract: contract.name,
          otherLine: first.line,
          ...(first.file !== table.file && { otherFile: first.file }),
        }),
        row,
        "open_interest",
      );
      return "refused";
    }
    table.receipt.addFirstRow(row.line, { contract: contract.name, open_interest: `${count}` });
    return first.file === table.file && first.line === row.line ? "used" : "repeated";
  };
  const { datedFooters } = await forEachRow(cells, { read });
  doubts.report();
  checkFooterDate(cells, datedFooters, day);
}
