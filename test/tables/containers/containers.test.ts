import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { utils } from "@e965/xlsx";
import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { bax, baxJson, cases, csvFilesIn, INPUTS, POSITIONS, PRICES, put, workspace } from "../../support/cli.js";
import { CONTAINERS, lines, sheets, written } from "../../support/containers.js";
import { riskFile } from "../../support/risk-files.mjs";
import { seeded } from "../../support/seeds.js";
import { zipped } from "../../support/workbooks.js";

const sample = (extension) => fs.readFileSync(cases("formats", `cells.${extension}`));
const rowsOf = (csv) =>
  csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));

describe.each(["xlsx", "xls", "ods", "xml"])("a workbook saved as %s", (extension) => {
  test("has its text, ids, exact figures, days, results, and merged and hidden rows", async () =>
    expect(await lines(sample(extension))).toEqual([
      "text|id|dashed id|figure|money|date|formula",
      "007301|004417|004-417|95.395|-1250.5|2024-04-26|5",
      "Québec & <œ>|000012|000-012|0.1|4366|2024-02-29|#N/A",
      "hidden|000005|000-005|-45|0|2024-04-26|BAXU24 (hidden)",
      "merged|000006|000-006|7|7|2024-04-26",
      "merged|000006|000-006|7|7|2024-04-26|#DIV/0!",
    ]));

  test("tells each cell's type, and its hidden sheet", async () => {
    const [shown, hidden] = await sheets(sample(extension));
    expect(shown[1].types).toEqual([undefined, "number", undefined, "number", "money", "date", "number"]);
    expect([shown[5].merged, hidden]).toMatchObject([[0], [{ cells: ["x"], isHidden: true }]]);
  });
});

test.each(["biff5", "biff8", "xlsb"])("%s keeps its formats", async (bookType) => {
  const number = (v, z) => ({ t: "n", v, z });
  const sheet = utils.aoa_to_sheet([[number(45408, "d-mmm-yy"), number(7, "0000"), number(95.395, "0.0")], ["x"]]);
  expect(await lines(written(sheet, bookType))).toEqual(["2024-04-26|0007|95.395", "x"]);
});

const ods = (rows) =>
  zipped({
    "META-INF/manifest.xml": `<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="application/vnd.oasis.opendocument.spreadsheet"/></manifest:manifest>`,
    "content.xml": `<office:document-content><office:body><office:spreadsheet><table:table table:name="A">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`,
  });
const odsRow = (cells, more = "") => `<table:table-row ${more}>${cells}</table:table-row>`;
const odsFive = (more = "") => `<table:table-cell office:value-type="float" office:value="5" ${more}/>`;
const xml = (cells) => `<Workbook><Worksheet ss:Name="A"><Table><Row>${cells}</Row></Table></Worksheet></Workbook>`;
const XML_FIVE = '<Cell><Data ss:Type="Number">5</Data></Cell>';

