import iconv from "iconv-lite";
import { beforeEach, describe, expect, test } from "vitest";
import { baxJson, cases, csvFilesIn, put, read, workspace } from "../../support/cli.js";
import { prices } from "../../support/reading.js";
import { laidOut, optionLines, riskFile } from "../../support/risk-files.mjs";
import { workbook, zipped } from "../../support/workbooks.js";

beforeEach(() => void workspace());

const FRIDAY = riskFile("20240426");
const changed = (pattern, change) => FRIDAY.replace(new RegExp(`^${pattern}.*\n`, "m"), change);
const at = (column, text) => (line) => line.slice(0, column - 1) + text + line.slice(column - 1 + text.length);
const cutAt = (length) => (line) => `${line.slice(0, length)}\n`;

describe("as prices", () => {
  test.each([
    ["both days", { thursday: riskFile("20240425"), friday: FRIDAY }],
    [
      "CRA filed by expiry",
      { thursday: riskFile("20240425", { craUnder: "expiry" }), friday: riskFile("20240426", { craUnder: "expiry" }) },
    ],
    ["Thursday at three decimals", { thursday: riskFile("20240425", { baxDecimals: 3 }), friday: FRIDAY }],
    ["mixed with a table", { thursday: read(cases("market/prices.csv")), friday: FRIDAY }],
  ])("%s give the expected files", async (_, files) => {
    put(files);
    const { codes, controls } = await baxJson(
      "convert",
      "--positions",
      cases("market/positions.csv"),
      "--prices",
      "thursday",
      "friday",
      "--out",
      "out",
    );
    expect([codes, controls[5].status]).toEqual([[], "passed"]);
    expect(csvFilesIn("out")).toEqual(csvFilesIn(cases("market/expected")));
  });

  test.each([
    ["CRLF", FRIDAY.replaceAll("\n", "\r\n")],
    ["a mark and no last line end", `\ufeff${FRIDAY.trimEnd()}`],
    ["UTF-16", iconv.encode(FRIDAY, "utf-16le", { addBOM: true })],
    ["81 lines that stop before the price", FRIDAY.replace(/^(81.{100}).*/gm, "$1")],
    ["82 lines with no sign", FRIDAY.replace(/^(82.*)\+$/gm, "$1")],
    ["a flag that leaves 82 unread", FRIDAY.replace(/N\n(82.{108})\d{7}/g, "Y\n$19999999")],
    [
      "options on BAX under the same product",
      `${FRIDAY}${optionLines("0095250").join("\n").replaceAll("OBX", "BAX")}\n`,
    ],
    [
      "many lines between the records",
      FRIDAY.replace(/^B /m, `${`${optionLines("0095250").join("\r\n")}\r\n`.repeat(5000)}B `),
    ],
  ])("%s changes nothing", async (_, content) => {
    const { outcome } = await prices(content);
    expect([outcome.length, ...outcome.slice(0, 2)]).toEqual([14, "BAXU24 95.0736", "CRAU24 95.395"]);
  });
});

test.each([
  ["an intraday file", changed("0 ", at(17, "I")), "risk-intraday@1"],
  ["the packed format", changed("0 ", at(36, "UP")), "risk-format@1"],
  ["the standard format", "0CD240426SF1800\n", "risk-format@1"],
  ["SPAN XML", '<?xml version="1.0"?>\n<spanFile>', "risk-format@1"],
  ["a header cut short", changed("0 ", cutAt(20)), "risk-record-short@1"],
  ["a date that is none", changed("0 ", at(9, "20240431")), "risk-record-malformed@1"],
  ["two days in one file", FRIDAY + riskFile("20240425"), "risk-record-conflict@54"],
  ["a P record cut short", changed("P CDCBAX", cutAt(50)), "risk-record-short@2"],
  ["no P record", changed("P CDCCRA", ""), "risk-record-missing@21"],
  ["a CRA with no B record", changed("B CDCCRA.{10}202409", ""), "risk-record-missing@25"],
  [
    "a CRA whose expiry is of neither month",
    changed("B CDCCRA.{10}202409", at(92, "20250319")),
    "risk-record-malformed@7",
  ],
  ["a B record cut short", changed("B CDCBAX", cutAt(95)), "risk-record-short@4"],
  ["an 81 price cut short", changed("81CDCCRA", cutAt(120)), "risk-record-short@22"],
  ["an 82 price cut short", changed("82CDCCRA", cutAt(115)), "risk-record-short@23"],
  ["a record cut before its type", changed("82CDCCRA", cutAt(20)), "risk-record-short@23"],
  ["an 81 with no 82", changed("82CDCCRA", ""), "risk-record-missing@22"],
  ["letters in a price", changed("81CDCCRA", at(118, "O")), "risk-record-malformed@22"],
  ["a thirteenth month", changed("81CDCCRA", at(30, "202413")), "risk-record-malformed@22"],
  ["two prices for one month", changed("81CDCCRA", (line) => line + at(120, "999")(line)), "risk-record-conflict@23"],
  ["81 and 82 that disagree", changed("82CDCCRA.{21}202409", at(111, "0954000")), "risk-prices-differ@27"],
  ["a negative price", changed("82CDCCRA.{21}202409", at(118, "-")), "price-range@26"],
  ["the wrong scale", changed("P CDCCRA", at(34, "003")), "price-range@26"],
])("%s is refused", async (_, content, error) => expect((await prices(content)).errors[0]).toBe(error));

test.each([
  ["P CDCBAX", { 73: "000" }, []],
  ["P CDCBAX", { 73: "X01" }, ["25000 CAD"]],
  ["B CDCCRA", { 129: "0002500000000002+" }, ["250000 CAD"]],
  ["B CDCCRA", { 129: "0002500000000002" }, ["250000 CAD"]],
  ["B CDCCRA", { 129: "0002500000000001-" }, ["250 CAD"]],
  ["B CDCCRA", { 129: "0000025000000002 " }, []],
])("record %s with %j has the value of a point scaled by its exponent", async (start, fields, wrongValues) => {
  put({ risk: changed(start, (line) => `${laidOut({ 1: line.trimEnd(), ...fields })}\n`) });
  const { checks } = await baxJson("check-risk-file", "risk");
  expect(checks.flatMap(({ failures }) => failures.map(({ found }) => found))).toEqual(wrongValues);
});

test.each([
  ["a risk-array file", zipped({ "friday.pa2": FRIDAY }), "risk-zip-damaged"],
  ["a workbook", workbook({ Prices: [["contract"]] }), "workbook-damaged"],
])("a zip of %s that is cut short is called so", async (_, archive, code) =>
  expect((await prices(archive.subarray(0, -100))).errors).toEqual([code]),
);
