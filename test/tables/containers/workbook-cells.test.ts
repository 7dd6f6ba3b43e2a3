// What each way of storing a cell comes out as.
import { describe, expect, test } from "vitest";
import { workbookGrids } from "../../../src/tables/containers/workbook/workbook.js";
import { merges, number, sheetData, workbook, workbookParts, zipped } from "../../support/workbooks.js";

async function rowsOf(bytes) {
  const [grid] = await workbookGrids(bytes, async () => {});
  return [...grid.batches()].flat();
}
const sheetRows = (xml, options = {}) => rowsOf(workbook({ Book: xml }, options));
const texts = (rows) => rows.map(({ cells }) => cells.join("|"));
const oneRow = (cells) => `<sheetData><row>${cells}</row></sheetData>`;

/** The text of a sheet's only cell, and its type if it has one. */
async function seen(cell, options = {}) {
  const [row] = await sheetRows(oneRow(cell), options);
  return [row?.cells[0] ?? "", ...(row?.types[0] ? [row.types[0]] : [])];
}

describe("text", () => {
  const strings = [
    ["plain text", "<t>FIRM</t>", "FIRM"],
    ["a change of font", "<r><t>BAX</t></r><r><rPr><b/></rPr><t>U24</t></r>", "BAXU24"],
    ["a phonetic guide", '<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh><phoneticPr fontId="1"/>', "東京"],
    ["indented XML", "\n  <r>\n    <t>A</t>\n  </r>\n  <r>\n    <t>B</t>\n  </r>\n", "AB"],
    ["entities", "<t>A&amp;B &#233;&#xE9; &amp;lt;</t>", "A&B éé &lt;"],
    ["an entity above U+FFFF", "<t>&#134071;</t>", "𠮷"],
    ["CDATA, whose entities are only text", "<t>A<![CDATA[<&amp;>]]>B</t>", "A<&amp;>B"],
    ["a comment", "<t>A<!-- <t>no</t> -->B</t>", "AB"],
    ["an escaped character", "<t>ACC_x0041_</t>", "ACCA"],
    ["an escaped underscore", "<t>ACC_x005F_x0041_</t>", "ACC_x0041_"],
  ];

  test.each(strings)("a cell's own string with %s", async (_, xml, text) =>
    expect(await seen(`<c t="inlineStr"><is>${xml}</is></c>`)).toEqual([text]),
  );

  test.each(strings)("a shared string with %s", async (_, xml, text) =>
    expect(await seen('<c t="s"><v>2</v></c>', { strings: `<si/><si><t/></si><si>${xml}</si>` })).toEqual([text]),
  );

  test("text is whole wherever the chunks of a long sheet are cut", async () => {
    const ids = Array.from({ length: 5000 }, (_, index) => `é𠮷>${index}`);
    const rows = ids.map((id) => `<row x="a>b>c>d"><c t="str"><v><![CDATA[<]]>${id}&amp;</v></c></row>`);
    const parts = workbookParts({ Book: `<sheetData>${rows.join("")}</sheetData>` });
    expect(texts(await rowsOf(zipped(parts, { level: 0 })))).toEqual(ids.map((id) => `<${id}&`));
  });
});

test.each([
  ["a number keeps every stored digit", "<c><v>95.394999999999996</v></c>", ["95.394999999999996", "number"]],
  ["a number in CDATA", "<c><v><![CDATA[1257]]></v></c>", ["1257", "number"]],
  ["a number between spaces", "<c><v>\n 12 </v></c>", ["12", "number"]],
  ["a number with a plus and no whole part", "<c><v>+.5</v></c>", ["0.5", "number"]],
  ["a number with a long exponent", "<c><v>-1.5E+003</v></c>", ["-1500", "number"]],
  ["NaN is no number", "<c><v>NaN</v></c>", ["NaN"]],
  ["a number stored with a comma is only text", "<c><v>1,500</v></c>", ["1,500"]],
  ["a number whose style is not listed", '<c s="99"><v>5</v></c>', ["5", "number"]],
  ["true is not 1", '<c t="b"><v>1</v></c>', ["TRUE"]],
  ["false is not 0", '<c t="b"><v>0</v></c>', ["FALSE"]],
  ["an error", '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', ["#DIV/0!"]],
  ["an error with no name", '<c t="e"/>', ["#N/A"]],
  ["a shared string with no number is not the first one", '<c t="s"><v/></c>', [""]],
])("%s", async (_, cell, expected) => expect(await seen(cell)).toEqual(expected));

