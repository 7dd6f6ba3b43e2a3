// A file of FIX or FIXML messages. This tells one from its first bytes, and gives its text a piece at a time. What the
// messages mean is left to the schema.

import { latin1Text, utf8Text } from "../../shared/bytes.js";
import type { Container } from "./container.js";
import { evidentEncoding, toUtf8 } from "./encoding.js";
import { allBytes, type Source } from "./source.js";

export type Standard = "FIX" | "FIXML";

export interface MessageFile {
  readonly name: string;
  readonly standard: Standard;
  /** The encoding that a byte-order mark gives away, or that an XML declaration names. */
  readonly encoding: string | undefined;
  /** One character for each byte, since lengths and checksums count bytes. It can be gone through once. */
  readonly pieces: AsyncIterable<string>;
}

/** `8=FIX.4.4|9=`, or the element of a FIXML document or report. The first group is what stands for SOH. */
const FIRST_MESSAGE = /8=FIXT?\.\d\.\d\w*(\cA|\||\^A?)9=|<(?:[\w.-]+:)?(?:FIXML|PosRpt|TrdCaptRpt|ExecRpt)[\s>/]/;
/** A whole line of names, as in `account,contract,message`. The lines of a log have a time. */
const HEADER = /^(?!.*(\d\d:\d\d|\d=))[^<\r\n,;\t|]*([,;\t|][^<\r\n,;\t|]*){2,}$/m;

/** Undefined for any other file, and for a table that keeps messages in one of its columns. */
export function messageFile(source: Source, container: Container): MessageFile | undefined {
  if (container !== "text" && container !== "markup" && container !== "json") return undefined;
  const top = latin1Text(source.top).replaceAll("\0", "");
  const first = FIRST_MESSAGE.exec(top);
  if (!first || (first[1] && container === "markup")) return undefined;
  const above = top.slice(0, first.index).replace(/<!--.*?-->|[^\r\n]+$/gs, "");
  const separator = HEADER.exec(above)?.[2]?.[0];
  if (separator && !isAloneOnItsLine(top, first.index, separator)) return undefined;
  const evident = evidentEncoding(source.head);
  // UTF-8 and UTF-16 are told by the bytes, and are often declared wrongly. Latin-1 has always meant Windows-1252.
  const [, declared] = /<\?xml\s[^<>]*encoding=["'](?!utf|(?:us-)?ascii)([\w-]+)/i.exec(top) ?? [];
  return {
    name: source.name,
    standard: first[1] ? "FIX" : "FIXML",
    encoding: evident ?? declared?.replace(/^iso-8859-1$/i, "windows-1252"),
    pieces: piecesOf(source, !!evident && evident !== "utf-8"),
  };
}

/** Whether no other cell stands beside the message that starts at `at`. The line of names above it is then a title. */
function isAloneOnItsLine(text: string, at: number, separator: string): boolean {
  const before = text.slice(text.lastIndexOf("\n", at) + 1, at);
  const [rest = ""] = text.slice(at).split("\n", 1);
  const after = rest.replace(/^.*(10=\d{3}[\cA|]?|>)/, "");
  return !before.endsWith('"') && !(before + after).includes(separator);
}

/** Short enough to stay in the young generation, which the garbage collector frees cheaply. */
const PIECE_BYTES = 2 ** 16;

/** A file in UTF-16 or UTF-32 gives the bytes of its UTF-8. */
async function* piecesOf(source: Source, isWide: boolean): AsyncGenerator<string> {
  const chunks = isWide ? [(await toUtf8(await allBytes(source), undefined)).utf8] : source.chunks;
  for await (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield byteText(chunk.subarray(at, at + PIECE_BYTES));
}

/** ASCII, which nearly every piece is, decodes many times quicker as UTF-8. */
function byteText(bytes: Uint8Array): string {
  const text = utf8Text(bytes);
  return text.length === bytes.length && !text.includes("\uFFFD") ? text : latin1Text(bytes);
}
