// The contract and the figures of one row of a tape.

import { contractReader, symbolField } from "../../../market/columns/contract-columns.js";
import type { TradeType } from "../../../market/feed/trade-type.js";
import { type Series, seriesIn, seriesOf } from "../../../market/series.js";
import { entryOf } from "../../../shared/collections.js";
import type { Decimal } from "../../../shared/money.js";
import { Fault } from "../../../shared/problems/problem.js";
import { type Cells, REFUSED, type Reader } from "../../../tables/rows/cells.js";
import type { Row } from "../../../tables/values/grid.js";
import type { Field } from "../../../tables/values/headers.js";
import { vocabulary } from "../../../tables/values/words.js";
import { hasFrontMonth } from "../procedures/front-month.js";
import type { OrderSide } from "../procedures/tape.js";
import { tapePriceFault } from "./events.js";

interface EventFigures {
  readonly series: Series;
  readonly event: "trade" | "cancel" | OrderSide;
  readonly price: Decimal | null;
  readonly quantity: number | null;
  readonly id: string;
}

/** What an event lacks or cannot have, and in which column. */
export function faultInEvent(
  { series, event, price, quantity, id }: EventFigures,
  cells: Cells,
  row: Row,
): [Field, Fault] | undefined {
  const empty = (field: Field): [Field, Fault] => [field, new Fault("cell-empty", { field })];
  const ofPrice = price && tapePriceFault(series, price, cells.text(row, "price"));
  if (ofPrice) return ["price", ofPrice];
  if (quantity !== null && quantity < 0)
    return ["quantity", new Fault("tape-quantity", { value: cells.text(row, "quantity") })];
  if (event === "cancel") return id || (price && quantity) ? undefined : empty("trade_id");
  if (event === "trade" && !price) return empty("price");
  // The steps of BAX and CRA take an order of any size.
  const needsQuantity = event === "trade" || (price && !hasFrontMonth(series));
  return needsQuantity && quantity === null ? empty("quantity") : undefined;
}

/** Null for another product. A symbol that is nothing we know may be one of ours mistyped, and is warned of once. */
export function seriesReader(cells: Cells): Reader<Series | null> {
  const readContract = contractReader(cells);
  const known = new Map<string, Series | null>();
  return (row) => {
    const contract = readContract(row);
    if (contract === REFUSED) return REFUSED;
    return entryOf(known, contract.name, () => {
      const series = seriesOf(contract) ?? null;
      const isMistyped =
        contract.kind === "unknown" || (contract.kind !== "option" && !!seriesIn(contract.name.slice(0, 3), 0));
      if (!series && isMistyped)
        cells.report(
          new Fault("tape-contract-unknown", { value: contract.name }),
          row,
          symbolField(cells, row),
          "warning",
        );
      return series;
    });
  };
}

export const EVENT_WORDS = vocabulary({
  trade: "trade, opération, transaction, trd",
  cancel: "cancel, annulation, cancelled, canceled, cancellation, bust, cxl",
  bid: "bid, acheteur, cours acheteur",
  ask: "ask, vendeur, cours vendeur, offer",
});

export const TYPE_WORDS = vocabulary<Exclude<TradeType, "other">>(
  {
    regular: "regular, régulier, régulière, ordinaire, outright",
    implied: "implied, implicite",
    strategy: "strategy, stratégie, leg, strategy leg, patte",
    cross: "cross, application",
    block: "block, bloc, block trade, opération en bloc",
    efp: "efp, échange physique",
    efr: "efr, échange de dérivés",
  },
  1,
);