test.each([
  ["an .ods value with no text", ods(odsRow(odsFive('table:number-columns-repeated="2"'))), ["5|5"]],
  [
    "an .ods row that is filtered out, below an empty one",
    ods(`<table:table-row/>${odsRow(odsFive(), 'table:visibility="filter" table:number-rows-repeated="2"')}`),
    ["", "5 (hidden)", "5 (hidden)"],
  ],
  ["an .ods formula with no result", ods(odsRow('<table:table-cell table:formula="of:=1"/>')), ["#FORMULA"]],
  [
    "an .ods date with a zone",
    ods(odsRow('<table:table-cell office:value-type="date" office:date-value="2024-04-26T23:00:00-04:00"/>')),
    ["2024-04-26"],
  ],
  ["an empty number in XML", xml(`<Cell><Data ss:Type="Number"></Data></Cell>${XML_FIVE}`), ["|5"]],
  ["an XML formula with no result", xml(`<Cell ss:Formula="=1"/>${XML_FIVE}`), ["#FORMULA|5"]],
  ["an empty merged cell in XML", xml(`<Cell ss:MergeAcross="1"/>${XML_FIVE}`), ["||5"]],
  ["CDATA in XML", xml('<Cell><Data ss:Type="String"><![CDATA[A&B]]></Data></Cell>'), ["A&B"]],
  [
    "an XML date with a zone",
    xml('<Cell><Data ss:Type="DateTime">2024-04-26T23:00:00-04:00</Data></Cell>'),
    ["2024-04-26"],
  ],
  ["an HTML cell written <td/>", "<table><tr><td>A<td/><td>5</table>", ["A||5"]],
  [
    "HTML cells that span",
    "<table><tr><td rowspan=2>A<td colspan=2>B<td>1<tr><td>2<td>3<td>4</table>",
    ["A|B|B|1", "A|2|3|4"],
  ],
  [
    "HTML tables inside another, with a heading, a script and a footer",
    "<table><tr><td><h1>Account&#32;7</h1><script>x</script><table><tfoot><tr><td>Total<tbody><tr style='display:none'><td>A<br>B<td>1</table></table>",
    ["Account 7", "A B|1 (hidden)", "Total"],
  ],
  [
    "HTML figures that Excel rounded, beside an id and a date",
    '<table><tr><td x:num="95.395">95.40<td x:num="-99.996">(100,00)<td x:num="4417">004417<td x:num="45408.5">2024-04-26</table>',
    ["95.395|-99.996|004417|2024-04-26"],
  ],
  [
    "HTML in the encoding that it names",
    Buffer.from("<meta charset=macintosh><table><tr><td>\x8e</table>", "latin1"),
    ["é"],
  ],
])("%s is read as it is shown", async (_, content, expected) => expect(await lines(content)).toEqual(expected));

test("HTML that LibreOffice saved keeps its ids and its exact figures", async () =>
  expect(await lines(sample("html"))).toContain("007301|004417|004-417|95.395|-1250.5|2024-04-26|5"));

test("SheetJS says nothing on the console", async () => {
  const complaint = vi.spyOn(console, "error");
  await sheets(sample("ods"));
  expect(complaint).not.toHaveBeenCalled();
});

function withLongRecord(xls) {
  xls.writeUInt16LE(0x7000, xls.indexOf(Buffer.from("0908100000061000", "hex")) + 2);
  return xls;
}

/** The table of sectors starts at the one that the header lists first. */
function withLoop(xls) {
  const start = xls.readInt32LE(48);
  xls.writeInt32LE(start, 512 * (xls.readInt32LE(76) + 1) + 4 * start);
  return xls;
}

test.each([
  ["an .xls whose sectors loop", withLoop(sample("xls")), "workbook-damaged"],
  [
    "an .ods that repeats one cell a thousand million times",
    ods(odsRow(odsFive('table:number-columns-repeated="1000"'), 'table:number-rows-repeated="1000000"')),
    "workbook-format-limit",
  ],
  ["an .ods that unpacks past the limit", ods(" ".repeat(2 ** 24)), "workbook-format-limit"],
  [
    "an .ods with a password",
    zipped({ "META-INF/manifest.xml": "<manifest:encryption-data/>" }),
    "file-format protected",
  ],
  ["an .xls with a record of the wrong length", withLongRecord(sample("xls")), "workbook-damaged"],
  ["XML with cells under a merged one", sample("shifted.xml"), "workbook-damaged"],
  ["HTML nested without end", "<div>".repeat(100_000), "workbook-damaged"],
  ["XML of another kind", '<?xml version="1.0"?><positions/>', "file-format markup"],
  ["a .tar.gz", gzipSync(`${"book.csv".padEnd(257, "\0")}ustar\0`.padEnd(1024, "\0")), "file-format tar"],
  ["an archive in an archive", zipped({ "book.csv.gz": gzipSync(POSITIONS) }), "file-format nested"],
  ["an archive of nothing", gzipSync(""), "file-empty"],
  ["a .gz that fails its CRC", gzipSync(POSITIONS, { level: 0 }).fill("9", 60, 61), "archive-damaged"],
])("%s is refused", async (_, content, refusal) => expect(await sheets(content)).toBe(refusal));

