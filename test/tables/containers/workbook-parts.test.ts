// How a workbook's sheets are found, and what is and is not called damaged.
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../../src/shared/problems/problem.js";
import { workbookGrids } from "../../../src/tables/containers/workbook/workbook.js";
import { cases } from "../../support/cli.js";
import { seeded } from "../../support/seeds.js";
import { merges, RELATION, sheetData, workbook, workbookParts, zipped } from "../../support/workbooks.js";

/** Each row as `sheet: cells`, or else the code of the refusal. */
async function outcome(bytes) {
  try {
    return (await workbookGrids(bytes, async () => {})).flatMap((grid) =>
      [...grid.batches()].flat().map(({ cells, isHidden }) => `${grid.sheet}: ${cells}${isHidden ? " (hidden)" : ""}`),
    );
  } catch (error) {
    if (error instanceof Refusal) return error.fault.code;
    throw error;
  }
}

const [MAIN, LINKS, SHEET] = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/worksheets/sheet0.xml"];
const CELLS = '<c r="A1" t="s"><v>0</v></c><c r="B1" s="2"><v>4417</v></c>';
const PARTS = workbookParts(
  { Book: `<sheetData><row r="1">${CELLS}</row></sheetData>` },
  { strings: "<si><t>Société</t></si>" },
);
const SOUND = ["Book: Société,004417"];

const everyPart = (change) => Object.fromEntries(Object.entries(PARTS).map(([name, xml]) => change(name, xml)));
const everyXml = (change) => everyPart((name, xml) => [name, change(xml)]);
const edited = (part, from, to, parts = PARTS) => ({ ...parts, [part]: parts[part].replace(from, to) });
const withSheet = (tag, link = "") =>
  edited(LINKS, "</Rel", `${link}</Rel`, edited(MAIN, "<sheets>", `<sheets>${tag}`));
const withOther = (kind, target) =>
  withSheet('<sheet name="Other" r:id="o"/>', `<Relationship Id="o" Type="${RELATION}/${kind}" Target="${target}"/>`);
const moved = (from, to) => everyPart((name, xml) => [name.replace(from, to), xml.replace(from, to)]);

