// A table of prices to candidates. A cell's fault is kept, not reported: most rows are of days and months that do not matter.

import { type Future, isFuture } from "../../../domain/contracts.js";
import type { IsoDate } from "../../../domain/dates.js";
import type { Decimal } from "../../../domain/money.js";
import { ZERO } from "../../../domain/money.js";
import type { Problems } from "../../../domain/problems/problem.js";
import { Fault, type Place, Refusal } from "../../../domain/problems/problem.js";
import type { Fate, ReceiptDraft } from "../../../domain/receipt.js";
import type { Row } from "../../containers/grid.js";
import { columnHintWatch, isLikeAPrice, LIKE } from "../../doubts/column-hints.js";
import { checkTitleDate } from "../../doubts/title-date.js";
import type { Cells } from "../../table/cells.js";
import { CONTRACT_FIELDS, contractReader, namesContract } from "../../table/contract-columns.js";
import type { Shape } from "../../table/match-header.js";
import { forEachRow, type RowCount } from "../../table/rows.js";
import { LESSER_DATES, TRADE_DATE } from "../../values/header-names.js";
import { type Field, fieldFinder, namesFor } from "../../values/headers.js";
import { isNoNumber } from "../../values/numbers.js";
import { isMarkedEstimated } from "./estimated.js";
import type { PriceDoubt } from "./price-doubts.js";
import { priceDoubtFinder } from "./price-doubts.js";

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
  readonly isEstimated?: boolean;
  /** The row of a table that gave it. Whether that row is used is known only once the prices are chosen. */
  readonly origin?:
    | {
        readonly receipt: ReceiptDraft;
        readonly row: Pick<Row, "line" | "isHidden">;
        readonly doubt?: PriceDoubt | undefined;
      }
    | undefined;
}

const FIELDS: readonly Field[] = [...CONTRACT_FIELDS, "settlement_price", "previous_price", "date", "price_basis"];

export function pricesShape(moreFields: readonly Field[] = []): Shape {
  const fields = [...FIELDS, ...moreFields];
  const usual = fieldFinder(
    namesFor(fields, { date: TRADE_DATE }),
    `${LESSER_DATES}, settle date, settlement date, date de règlement`,
  );
  return {
    role: "prices",
    fields,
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
  const doubtIn = priceDoubtFinder(cells);
  checkTitleDate(cells, priceDate);
  const { receipt } = cells.table;
  const read = (row: Row): Fate | "later" => {
    count.add();
    const contract = readContract(row);
    if (!contract || !isFuture(contract)) return contract ? "other-product" : "refused";
    dateWatch.see(row);
    if (contract.kind === "BAX") previousWatch.see(row);
    const date = readDate(row);
    if (date === undefined) return "refused";
    const priceIn = (field: Field): Decimal | Fault => {
      const value = cells.text(row, field);
      return isNoNumber(value) ? ZERO : cells.notation.number(field, value, cells.isExactNumber(row, field));
    };
    const settlement = priceIn("settlement_price");
    const doubt = doubtIn(row, settlement instanceof Fault ? undefined : settlement);
    const origin = { receipt, row: { line: row.line, isHidden: row.isHidden }, doubt };
    const found = PRICE_FIELDS[contract.kind].flatMap((field): Candidate[] => {
      const value = cells.text(row, field);
      const price = field === "settlement_price" ? settlement : priceIn(field);
      if (!(price instanceof Fault) && price.isZero()) return [];
      return [
        {
          contract,
          date,
          isPrevious: field === "previous_price",
          price,
          value,
          place: cells.place(row, field),
          isEstimated: isMarkedEstimated(row),
          origin,
        },
      ];
    });
    if (found.length === 0) return "no-price";
    const shown = found.map(({ isPrevious, price, value }) => [
      isPrevious ? "previous_price" : "settlement_price",
      price instanceof Fault ? value : price.toFixed(),
    ]);
    receipt.addFirstRow(row.line, { date, contract: contract.name, ...Object.fromEntries(shown) });
    candidates.push(...found);
    return "later";
  };
  const { rows } = await forEachRow(cells.table, cells.context, { read });
  dateWatch.report();
  previousWatch.report();
  if (rows === 0) throw new Refusal("no-prices", {});
  return candidates;
}

const PRICE_FIELDS = { BAX: ["settlement_price", "previous_price"], CRA: ["settlement_price"] } as const;

/** Gives each row that held a price its fate, once it is known which prices are used. */
export function recordFates(
  all: readonly Pick<Candidate, "origin">[],
  used: readonly Pick<Candidate, "origin">[],
  problems: Problems,
): void {
  const usedRows = new Set(used.map(({ origin }) => origin));
  for (const origin of new Set(all.map((candidate) => candidate.origin))) {
    if (!origin) continue;
    const { receipt, row, doubt } = origin;
    receipt.record(usedRows.has(origin) ? "used" : "not-needed", row.line);
    if (!usedRows.has(origin)) continue;
    const place = { file: receipt.layout.file, line: row.line, concerns: "everyone" } as const;
    if (row.isHidden) problems.warn("row-hidden", {}, place);
    if (doubt) problems.warn("price-not-final", doubt, place);
  }
}