describe("a .gz of several members", () => {
  const [first, second] = [gzipSync("A,1\nB,"), gzipSync("2\n")];

  test.each([
    ["end to end", [first, second]],
    ["with empty ones", [gzipSync(""), first, gzipSync(""), second, gzipSync("")]],
    ["padded with zeros", [first, second, Buffer.alloc(512)]],
  ])("is read whole: %s", async (_, members) => expect(await lines(Buffer.concat(members))).toEqual(["A|1", "B|2"]));

  test("is refused if it is cut inside a member, or if any CRC or length is wrong", async () => {
    const both = Buffer.concat([first, second]);
    for (let length = first.length + 1; length < both.length; length++)
      expect(await lines(both.subarray(0, length)), `${length}`).toBe("archive-damaged");
    for (const at of [first.length - 8, first.length - 4, both.length - 8, both.length - 4])
      expect(await lines(both.map((byte, index) => (index === at ? byte ^ 1 : byte)))).toBe("archive-damaged");
    expect(await lines(Buffer.concat([first, Buffer.from("more text")]))).toBe("archive-damaged");
  });
});

const BOOK = rowsOf(`${POSITIONS}0101,Québec,BAXZ24,0,45`);

test.each(Object.keys(CONTAINERS).filter((name) => name !== "csv"))("a cut %s never gives part of its rows", (name) => {
  const bytes = CONTAINERS[name](BOOK);
  return fc.assert(
    fc.asyncProperty(fc.integer({ min: 8, max: bytes.length - 1 }), async (length) => {
      const found = await lines(bytes.subarray(0, length));
      if (typeof found !== "string") expect(found.slice(0, BOOK.length)).toEqual(await lines(bytes));
    }),
    seeded(20),
  );
});

describe("through the commands", () => {
  beforeEach(() => void workspace({ "positions.csv": CONTAINERS.csv(BOOK), "prices.csv": PRICES }));

  test.each(Object.keys(CONTAINERS))(
    "positions and prices as %s give the same run, and are inspected",
    async (name) => {
      const { fingerprint } = await baxJson("dry-run", INPUTS);
      put({ book: CONTAINERS[name](BOOK), settlements: CONTAINERS[name](rowsOf(PRICES)) });
      const run = await baxJson("dry-run", "--positions", "book", "--prices", "settlements");
      expect(run).toMatchObject({ exit: 0, problems: [], fingerprint });
      expect((await bax("inspect", "book", "settlements")).stdout).toMatch(/read as positions.*read as prices/s);
    },
  );

  test("a risk-array file may be gzipped", async () => {
    put({ plain: riskFile("20240426"), packed: gzipSync(riskFile("20240426")) });
    const run = (prices) => baxJson("dry-run", "--positions", "positions.csv", "--prices", prices);
    expect(await run("packed")).toMatchObject({ exit: 0, fingerprint: (await run("plain")).fingerprint });
  });

  test("a zip that was received is a folder, in which an archive is skipped and a workbook is read", async () => {
    await bax("dry-run", INPUTS, "--out", "out");
    const { "cash-adjustments.csv": cash, ...others } = csvFilesIn("out");
    const files = { ...others, "cash.ods": CONTAINERS.ods(rowsOf(cash)), "again.csv.gz": gzipSync(cash) };
    const inFolder = Object.entries({ ...files, "old/cash.csv": cash }).map(([name, bytes]) => [`0101/${name}`, bytes]);
    put({ "sent.zip": zipped(Object.fromEntries(inFolder)), "part.zip": zipped(others) });
    const sent = await baxJson("reconcile", INPUTS, "--received", "sent.zip");
    expect(sent).toMatchObject({ exit: 0, breaks: [] });
    expect(sent.skippedFiles).toEqual(expect.arrayContaining(["again.csv.gz", "old"]));
    expect((await baxJson("reconcile", INPUTS, "--received", "part.zip")).exit).toBe(1);
  });

  test.each(["xls", "xlsb", "ods", "xml", "html"])("an amount in a %s in a folder is never skipped", async (name) => {
    put({ "sent/late": CONTAINERS[name]([["Please pay 1,027.50 by Monday"]]) });
    const { problems } = await baxJson("reconcile", INPUTS, "--received", "sent");
    expect(problems).toContainEqual(
      expect.objectContaining({ severity: "error", file: expect.stringMatching(/late/) }),
    );
  });
});
