// The .xlsb and the .ods, which are zip archives. SheetJS checks no size and no CRC, so it is given a checked copy.
import { zipSync } from "fflate";
import { joinBytes, utf8Bytes, utf8Text } from "../../../domain/bytes.js";
import { total } from "../../../domain/collections.js";
import { Refusal } from "../../../domain/problems/problem.js";
import type { Grid } from "../../values/grid.js";
import { checkBytes, damaged } from "../workbook/refusals.js";
import { DamagedArchive, openArchive } from "../zip/archive.js";
import { pathOf } from "../zip/files.js";
import { amended, withOwnFormats } from "./ods-amendments.js";
import { surveyOds } from "./ods-survey.js";
import { sheetJsGrids } from "./sheetjs.js";

type Parts = Record<string, Uint8Array>;

export const xlsbGrids = (bytes: Uint8Array): Grid[] => sheetJsGrids(packed(checkedParts(bytes)));

export async function odsGrids(bytes: Uint8Array): Promise<Grid[]> {
  const parts = checkedParts(bytes);
  const { "content.xml": content, "styles.xml": styles, "META-INF/manifest.xml": manifest } = parts;
  if (manifest && utf8Text(manifest).includes("encryption-data"))
    throw new Refusal("file-format", { format: "protected" });
  if (!content) throw damaged();
  const { sheets, formatNames } = await surveyOds(styles ? [styles, content] : [content]);
  if (sheets.length === 0) throw new Refusal("file-format", { format: "document" });
  const amendedParts = {
    "content.xml": utf8Bytes(amended(withOwnFormats(utf8Text(content), formatNames))),
    // The standard lets the styles be left out, and SheetJS does not.
    "styles.xml": utf8Bytes(styles ? amended(utf8Text(styles)) : "<styles/>"),
  };
  return sheetJsGrids(packed({ ...parts, ...amendedParts }), sheets);
}

function checkedParts(bytes: Uint8Array): Parts {
  try {
    const entries = openArchive(bytes);
    checkBytes(total(entries, ({ size }) => size));
    const parts = Object.fromEntries(entries.map((entry) => [pathOf(entry), joinBytes([...entry.chunks()])]));
    if (Object.keys(parts).length < entries.length) throw damaged();
    return parts;
  } catch (error) {
    throw error instanceof DamagedArchive ? damaged() : error;
  }
}

const packed = (parts: Parts): Uint8Array => zipSync(parts, { level: 0 });
