// Workbooks to measure with, made without a spreadsheet program.
import { utils, write } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
/** What LibreOffice writes on every row. It makes its sheets longer than Excel's. */
const ROW_SETTINGS =
  'customFormat="false" ht="12.8" hidden="false" customHeight="false" outlineLevel="0" collapsed="false"';

const links = (...pairs) =>
  `<Relationships>${pairs.map(([kind, target]) => `<Relationship Id="${kind}" Type="${RELATION}/${kind}" Target="${target}"/>`).join("")}</Relationships>`;

export const workbookWith = (rows, strings = "") =>
  zipSync({
    "_rels/.rels": strToU8(links(["officeDocument", "xl/workbook.xml"])),
    "xl/workbook.xml": strToU8(
      `<workbook xmlns:r="${RELATION}"><sheets><sheet name="Book" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": strToU8(links(["worksheet", "sheet.xml"], ["sharedStrings", "strings.xml"])),
    "xl/sheet.xml": strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
    "xl/strings.xml": strToU8(`<sst>${strings}</sst>`),
  });

/** A book from `make-book.mjs`, whose last two columns are numbers. Its text is shared, or else in each cell. */
export function workbookOf(csv, { sharesStrings }) {
  const places = new Map();
  const text = (cell) => {
    if (!sharesStrings) return `t="inlineStr"><is><t>${cell}</t></is>`;
    if (!places.has(cell)) places.set(cell, places.size);
    return `t="s"><v>${places.get(cell)}</v>`;
  };
  const rowXml = (line, index) => {
    const cells = line.split(",").map((cell, column) => {
      const content = index > 0 && column > 2 ? `t="n"><v>${cell}</v>` : text(cell);
      return `<c r="${"ABCDE"[column]}${index + 1}" s="0" ${content}</c>`;
    });
    return `<row r="${index + 1}" ${ROW_SETTINGS}>${cells.join("")}</row>`;
  };
  const rows = csv.trimEnd().split("\n").map(rowXml).join("");
  return workbookWith(rows, [...places.keys()].map((cell) => `<si><t xml:space="preserve">${cell}</t></si>`).join(""));
}

/** `sheets` are lines of CSV by name, and `format` is an extension. An id with a leading zero stays text. */
export function workbookOfSheets(sheets, format) {
  const book = utils.book_new();
  const typed = (cell) => (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(cell) ? Number(cell) : cell);
  for (const [name, lines] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(lines.map((line) => line.split(",").map(typed))), name);
  return write(book, {
    type: "buffer",
    bookType: format === "xls" ? "biff8" : format,
    bookSST: true,
    compression: true,
  });
}
