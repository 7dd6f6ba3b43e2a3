import { LIMITS } from "../shared/limits.js";
import { ENGLISH_FORMATS } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { ForeignFormat, TableFacts } from "./problems.js";
import { looksOverpunched } from "./values/coded-figures.js";

const { count, list, number, quote, quoted } = ENGLISH_FORMATS;

const MIB = LIMITS.fileBytes / 2 ** 20;

const SAVE_AS = "Save the table as CSV or as a plain .xlsx workbook.";

const FORMATS: Record<ForeignFormat, string> = {
  pdf: "a PDF. Ask for the table as CSV, or save the PDF as text with its layout, which can be read as a print report.",
  json: `JSON, not a table. If it is a download, choose its CSV form. ${SAVE_AS}`,
  tar: "a tar archive (.tar or .tar.gz). Unpack it, and give what it holds.",
  nested: "an archive inside an archive. Unpack it, and give the table that it holds.",
  protected:
    "a workbook that is locked, by a password or only against changes. Save a copy with no protection, or as CSV.",
  document: `an office document, but not a workbook. ${SAVE_AS}`,
  markup: `an HTML or XML document with no table that can be read. ${SAVE_AS}`,
  binary: `not text. ${SAVE_AS}`,
};

const NEVER_CALCULATED =
  "This cell holds a formula that was never calculated. Open the workbook in a spreadsheet, recalculate all of it, and only then save it.";

