// The price that a lot is marked from. A filled `previous_price` wins. Otherwise a lot that was traded on the price date
// is marked from its trade price, and any other from the previous settlement.

import { type Contract, isFuture } from "../../../market/contracts.js";
import { PREVIOUS_HEADER } from "../../../market/doubts/lookalikes.js";
import { reasonNotConverted } from "../../../market/eligibility.js";
import type { LotPrice } from "../../../market/positions.js";
import { offGrid, priceFault } from "../../../market/prices/price-checks.js";
import type { IsoDate } from "../../../shared/dates.js";
import { memoize } from "../../../shared/memo.js";
import type { Decimal } from "../../../shared/money.js";
import { Fault } from "../../../shared/problems/problem.js";
import { type Cells, REFUSED, type Refused } from "../../../tables/rows/cells.js";
import { possibleDays } from "../../../tables/values/dates.js";
import { type Row, textAt } from "../../../tables/values/grid.js";
import { headerKey } from "../../../tables/values/headers.js";
import { mayDateLots } from "./trade-columns.js";

type LotPriceReader = (row: Row, contract: Contract, holdsAny: boolean, member: string) => LotPrice | null | Refused;

/** Gives null for a lot that is marked from the previous settlement. */
export function lotPriceReader(cells: Cells, priceDate: IsoDate): LotPriceReader {
  // The clearing house's positions are only counted, and never marked.
  const hasTradePrices = cells.has("trade_price") && cells.table.schema.role === "positions";
  const hasTrades = hasTradePrices && cells.has("trade_date");
  if (hasTradePrices && !hasTrades)
    cells.report(new Fault("trade-date-missing", { value: "" }), cells.table.header, "trade_price", "warning");
  if (!hasTrades && !cells.has("previous_price")) return () => null;

  // Only a converting BAX is marked, so another product's price, on whatever scale, is not read.
  const converts = memoize((contract: Contract) => !reasonNotConverted(contract, cells.context.terms));
  const readPreviousPrice = priceReader(cells, "previous_price");
  const readTradePrice = priceReader(cells, "trade_price");
  const readTiming = hasTrades ? timingReader(cells, priceDate) : undefined;
  const hasTradePrice = (row: Row) => /[1-9]/.test(cells.text(row, "trade_price"));
  const isOldTrade = oldTradeTest(cells, priceDate);
  // Rows of one price share one object, which lets a large book be packed.
  const stated = memoize((previousPrice: Decimal): LotPrice => ({ previousPrice }));
  const traded = memoize((previousPrice: Decimal): LotPrice => ({ previousPrice, isDaysTrade: true }));

  return (row, contract, holdsAny, member) => {
    const timing = isFuture(contract) && holdsAny ? readTiming?.(row) : undefined;
    if (!converts(contract)) return null;
    const previousPrice = readPreviousPrice(row, member);
    if (previousPrice === REFUSED) return REFUSED;
    if (previousPrice)
      return isOldTrade(row) ? { previousPrice, oldTrade: cells.place(row, "previous_price") } : stated(previousPrice);

    if (timing === "undated" && hasTradePrice(row)) {
      const fault = new Fault("trade-date-missing", { value: cells.text(row, "trade_date") });
      cells.report(fault, row, "trade_date", "warning", { member });
    }
    if (timing !== "on-the-day") return null;
    const tradePrice = hasTradePrice(row) ? readTradePrice(row, member) : null;
    if (tradePrice === REFUSED) return REFUSED;
    if (tradePrice) return traded(tradePrice);
    cells.report(new Fault("trade-price-missing", { date: priceDate }), row, "trade_price", "warning", { member });
    return null;
  };
}

/** An empty cell or a zero is no price. */
function priceReader(
  cells: Cells,
  field: "previous_price" | "trade_price",
): (row: Row, member: string) => Decimal | null | Refused {
  const read = cells.number(field, (price, text) =>
    price.isZero() ? null : (priceFault(price, text) ?? { price, warning: offGrid(price, text, "BAX") }),
  );
  return (row, member) => {
    const cell = read(row);
    if (cell === REFUSED || cell === null) return cell;
    if (cell.warning) cells.report(cell.warning, row, field, "warning", { member });
    return cell.price;
  };
}

/** A lot is undated if its date is blank, is no date, as in `various`, or may or may not be the price date. */
type Timing = "on-the-day" | "another-day" | "undated";

/** When each lot was traded. A table's first lot that is later than the prices is noted, and keeps a point open. */
function timingReader(cells: Cells, priceDate: IsoDate): (row: Row) => Timing {
  // 02/05/2024 need not be settled, since neither day that it may mean is the price date.
  const daysOf = memoize((text: string): readonly IsoDate[] => {
    const day = cells.notation.date("trade_date", text);
    if (!(day instanceof Fault)) return [day];
    return day.code === "date-ambiguous" && !possibleDays(text).includes(priceDate) ? possibleDays(text) : [];
  });
  let hasLaterLot = false;
  return (row) => {
    const value = cells.text(row, "trade_date");
    if (value === "") return "undated";
    const days = daysOf(value);
    if (days.length === 0) return "undated";
    if (!hasLaterLot && days.some((day) => day > priceDate)) {
      hasLaterLot = true;
      const facts = { value, priceDate, isAmbiguous: days.some((day) => day < priceDate) };
      cells.report(new Fault("lot-after-the-day", facts), row, "trade_date", "note");
    }
    return days[0] === priceDate ? "on-the-day" : "another-day";
  };
}

const SETTLEMENT_HEADER = /sett|stl|regle|clos|mark/;

/**
 * For a table whose previous prices are taken from a column such as `Trade Price`: whether a row was traded on another
 * day than the price date. The column of dates is looked at even if it is ignored.
 */
function oldTradeTest({ table }: Cells, priceDate: IsoDate): (row: Row) => boolean {
  const key = headerKey(table.columnOf("previous_price") ?? "");
  const dateAt = table.columns.get("trade_date") ?? table.header.cells.findIndex(mayDateLots);
  if (dateAt < 0 || PREVIOUS_HEADER.test(key) || SETTLEMENT_HEADER.test(key)) return () => false;
  const isAnotherDay = memoize((text: string) => {
    const days = possibleDays(text);
    return days.length > 0 && !days.includes(priceDate);
  });
  return (row) => isAnotherDay(textAt(row, dateAt));
}
