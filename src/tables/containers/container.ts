import { latin1Text } from "../../shared/bytes.js";
import { LIMITS } from "../../shared/limits.js";
import type { ForeignFormat } from "../problems.js";
import { evidentEncoding } from "./encoding.js";

export type Container = "text" | "zip" | "gzip" | "xls" | "risk-array" | "span-xml" | ForeignFormat;

const SIGNATURES: readonly (readonly [RegExp, Container])[] = [
  [/^PK[^\s\w,;|]{2}/, "zip"],
  [/^\xd0\xcf/, "xls"],
  [/^%PDF-/, "pdf"],
  [/^.\x8b[^\x20-\xff]/s, "gzip"],
  [/^.{257}ustar(\0| {2}\0)/s, "tar"],
  [/^\s*<.*<spanFile/is, "span-xml"],
  [/^\s*<(\?xml|!doctype|!--|html|table|(ss:)?workbook|(head|meta|style|body|div|p|h\d)[\s>])/i, "markup"],
  [/^\s*(\{\s*["}]|\[\s*[{[\]"])/, "json"],
  // Record 0: an exchange's acronym, then a date of 8 digits (expanded formats) or 6 (standard ones).
  [/^\s*0[ A-Z][A-Z0-9][A-Z0-9 ]{0,7}\d{6}[^,;\t|\r\n]*(\r|\n|$)/, "risk-array"],
];

/** Told by content, never by extension. */
export function containerOf(head: Uint8Array): Container {
  const encoding = evidentEncoding(head);
  const raw = latin1Text(head);
  // Dropping the mark and the zero bytes is enough to read the ASCII of any Unicode encoding.
  const text = encoding ? raw.replaceAll("\0", "").replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "") : raw;
  const known = SIGNATURES.find(([signature]) => signature.test(text));
  return known?.[1] ?? (isBinary(text) ? "binary" : "text");
}

/**
 * Whether what `containerOf` took for text is a web page, which may start with any tag. Its table may come late, so all
 * the bytes are needed. The header `<TICKER>,<DATE>` also starts with a tag, but no table follows it.
 */
export function isPage(bytes: Uint8Array): boolean {
  const ascii = (length: number): string => latin1Text(bytes.subarray(0, length)).replaceAll("\0", "");
  if (!/^\s*[^,;\t|"<]*<[a-z!?/]/i.test(ascii(2 ** 9))) return false;
  const text = ascii(LIMITS.otherWorkbookBytes);
  return /<table[\s>]/i.test(text) && /<t[dh][\s>]/i.test(text);
}

/**
 * Some systems pad text with NUL bytes. A file is binary only if it also has other control characters, or nothing but
 * NULs.
 */
const isBinary = (head: string): boolean =>
  head.includes("\0") && (/[^\0\t\n\r\f -\xff]/.test(head) || !/[,;\t|\n]/.test(head));

type CaptureForm = "pcap" | "pcapng" | "bare";

const CAPTURES: readonly (readonly [RegExp, CaptureForm])[] = [
  [/^(\xd4\xc3\xb2\xa1|\x4d\x3c\xb2\xa1|\xa1\xb2\xc3\xd4|\xa1\xb2\x3c\x4d)/, "pcap"],
  [/^\n\r\r\n.{4}(\x4d\x3c\x2b|.\x2b\x3c\x4d)/s, "pcapng"],
  // An STX at the start, or in a file that starts inside a record, an ETX and then an STX.
  [/^[ -~\r\n]*\cC[\r\n]*\cB\d{9}|^[\r\n]*\cB/, "bare"],
];

/** Undefined for a file that is not a capture of the exchange's feed. */
export function captureForm(head: Uint8Array): CaptureForm | undefined {
  const text = latin1Text(head);
  return CAPTURES.find(([signature]) => signature.test(text))?.[1];
}
