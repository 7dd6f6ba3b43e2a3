// Workbooks written cell by cell, to hold what a writing library would not: errors, bare formulas, odd number text.
import { strToU8, zipSync } from "fflate";

export const number = (digits) => ({ xml: (at) => `<c r="${at}"><v>${digits}</v></c>` });
export const day = (serial) => ({ xml: (at) => `<c r="${at}" s="1"><v>${serial}</v></c>` });
export const sixDigits = (digits) => ({ xml: (at) => `<c r="${at}" s="2"><v>${digits}</v></c>` });
export const failed = { xml: (at) => `<c r="${at}" t="e"><f>NA()</f><v>#N/A</v></c>` };
export const formula = (value) => ({
  xml: (at) => `<c r="${at}"><f>1+1</f>${value === undefined ? "" : `<v>${value}</v>`}</c>`,
});
export const placedAt = (at) => ({ xml: () => `<c r="${at}"><v>1</v></c>` });

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const cellXml = (cell, at) =>
  typeof cell === "string"
    ? `<c r="${at}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`
    : cell.xml(at);
const rowXml = (cells, index) =>
  `<row r="${index + 1}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (index + 1))).join("")}</row>`;
export const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** The XML of a workbook's parts, by name. A sheet is its rows, or the XML inside its root. */
export function workbookParts(sheets, { from1904 = false, settings = "", formats = ["000000"], strings = "" } = {}) {
  const names = Object.keys(sheets);
  const link = (id, kind, target) => `<Relationship Id="${id}" Type="${RELATION}/${kind}" Target="${target}"/>`;
  const each = (items, xml) => items.map(xml).join("");
  return {
    "_rels/.rels": `<Relationships>${link("w", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}"><workbookPr date1904="${Number(from1904)}"/><sheets>${each(names, (name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="s${index}"/>`)}</sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("st", "styles", "styles.xml")}${link("ss", "sharedStrings", "sharedStrings.xml")}${each(names, (_, index) => link(`s${index}`, "worksheet", `worksheets/sheet${index}.xml`))}</Relationships>`,
    // Style 0 is General, 1 is a date, and those from 2 are `formats`.
    "xl/styles.xml": `<styleSheet><numFmts>${each(formats, (code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${escaped(code).replaceAll('"', "&quot;")}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/>${each(formats, (_, index) => `<xf numFmtId="${164 + index}"/>`)}</cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      Object.values(sheets).map((sheet, index) => [
        `xl/worksheets/sheet${index}.xml`,
        `<worksheet>${typeof sheet === "string" ? sheet : sheetData(sheet)}</worksheet>`,
      ]),
    ),
  };
}

export const sheetData = (rows) => `<sheetData>${rows.map(rowXml).join("")}</sheetData>`;

export const merges = (...ranges) =>
  `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`;

/** A part that is undefined is left out. */
export function zipped(parts, options = {}) {
  const present = Object.entries(parts).filter(([, content]) => content !== undefined);
  const files = present.map(([name, content]) => [name, typeof content === "string" ? strToU8(content) : content]);
  return Buffer.from(zipSync(Object.fromEntries(files), { mtime: "2024-04-26", ...options }));
}

/** `more` adds or replaces parts. */
export const workbook = (sheets, { more = {}, ...options } = {}) =>
  zipped({ ...workbookParts(sheets, options), ...more });

/** A small file that really unpacks to more than `bytes`. */
export const unpackingPast = (bytes) =>
  workbook({ Book: [["member"]] }, { more: { "xl/sharedStrings.xml": [new Uint8Array(bytes), { level: 1 }] } });