test.each([
  ["names in upper case", everyPart((name, xml) => [name.toUpperCase(), xml])],
  ["names with backslashes", everyPart((name, xml) => [name.replaceAll("/", "\\"), xml])],
  ["names with a leading slash", everyPart((name, xml) => [`/${name}`, xml])],
  ["targets from the root", edited(LINKS, /Target="/g, 'Target="/xl/')],
  ["targets with dots and backslashes", edited(LINKS, /Target="/g, 'Target="..\\xl\\.\\')],
  ["a target with a percent escape", edited(LINKS, "my sheet", "my%20sheet", moved("sheet0", "my sheet"))],
  ["its main part under another name", moved("workbook.xml", "book2.xml")],
  ["its parts in no folder", moved("xl/", "")],
  ["its styles under another name", moved("styles.xml", "looks.xml")],
  ["no list of relationships at the root", { ...PARTS, "_rels/.rels": undefined }],
  [
    "the strict namespaces",
    everyXml((xml) => xml.replaceAll(RELATION, "http://purl.oclc.org/ooxml/officeDocument/relationships")),
  ],
  ["a prefix on every element", everyXml((xml) => xml.replace(/<(\/?)/g, "<$1x:"))],
  ["another prefix for relationships", edited(MAIN, /\br(?=[:=])/g, "d3p1")],
  ["single quotes and line breaks", everyXml((xml) => xml.replaceAll('"', "'").replaceAll("><", ">\r\n<"))],
  ["spaces around each attribute's =", everyXml((xml) => xml.replaceAll('="', ' \n=\t "'))],
  ["a byte-order mark", everyXml((xml) => `\uFEFF<?xml version="1.0"?>\n${xml}\n`)],
  ["UTF-16LE", everyXml((xml) => Buffer.from(`\uFEFF${xml}`, "utf16le"))],
  ["UTF-16BE and no mark", everyXml((xml) => Buffer.from(xml, "utf16le").swap16())],
  ["a chart sheet", withOther("chartsheet", "chartsheets/sheet1.xml")],
  ["a dialog sheet", withOther("dialogsheet", "dialogsheets/sheet1.xml")],
  ["an old macro module", withSheet('<sheet name="Module1" state="veryHidden" r:id=""/>')],
])("a workbook with %s is read", async (_, parts) => expect(await outcome(zipped(parts))).toEqual(SOUND));

test("a table of strings may be listed but absent, if no cell needs it", async () => {
  const bytes = workbook({ Book: [["A"]] }, { more: { "xl/sharedStrings.xml": undefined } });
  expect(await outcome(bytes)).toEqual(["Book: A"]);
});

test.each([
  ["listed", PARTS],
  ["not listed", edited(LINKS, /<Relationship Id="st".*?>/, "")],
])("with no styles part, %s, a number is shown plain", async (_, parts) =>
  expect(await outcome(zipped({ ...parts, "xl/styles.xml": undefined }))).toEqual(["Book: Société,4417"]),
);

test("spaces around an = are kept in a value and in text, all through a long sheet", async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => [`a = "${index}"`]);
  const parts = workbookParts({ "x = y": rows });
  for (const part of [MAIN, SHEET]) parts[part] = parts[part].replaceAll('="', ' = "');
  expect(await outcome(zipped(parts))).toEqual(rows.map(([text]) => `x = y: ${text}`));
});

test("sheets come in the order of their tabs, under the names shown", async () => {
  const parts = workbookParts({ "P&amp;L": [["first file"]], Z_x0041_: [["second file"]] });
  const swapped = edited(MAIN, /"s([01])"/g, (_, index) => `"s${1 - index}"`, parts);
  expect(await outcome(zipped(swapped))).toEqual(["P&L: second file", "ZA: first file"]);
});

test.each(["hidden", "veryHidden"])("each row of a %s sheet is hidden", async (state) => {
  const parts = edited(MAIN, "<sheet ", `<sheet state="${state}" `);
  expect(await outcome(zipped(parts))).toEqual([`${SOUND} (hidden)`]);
});

test.each([
  ["a sheet missing", { ...PARTS, [SHEET]: undefined }],
  ["its strings missing", { ...PARTS, "xl/sharedStrings.xml": undefined }],
  ["a sheet that no relationship leads to", withSheet('<sheet name="Other" r:id="o"/>')],
  ["two sheets in one part", withOther("worksheet", "worksheets/sheet0.xml")],
  ["two parts of one name", { ...PARTS, [SHEET.toUpperCase()]: "<worksheet/>" }],
  ["a sheet that is something else", { ...PARTS, [SHEET]: "<html/>" }],
  ["an empty part", { ...PARTS, [SHEET]: "" }],
  ["a tag left open", edited(SHEET, "</row>", "")],
  ["an attribute without quotes", edited(SHEET, 't="s"', "t=s")],
  ["entities of its own", edited(SHEET, "<worksheet>", '<!DOCTYPE worksheet [<!ENTITY a "1">]><worksheet>')],
  ["a string that is not in its table", edited(SHEET, "<v>0</v>", "<v>1</v>")],
  ["two values for one cell", edited(SHEET, "B1", "A1")],
  ["an address that is none", edited(SHEET, "B1", "B0")],
  ["a merged range that is none", edited(SHEET, "</sheetData>", `</sheetData>${merges("A1:")}`)],
])("a workbook with %s is damaged", async (_, parts) => expect(await outcome(zipped(parts))).toBe("workbook-damaged"));

test.each([
  ["a figure", "4417", "4416"],
  ["a part that is never read", "Analyst", "Analysu"],
  ["an address, which then seems past the limits", "AAB1", "ZAB1"],
])("a change to %s fails the CRC", async (_, from, to) => {
  const parts = { ...edited(SHEET, '"B1"', '"AAB1"'), "docProps/core.xml": "<creator>Analyst</creator>" };
  const bytes = zipped(parts, { level: 0 });
  expect(await outcome(bytes)).toHaveLength(1);
  bytes.write(to, bytes.indexOf(from));
  expect(await outcome(bytes)).toBe("workbook-damaged");
});

test.each([
  ["a Word document", { ...PARTS, [MAIN]: "<w:document/>" }],
  ["a binary workbook", moved("workbook.xml", "workbook.bin")],
])("%s is the wrong kind of file, not a damaged one", async (_, parts) =>
  expect(await outcome(zipped(parts))).toBe("file-format"),
);

test.each([
  ["a row past the limit", '<sheetData><row r="2000001"><c><v>1</v></c></row></sheetData>', "too-many-rows"],
  ["a cell of 2 MiB", sheetData([["x".repeat(2 ** 21)]]), "line-too-long"],
  ["a comment of 20 MiB", `<!--${"<".repeat(20 * 2 ** 20)}-->`, "line-too-long"],
  ["elements nested without end", `${"<a>".repeat(1000)}${"</a>".repeat(1000)}`, "workbook-damaged"],
  [
    "merged ranges that cover it again and again",
    `<sheetData><row r="40000"><c r="ALL40000"><v>1</v></c></row></sheetData>${merges("A1:ALL39999", "A1:ALL39999")}`,
    "workbook-too-large",
  ],
])("a sheet with %s is refused", async (_, xml, code) => expect(await outcome(workbook({ Book: xml }))).toBe(code));

test("the limit on cells is for all the sheets together", async () => {
  const sheet = '<sheetData><row r="30000"><c r="ALL30000"><v>1</v></c></row></sheetData>';
  expect(await outcome(workbook({ One: sheet }))).toHaveLength(30_000);
  expect(await outcome(workbook({ One: sheet, Two: sheet }))).toBe("workbook-too-large");
});

test("reading stops when the progress report throws, as it does on Ctrl-C", async () => {
  const stop = () => Promise.reject(new Error("stopped"));
  await expect(workbookGrids(zipped(PARTS), stop)).rejects.toThrow("stopped");
});

test("a flipped bit in a real workbook is refused, or changes nothing", async () => {
  const sound = fs.readFileSync(cases("libreoffice/positions-en-US.xlsx"));
  const rows = await outcome(sound);
  expect(rows[0]).toBe("Positions: Open positions");
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat(sound.length - 1)), fc.nat(7), async (at, bit) => {
      const bytes = Buffer.from(sound);
      bytes[at] ^= 1 << bit;
      expect([rows, "workbook-damaged", "file-format", "archive-locked", "workbook-too-large"]).toContainEqual(
        await outcome(bytes),
      );
    }),
    seeded(100),
  );
});
