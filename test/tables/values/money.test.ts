import { beforeEach, expect, test } from "vitest";
import { workspace } from "../../support/cli.js";
import { book } from "../../support/reading.js";
import { reconciled } from "../../support/reconciling.js";
import { workbook } from "../../support/workbooks.js";

beforeEach(() => void workspace());

test.each(["$2500", "2 500,00 $", "(CA$12)", "CAD 12", "12 CAD"])("the cell %s is no quantity", async (cell) => {
  expect((await book(`member;account;contract;quantity\n1;A;BAXU24;${cell}\n`)).outcome).toEqual([
    "quantity-is-money@2",
  ]);
});

test.each(["Position ($)", "Net Position (CAD)", "Quantité $", "Qty €", "PositionCAD"])(
  "a column headed %s is no quantity, even when it is named",
  async (header) => {
    const file = `member,account,contract,${header},Lots\n1,A,BAXU24,2376625,10\n`;
    expect((await book(file)).outcome).toEqual(["1 A BAXU24 10 0"]);
    expect((await book(file, { columns: [{ field: "quantity", header }] })).outcome).toEqual(["quantity-is-money@1"]);
  },
);

test.each([
  ['"$"#,##0.00', ["quantity-is-money@2"]],
  ["#,##0\\ [$$-C0C]", ["quantity-is-money@2"]],
  ["[$-409]#,##0", ["1 A BAXU24 2500 0"]],
  ["#,##0_$", ["1 A BAXU24 2500 0"]],
])("a workbook's number in the format %s gives %s", async (format, outcome) => {
  const quantity = { xml: (at) => `<c r="${at}" s="2"><v>2500</v></c>` };
  const rows = ["member,account,contract,quantity".split(","), ["1", "A", "BAXU24", quantity]];
  expect((await book(workbook({ Book: rows }, { formats: [format] }))).outcome).toEqual(outcome);
});

test.each([
  ["4 366,00 $", "4366.00"],
  ["($4,366.00)", "-4366.00"],
])("as an amount, %s is %s", async (cell, amount) => {
  const { breaks } = await reconciled(["A,BAXU24,10,0"], ["account;cash_adjustment", `A;${cell}`]);
  expect(breaks.map(({ received }) => received)).toEqual([amount]);
});