export const tableMessages: Messages<TableFacts> = {
  "file-missing": () => "There is no such file or folder. Check the name.",
  "file-unreadable": ({ cause }) =>
    cause === "EBUSY"
      ? "The file is open in another program, such as Excel. Close it, and try again."
      : cause === "chosen"
        ? "The file is locked, or has changed or moved since it was chosen. Close it in Excel or any other program, and choose it again."
        : `The file cannot be opened (${cause}). Check its permissions, and close it in any other program.`,
  "file-empty": () => "The file is empty. Export it again.",
  "file-format": ({ format }) => `This file is ${FORMATS[format]}`,
  "file-too-large": () =>
    `The file is over the limit of ${MIB} MiB. Remove the columns that are not needed, or split it.`,
  "encoding-invalid": ({ encoding }) =>
    `The file is not valid ${encoding}: it is damaged or cut short. Export it again.`,
  "encoding-guessed": ({ value }) => [
    `The file is not UTF-8, so it was read as Windows-1252, which gives ${quote(value)}.`,
    "If that is right, say that this is its encoding. If not, choose another.",
    "If that is wrong, name the encoding with --encoding.",
  ],
  "sheet-missing": ({ wanted, present }) => [
    "",
    `The workbook has no sheet ${quoted(wanted)} with the columns needed. Choose another sheet.`,
    `No workbook has a sheet ${quoted(wanted)} with the columns needed. ${present.length > 0 ? `The sheets are ${quoted(present)}. Correct` : "Leave out"} --sheet.`,
  ],
  "sheet-ambiguous": ({ sheets, takesOne }) => [
    `Several sheets have the columns needed: ${quoted(sheets)}.`,
    "Choose which to read.",
    takesOne ? "This kind of file is one table, so name only one." : "Name each one to read with --sheet.",
  ],
  "sheets-all-ignored": () => [
    "Every sheet that holds anything is left out.",
    "Choose a sheet to read.",
    'Name the one to read with --sheet, or take it out of "ignoreSheets" in the profile.',
  ],
  "quote-unclosed": ({ hasTextAfter }) =>
    hasTextAfter
      ? 'A cell of this row has text after its closing quotation mark, as in "A"B. Put the whole cell in quotes, and double any quotation mark inside it.'
      : "A quotation mark on this row is never closed, or closes on a later row. Remove it, or double it inside a quoted cell.",
  "line-too-long": () =>
    "This line is over the limit of 1 MiB for a line or a cell. Check that the file is a table, and export it again.",
  "too-many-rows": () =>
    `There are more rows than the limit of ${count(LIMITS.rows)} a run. Sum the rows of each lot, or run one member at a time.`,
  "too-many-columns": () =>
    `There are more columns than the limit of ${count(LIMITS.columns)}. Keep only those that are needed.`,
  "row-above-header": ({ value }) =>
    `This row, for ${quote(value)}, is above the header, where only titles belong. Move the header to the top.`,
  "figure-cut": ({ value }) =>
    `The file stops short of where the figures above end, in ${quote(value)}. Its last figure may have lost digits. Export the report again.`,
  "row-width": ({ expected, found, value }) => [
    `The header has ${expected} cells and this row ${found}: ${quote(value)}.`,
    found > expected
      ? "A comma in a number or a name may have split a cell: export the file with that cell in quotes, or with semicolons."
      : "If it was cut short, export the file again. If it is not data, set the line aside.",
    `${found > expected ? "A comma in a number or a name may have split a cell: put that cell in quotes, or save with semicolons" : 'If it was cut short, export the file again. If it is not data, list it under "skip" in a profile'}.`,
  ],
  "total-disagrees": ({ stated, counted }) => [
    `The total says ${number(stated.toFixed())}, but the rows above it add up to ${number(counted.toFixed())}.`,
    "Rows may have been lost or filtered out: export the file again. If it totals something else, say that the file has no total rows, and leave this row out by its value.",
    `Rows may have been lost or filtered out: export the file again, or, if it totals something else, leave it out in a profile with "totals": false and "drop".`,
  ],
  "id-invalid": ({ value }) =>
    value === "#FORMULA"
      ? NEVER_CALCULATED
      : `${quote(value)} holds a control character, or is a spreadsheet's error or date. Type the id again, as text.`,
  "id-scientific": ({ value }) =>
    `${quote(value)} is a long id that Excel turned into scientific notation, and its digits are lost. Export again with the column as text.`,
  "id-too-long": ({ value }) =>
    `${quote(value)} is over the limit of ${LIMITS.idLength} characters. Check that this is the right column.`,
  "number-invalid": ({ value }) =>
    value === "#FORMULA"
      ? NEVER_CALCULATED
      : looksOverpunched(value)
        ? [
            `${quote(value)} is not a number.`,
            "If its last character carries its sign, say so under the values of its column.",
            'If its last character carries its sign, state "overpunch": true in a profile.',
          ]
        : [
            `${quote(value)} is not a number.`,
            "Write it in plain digits, such as 1250 or 95.395, or say what it stands for.",
            'Write it in plain digits, such as 1250 or 95.395, or say what it stands for under "values" in a profile.',
          ],
  "number-ambiguous": ({ value }) => [
    `In ${quote(value)} the mark could be for decimals or for thousands, and the file does not settle it.`,
    "Choose the decimal mark.",
    "Give --decimal-mark . or --decimal-mark , or write the number with no mark.",
  ],
  "date-invalid": ({ value }) => `${quote(value)} is not a date. Write it as 2024-04-26.`,
  "date-ambiguous": ({ value }) => [
    `In ${quote(value)} the order of day, month and year is not clear, and the column does not settle it.`,
    "Choose the order of dates.",
    `State it in a profile, as "dateOrder": "dmy", "mdy" or "ymd".`,
  ],
  "word-invalid": ({ value, allowed }) =>
    allowed.includes("CAD")
      ? [
          `The currency is ${quote(value)}, and only Canadian dollars can be compared. Leave out the rows in other currencies.`,
          "If it is your system's word for Canadian dollars, say so.",
          `If it is your system's word for CAD, say so under "values" in a profile.`,
        ]
      : [
          `${quote(value)} is not understood here.`,
          "Say what it means.",
          `It should be one of: ${list(allowed)}. Say which it stands for under "values" in a profile.`,
        ],
  "second-table": ({ table, line }) => [
    `Another table starts here, under a new header. It is table ${table} of the file, and line ${line} belongs to an earlier one.`,
    "Choose which table to read.",
    `Say which to read with the key "table" of a profile, which bax-cra inspect --save-profile begins, or remove the other.`,
  ],
  "row-count-disagrees": ({ stated, counted }) => [
    `The file says that it has ${quote(stated)} rows, but there ${counted === 1 ? "is 1" : `are ${count(counted)}`}. Rows may have been lost or added: export the file again.`,
    "If that line counts something else, say that there is no closing count of rows.",
    'If that line counts something else, state "trailers": false in a profile.',
  ],
  "row-count-doubtful": ({ stated, counted }) =>
    `The trailer counts ${quote(stated)} rows, and there ${counted === 1 ? "is 1" : `are ${count(counted)}`} of data. That is right only if it counts the header and itself too. If it does, remove the trailer; if not, export the file again.`,
  "trailer-total-disagrees": ({ value }) =>
    `The trailer gives the total ${quote(value)}, and no column adds up to that. Rows may have been changed: export the file again, or remove the trailer if it totals something else.`,
  "cell-merged": ({ value }) =>
    `${quote(value)} is in a merged cell, so it could be each row's or be shared between them. Unmerge it, and give each row its own figure.`,
  "rows-after-trailer": () =>
    "This line ends a table, yet more rows follow it, and they were read too. If they are a second export of the same figures, remove one of the two. If not, remove this line.",
  "table-in-one-column": ({ value }) =>
    `Each row is all in one cell, as ${quote(value)} is. A spreadsheet opened the table as a single column, and saved it so. Give the file as it was first exported, or split the column with Text to Columns.`,
  "record-length": ({ expected, found }) =>
    `This record has ${count(found)} characters, and the others have ${count(expected)}. It was cut short, or its fields have moved: export the file again.`,
  "decimal-mark-unexpected": ({ value, field, decimals }) => [
    `${quote(value)} has a decimal mark, although this column was said to leave it out and to imply ${decimals} ${decimals === 1 ? "decimal" : "decimals"}.`,
    "Correct the cell, or take back the implied decimals.",
    `Correct the cell, or take ${field} out of "impliedDecimals" in the profile.`,
  ],
  "cut-crossed": ({ value }) => [
    `This line does not fit the columns of the report: ${quote(value)}.`,
    "If its columns touch, move the cuts between them. If it is not data, set the line aside.",
    `If its columns touch, state where each starts under "columnStarts" in a profile. If it is not data, list it under "skip".`,
  ],
  "heading-differs": ({ value, stated }) => [
    `This line heads the rows of ${quote(value)}, but every row was said to be of ${quote(stated)}.`,
    "Remove the value that is given to every row, and each group will have its own.",
    `Leave out --account, or the profile's "set", and each group will have its own.`,
  ],
  "footer-trouble": ({ value }) => [
    `The footer says ${quote(value)}, so the report may not be whole.`,
    "Export it again, or set the line aside if it is harmless.",
    `Export it again, or list the line under "skip" in a profile if it is harmless.`,
  ],
  "page-missing": ({ page, of }) =>
    `The report has ${count(of)} pages, and no file has page ${count(page)}. Export all of them.`,
  "row-hidden": () => [
    "This row was read although it is hidden, or on a hidden sheet.",
    "Unhide it if it belongs. If not, leave it out by one of its values, or choose another sheet.",
    "Unhide it if it belongs, and delete it if not; or choose the rows with --where, or the sheet with --sheet.",
  ],
};
