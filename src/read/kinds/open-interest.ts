// The table of `--open-interest`. It may be the exchange's whole download: only the day's converting BAX months are used.

import type { OpenInterest } from "../../convert/control.js";
import { entryOf } from "../../domain/collections.js";
import type { Future } from "../../domain/contracts.js";
import { isFuture } from "../../domain/contracts.js";
import type { IsoDate } from "../../domain/dates.js";
import type { Input } from "../../domain/inputs.js";
import { Fault } from "../../domain/problems/problem.js";
import type { Fate } from "../../domain/receipt.js";
import { pairings } from "../../domain/terms.js";
import type { Row } from "../containers/grid.js";
import { columnHintWatch, LIKE } from "../doubts/column-hints.js";
import { checkTitleDate } from "../doubts/title-date.js";
import { Cells } from "../table/cells.js";
import type { Loaded, ReadSettings } from "../table/context.js";
import { CONTRACT_FIELDS, contractAsTyped, contractReader, namesContract } from "../table/contract-columns.js";
import type { Shape } from "../table/match-header.js";
import { forEachRow } from "../table/rows.js";
import { readSingleTable } from "../table/single-table.js";
import { LESSER_DATES, TRADE_DATE } from "../values/header-names.js";
import type { Field } from "../values/headers.js";
import { fieldFinder, namesFor } from "../values/headers.js";
import { labelIn } from "../values/total-labels.js";

const FIELDS: readonly Field[] = [...CONTRACT_FIELDS, "open_interest", "date"];

export const openInterestShape = (): Shape => ({
  role: "open-interest",
  fields: FIELDS,
  fieldOf: fieldFinder(namesFor(FIELDS, { date: TRADE_DATE }), LESSER_DATES),
  missing: (has) => [...(namesContract(has) ? [] : ["contract"]), ...(has("open_interest") ? [] : ["open_interest"])],
});

/** The value is undefined after any error. */
export function readOpenInterest(
  file: Input,
  day: IsoDate,
  settings: ReadSettings,
): Promise<Loaded<OpenInterest | undefined>> {
  return readSingleTable(file, openInterestShape(), settings, async (table, context) => {
    const cells = new Cells(table, context);
    const converting = new Set(pairings(context.terms).map(({ bax }) => bax));
    const readContract = contractReader(cells);
    const readDate = cells.has("date") ? cells.filled("date", cells.date("date")) : () => day;
    const readCount = cells.filled("open_interest", cells.contracts("open_interest", Number.MAX_SAFE_INTEGER));
    const dateWatch = columnHintWatch(cells, [LIKE.priceDate(day)]);
    checkTitleDate(cells, day);
    const found = new Map<Future, { count: number; line: number }>();
    const read = (row: Row): Fate => {
      // A total is of every product in the file, so it says nothing of the months that are compared.
      if (contractAsTyped(cells, row) === "" && row.cells.some((cell) => labelIn(cell))) return "other-record";
      const contract = readContract(row);
      if (!contract || !isFuture(contract)) return contract ? "other-product" : "refused";
      const date = converting.has(contract) ? readDate(row) : null;
      if (date !== day) return date === undefined ? "refused" : "not-needed";
      const count = readCount(row);
      if (count === undefined) return "refused";
      dateWatch.see(row);
      cells.warnIfHidden(row);
      const first = entryOf(found, contract, () => ({ count, line: row.line }));
      if (first.count !== count) {
        cells.report(
          new Fault("open-interest-conflict", { contract: contract.name, otherLine: first.line }),
          row,
          "open_interest",
        );
        return "refused";
      }
      table.receipt.addFirstRow(row.line, { contract: contract.name, open_interest: `${count}` });
      return first.line === row.line ? "used" : "repeated";
    };
    await forEachRow(table, context, { read });
    dateWatch.report();
    return new Map([...found].map(([contract, { count }]) => [contract, count]));
  });
}