describe("number formats", () => {
  const formatted = (code, value) => seen(`<c s="2"><v>${value}</v></c>`, { formats: [code] });

  test.each([
    ["000\\-000", "4417", "004-417"],
    ["000-000", "12345678", "12345-678"],
    ['"C"0000', "4417", "C4417"],
    ['"C"0', "4417.0", "C4417"],
    ['0"A"', "7", "7A"],
    ['"days;"00', "7", "days;07"],
    ['[Blue][$-409]00" "00_);@', "417", "04 17"],
    ["000000;@", "4417", "004417"],
    ["000000", "0", "000000"],
  ])("%s shows %s as the id %s", async (code, value, id) => expect((await formatted(code, value))[0]).toBe(id));

  test.each([
    ["General", "1257"],
    ["@", "1257"],
    ["#,##0.00", "1257.125"],
    ["#\\ ##0", "1257000"],
    ['0" lots"', "5"],
    ['"Long "0;"Short "0', "5"],
    ["+0;-0", "5"],
    ["0_);[Red]\\(0\\)", "-5"],
    ["0.00E+00", "1257"],
    ["[Magenta]0.0", "12"],
    ['_-* #,##0_-;_-* "-"??_-', "12"],
    ["000\\-000", "-5"],
    ["000000", "1.5"],
  ])("%s leaves the figure %s as it is", async (code, value) =>
    expect(await formatted(code, value)).toEqual([value, "number"]),
  );

  test.each(['"$"0', '#,##0.00\\ [$$-C0C];[Red]0" days"', "[$USD]\\ 0"])("%s marks a figure as money", async (code) =>
    expect(await formatted(code, "12.5")).toEqual(["12.5", "money"]),
  );

  test.each(["yyyy\\-mm\\-dd", "DD/MM/YYYY HH:MM", "[$-F800]dddd\\,\\ mmmm\\ dd", "mmm\\-yy;@", "mm:ss.0"])(
    "%s makes a date",
    async (code) => expect(await formatted(code, "45408.5")).toEqual(["2024-04-26", "date"]),
  );

  const styled = (styles) =>
    seen('<c s="1"><v>45408</v></c>', { more: { "xl/styles.xml": `<styleSheet>${styles}</styleSheet>` } });
  const using = (id) => `<cellXfs><xf/><xf numFmtId="${id}"/></cellXfs>`;

  test.each([
    ["built-in format 22 is a date", using(22), "2024-04-26"],
    ["so is the East Asian format 31", using(31), "2024-04-26"],
    ["built-in format 37 is not", using(37), "45408"],
    ["a built-in may be redefined", `<numFmts><numFmt numFmtId="14" formatCode="0"/></numFmts>${using(14)}`, "45408"],
    ["a named style is no cell's", `<cellStyleXfs><xf/><xf numFmtId="14"/></cellStyleXfs>${using(0)}`, "45408"],
    ["nor is a conditional one", `${using(1)}<dxfs><dxf><numFmt numFmtId="1" formatCode="d"/></dxf></dxfs>`, "45408"],
    [
      "a style given in two versions counts once",
      '<cellXfs><AlternateContent><Choice><xf/></Choice><Fallback><xf/></Fallback></AlternateContent><xf numFmtId="14"/></cellXfs>',
      "2024-04-26",
    ],
  ])("%s", async (_, styles, text) => expect((await styled(styles))[0]).toBe(text));
});

describe("dates", () => {
  test.each([
    ["the last millisecond of a day", "45408.999999988", false, "2024-04-26"],
    ["midnight with a float's error", "45407.99999999999", false, "2024-04-26"],
    ["a day counted from 1904", "43946.85", true, "2024-04-26"],
    ["a day before the false leap day", "59", false, "1900-02-28"],
    ["a day after it", "61", false, "1900-03-01"],
    ["a time alone", "0.75", false, "18:00:00"],
    ["a negative day", "-1", false, "#DATE"],
    ["a day past the year 9999", "20240426", false, "#DATE"],
  ])("%s", async (_, serial, from1904, text) =>
    expect(await seen(`<c s="1"><v>${serial}</v></c>`, { from1904 })).toEqual([text, "date"]),
  );

  test.each(["2024-04-25", "2024-04-25T20:30:00", "2024-04-25T23:30:00-04:00", "2024-04-25T00:00:00.000Z"])(
    "%s keeps the day that is written",
    async (stamp) => expect(await seen(`<c t="d"><v>${stamp}</v></c>`)).toEqual(["2024-04-25", "date"]),
  );

  test("Excel's second workbookPr does not undo the date system", async () => {
    const settings = '<extLst><ext><x15:workbookPr chartTrackingRefBase="1"/></ext></extLst>';
    expect(await seen('<c s="1"><v>43946</v></c>', { from1904: true, settings })).toEqual(["2024-04-26", "date"]);
  });
});

