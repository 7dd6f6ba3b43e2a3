// The same rows of text cells, in each container that a table may come in.
import { gzipSync } from "node:zlib";
import { utils, write } from "@e965/xlsx";
import { stringify } from "csv-stringify/sync";
import { nodeHost } from "../../src/node/host.js";
import { bytesInput } from "../../src/shared/inputs.js";
import { Refusal } from "../../src/shared/problems/problem.js";
import { openFile } from "../../src/tables/containers/open-file.js";
import { withSource } from "../../src/tables/containers/source.js";
import { workbook, zipped } from "./workbooks.js";

/** `bookType` is SheetJS's name for the format. */
export const written = (sheet, bookType) =>
  write(utils.book_new(sheet, "Book"), { bookType, type: "buffer", bookSST: bookType !== "biff5", cellStyles: true });

const through = (bookType) => (rows) => written(utils.aoa_to_sheet(rows), bookType);
const htmlRow = (cells) =>
  `<tr>${cells.map((cell) => `<td>${cell.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</td>`).join("")}</tr>\n`;

/** By the usual extension, a function from rows to the file's bytes. Only HTML loses a cell's repeated spaces. */
export const CONTAINERS = {
  csv: (rows) => Buffer.from(stringify(rows)),
  "csv.gz": (rows) => gzipSync(stringify(rows)),
  zip: (rows) => zipped({ "export.csv": stringify(rows) }),
  xlsx: (rows) => workbook({ Book: rows }),
  xls: through("biff8"),
  xlsb: through("xlsb"),
  ods: through("ods"),
  xml: through("xlml"),
  html: (rows) => Buffer.from(`<html><body><table>\n${rows.map(htmlRow).join("")}</table></body></html>`),
};

const host = nodeHost(async () => {});

/** Each sheet's rows, or the code of the refusal, with the format that it names. */
export async function sheets(content) {
  try {
    return await withSource(bytesInput("file", Buffer.from(content)), host, async (source) => {
      const { grids } = await (await openFile(source, host)).contents(undefined);
      return grids.map((grid) => [...grid.batches()].flat());
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [error.fault.code, error.fault.facts.format].join(" ").trim();
  }
}

/** The first sheet, a row to a string. */
export async function lines(content) {
  const found = await sheets(content);
  if (typeof found === "string") return found;
  return found[0].map(({ cells, isHidden }) => cells.join("|") + (isHidden ? " (hidden)" : ""));
}
