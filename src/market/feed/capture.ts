// Reads captures of the feed as streams. Most of a capture is options, which are counted and never decoded.

import { latin1Text } from "../../shared/bytes.js";
import type { InputRecord } from "../../shared/inputs.js";
import { LIMITS } from "../../shared/limits.js";
import { Refusal } from "../../shared/problems/problem.js";
import { timeText } from "../../shared/times.js";
import { captureForm } from "../../tables/containers/container.js";
import type { Source } from "../../tables/containers/source.js";
import type { Fate, ReceiptDraft } from "../../tables/receipt.js";
import { beginReceipt, type ReadContext } from "../../tables/rows/context.js";
import type { Series } from "../series.js";
import { asciiText, type FeedFrame, type FeedHeader, framesIn, headerOf } from "./frames.js";
import { BARE_RECORDS, forEachPayload, type Payload } from "./payloads.js";
import { PcapPackets } from "./pcap.js";
import { FeedRecord } from "./record.js";
import { Sequences } from "./sequences.js";

/** Longer than any message that is decoded. */
const LONGEST_DECODED = 1_000;
const RECENT_QUOTES = 10_000;

/** The fields that `inspect` shows of the first records. */
const SHOWN = ["date", "time", "price", "volume", "bid", "ask", "size", "side", "settlement"];

/**
 * Is given each record of a contract whose rules we hold. It returns the record's fate, or `later` if it will put that
 * on the receipt itself.
 */
export type RecordReader = (record: FeedRecord, series: Series, receipt: ReceiptDraft) => Fate | "later";

/** The captures of one run. They may overlap or follow on from each other, so they share what has been seen. */
export class Captures {
  readonly #sequences = new Sequences();
  /** Whole records, sequence number included, so that only a true copy is taken for a repeat. */
  readonly #seen = new Set<string>();
  /**
   * There are far too many quotes to keep them all. An older quote that comes again is harmless, since it keeps its
   * time and number.
   */
  readonly #recentQuotes = new Set<string>();

  constructor(
    private readonly role: InputRecord["role"],
    private readonly context: ReadContext,
  ) {}

  async read(source: Source, read: RecordReader): Promise<void> {
    const { name: file } = source;
    const form = captureForm(source.head);
    if (form === "pcapng") throw new Refusal("capture-format", { linkType: undefined });
    const packets = form === "pcap" ? new PcapPackets() : undefined;
    const messageTypes = new Map<string, number>();
    const receipt = beginReceipt({ role: this.role, file, columns: [], messageTypes }, this.context);
    let records = 0;
    const take = (payload: Payload): void => {
      for (const frame of framesIn(payload, records)) {
        const header = headerOf(frame);
        const { sequence, type } = header;
        records++;
        receipt.countIn(1);
        messageTypes.set(type, (messageTypes.get(type) ?? 0) + 1);
        this.#sequences.see(payload.destination, sequence, file, records);
        const fate = this.#fateOf(frame, header, receipt, read);
        if (fate !== "later") receipt.record(fate, records);
      }
    };
    await forEachPayload(source, packets ?? BARE_RECORDS, take, () => this.context.host.progress("reading", records));
    receipt.reachEnd();
    if (packets?.otherPackets)
      this.context.problems.note("capture-other-packets", { count: packets.otherPackets }, { file });
  }

  /** Once every capture is read. After an error, what was left unread would only show as a gap. */
  finish(): void {
    const { problems } = this.context;
    if (problems.errorCount === 0) this.#sequences.reportGaps(problems);
  }

  #fateOf(
    { bytes, at }: FeedFrame,
    { type, message }: FeedHeader,
    receipt: ReceiptDraft,
    read: RecordReader,
  ): Fate | "later" {
    if (!message) return "other-record";
    const text = bytes.length > LONGEST_DECODED ? latin1Text(bytes) : asciiText(bytes);
    const seen = message.kind === "quote" ? this.#recentQuotes : this.#seen;
    if (seen.has(text)) return "repeated";
    const record = new FeedRecord(text, type, message, at);
    const { series } = record;
    if (!series) return "root" in message.body ? "other-product" : "other-record";
    if (this.#recentQuotes.size >= RECENT_QUOTES) this.#recentQuotes.clear();
    if (seen.add(text).size > LIMITS.rows) throw new Refusal("too-many-rows", {});
    if (receipt.wantsFirstRows) {
      const values = Object.fromEntries(SHOWN.map((field) => [field, record.text(field)]));
      const time = values.time && timeText(record.time);
      receipt.addFirstRow(at.record, { type, contract: series.name, ...values, date: record.date, time });
    }
    return read(record, series, receipt);
  }
}
