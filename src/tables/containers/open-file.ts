// Opens a file as grids of rows: one for each sheet, or for each separator that its text may have.

import { latin1Text, utf8Text } from "../../shared/bytes.js";
import type { Host } from "../../shared/host.js";
import { memoize } from "../../shared/memo.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { Grid } from "../values/grid.js";
import { containerOf, isPage } from "./container.js";
import { separatorsIn, textGrid } from "./csv.js";
import { decoderOf, isKnownEncoding, toUtf8 } from "./encoding.js";
import { gunzipped } from "./gzip.js";
import { type MessageFile, messageFile } from "./messages.js";
import { allBytes, type Source, withBytes } from "./source.js";
import { checkTextSize } from "./text-size.js";
import { checkBytes } from "./workbook/refusals.js";

export interface Contents {
  /** Each sheet of a workbook, or the text cut at each separator that it may have. */
  readonly grids: readonly Grid[];
  /** This and the next two are only for a file of text. */
  readonly encoding?: string;
  readonly isEncodingGuessed?: boolean;
  readonly text?: Uint8Array;
}

export interface OpenFile {
  readonly name: string;
  /** For a file of FIX or FIXML messages, which has no contents of its own. */
  readonly messages?: MessageFile;
  /** `encoding` is for text that is neither marked nor UTF-8. */
  contents(encoding: string | undefined): Promise<Contents>;
}

/** `inspect` opens the same bytes once for their kind and once for their rows. What they hold is freed with them. */
const OPENED = new WeakMap<Uint8Array, OpenFile["contents"]>();

/** Each format's code is loaded only for a file in that format. */
export async function openFile(source: Source, host: Host, isUnpacked = false): Promise<OpenFile> {
  const { name } = source;
  const container = containerOf(source.head);
  const messages = messageFile(source, container);
  if (messages) return { name, messages, contents: () => Promise.reject(new Refusal("fix-not-read-here", {})) };
  const once = async (bytes: Uint8Array, open: () => Promise<OpenFile["contents"]>): Promise<OpenFile> => {
    const contents = OPENED.get(bytes) ?? (await open());
    OPENED.set(bytes, contents);
    return { name, contents };
  };
  const workbook = (bytes: Uint8Array, read: () => Promise<Grid[]>): Promise<OpenFile> =>
    once(bytes, async () => sheetsOnly(await read()));
  const decoded = (bytes: Uint8Array, read: typeof textContents): Promise<OpenFile> =>
    once(bytes, async () => memoize((encoding) => read(bytes, encoding)));
  const unpacked = (bytes: Uint8Array): Promise<OpenFile> => {
    if (isUnpacked) throw new Refusal("file-format", { format: "nested" });
    if (bytes.length === 0) throw new Refusal("file-empty", {});
    return openFile(withBytes(source, bytes), host, true);
  };
  switch (container) {
    case "text":
    case "risk-array": {
      const bytes = await allBytes(source);
      return decoded(bytes, isPage(bytes) ? markupContents : textContents);
    }
    case "markup":
      return decoded(await allBytes(source), markupContents);
    case "xls": {
      const bytes = await allBytes(source);
      return workbook(bytes, async () => (await import("./other-workbooks/xls.js")).xlsGrids(bytes, decoderOf));
    }
    case "gzip":
      return unpacked(await gunzipped(await allBytes(source)));
    case "zip": {
      const bytes = await allBytes(source);
      const { kindOfZip, onlyFileIn } = await import("./zip/files.js");
      const kind = kindOfZip(bytes);
      if (kind === "archive") return unpacked(onlyFileIn(bytes));
      if (kind === "xlsx")
        return workbook(bytes, async () =>
          (await import("./workbook/workbook.js")).workbookGrids(bytes, host.progress),
        );
      if (kind === "ods")
        return workbook(bytes, async () => (await import("./other-workbooks/ods.js")).odsGrids(bytes));
      return workbook(bytes, async () => (await import("./other-workbooks/xlsb.js")).xlsbGrids(bytes));
    }
    default:
      throw new Refusal("file-format", { format: container === "span-xml" ? "markup" : container });
  }
}

const sheetsOnly =
  (grids: Grid[]): OpenFile["contents"] =>
  async () => ({ grids });

/** HTML, or Excel's 2003 XML. Either may name its own encoding. */
async function markupContents(bytes: Uint8Array, named: string | undefined): Promise<Contents> {
  checkBytes(bytes.length);
  const top = latin1Text(bytes.subarray(0, 2 ** 12));
  const [, declared = ""] = /<(?:\?xml|meta)\s[^<>]*(?:encoding|charset)=["']?([\w-]+)/i.exec(top) ?? [];
  // UTF-8 and UTF-16 are told by the bytes, and are often declared wrongly. Latin-1 has always meant Windows-1252.
  const own = declared.replace(/^utf.*/i, "").replace(/^iso-8859-1$/i, "windows-1252");
  const { utf8, encoding, isGuessed } = await toUtf8(
    bytes,
    named ?? (own && (await isKnownEncoding(own)) ? own : undefined),
  );
  const text = utf8Text(utf8);
  const grids = /<(ss:)?Workbook[\s>]/.test(text.slice(0, 2 ** 12))
    ? await (await import("./other-workbooks/xml-2003.js")).xml2003Grids(text)
    : (await import("./other-workbooks/html.js")).htmlGrids(text);
  return { grids, encoding, isEncodingGuessed: isGuessed };
}

async function textContents(bytes: Uint8Array, named: string | undefined): Promise<Contents> {
  const { utf8, encoding, isGuessed } = await toUtf8(bytes, named);
  checkTextSize(utf8);
  const grids = separatorsIn(utf8).map((separator) => textGrid(utf8, separator));
  return { grids, encoding, isEncodingGuessed: isGuessed, text: utf8 };
}
