// FIX's own notation, as in `8=FIX.4.4|9=47|35=0|…|10=043|`. Tag 9 gives the length of the body, and tag 10 the checksum.

import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import { lineEndsIn, readOtherText, type TextEdges } from "./lines.js";
import { type FixListener, type FixParser, SOH } from "./message.js";
import { DATA_TAGS, isReadTag, messageOfTags, type TagValue } from "./tags.js";

/** The groups are what stands for SOH, and the length of the body. */
const START = /8=FIXT?\.\d\.\d\w*([\cA|^])9=(\d+)\1/g;
const TRAILER = /10=(\d{3})(?!\d)/y;
const TRAILER_LENGTH = "10=000|".length;
const MESSAGE_TYPE = 35;

/** Where one message stands in the text. */
interface Framed {
  readonly start: number;
  readonly bodyStart: number;
  /** Where `10=` stands. */
  readonly bodyEnd: number;
  readonly separator: string;
}

export class TagValueParser implements FixParser {
  /** What has come and is not yet read, and the line on which that starts. */
  #text = "";
  #line = 1;
  #before: TextEdges["before"] = "line-end";
  /** Some logs write SOH as the two characters `^A`. */
  #hasCarets = false;

  constructor(private readonly listener: FixListener) {}

  write(piece: string): void {
    this.#text += piece;
    this.#hasCarets ||= this.#text.includes("^A9=");
    if (this.#hasCarets) this.#text = this.#text.replaceAll("^A", SOH);
    this.#read(false);
    if (this.#text.length > 2 * LIMITS.lineBytes) throw new Refusal("line-too-long", {}, { line: this.#line });
  }

  end(): void {
    this.#read(true);
  }

  #read(isAtEnd: boolean): void {
    const text = this.#text;
    let at = 0;
    const passText = (to: number, after: TextEdges["after"]): void => {
      readOtherText(text.slice(at, to), this.#line, { before: this.#before, after }, this.listener);
      this.#line += lineEndsIn(text, at, to);
      at = to;
    };
    for (let found = nextStart(text, 0); found; found = nextStart(text, at)) {
      const [opening, separator = SOH, length] = found;
      const [start, bodyStart] = [found.index, found.index + opening.length];
      const bodyEnd = bodyStart + Math.min(Number(length), LIMITS.lineBytes);
      passText(start, "message");
      this.#before = "message";
      if (!isAtEnd && bodyEnd + TRAILER_LENGTH > text.length) break;
      const framed = { start, bodyStart, bodyEnd, separator };
      if (text[bodyEnd - 1] !== separator || checksumAt(text, bodyEnd) === undefined) {
        // Only the text that follows shows which of several faults this is.
        if (!isAtEnd && text.length - start < LIMITS.lineBytes && !nextStart(text, bodyStart)) break;
        refuseFrame(text, framed, Number(length), this.#line);
      }
      this.listener.message(readMessage(text, framed, this.#line));
      at = bodyEnd + TRAILER_LENGTH - (text[bodyEnd + TRAILER_LENGTH - 1] === separator ? 0 : 1);
      this.#line += lineEndsIn(text, start, at);
    }
    const lastLineStart = text.lastIndexOf("\n") + 1;
    if (isAtEnd) passText(text.length, "file-end");
    else if (lastLineStart > at && !nextStart(text, at)) {
      passText(lastLineStart, "line-end");
      this.#before = "line-end";
    }
    this.#text = text.slice(at);
  }
}

function nextStart(text: string, from: number): RegExpExecArray | null {
  START.lastIndex = from;
  return START.exec(text);
}

function checksumAt(text: string, at: number): string | undefined {
  TRAILER.lastIndex = at;
  return TRAILER.exec(text)?.[1];
}

/** For a message whose trailer is not where its length says. A byte that was lost or added also spoils its checksum. */
function refuseFrame(text: string, framed: Framed, stated: number, line: number): never {
  const { bodyStart, separator } = framed;
  const bodyEnd = text.indexOf(`${separator}10=`, bodyStart - 1) + 1;
  const next = nextStart(text, bodyStart)?.index ?? text.length;
  if (bodyEnd === 0 || bodyEnd > next || checksumAt(text, bodyEnd) === undefined)
    throw new Refusal("fix-cut", {}, { line });
  if (bodyEnd - bodyStart > LIMITS.lineBytes) throw new Refusal("line-too-long", {}, { line });
  checkSum(text, { ...framed, bodyEnd }, 0, line);
  throw new Refusal("fix-length", { stated, counted: bodyEnd - bodyStart }, { line });
}

/**
 * The checksum is the sum of the bytes before it, modulo 256. A `|` counts as the SOH that it stands for. The `inValues`
 * that stand inside a value may be SOH or themselves.
 */
function checkSum(text: string, { start, bodyEnd, separator }: Framed, inValues: number, line: number): void {
  const code = separator.charCodeAt(0);
  let sum = 0;
  for (let at = start; at < bodyEnd; at++) {
    const byte = text.charCodeAt(at);
    sum += byte === code ? 1 : byte;
  }
  const stated = checksumAt(text, bodyEnd) ?? "";
  if (Number(stated) !== sum % 256 && Number(stated) !== (sum + inValues * (code - 1)) % 256)
    throw new Refusal("fix-checksum", { stated, counted: `${sum % 256}`.padStart(3, "0") }, { line });
}

/** The tag of the field that starts here, or 0 if none does. */
function tagAt(text: string, from: number): number {
  for (let at = from, tag = 0; ; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (!(digit >= 0 && digit <= 9)) return text[at] === "=" ? tag : 0;
    tag = 10 * tag + digit;
  }
}

function readMessage(text: string, framed: Framed, line: number) {
  const { bodyStart, bodyEnd, separator } = framed;
  const tagValues: TagValue[] = [];
  let type: string | undefined;
  let data: { tag: number; length: number } | undefined;
  let [at, inValues] = [bodyStart, 0];
  while (at < bodyEnd) {
    const tag = tagAt(text, at);
    if (tag === 0) break;
    const valueStart = text.indexOf("=", at) + 1;
    const first = text.indexOf(separator, valueStart);
    let end = data?.tag === tag ? valueStart + data.length : first;
    if (text[end] !== separator || end >= bodyEnd) break;
    // Where `|` stands for SOH, one that no tag follows is part of a text.
    while (separator !== SOH && tagAt(text, end + 1) === 0) end = text.indexOf(separator, end + 1);
    if (end > first) inValues += text.slice(first, end).split(separator).length - 1;

    const dataTag = DATA_TAGS.get(tag);
    data = dataTag === undefined ? undefined : { tag: dataTag, length: Number(text.slice(valueStart, end)) };
    if (tag === MESSAGE_TYPE) type ??= text.slice(valueStart, end);
    else if (isReadTag(tag)) tagValues.push([tag, text.slice(valueStart, end)]);
    if (data && !(data.length >= 0)) break;
    at = end + 1;
  }
  checkSum(text, framed, inValues, line);
  const hasStraySoh = separator !== SOH && tagValues.some(([, value]) => value.includes(SOH));
  if (at < bodyEnd || !type || hasStraySoh) throw new Refusal("fix-malformed", { standard: "FIX" }, { line });
  return messageOfTags(type, line, tagValues);
}
