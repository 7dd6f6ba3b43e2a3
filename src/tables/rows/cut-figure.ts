// A print report that stops inside its last figure. Cut from 120, this 12 ends short of the figures above it:
//
//   A   BAXU24      10         0
//   B   BAXZ24       0       12

import { Fault } from "../../shared/problems/problem.js";
import type { Row } from "../values/grid.js";
import type { Cells } from "./cells.js";
import { isNumber } from "./row-looks.js";

/** Where a cell's text starts and ends on its line. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** Warns if `last`, the table's last row, has no line end and stops short of where its column's figures end. */
export function checkLastFigure(cells: Cells, last: Row | undefined): void {
  const { frame, columns, across } = cells.table;
  const { columnStarts, unendedLine: text } = frame.grid;
  if (!columnStarts || !last || text === undefined || last.text !== text) return;
  const [top = []] = frame.grid.batches();
  const above = top.filter((row) => row.line >= frame.bodyLine && row.line < last.line && !row.isUncut);

  const isCutIn = (column: number): boolean => {
    const from = column === 0 ? 0 : (columnStarts[column] ?? 1) - 1;
    const spanIn = ({ cells: { [column]: cell = "" }, text: line = "" }: Row, whole = false): Span[] => {
      const start = cell === "" ? -1 : line.indexOf(cell, from);
      // A sign or a bracket may hang to the right of the digits.
      return start < 0 ? [] : [{ start, end: start + (whole ? cell : cell.replace(/\D+$/, "")).length }];
    };
    const figures = above.filter((row) => isNumber(row.cells[column] ?? "")).flatMap((row) => spanIn(row));
    const [[header], [own]] = [spanIn(frame.header, true), spanIn(last, true)];
    const edge = (figures[0] ?? header)?.end ?? 0;
    if (text.length >= edge || figures.some(({ end }) => end !== edge)) return false;
    // It stops in the spaces before its figure, where the other lines have none at their ends.
    if (!own) return figures.length > 0 && text.endsWith(" ") && !above.some((row) => row.text?.endsWith(" "));
    // Figures that all start at one place may be aligned to the left, and then end anywhere.
    const aligned = header?.end === edge ? [...figures, header] : figures;
    return /\d/.test(last.cells[column] ?? "") && aligned.some(({ start }) => start !== own.start);
  };
  if ([...columns.values(), ...across].some(isCutIn))
    cells.report(new Fault("figure-cut", { value: text.trim() }), last, undefined, "warning");
}
