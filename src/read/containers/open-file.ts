// Bytes to the ways of seeing them as rows.

import type { Host } from "../../domain/host.js";
import { memoize } from "../../domain/memo.js";
import { Refusal } from "../../domain/problems/problem.js";
import type { Grid } from "../values/grid.js";
import { containerOf } from "./container.js";
import { checkTextSize, separatorsIn, textGrid } from "./csv.js";
import { toUtf8 } from "./encoding.js";
import type { Source } from "./source.js";
import { allBytes } from "./source.js";

export interface Contents {
  /** Each sheet of a workbook, or the text cut at each separator that it may have. */
  readonly grids: readonly Grid[];
  /** The rest are for text. */
  readonly encoding?: string;
  readonly isEncodingGuessed?: boolean;
  readonly text?: Uint8Array;
}

export interface OpenFile {
  readonly name: string;
  /** `encoding` is for text that is neither marked nor UTF-8. */
  contents(encoding: string | undefined): Promise<Contents>;
}

export async function openFile(source: Source, host: Host): Promise<OpenFile> {
  const { name } = source;
  const container = containerOf(source.head);
  if (container === "workbook") {
    const { workbookGrids } = await import("./workbook/workbook.js");
    const grids = await workbookGrids(await allBytes(source), host.progress);
    return { name, contents: async () => ({ grids }) };
  }
  if (container === "span-xml") throw new Refusal("file-format", { format: "markup" });
  if (container !== "text" && container !== "risk-array") throw new Refusal("file-format", { format: container });
  const bytes = await allBytes(source);
  return { name, contents: memoize((encoding) => textContents(bytes, encoding)) };
}

async function textContents(bytes: Uint8Array, named: string | undefined): Promise<Contents> {
  const { utf8, encoding, isGuessed } = await toUtf8(bytes, named);
  checkTextSize(utf8);
  const grids = separatorsIn(utf8).map((separator) => textGrid(utf8, separator));
  return { grids, encoding, isEncodingGuessed: isGuessed, text: utf8 };
}
