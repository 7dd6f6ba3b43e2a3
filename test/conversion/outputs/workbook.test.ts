// What we write is read back by read-excel-file, which shares none of our code, and by looking at the XML itself.
import fs from "node:fs";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { workbookParts } from "../../../src/shared/workbook/parts.js";
import { tableSheets } from "../../../src/shared/workbook/sheets.js";
import { writeZip, zipFiles } from "../../../src/shared/workbook/zip.js";
import { workbookGrids } from "../../../src/tables/containers/workbook/workbook.js";
import { bax, cases, convert, dryRun, HEADER, MARKET, ROOT, read, records, workspace } from "../../support/cli.js";
import { seeded } from "../../support/seeds.js";
import { expectHeadersToAgree } from "../../support/zip-headers.js";

const column = (values) => tableSheets("Table", values, [["Heading", 10, (value) => value]]);
const partOf = (bytes, name) => strFromU8(unzipSync(bytes)[name]);
const exactly = (file) => readWorkbook(file, { parseNumber: (digits) => digits });

async function written(sheets) {
  const pieces = [];
  await writeZip(workbookParts(sheets), (bytes) => pieces.push(bytes));
  return Buffer.concat(pieces);
}

test("a statement has the sheets, headings and cells of the one that release 1 stored", async () => {
  const positions = [
    `${HEADER},netting,previous_price`,
    "0101,=X,BAXU24,0,7,gross,95.065",
    "0101,FIRM,BAXU24,10,3,net,95.08",
    "0101,FIRM,CGBM24,1,0,net,",
  ].join("\n");
  await convert({ positions, prices: read(cases("market/prices.csv")), args: ["--xlsx", "--fee", "0.25"] });
  const path = "members/0101/statement.xlsx";
  const [summary, ...sheets] = await exactly(`out/${path}`);
  const [storedSummary, ...storedSheets] = await exactly(`${ROOT}/test/stored/format-1/convert/${path}`);
  expect(sheets).toEqual(storedSheets);
  // The verdict follows the rows that were released, so none of them has moved.
  expect({ ...summary, data: summary.data.slice(0, storedSummary.data.length) }).toEqual(storedSummary);
});

test.each([
  ["Liquidations", "liquidation-trades"],
  ["Openings-Ouvertures", "opening-trades"],
])("the sheet %s has the ids and figures of the expected %s", async (name, file) => {
  workspace();
  await bax("convert", MARKET, "--out", "out", "--xlsx");
  const { data } = (await exactly("out/members/0478/statement.xlsx")).find(({ sheet }) => sheet === name);
  const expected = records(cases(`market/expected/${file}.csv`)).filter(({ member }) => member === "0478");
  expect(expected.length).toBeGreaterThan(0);
  expect(data.slice(1).map((row) => row.toSpliced(4, 1))).toEqual(
    expected.map((row) => [row.trade_id, row.member, row.account, row.contract, row.quantity, row.price]),
  );
});

test("each part of a statement has two headers that agree, as LibreOffice requires", async () => {
  await dryRun({ args: ["--xlsx"] });
  expectHeadersToAgree(fs.readFileSync("out/members/0101/statement.xlsx"));
});

test("so has each file of any other archive, even one that is empty or has an accent in its name", async () => {
  const pieces = [];
  await zipFiles(Object.entries({ empty: [], "relevé/a.csv": [Buffer.from("a,b\n")] }), (bytes) => pieces.push(bytes));
  expectHeadersToAgree(Buffer.concat(pieces));
});

test("an id that looks like an escape is itself escaped", async () => {
  await dryRun({ positions: `${HEADER}\n1,ACC_x0041_,BAXU24,1,0`, args: ["--xlsx"] });
  const strings = partOf(fs.readFileSync("out/members/1/statement.xlsx"), "xl/sharedStrings.xml");
  expect(strings).toContain("<t>ACC_x005F_x0041_</t>");
});

test.each([
  ["escapes that share an underscore", "_x0041_x0042_", "<t>_x005F_x0041_x005F_x0042_</t>"],
  ["markup", '<a b="c">&', "<t>&lt;a b=&quot;c&quot;&gt;&amp;</t>"],
  ["characters that XML cannot hold", "A\u0001\uFFFF𠮷", "<t>A_x0001__xFFFF_𠮷</t>"],
  ["a space at its end", "A ", '<t xml:space="preserve">A </t>'],
])("text with %s is written safely", async (_, text, xml) =>
  expect(partOf(await written(column([text])), "xl/sharedStrings.xml")).toContain(xml),
);

test("any text comes back from our own reader as it went in", async () => {
  const awkward = fc.constantFrom(..."_x<&\r\u0001 ", "_x0041", "_x005F_", "0041", "]]>");
  const text = fc.oneof(fc.string({ unit: awkward, minLength: 1 }), fc.string({ unit: "binary", minLength: 1 }));
  const texts = fc.sample(text, seeded(3000));
  const [grid] = await workbookGrids(await written(column(texts)), async () => {});
  expect([...grid.batches()].flat().map(({ cells }) => cells[0])).toEqual(["Heading", ...texts]);
});

test("a figure is a number if a spreadsheet can hold all its digits, and otherwise text", async () => {
  const figures = ["-9999999999999.99", "0.00000123456789012345", "99999999999999.99"];
  const bytes = await written(column(figures.map((digits) => ({ digits }))));
  const [{ data }] = await readWorkbook(bytes, { parseNumber: (digits) => ({ digits }) });
  expect(data.slice(1).flat()).toEqual([{ digits: figures[0] }, { digits: figures[1] }, figures[2]]);
});

test("a table longer than Excel's 1,048,576 rows goes on in a second sheet, and loses none", () => {
  const rows = Array.from({ length: 1_048_577 }, (_, index) => index);
  const sheets = tableSheets("Table", rows, [["Heading", 10, (row, index) => (row === index ? row : "misnumbered")]]);
  const contents = sheets.map((sheet) => Array.from(sheet.rows, ([value]) => value));
  expect(sheets.map(({ name }, at) => [name, contents[at][0].text, contents[at].length])).toEqual([
    ["Table", "Heading", 1_000_001],
    ["Table 2", "Heading", 48_578],
  ]);
  expect(contents.flatMap((values) => values.slice(1)).findIndex((value, index) => value !== index)).toBe(-1);
});

test("a failure to write is passed on as it is", async () => {
  const full = new Error("ENOSPC");
  const write = () => {
    throw full;
  };
  await expect(writeZip(workbookParts(column(["A"])), write)).rejects.toBe(full);
});
