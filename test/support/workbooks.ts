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
const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** `sheets` is rows by sheet name. */
export function workbook(sheets, { from1904 = false, more = {} } = {}) {
  const names = Object.keys(sheets);
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}"><workbookPr date1904="${Number(from1904)}"/><sheets>${names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="s${index}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="st" Type="${RELATION}/styles" Target="styles.xml"/>${names.map((_, index) => `<Relationship Id="s${index}" Type="${RELATION}/worksheet" Target="worksheets/sheet${index}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/sheet${index}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData></worksheet>`,
      ]),
    ),
  };
  return Buffer.from(
    zipSync({ ...Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), ...more }),
  );
}

/** A small file that really unpacks to more than `bytes`. */
export const unpackingPast = (bytes) =>
  workbook({ Book: [["member"]] }, { more: { "xl/sharedStrings.xml": [new Uint8Array(bytes), { level: 1 }] } });
