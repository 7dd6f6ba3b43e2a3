// A table of prices to candidates. A cell's fault is kept, not reported: most rows are of days and months that do not matter.
import { type Future, isFuture } from "../../domain/contracts.js";
import type { IsoDate } from "../../domain/dates.js";
import type { Decimal } from "../../domain/money.js";
import { Fault, type Place, Refusal } from "../../domain/problems/problem.js";
import type { Cells } from "../cells/cells.js";
import { columnHintWatch, isLikeAPrice, LIKE } from "../cells/column-hints.js";
import { CONTRACT_FIELDS, contractReader, namesContract } from "../cells/contract-columns.js";
import { checkTitleDate } from "../cells/title-date.js";
import type { Shape } from "../table/find-header.js";
import { type Field, fieldFinder, LESSER_DATES, namesFor, TRADE_DATE } from "../table/headers.js";
import { forEachRow, type RowCount } from "../table/rows.js";
import { isNoNumber } from "../values/numbers.js";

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
    fieldOf(key, header, under) {
      if (!/^(price|prix)$/.test(key)) return usual(key, header);
      // A bare "price" is the settlement price only where no other column may be it, or may say that it is not.
      const isRival = (other: string): boolean =>
        usual(other, header) === "settlement_price" ||
        (!usual(other, header) &&
          (/sett|reglement|compensation|pricetype/.test(other) || under(other).some(isLikeAPrice)));
      return header.some((other) => other !== key && isRival(other)) ? undefined : "settlement_price";
    },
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
  const dateWatch = columnHintWatch(cells, [LIKE.priceDate(priceDate)]);
  const previousWatch = columnHintWatch(cells, [LIKE.previousPrice]);
  checkTitleDate(cells, priceDate);
  const rowsBefore = count.rows;
  const refused = await forEachRow(cells.table, cells.context, (row) => {
    count.add();
    const contract = readContract(row);
    if (!contract || !isFuture(contract)) return;
    dateWatch.see(row);
    if (contract.kind === "BAX") previousWatch.see(row);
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
  dateWatch.report();
  previousWatch.report();
  if (count.rows + refused === rowsBefore) throw new Refusal("no-prices", {});
  return candidates;
}
