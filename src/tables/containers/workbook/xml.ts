// One part of a workbook as a stream of XML elements, through saxen.
import { decodeXML } from "entities/decode";
import { Parser } from "saxen";
import { LIMITS } from "../../../shared/limits.js";
import { Refusal } from "../../../shared/problems/problem.js";
import { damaged } from "./refusals.js";

/** Gives one attribute of the element being opened. `*:id` stands for `id` under any namespace prefix. */
export type Attribute = (name: string) => string | undefined;

/**
 * Elements are named without their namespace prefix. `path` is those around this one, from the root down:
 * it tells a sheet's `row` from a drawing's.
 */
export interface Visitor {
  open?(name: string, path: readonly string[], attribute: Attribute): void;
  /** `text` is what an element with no children holds, CDATA included. */
  close?(name: string, path: readonly string[], text: string): void;
  /** Each piece of text in turn, for elements that mix text and children. `path` ends with the one that holds it. */
  text?(text: string, path: readonly string[]): void;
}

type Attributes = Record<string, string>;

/** Far deeper than any spreadsheet nests its elements. */
const DEEPEST = 200;

/** XML Schema spells a boolean in either way. */
export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

export async function readXml(
  chunks: Iterable<Uint8Array>,
  visitor: Visitor,
  pause: () => Promise<void>,
): Promise<void> {
  const path: string[] = [];
  let text = "";
  let lengthSinceTag = 0;
  const addText = (more: string): void => {
    visitor.text?.(more, path);
    text += more;
    if (text.length > LIMITS.lineBytes) throw new Refusal("line-too-long", {});
  };
  const parser = strictParser()
    .on("openTag", (prefixed, attributes, _decode, _isEmpty, context) => {
      const name = localName(prefixed);
      let all: Attributes | undefined;
      visitor.open?.(name, path, (wanted) => {
        all ??= attributesOf(attributes, context);
        return attributeOf(all, wanted);
      });
      if (path.push(name) > DEEPEST) throw damaged();
      text = "";
      lengthSinceTag = 0;
    })
    .on("closeTag", () => {
      const name = path.pop() ?? "";
      visitor.close?.(name, path, text);
      text = "";
    })
    .on("text", (escaped) => addText(withoutEntities(escaped)))
    .on("cdata", addText);
  // saxen misreads a tag that is cut after a ">" in an attribute, so the last tag waits for the next chunk.
  let waiting = "";
  for (const chunk of decoded(chunks)) {
    if (lengthSinceTag > LIMITS.lineBytes) throw new Refusal("line-too-long", {});
    lengthSinceTag += chunk.length;
    const xml = waiting + chunk;
    const lastTag = Math.max(0, xml.lastIndexOf("<"));
    parser.write(xml.slice(0, lastTag));
    waiting = xml.slice(lastTag);
    await pause();
  }
  parser.write(waiting).end();
}

function strictParser(): Parser {
  const parser = new Parser();
  // saxen only warns of an attribute that it skips. "attention" is a DOCTYPE, which no workbook may have.
  for (const event of ["error", "warn", "attention"] as const) {
    parser.on(event, () => {
      throw damaged();
    });
  }
  return parser;
}

const QUOTED_OR_EQUALS = /("[^"]*"|'[^']*')|(?:(?<!\s)\s+)?=\s*/g;

/** XML allows spaces around an attribute's `=`, and saxen does not. So a tag that it refuses is tried again without them. */
export function attributesOf(read: () => Attributes, context: () => { data: string }): Attributes {
  try {
    return read();
  } catch {
    const tag = context().data.replace(QUOTED_OR_EQUALS, (_, quoted?: string) => quoted ?? "=");
    let attributes: Attributes = {};
    strictParser()
      .on("openTag", (_, readAgain) => {
        attributes = readAgain();
      })
      .write(tag);
    return attributes;
  }
}

export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** saxen's own decoder cuts a character above U+FFFF short. */
const withoutEntities = (text: string): string => (text.includes("&") ? decodeXML(text) : text);

function attributeOf(attributes: Attributes, name: string): string | undefined {
  const key = name.startsWith("*:") ? Object.keys(attributes).find((each) => each.endsWith(name.slice(1))) : name;
  const value = key && attributes[key];
  return value && withoutEntities(value);
}

function* decoded(chunks: Iterable<Uint8Array>): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    yield decoder.decode(chunk, { stream: true });
  }
}

/** A part is in UTF-8 or UTF-16, and starts with a byte-order mark or an ASCII character. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}
