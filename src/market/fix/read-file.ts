// One file of messages, to its reports.

import { decodeXML } from "entities/decode";
import { utf8Text } from "../../shared/bytes.js";
import { entryOf } from "../../shared/collections.js";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import { decoderOf, toUtf8 } from "../../tables/containers/encoding.js";
import type { MessageFile } from "../../tables/containers/messages.js";
import type { ReadContext } from "../../tables/rows/context.js";
import { mentionsFuture } from "../columns/symbols.js";
import { FixmlParser } from "./fixml.js";
import type { ReportFile } from "./ledger.js";
import { type FixListener, type FixMessage, REPORT_KINDS, SOH } from "./message.js";
import type { FixReport } from "./report.js";
import { passedOver, RowMaker } from "./rows.js";
import { SequenceRuns } from "./sequences.js";
import { TagValueParser } from "./tag-value.js";
import { dateOf, instantOf } from "./values.js";

/** Throws a refusal for a damaged file. */
export async function parseMessages(
  { standard, pieces }: MessageFile,
  listener: FixListener,
  pause: () => Promise<void>,
): Promise<void> {
  const parser = standard === "FIX" ? new TagValueParser(listener) : new FixmlParser(listener);
  for await (const piece of pieces) {
    parser.write(piece);
    await pause();
  }
  parser.end();
}

export interface DecodedFile extends ReportFile {
  readonly encoding: string;
  readonly isEncodingGuessed: boolean;
}

/** Without `readsTrades`, the reports of trades are passed over like any other message. */
export async function readReportFile(
  file: MessageFile,
  readsTrades: boolean,
  encoding: string | undefined,
  context: ReadContext,
): Promise<DecodedFile> {
  const reports = new FileReports(file.name, readsTrades, context);
  await parseMessages(file, reports, () => context.host.progress("reading", reports.all.length));
  reports.checkTotals();
  reports.passOverIntraday();
  const decoding = await decode(reports.all, file, encoding);
  return {
    name: file.name,
    reports: reports.all,
    runs: reports.sequences.runs,
    startsAt: reports.startsAt,
    ...decoding,
  };
}

/** Far more than the standard has. */
const MOST_TYPES = 500;

class FileReports implements FixListener {
  readonly all: FixReport[] = [];
  readonly sequences: SequenceRuns;
  startsAt: number | undefined;
  readonly #rows: RowMaker;
  readonly #types = new Map<string, string>();
  /** By request, how many reports it was said to bring, and those that came. */
  readonly #answers = new Map<string, { stated: number; line: number; reports: FixReport[] }>();
  /** The place of each position report of an intraday session, with its day, and the days that have a later session's. */
  readonly #intraday = new Map<number, string>();
  readonly #endedDays = new Set<string>();

  constructor(
    private readonly file: string,
    private readonly readsTrades: boolean,
    private readonly context: ReadContext,
  ) {
    this.sequences = new SequenceRuns(file);
    this.#rows = new RowMaker(context.terms);
  }

  message(message: FixMessage): void {
    const { header, fields, line } = message;
    const type = entryOf(this.#types, message.type, () => [...message.type].join(""));
    if (this.#types.size > MOST_TYPES) throw new Refusal("fix-value", { field: "MsgType (35)", value: type }, { line });
    const time = this.startsAt === undefined && (header.Snt ?? fields.TxnTm);
    if (time) this.startsAt = instantOf(time);
    this.sequences.see(message);

    const kind = REPORT_KINDS.get(type);
    const isRead = kind === "position" || (kind !== undefined && this.readsTrades);
    const report = isRead ? this.#rows.reportOf(kind, type, message) : passedOver(type, line);
    if (report.does === "hold" && fields.SetSesID === "ITD") this.#intraday.set(this.all.length, dateOf(message));
    else if (report.does === "hold") this.#endedDays.add(dateOf(message));
    this.#add(report);
    const total = isRead && (fields.TotRpts ?? fields.TotNumTrdRpts);
    if (!total) return;
    const answer = entryOf(this.#answers, `${type} ${fields.ReqID}`, () => ({
      stated: Number(total),
      line,
      reports: [],
    }));
    answer.reports.push(report);
  }

  /** A line that names a future may be a trade. One that the file stops in may be the start of a message. */
  otherLine(text: string, line: number, isEnded: boolean): void {
    this.#add(passedOver("", line));
    if (!isEnded || mentionsFuture(text))
      this.context.problems.warn("fix-other-text", { value: text.trim().slice(0, 200) }, { file: this.file, line });
  }

  #add(report: FixReport): void {
    if (this.all.push(report) > LIMITS.rows) throw new Refusal("too-many-rows", {});
  }

  /** An intraday report has a `FIN` too. It is an earlier state, if the file also has the end of that day. */
  passOverIntraday(): void {
    for (const [at, day] of this.#intraday) {
      const { type, line } = this.all[at] as FixReport;
      if (this.#endedDays.has(day)) this.all[at] = passedOver(type, line);
    }
  }

  /** A report that was sent again must not make up for one that was lost. */
  checkTotals(): void {
    for (const { stated, line, reports } of this.#answers.values()) {
      const counted = new Set(reports.map((report) => (report.id ? report.id + report.packed : report))).size;
      if (counted < stated)
        this.context.problems.warn("fix-reports-missing", { stated, counted }, { file: this.file, line });
    }
  }
}

/** The reports were read as bytes. This gives their characters to the few that have more than ASCII, or XML's escapes. */
async function decode(reports: readonly FixReport[], file: MessageFile, named: string | undefined) {
  const isXml = file.standard === "FIXML";
  const toDecode = isXml ? /[\x80-\xff&]/ : /[\x80-\xff]/;
  const coded = reports.filter(({ id, packed }) => toDecode.test(packed) || toDecode.test(id));
  // A marked file in UTF-16 has already been turned into UTF-8.
  const isMarked = !!file.encoding?.startsWith("utf");
  const all = bytesOf(coded.map(({ id, packed }) => ` ${id} ${packed}`).join(""));
  const { encoding, isGuessed } = await toUtf8(all, isMarked ? "utf-8" : (named ?? file.encoding));
  const decoded = encoding === "utf-8" ? utf8Text : await decoderOf(encoding);
  const cellOf = (text: string): string => (isXml ? decodeXML(text).replaceAll(SOH, "\uFFFD") : text);
  const textOf = (bytes: string): string => decoded(bytesOf(bytes)).split(SOH).map(cellOf).join(SOH);
  for (const report of coded) [report.id, report.packed] = [textOf(report.id), textOf(report.packed)];
  return { encoding: isMarked ? (file.encoding ?? encoding) : encoding, isEncodingGuessed: isGuessed };
}

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
