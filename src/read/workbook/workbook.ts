// A workbook to rows, through read-excel-file. Numbers stay the text that the file stores: none becomes a float.
import { strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { LIMITS } from "../../domain/limits.js";
import { decimal, isDecimalText } from "../../domain/money.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { Grid, Row } from "../bytes/grid.js";
import { asDisplayed, zeroPaddedStyles } from "./sheet-xml.js";

const BATCH_ROWS = 4096;
const LARGEST_EXACT = decimal("1e15");

export async function workbookGrids(bytes: Uint8Array): Promise<Grid[]> {
  try {
    const archive = zipSync(mended(unpack(bytes)), { level: 0 });
    const sheets = await readWorkbook(archive.buffer as ArrayBuffer, {
      trim: false,
      parseNumber: (digits) => ({ digits }),
    });
    return sheets.map(({ sheet, data }) => ({ sheet, batches: () => batchesOf(data) }));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("workbook-damaged", {});
  }
}

type Parts = Record<string, Uint8Array>;

/** fflate never unpacks more than the size an entry declares, so the declared sizes bound the memory used. */
function unpack(bytes: Uint8Array): Parts {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      size += originalSize;
      return false;
    },
  });
  if (size > LIMITS.fileBytes) throw new Refusal("workbook-too-large", {});
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  if (!parts["xl/workbook.xml"]) throw new Refusal("file-format", { format: "zip" });
  return parts;
}

function mended(parts: Parts): Parts {
  const textOf = (name: string): string => new TextDecoder().decode(parts[name]);
  const padding = zeroPaddedStyles(textOf("xl/styles.xml"));
  let cells = 0;
  for (const name of Object.keys(parts).filter((part) => /^xl\/worksheets\/[^/]+\.xml$/.test(part))) {
    const sheet = asDisplayed(textOf(name), padding);
    cells += sheet.rows * sheet.columns;
    if (cells > LIMITS.workbookCells) throw new Refusal("workbook-too-large", {});
    parts[name] = strToU8(sheet.xml);
  }
  return parts;
}

function* batchesOf(data: readonly (readonly unknown[])[]): Generator<Row[]> {
  for (let start = 0; start < data.length; start += BATCH_ROWS) {
    yield data.slice(start, start + BATCH_ROWS).map((values, index) => ({
      line: start + index + 1,
      cells: values.map(textOfValue),
      types: values.map((value) => (value instanceof Date ? "date" : isNumber(value) ? "number" : undefined)),
    }));
  }
}

const isNumber = (value: unknown): value is { digits: string } =>
  typeof value === "object" && value !== null && "digits" in value;

function textOfValue(value: unknown): string {
  // The library gives dates in UTC, so cutting off the time gives the day as typed.
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "#DATE" : value.toISOString().slice(0, 10);
  if (!isNumber(value)) return String(value ?? "");
  if (!isDecimalText(value.digits)) return value.digits;
  // Past 15 digits a spreadsheet has dropped some. The exponent says so to whoever reads the cell as an id.
  const number = decimal(value.digits);
  return number.abs().lt(LARGEST_EXACT) ? number.toFixed() : number.toExponential();
}