describe("formulas", () => {
  const MARKED = { settings: '<calcPr fullCalcOnLoad="true"/>' };

  test.each([
    ["no result", "<c><f>A2</f></c>", "#FORMULA", "#FORMULA"],
    ["an empty number", "<c><f>A2</f><v/></c>", "#FORMULA", "#FORMULA"],
    ["no text", '<c t="str"><f>A2</f></c>', "#FORMULA", "#FORMULA"],
    ["a shared formula and no result", '<c><f t="shared" si="0"/></c>', "#FORMULA", "#FORMULA"],
    ["0", "<c><f>A2</f><v>0</v></c>", "0", "#FORMULA"],
    ["0.0", "<c><f>A2</f><v>0.0</v></c>", "0", "#FORMULA"],
    ["the text 0", '<c t="str"><f>A2</f><v>0</v></c>', "0", "#FORMULA"],
    ["empty text", '<c t="str"><f>A2</f><v></v></c>', "", "#FORMULA"],
    ["100", "<c><f>60+40</f><v>100</v></c>", "100", "100"],
    ["the first shared string", '<c t="s"><f>A2</f><v>0</v></c>', "FIRM", "FIRM"],
    ["a 0 that was typed", "<c><v>0</v></c>", "0", "0"],
  ])("a cell with %s, in a workbook unmarked and marked for calculation", async (_, cell, unmarked, marked) => {
    const strings = "<si><t>FIRM</t></si>";
    expect((await seen(cell, { strings }))[0]).toBe(unmarked);
    expect((await seen(cell, { strings, ...MARKED }))[0]).toBe(marked);
  });

  test.each([
    ["an array formula never calculated fills its range", "array", "#FORMULA|#FORMULA|7"],
    ["a shared one does not", "shared", "#FORMULA|0|7"],
  ])("%s", async (_, kind, expected) => {
    const cells = `<c><f t="${kind}" ref="A1:B1">X1:Y1</f><v>0</v></c><c><v>0</v></c><c><v>7</v></c>`;
    expect(texts(await sheetRows(oneRow(cells), MARKED))).toEqual([expected]);
  });
});

describe("where cells stand", () => {
  const cell = (value, at = "") => `<c${at && ` r="${at}"`}><v>${value}</v></c>`;

  test.each([
    ["no addresses", `<row>${cell(1)}<c/>${cell(2)}</row><row/><row>${cell(3)}</row>`, ["1||2", "", "3"]],
    ["some addresses", `<row r="2">${cell(1, "B2")}${cell(2)}</row><row>${cell(3)}</row>`, ["", "|1|2", "3"]],
    ["addresses on cells only", `<row>${cell(1, "A2")}</row><row>${cell(2)}</row>`, ["", "1", "2"]],
    ["rows out of order", `<row r="2">${cell(2, "b2")}${cell(1, "a2")}</row><row r="1">${cell(3)}</row>`, ["3", "1|2"]],
    [
      "empty cells styled to the sheet's edge",
      `<row>${cell(1)}</row><row r="1048576"><c r="XFD1048576" s="1"/></row>`,
      ["1"],
    ],
  ])("%s", async (_, rows, expected) =>
    expect(texts(await sheetRows(`<dimension ref="A1"/><sheetData>${rows}</sheetData>`))).toEqual(expected),
  );

  test("a button's anchor is no row of the sheet", async () => {
    const button = '<controls><anchor><from><xdr:row r="x">4</xdr:row><c><v>9</v></c></from></anchor></controls>';
    expect(texts(await sheetRows(oneRow(cell(1)) + button))).toEqual(["1"]);
  });

  test("a row is hidden by its mark or by having no height", async () => {
    const rows = ["", 'hidden="1"', 'hidden="true"', 'hidden="false"', 'ht="0"', 'ht="0.5"'];
    const xml = `<sheetData>${rows.map((marks) => `<row ${marks}>${cell(1)}</row>`).join("")}</sheetData>`;
    expect((await sheetRows(xml)).map(({ isHidden }) => isHidden)).toEqual([false, true, true, false, true, false]);
  });
});

describe("merged cells", () => {
  const merged = (rows, ...ranges) => sheetRows(sheetData(rows) + merges(...ranges));

  test("each covered cell has the value and the type of the first, whatever it holds itself", async () => {
    const rows = [
      ["A", number("95.2"), "", "x"],
      ["B", "left over"],
      ["C", "", "", "y"],
    ];
    expect((await merged(rows, "B1:C2")).map(({ cells, types, merged }) => [cells, types[2], merged])).toEqual([
      [["A", "95.2", "95.2", "x"], "number", [1, 2]],
      [["B", "95.2", "95.2"], "number", [1, 2]],
      [["C", "", "", "y"], undefined, undefined],
    ]);
  });

  test.each([
    ["a range stops where the sheet's values do", [["Title"], ["a", "b"]], ["A1:XFD1"], ["Title|Title", "a|b"]],
    ["a row with nothing of its own stays blank", [["A", "1"], [], ["", "2"]], ["A1:A1048576"], ["A|1", "", "A|2"]],
    ["a range listed twice does no harm", [["A", "", "1"]], ["A1:B1", "A1:B1"], ["A|A|1"]],
    [
      "a cell that two ranges give different values is an error",
      [
        ["", "A"],
        ["B", ""],
      ],
      ["B1:B2", "A2:B2"],
      ["|A", "B|#REF!"],
    ],
  ])("%s", async (_, rows, ranges, expected) => expect(texts(await merged(rows, ...ranges))).toEqual(expected));

  test("a range of one cell merges nothing", async () =>
    expect((await merged([["A"]], "A1:A1"))[0].merged).toBeUndefined());
});
