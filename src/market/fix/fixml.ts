// FIXML, through saxen. A file holds any number of documents, and a document holds a message or batches of them:
//
//   <FIXML><Batch TotMsg="1"><Hdr/><PosRpt><Pty/><Instrmt/><Qty/></PosRpt></Batch></FIXML>

import { Parser, type XmlContext } from "saxen";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import { attributesOf, localName } from "../../tables/containers/workbook/xml.js";
import { lineEndsIn, readOtherText, type TextEdges } from "./lines.js";
import {
  type FixFields,
  type FixListener,
  type FixMessage,
  type FixParser,
  type FixSide,
  NO_FIELDS,
  newMessage,
  REPORT_KINDS,
  SOH,
} from "./message.js";

/** An element around messages. */
interface Envelope {
  readonly name: string;
  readonly line: number;
  /** It is FIXML's own, or stands inside one that is, so each of its children is a message. */
  readonly holdsMessages: boolean;
  readonly total: string | undefined;
  header: FixFields;
  messages: number;
}

/** Far deeper than any message nests its elements. */
const DEEPEST = 200;
/** All the file is parsed as the content of this element, so that one document may follow another. */
const FILE = "file";
/** An entity that only a DTD could define. */
const OWN_ENTITY = /&(?!(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;

export class FixmlParser implements FixParser {
  readonly #parser = new Parser();
  readonly #envelopes: Envelope[] = [];
  /** The message that is open, and how many elements are open inside it. */
  #message: FixMessage | undefined;
  #depth = 0;
  #isReport = false;
  #side: FixSide | undefined;
  /** While the header of a batch is open, how many elements are, counting itself. */
  #headerDepth = 0;

  /** The text that saxen is parsing, how far into it the lines are counted, and the line there. */
  #text = "";
  #at = 0;
  #line = 1;
  #firstLine = 1;
  #hasAmpersand = false;
  /** What has come and is not yet parsed, and how much has since the last message began. */
  #waiting = "";
  #lengthSinceMessage = 0;
  #before: TextEdges["before"] = "line-end";
  #isEnding = false;

  constructor(private readonly listener: FixListener) {
    const malformed = (_error: unknown, context: XmlContext): never => {
      throw this.#malformed(this.#firstLine + context().line);
    };
    this.#parser
      .write(`<${FILE}>`)
      .on("openTag", (name, attributes, _decode, _isEmpty, context) => this.#open(name, attributes, context))
      .on("closeTag", () => this.#close())
      .on("text", (text) => this.#addText(text))
      .on("cdata", (text) => this.#addText(text, true))
      .on("comment", () => this.#message || this.#passTo("-->"))
      .on("question", () => this.#message || this.#passTo("?>"))
      .on("attention", (text) => this.#checkDeclaration(text))
      .on("error", malformed)
      .on("warn", malformed);
  }

  /** saxen misreads a tag that is cut after a ">" in an attribute, so the last tag waits for the next piece. */
  write(piece: string): void {
    if (this.#lengthSinceMessage > LIMITS.lineBytes) throw new Refusal("line-too-long", {}, { line: this.#line });
    this.#lengthSinceMessage += piece.length;
    const text = this.#waiting + piece;
    const cut = text.lastIndexOf(">", Math.max(0, text.lastIndexOf("<"))) + 1;
    this.#waiting = text.slice(cut);
    this.#parse(text.slice(0, cut));
  }

  end(): void {
    const cut = this.#waiting.lastIndexOf(">") + 1;
    const rest = this.#waiting.slice(cut);
    this.#parse(this.#waiting.slice(0, cut));
    const cutShort = new Refusal("fix-cut", {}, { line: this.#message?.line ?? this.#line });
    if (this.#message || this.#envelopes.length > 0 || rest.includes("<")) throw cutShort;
    readOtherText(rest, this.#line, { before: this.#before, after: "file-end" }, this.listener);
    // A comment that never ends would swallow this tag.
    this.#isEnding = true;
    this.#parser.write(`</${FILE}>`);
    if (this.#isEnding) throw cutShort;
  }

  #parse(text: string): void {
    [this.#text, this.#at, this.#firstLine] = [text, 0, this.#line];
    this.#hasAmpersand = text.includes("&");
    if (text.includes(SOH)) throw this.#malformed(this.#moveTo(text.indexOf(SOH)));
    this.#parser.write(text);
    this.#moveTo(text.length);
  }

  /** saxen takes long to tell a line, so they are counted here. Gives the line at that place. */
  #moveTo(at: number): number {
    if (at > this.#at) this.#line += lineEndsIn(this.#text, this.#at, at);
    this.#at = Math.max(at, this.#at);
    return this.#line;
  }

  /** Moves past the next such text, and gives its line. */
  #passTo(mark: string): number {
    const at = this.#text.indexOf(mark, this.#at);
    this.#before = "message";
    return this.#moveTo(at < 0 ? 0 : at + mark.length);
  }

  #malformed(line: number): Refusal {
    return new Refusal("fix-malformed", { standard: "FIXML" }, { line });
  }

  /** Entities stay as they are written until the whole file is read, and its encoding is known. */
  #fieldsOf(attributes: () => Record<string, string>, context: XmlContext): FixFields {
    let fields: FixFields;
    try {
      fields = attributesOf(attributes, context);
    } catch {
      throw this.#malformed(this.#firstLine + context().line);
    }
    if (this.#hasAmpersand && Object.values(fields).some((value = "") => OWN_ENTITY.test(value)))
      throw new Refusal("fix-entity", {}, { line: this.#firstLine + context().line });
    return fields;
  }

  #open(prefixed: string, attributes: () => Record<string, string>, context: XmlContext): void {
    const name = localName(prefixed);
    const message = this.#message;
    if (this.#headerDepth > 0) this.#headerDepth++;
    else if (!message) this.#openAroundMessage(name, this.#passTo(`<${prefixed}`), this.#fieldsOf(attributes, context));
    else if (name === "FIXML" || REPORT_KINDS.has(name)) throw new Refusal("fix-cut", {}, { line: message.line });
    else if (++this.#depth === 1) {
      if (name === "Hdr") message.header = { ...message.header, ...this.#fieldsOf(attributes, context) };
      else if (this.#isReport && COMPONENTS.has(name))
        this.#addComponent(message, name, this.#fieldsOf(attributes, context));
    } else if (this.#depth === 2 && name === "Pty") this.#side?.parties.push(this.#fieldsOf(attributes, context));
    if (this.#depth + this.#headerDepth + this.#envelopes.length > DEEPEST) throw this.#malformed(this.#line);
  }

  #openAroundMessage(name: string, line: number, fields: FixFields): void {
    const around = this.#envelopes.at(-1);
    const header = around?.header ?? NO_FIELDS;
    // FIXML before 4.4 was another language, written to a DTD.
    if (name === "FIXMLMessage") throw new Refusal("fix-value", { field: "FIXML", value: name }, { line });
    if (name === "FIXML" && around?.holdsMessages) throw new Refusal("fix-cut", {}, { line: around.line });
    const isEnvelope = name === "FIXML" || name === "Batch";
    if (isEnvelope || (!around?.holdsMessages && !REPORT_KINDS.has(name)))
      this.#envelopes.push({ name, line, holdsMessages: isEnvelope, total: fields.TotMsg, header, messages: 0 });
    else if (around && name === "Hdr") {
      // The header of a batch holds for each of its messages, but its number is the batch's own.
      around.header = { ...fields, SeqNum: undefined };
      this.#headerDepth = 1;
    } else {
      this.#message = newMessage(name, line, fields, header);
      this.#isReport = REPORT_KINDS.has(name);
      this.#lengthSinceMessage = 0;
      if (around) around.messages++;
    }
  }

  #addComponent(message: FixMessage, name: string, fields: FixFields): void {
    if (name === "Pty") message.parties.push(fields);
    else if (name === "Qty") message.quantities.push(fields);
    else if (name === "Contra") message.contras.push(fields);
    else if (name === "RptSide") {
      this.#side = { fields, parties: [] };
      message.sides.push(this.#side);
    } else if (message.instrument === NO_FIELDS) message.instrument = fields;
    else throw this.#malformed(message.line);
  }

  #close(): void {
    if (this.#headerDepth > 0) this.#headerDepth--;
    else if (this.#depth > 0) {
      if (--this.#depth === 0) this.#side = undefined;
    } else if (this.#message) {
      this.listener.message(this.#message);
      this.#message = undefined;
    } else if (this.#isEnding) this.#isEnding = false;
    else this.#closeEnvelope();
  }

  #closeEnvelope(): void {
    const envelope = this.#envelopes.pop();
    if (!envelope) throw this.#malformed(this.#line);
    const { total, messages, line } = envelope;
    if (total !== undefined && !(/^\s*\d+\s*$/.test(total) && Number(total) === messages))
      throw new Refusal("fix-count", { stated: total, counted: messages }, { line });
  }

  /** FIXML keeps its values in attributes. So text inside a document is what is left of an element whose `<` was lost. */
  #addText(text: string, isCdata = false): void {
    const around = this.#envelopes.at(-1);
    if (this.#message && !this.#isReport) return;
    if (this.#message || around?.holdsMessages || isCdata || text.includes("/>")) {
      if (text.trim() !== "") throw this.#malformed(this.#message?.line ?? this.#line);
    } else if (text.trim() !== "") {
      const line = this.#moveTo(this.#text.indexOf(text, this.#at));
      readOtherText(text, line, { before: this.#before, after: "message" }, this.listener);
    }
  }

  /** A DOCTYPE that only names its DTD is passed over. One that has declarations of its own is refused. */
  #checkDeclaration(text: string): void {
    const line = this.#passTo("<!");
    if (!/^<!DOCTYPE\s[^[]*$/.test(text)) throw new Refusal("fix-entity", {}, { line });
  }
}

/** The children of a report that are read. A leg's or an underlying's are nested deeper. */
const COMPONENTS: ReadonlySet<string> = new Set(["Pty", "Instrmt", "RptSide", "Qty", "Contra"]);
