import { expect, test, vi } from "vitest";
import { SheetCells } from "../../src/tables/containers/workbook/sheet.js";
import { workbookOfSheets } from "../bench/workbook.mjs";
import { baxJson, HEADER, workspace } from "../support/cli.js";

test.each(["xls", "xlsx", "ods"])("inspect reads the cells of an .%s once, whatever kinds it tries", async (format) => {
  const book = (account) => workbookOfSheets({ Book: [HEADER, `1,${account},BAXU24,5,0`], Notes: ["None"] }, format);
  workspace({ first: book("A"), second: book("B") });
  const asGrid = vi.spyOn(SheetCells.prototype, "asGrid");
  const { exit, reading } = await baxJson("inspect", "first", "second");
  const sheetsRead = asGrid.mock.calls.flat();
  asGrid.mockRestore();
  expect([exit, ...reading.map(({ firstRows }) => firstRows[0].account)]).toEqual([0, "A", "B"]);
  expect(sheetsRead).toEqual(["Book", "Notes", "Book", "Notes"]);
});
