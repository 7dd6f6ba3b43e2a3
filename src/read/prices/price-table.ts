// A table of prices to candidates. A cell's fault is kept, not reported: most rows are of days and months that do not matter.
import { type Future, isFuture } from "../../domain/contracts.js";
import type { IsoDate } from "../../domain/dates.js";
import type { Decimal } from "../../domain/money.js";
import { Fault, type Place, Refusal } from "../../domain/problems.js";
import type { Cells } from "../cells/cells.js";
import { CONTRACT_FIELDS, contractReader, namesContract } from "../cells/contract-columns.js";
import { isNoNumber } from "../cells/numbers.js";
import { LIKE, likenessWatch } from "../cells/unread-columns.js";
import type { Shape } from "../table/find-header.js";
import { type Field, fieldFinder, LESSER_DATES, namesFor, TRADE_DATE } from "../table/headers.js";
import { forEachRow, type RowCount } from "../table/rows.js";

export interface Candidate {
  readonly contract: Future;
  /** Null in a file with no dates. */
  readonly date: IsoDate | null;
  /** From the `previous_price` column: the price of the day before `date`. */
  readonly isPrevious: boolean;
  readonly price: Decimal | Fault;
  /** As typed. */
  readonly value: string;
  readonly place: Place;
}

const FIELDS: readonly Field[] = [...CONTRACT_FIELDS, "settlement_price", "previous_price", "date"];

export function pricesShape(): Shape {
  const usual = fieldFinder(
    namesFor(FIELDS, { date: TRADE_DATE }),
    `${LESSER_DATES}, settle date, settlement date, date de règlement`,
  );
  return {
    fields: FIELDS,
    fieldOf(key, header) {
      if (!/^(price|prix)$/.test(key)) return usual(key, header);
      // A bare "price" is the settlement price only where no other column may be it, or may say that it is not.
      const isDoubted = header.some(
        (other) =>
          /sett|reglement|compensation|pricetype/.test(other) &&
          usual(other, header) !== "date" &&
          usual(other, header) !== "previous_price",
      );
      return isDoubted ? undefined : "settlement_price";
    },
    incomplete: "column-missing",
    missing: (has) => [
      ...(namesContract(has) ? [] : ["contract"]),
      ...(has("settlement_price") ? [] : ["settlement_price"]),
    ],
  };
}

export async function tableCandidates(cells: Cells, priceDate: IsoDate, count: RowCount): Promise<Candidate[]> {
  const readContract = contractReader(cells);
  const readDate = cells.has("date") ? cells.filled("date", cells.date("date")) : () => null;
  const candidates: Candidate[] = [];
  const watch = likenessWatch(cells, [LIKE.date(priceDate)]);
  const rowsBefore = count.rows;
  const refused = await forEachRow(cells.table, cells.context, (row) => {
    count.add();
    watch.see(row);
    const contract = readContract(row);
    if (!contract || !isFuture(contract)) return;
    const date = readDate(row);
    if (date === undefined) return;
    for (const field of contract.kind === "BAX"
      ? (["settlement_price", "previous_price"] as const)
      : (["settlement_price"] as const)) {
      const value = cells.text(row, field);
      if (isNoNumber(value)) continue;
      const price = cells.notation.number(field, value, cells.isExactNumber(row, field));
      if (!(price instanceof Fault) && price.isZero()) continue;
      candidates.push({
        contract,
        date,
        isPrevious: field === "previous_price",
        price,
        value,
        place: cells.place(row, field),
      });
    }
  });
  watch.report();
  if (count.rows + refused === rowsBefore) throw new Refusal("no-prices", {});
  return candidates;
}
