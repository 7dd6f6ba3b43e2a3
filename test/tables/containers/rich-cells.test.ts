import fs from "node:fs";
import { CFB, utils } from "@e965/xlsx";
import { unzipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { markedRuns } from "../../../src/tables/containers/other-workbooks/xls-rich-text.js";
import { cases } from "../../support/cli.js";
import { lines, sheets, written } from "../../support/containers.js";
import { zipped } from "../../support/workbooks.js";

const sample = (name) => fs.readFileSync(cases("formats", name));

describe("a sheet with shapes, pictures, comments and rich text, saved by LibreOffice", () => {
  test.each(["ods", "xlsx", "xls"])("keeps the cells under them as %s", async (extension) =>
    expect((await lines(sample(`rich.${extension}`))).slice(0, 5)).toEqual([
      "shape|A|5||end",
      "picture|B|95.395",
      "comment|C|6",
      "runs|CLIENT  é",
      "lines|10\n250",
    ]),
  );

  test.each(["ods", "xlsx", "xls"])("joins no raised or struck-out run to a figure as %s", async (extension) =>
    expect(await lines(sample(`rich.${extension}`))).toEqual(
      expect.arrayContaining(["raised|250¹", "struck|#STRUCK! 100250"]),
    ),
  );

  test.each(["ods", "xlsx", "xls"])("keeps the time beside each day as %s", async (extension) =>
    expect((await sheets(sample(`rich.${extension}`)))[0][7]).toMatchObject({
      cells: ["times", "2024-04-26", "14:57:30", "2024-04-26"],
      timestamps: [
        undefined,
        expect.stringMatching(/^2024-04-26T14:57:30\.250?$/),
        "14:57:30.250",
        expect.stringMatching(/^2024-04-26T00:00:00/),
      ],
    }),
  );
});

describe("2003 XML", () => {
  const STYLES = `<Styles><Style ss:ID="child" ss:Parent="four"/><Style ss:ID="four"><NumberFormat ss:Format="0000"/></Style>
    <Style ss:ID="six" ss:Parent="four"><NumberFormat ss:Format="000000"/></Style>
    <Style ss:ID="plain" ss:Parent="four"><NumberFormat/></Style><Style ss:ID="ring" ss:Parent="ring"/></Styles>`;
  const xml = (table) => `<Workbook>${STYLES}<Worksheet ss:Name="A"><Table>${table}</Table></Worksheet></Workbook>`;
  const seven = (style) => `<Cell ${style ? `ss:StyleID="${style}"` : ""}><Data ss:Type="Number">7</Data></Cell>`;
  const rich = (data) =>
    `<Row><Cell><ss:Data ss:Type="String">${data}</ss:Data><Comment><Data>9</Data></Comment></Cell></Row>`;

  test.each([
    [
      "a style's own format beats its parent's",
      `<Row>${["six", "child", "plain"].map(seven).join("")}</Row>`,
      ["000007|0007|7"],
    ],
    [
      "a cell's style beats its row's, which beats its column's",
      `<Column ss:Index="2" ss:StyleID="four"/><Row>${seven()}${seven()}</Row><Row ss:StyleID="six">${seven("plain")}${seven()}</Row>`,
      ["7|0007", "7|000007"],
    ],
    ["rich text keeps every run", rich("A<B>B<I>C</I></B> <Font>D</Font>E"), ["ABC DE"]],
    ["a raised run stays raised", rich("250<Sup><Font>1</Font></Sup>"), ["250¹"]],
    ["a struck-out run is marked", rich("<S>1</S>2"), ["#STRUCK! 12"]],
    ["styles in a ring are refused", `<Row>${seven("ring")}</Row>`, "workbook-damaged"],
    ["a cell outside any row is refused", seven(), "workbook-damaged"],
  ])("%s", async (_, table, expected) => expect(await lines(xml(table))).toEqual(expected));
});

describe("an .xls", () => {
  /** With its workbook's stream changed. */
  function changed(xls, change) {
    const file = CFB.read(xls, { type: "buffer" });
    const entry = CFB.find(file, "/Workbook") ?? CFB.find(file, "/Book");
    entry.content = Buffer.from(entry.content);
    change(entry.content);
    return CFB.write(file, { type: "buffer" });
  }

  test.each([
    [1252, [0x9c, 0x92, 0xe9], "œ’é"],
    [10000, [0xcf, 0xd5, 0x8e], "œ’é"],
    [850, [0x82, 0x87, 0x85], "éçà"],
    [1251, [0xc0, 0xc1, 0xc2], "АБВ"],
  ])("of Excel 95 is read in its code page, %i", async (codePage, bytes, text) => {
    const xls = changed(written(utils.aoa_to_sheet([["XYZ"]]), "biff5"), (stream) => {
      stream.writeUInt16LE(codePage, stream.indexOf("42000200", "hex") + 4);
      stream.set(bytes, stream.indexOf("XYZ"));
    });
    expect(await lines(xls)).toEqual([text]);
  });

  test.each(["protected", "protected-2002"])("that is only write-protected is read: %s", async (name) =>
    expect((await lines(sample(`cells.${name}.xls`))).slice(1, 3)).toEqual([
      "007301|004417|004-417|95.395|-1250.5|2024-04-26|5",
      "Québec & <œ>|000012|000-012|0.1|4366|2024-02-29|#N/A",
    ]),
  );

  test("that has a password of its own is refused", async () =>
    expect(await sheets(sample("cells.password.xls"))).toBe("file-format protected"));

  test("finds a raised run after a long text that goes on in another record", () => {
    const record = (type, hex) => {
      const body = Buffer.from(hex.replaceAll(" ", ""), "hex");
      return Buffer.concat([Buffer.from(new Uint16Array([type, body.length]).buffer), body]);
    };
    const [begin, end] = [record(0x809, "0006"), record(0x0a, "")];
    const stream = Buffer.concat([
      ...[begin, record(0x31, "c800 0000 0000 9001 0100")],
      // "AB" ends in wide characters. Then comes "21", whose second character is in font 0.
      ...[record(0xfc, "02000000 02000000 0200 00 41"), record(0x3c, "01 4200 0200 08 0100 3231 0100 0000"), end],
      ...[begin, record(0xfd, "0300 0200 0000 01000000"), end],
    ]);
    expect(markedRuns(stream)).toEqual([
      new Map([["3,2", [{ start: 1, font: { position: "raised", isStruck: false } }]]]),
    ]);
  });

  test("whose tree of streams loops is still read", async () => {
    const xls = sample("cells.xls");
    const entry = xls.indexOf(Buffer.from("Workbook", "utf16le"));
    const index = (entry - 512 * (xls.readInt32LE(48) + 1)) / 128;
    for (const link of [68, 72, 76]) xls.writeInt32LE(index, entry + link);
    expect(await sheets(xls)).toEqual(await sheets(sample("cells.xls")));
  });

  test("with a record that SheetJS does not know is read in silence", async () => {
    const complaint = vi.spyOn(console, "error");
    const xls = changed(sample("cells.xls"), (stream) =>
      stream.writeUInt16LE(0x7777, stream.indexOf("c1000200", "hex")),
    );
    expect(await sheets(xls)).toEqual(await sheets(sample("cells.xls")));
    expect(complaint).not.toHaveBeenCalled();
  });
});

describe("an .xlsb", () => {
  const SHEET = "xl/worksheets/sheet1.bin";
  const parts = unzipSync(written(utils.aoa_to_sheet([["A"]]), "xlsb"));
  // Each record is its type, its length and its fields.
  const withCells = (cells) =>
    zipped({
      ...parts,
      [SHEET]: Buffer.from(`910100 000c 00000000 00000000 2c01 0000 ${cells} 920100 820100`.replaceAll(" ", ""), "hex"),
    });

  test.each([
    ["a packed negative number of hundredths", "020c 00000000 00000000 f7ffffff", ["-0.03"]],
    ["a packed float", "020c 01000000 00000000 0000f83f", ["|1.5"]],
    [
      "a formula's result and an error",
      "0914 00000000 00000000 0000000000001440 00000000 0309 01000000 00000000 07",
      ["5|#DIV/0!"],
    ],
    ["a text longer than its record", "060c 00000000 00000000 ffffff7f", "workbook-damaged"],
    ["a column past the last", "020c ffffff7f 00000000 06000000", "workbook-damaged"],
    ["a string that is not in the table", "070c 00000000 00000000 09000000", "workbook-damaged"],
    ["an unknown record among the cells", "7f00", "workbook-damaged"],
  ])("with %s", async (_, cells, expected) => expect(await lines(withCells(cells))).toEqual(expected));

  test("whose sheet is cut short is refused", async () =>
    expect(await lines(zipped({ ...parts, [SHEET]: parts[SHEET].subarray(0, -3) }))).toBe("workbook-damaged"));
});
