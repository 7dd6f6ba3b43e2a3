// The tables that price a swap future: CDOR, its past prices, and a curve. Each has one row for a date.

import { compareText, entryOf } from "../../shared/collections.js";
import type { IsoDate } from "../../shared/dates.js";
import type { Input } from "../../shared/inputs.js";
import type { Decimal } from "../../shared/money.js";
import { Fault, Refusal } from "../../shared/problems/problem.js";
import { readSingleTable } from "../../tables/layout/open-tables.js";
import type { Fate } from "../../tables/receipt.js";
import { type Cells, REFUSED, type Refused } from "../../tables/rows/cells.js";
import type { Loaded, ReadSettings } from "../../tables/rows/context.js";
import { forEachRow, RowCount } from "../../tables/rows/rows.js";
import type { Row } from "../../tables/values/grid.js";
import { type Field, isNamed } from "../../tables/values/headers.js";
import { parseCdor, parseFactor, parseSwapPrice } from "../rates.js";
import { SWAP_SCHEMAS } from "./schemas.js";

const FIGURES = {
  "cdor-fixings": { rate: parseCdor },
  history: { settlement_price: parseSwapPrice },
  curve: { discount: parseFactor, projection: parseFactor },
};

export type SwapTable = keyof typeof FIGURES;

type DatedRow<Table extends SwapTable> = { readonly date: IsoDate; readonly line: number } & Record<
  keyof (typeof FIGURES)[Table],
  Decimal
>;

export interface DatedRows<Table extends SwapTable> {
  /** Those that are needed, in order of date. */
  readonly rows: readonly DatedRow<Table>[];
  /** Of any row. */
  readonly firstDate: IsoDate | undefined;
}

interface SwapTableOptions {
  /** A row that is not needed is not judged. */
  isNeeded?(date: IsoDate): boolean;
  /** The swap future that is being priced. */
  readonly contract?: string;
}

const CORRA_HEADERS = "avg.intwo, corra, corra rate, taux corra";
const SWAP_SYMBOL = /^R\d[ZFB][HMUZ]\d\d$/;

export function readSwapTable<Table extends SwapTable>(
  kind: Table,
  file: Input,
  { isNeeded = () => true, contract }: SwapTableOptions,
  settings: ReadSettings,
): Promise<Loaded<DatedRows<Table> | undefined>> {
  return readSingleTable(file, SWAP_SCHEMAS[kind], settings, async (cells) => {
    const header = cells.table.columnOf("rate") ?? "";
    if (isNamed(header, CORRA_HEADERS)) throw new Refusal("cdor-is-corra", { header });
    const readDate = cells.filled("date", cells.date("date"));
    const readFigures = figuresReader(FIGURES[kind], cells);
    const [count, lines] = [new RowCount(), new Map<IsoDate, number>()];
    const rows: DatedRow<Table>[] = [];
    const refuse = (fault: Fault, row: Row): Fate => {
      cells.report(fault, row);
      return "refused";
    };
    const read = (row: Row): Fate => {
      count.add();
      const date = readDate(row);
      if (date === REFUSED) return "refused";
      const otherLine = entryOf(lines, date, () => row.line);
      if (!isNeeded(date)) return "not-needed";
      const other = row.cells.find((cell) => SWAP_SYMBOL.test(cell) && cell !== contract);
      if (contract && other) return refuse(new Fault("swap-other-contract", { contract, other }), row);
      if (otherLine !== row.line) return refuse(new Fault("swap-date-twice", { date, otherLine }), row);
      const figures = readFigures(row);
      if (figures === REFUSED) return "refused";
      cells.warnIfHidden(row);
      const shown = Object.fromEntries(figures.map(([field, figure]) => [field, figure.toFixed()]));
      cells.table.receipt.addFirstRow(row.line, { date, ...shown });
      rows.push({ date, line: row.line, ...Object.fromEntries(figures) } as DatedRow<Table>);
      return "used";
    };
    await forEachRow(cells, { read });
    return { rows: rows.sort((a, b) => compareText(a.date, b.date)), firstDate: [...lines.keys()].sort()[0] };
  });
}

function figuresReader(parsers: Partial<Record<Field, (text: string) => Decimal | Fault>>, cells: Cells) {
  const readers = Object.entries(parsers).map(([name, parse]) => {
    const field = name as Field;
    return {
      field,
      read: cells.filled(
        field,
        cells.reader(field, (text) => (text === "" ? null : parse(text))),
      ),
    };
  });
  return (row: Row): (readonly [Field, Decimal])[] | Refused => {
    const figures = readers.flatMap(({ field, read }) => {
      const figure = read(row);
      return figure === REFUSED ? [] : [[field, figure] as const];
    });
    return figures.length === readers.length ? figures : REFUSED;
  };
}
