import fs from "node:fs";
import iconv from "iconv-lite";
import { tableMessages } from "../../src/tables/problems.en.js";
import { cases, HEADER, POSITIONS } from "../support/cli.js";
import { testProblems } from "../support/problem-documented.js";
import { columns, DRY, file, given, prices, rows, SHEET } from "../support/problem-examples.js";
import { workbook } from "../support/workbooks.js";

const cellsXml = (cells) => cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join("");
const mergedQuantity = Buffer.from(
  `<worksheet><sheetData>${[...SHEET, ["1", "B", "BAXU24", "", "0"]].map((cells) => `<row>${cellsXml(cells)}</row>`).join("")}</sheetData><mergeCells><mergeCell ref="D2:D3"/></mergeCells></worksheet>`,
);

const stated = (entry, positions) =>
  given({ "positions.csv": positions, "p.json": JSON.stringify({ files: [{ match: "positions.csv", ...entry }] }) }, [
    ...DRY,
    "--profile",
    "p.json",
  ]);

testProblems(tableMessages, {
  "file-missing": () => [...DRY, "--positions", "none"],
  "file-unreadable": () => {
    fs.symlinkSync("loop", "loop", "junction");
    return [...DRY, "--positions", "loop"];
  },
  "file-empty": file(""),
  "file-format": file("%PDF-1.7"),
  "file-too-large": () => {
    fs.truncateSync("positions.csv", 2 ** 29);
    return DRY;
  },
  "encoding-invalid": file(Buffer.from("efbbbfe9", "hex")),
  "encoding-guessed": file(iconv.encode(`${HEADER}\n0101,Société,BAXU24,1,0`, "windows-1252")),
  "sheet-missing": file(workbook({ Book: SHEET }), "--sheet", "Friday"),
  "sheets-all-ignored": given(
    { "positions.csv": workbook({ Book: SHEET }), "profile.json": '{ "files": [{ "ignoreSheets": ["*"] }] }' },
    [...DRY, "--profile", "profile.json"],
  ),
  "sheet-ambiguous": file(workbook({ Thursday: SHEET, Friday: SHEET })),
  "quote-unclosed": rows('0101,"A,BAXU24,1,0'),
  "line-too-long": () => rows("x".repeat(2 ** 21))(),
  "too-many-rows": () => rows("x\n".repeat(2_200_000))(),
  "too-many-columns": file(HEADER + ",x".repeat(1000)),
  "row-above-header": file(`0101,A,BAXZ24,1,0\n${POSITIONS}`),
  "row-width": prices("26,CRAU24,95,395"),
  "total-disagrees": rows("0101,A,BAXU24,5,0", "Total,,,7,0"),
  "id-invalid": rows("0101,#N/A,BAXU24,1,0"),
  "id-scientific": rows("0101,1.23457E+11,BAXU24,1,0"),
  "id-too-long": rows(`0101,${"Long name ".repeat(20)},BAXU24,1,0`),
  "number-invalid": rows("0101,A,BAXU24,0x1F,0"),
  "number-ambiguous": file("member;account;contract;quantity\n0101;A;BAXU24;1.000"),
  "date-invalid": columns("contract,quantity,date", "BAXU24,1,Friday"),
  "date-ambiguous": columns("contract,quantity,date", "BAXU24,1,03/04/2024"),
  "word-invalid": columns("contract,quantity,side", "BAXU24,1,flat"),
  "second-table": rows("0101,A,BAXU24,5,0", "account,contract,quantity,price", "A,BAXU24,2,95.07"),
  "row-count-disagrees": rows("0101,A,BAXU24,5,0", "(2 rows affected)"),
  "row-count-doubtful": rows("0101,A,BAXU24,5,0", "T,3"),
  "trailer-total-disagrees": rows("0101,A,BAXU24,5,0", "T,1,7"),
  "cell-merged": file(workbook({ Book: [] }, { more: { "xl/worksheets/sheet0.xml": mergedQuantity } })),
  "figure-cut": file(
    "Member  Account  Contract    Long   Short\n0101    A        BAXU24        10       0\n0101    B        BAXZ24         0     12",
  ),
  "rows-after-trailer": rows("0101,A,BAXU24,5,0", "End of report", "0101,A,BAXU24,6,0"),
  "table-in-one-column": file(`"${HEADER}"\n"1,A,BAXU24,1,0"\n`),
  "cut-crossed": file(
    "MEMBER  ACCOUNT  CONTRACT  QTY\n------  -------  --------  ---\n1       A        BAXU24  12500\n",
  ),
  "record-length": stated(
    {
      header: "none",
      columnStarts: [1, 5, 6, 12],
      columns: { member: "#1", account: "#2", contract: "#3", quantity: "#4" },
    },
    "0101ABAXU240000125\n0101BBAXU2400001\n",
  ),
  "decimal-mark-unexpected": stated({ impliedDecimals: { long: 2 } }, `${HEADER}\n0101,A,BAXU24,12.00,0\n`),
  "heading-differs": file("Account K100\nmember,contract,qty\n1,BAXU24,1\n", "--account", "M200"),
  "footer-trouble": rows("1,A,BAXU24,1,0", "Output truncated after the row limit"),
  "page-missing": rows("1,A,BAXU24,1,0", "Page 1 of 2"),
  "row-hidden": () => [
    "dry-run",
    "--positions",
    cases("field/workbooks/hidden-row/input.xlsx"),
    "--prices",
    cases("field/prices.csv"),
  ],
});
