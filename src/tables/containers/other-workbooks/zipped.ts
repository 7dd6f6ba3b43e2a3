import type { Grid } from "../../values/grid.js";
import { Parts } from "../workbook/parts.js";
import { checkBytes, damaged } from "../workbook/refusals.js";
import { DamagedArchive } from "../zip/archive.js";

/** For an .xlsb or an .ods. Every CRC is checked, also after a refusal, since damage can look like any other fault. */
export async function readZipped(bytes: Uint8Array, read: (parts: Parts) => Promise<Grid[]>): Promise<Grid[]> {
  try {
    const parts = new Parts(bytes, async () => {});
    checkBytes(parts.size);
    return await read(parts).finally(() => parts.checkTheRest());
  } catch (error) {
    throw error instanceof DamagedArchive ? damaged() : error;
  }
}
