import { expect, test } from "vitest";
import { lineReader, textGrid } from "../../../src/tables/containers/csv.js";
import { SheetCells } from "../../../src/tables/containers/workbook/sheet.js";
import { rowsFrom } from "../../../src/tables/values/grid.js";

const LINES = 9000;
const rowAt = (at) => (at % 50 === 7 ? `A${at},"two\nlines"` : `A${at},BAXU24,${at},0`);
const text = Buffer.from(Array.from({ length: LINES }, (_, at) => rowAt(at)).join("\n"));

const GRIDS = {
  "text cut at a separator": () => textGrid(text, ","),
  "whole lines": () => ({ batches: lineReader(text, (line, whole) => ({ line, cells: [whole] })) }),
  "a sheet"() {
    const sheet = new SheetCells(false, LINES);
    for (let line = 1; line <= LINES; line += 2) sheet.put({ line, column: 0 }, { text: `A${line}` }, false);
    return sheet.asGrid("Sheet");
  },
};

test.each(Object.entries(GRIDS))("%s can be read from any line, in any order", (_, open) => {
  const shown = (rows) => rows.map(({ line, cells }) => `${line} ${cells}`).join();
  const all = [...rowsFrom(open())];
  const grid = open();
  expect(all.length).toBeGreaterThan(LINES - 2);
  for (const from of [4097, 9, 8, 1, 4096, 8500, 20_000, 2])
    expect(shown([...rowsFrom(grid, from)])).toBe(shown(all.filter(({ line }) => line >= from)));
});
