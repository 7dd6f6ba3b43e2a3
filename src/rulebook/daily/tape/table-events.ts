// A table's rows, to the events of a tape.

import { cancelledRows } from "../../../market/doubts/cancelled-rows.js";
import { ANY_HEADER, looksLike } from "../../../market/doubts/lookalikes.js";
import { required } from "../../../shared/collections.js";
import { timeText } from "../../../shared/times.js";
import { Doubts } from "../../../tables/doubts/runner.js";
import type { Fate } from "../../../tables/receipt.js";
import { type Cells, REFUSED } from "../../../tables/rows/cells.js";
import { forEachRow, type RowCount } from "../../../tables/rows/rows.js";
import type { Row } from "../../../tables/values/grid.js";
import { EVENT_WORDS, faultInEvent, seriesReader, TYPE_WORDS } from "./event-cells.js";
import { type RankedOrder, tradeIdIn } from "./events.js";
import { momentReader } from "./moments.js";
import type { ContractEvents } from "./session.js";
import type { TapeBuilder } from "./tape-builder.js";

/** Without a column of types every trade is regular, so an ignored one that names others would change a price. */
const LIKE_TYPES = looksLike("type", ANY_HEADER, (text) => (TYPE_WORDS.meaningOf(text) ?? "regular") !== "regular");

export async function readTapeTable(cells: Cells, builder: TapeBuilder, count: RowCount): Promise<void> {
  const { file, receipt } = cells.table;
  const readSeries = seriesReader(cells);
  const moments = momentReader(cells, builder.statedDate);
  const readEvent = cells.filled("event", cells.word("event", EVENT_WORDS));
  const readType = cells.word("type", TYPE_WORDS);
  const readPrice = cells.number("price", (price) => (price.isZero() ? null : price));
  const readQuantity = cells.count("quantity");
  const doubts = new Doubts(cells, [LIKE_TYPES]);
  const tradeDoubts = new Doubts(cells, [cancelledRows("row-cancelled")]);
  const orders: [ContractEvents, RankedOrder][] = [];

  const read = (row: Row): Fate => {
    count.add();
    const series = readSeries(row);
    if (series === REFUSED) return "refused";
    if (series === null) return "other-product";
    const moment = moments.read(row);
    const event = readEvent(row);
    const statedType = readType(row);
    const price = readPrice(row);
    const quantity = readQuantity(row);
    if (moment === REFUSED || event === REFUSED || statedType === REFUSED || price === REFUSED || quantity === REFUSED)
      return "refused";
    if (event === "trade" && quantity === 0) return "zero-quantity";
    const id = tradeIdIn(cells.text(row, "trade_id"));
    const [field, fault] = faultInEvent({ series, event, price, quantity, id }, cells, row) ?? [];
    if (fault) {
      cells.report(fault, row, field);
      return "refused";
    }

    const [{ date, time }, { line }, type] = [moment, row, statedType ?? "regular"];
    const events = builder.eventsOf(series, date, time, { file, line });
    if (event === "trade") {
      events.trades.push({
        time,
        price: required(price, "price"),
        quantity: required(quantity, "quantity"),
        type,
        id,
        strategy: cells.text(row, "strategy_id") || undefined,
        file,
        line,
      });
      tradeDoubts.see(row);
    } else if (event === "cancel") {
      events.cancellations.push({ time, id, price: price ?? undefined, quantity: quantity || undefined, file, line });
    } else if (type === "regular" || type === "implied") {
      const best = quantity === 0 ? null : price;
      orders.push([events, { time, side: event, type, price: best ?? undefined, quantity: quantity ?? 0, rank: line }]);
    } else return "other-record";
    doubts.see(row);
    cells.warnIfHidden(row);
    if (receipt.wantsFirstRows)
      receipt.addFirstRow(line, {
        date,
        time: timeText(time),
        contract: series.name,
        event,
        price: price?.toFixed(),
        quantity,
        type,
        trade_id: id,
      });
    return "used";
  };
  await forEachRow(cells, { read });
  doubts.report();
  moments.report();
  // Of two changes at one time, the later is the lower in the file, unless the file runs from newest to oldest.
  for (const [events, order] of orders)
    events.addOrder(moments.isNewestFirst() ? { ...order, rank: -order.rank } : order);
}
