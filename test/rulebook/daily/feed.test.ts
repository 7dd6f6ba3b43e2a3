// Captures of the feed, read as a tape.
import { describe, expect, test } from "vitest";
import { OFFICIAL_TERMS } from "../../../src/market/terms.js";
import { nodeHost } from "../../../src/node/host.js";
import { readTape } from "../../../src/rulebook/daily/tape/read-tape.js";
import * as feed from "../../support/captures.mjs";
import { baxJson, built, workspace } from "../../support/cli.js";
import { settleTape } from "../tapes.js";

const { bare, framed, numbered, option, packet, pcap, pcapHeader, quote, trade } = feed;
const [EARLY, LATE] = [trade("14:58:00", "CRAU24", "95.39", 10), trade("14:59:00", "CRAU24", "95.4", 10)];
const capture = (...packets) => Buffer.concat([pcapHeader(), ...packets]);
const inspect = (content) => {
  workspace({ capture: content });
  return baxJson("inspect", "capture");
};

test("inspect decodes every message that is read, and counts the others", async () => {
  const records = [
    feed.request("14:00:00", "BAXM24", 100, "2"),
    feed.swapRequest("R1FZ20", 50, "B"),
    feed.swapDepth("R1FZ20", 2),
    feed.swapTrade("14:30:00", "R1FZ20", "99.55", 5),
    feed.swapCancel("14:31:00", "R1FZ20", "99.55", 5),
    feed.swapQuote("R1FZ20"),
    feed.swapKeys("R1FZ20"),
    feed.SWAP_SUMMARIES_START,
    option("14:00:00"),
    option("14:00:01"),
    trade("14:00:00", "CGBM24", "118.2", 1),
  ];
  expect(await inspect(pcap(records))).toMatchObject({
    exit: 0,
    codes: [],
    reading: [
      {
        rows: 11,
        rowsUsed: 2,
        messageTypes: { DF: 1, DW: 1, HW: 1, CW: 1, IW: 1, FW: 1, JW: 1, QW: 1, H: 2, CF: 1 },
        firstRows: [
          { contract: "BAXM24", size: "100", side: "2", date: "2024-04-26" },
          { contract: "R1FZ20", size: "50", side: "B" },
          { bid: "99.5", ask: "99.6" },
          { time: "14:30:00", price: "99.55", volume: "5" },
          { type: "IW" },
        ],
      },
    ],
  });
});

test("a future's request for quote is read in version D4 too", async () =>
  expect(await inspect("\x02000000001DFQBAXZ1600000100B\x03")).toMatchObject({
    exit: 0,
    reading: [{ firstRows: [{ contract: "BAXZ16", size: "100", side: "B" }], setAside: [{ reason: "other-record" }] }],
  }));

describe("two trades give their average, with no warning", () => {
  const [first, second] = numbered([EARLY, LATE]);

  test.each([
    ["in version D8", bare([`${EARLY}      `, `${LATE}      `])],
    ["with a line end after each record", `${first}\r\n${second}\r\n`],
    ["in one packet", capture(packet(first + second))],
    ["in a big-endian file", pcap([EARLY, LATE], { isBigEndian: true })],
    ["as tcpdump -i any writes them", pcap([EARLY, LATE], { linkType: 276 })],
    ["as an older tcpdump -i any writes them, with a VLAN tag", pcap([EARLY, LATE], { linkType: 113, vlan: true })],
    ["with times in nanoseconds", pcap([EARLY, LATE], { magic: 0xa1b23c4d })],
    [
      "behind a VLAN tag and IP options, with bytes after the payload",
      pcap([EARLY, LATE], { vlan: true, ipOptions: 8, padding: 4 }),
    ],
    [
      "among other traffic",
      capture(packet("\x02\x01\x06\0", { port: 68 }), packet(first), packet(first, { protocol: 6 }), packet(second)),
    ],
    [
      "among fragments of other traffic",
      capture(
        packet(first),
        packet("a long answer", { port: 53, flags: 0x2000 }),
        packet("its end", { flags: 0x00b9 }),
        packet(second),
      ),
    ],
    ["when a packet comes twice", capture(packet(first), packet(second), packet(first))],
    [
      "when two destinations carry the same records",
      capture(packet(first), packet(first, { port: 2 }), packet(second)),
    ],
    ["when two destinations use the same numbers", capture(packet(first), packet(framed(LATE, 1), { port: 2 }))],
    ["when two destinations use distant numbers", capture(packet(first), packet(framed(LATE, 900), { port: 2 }))],
    ["when a packet comes late", capture(packet(first), packet(framed(option("14:59:30"), 3)), packet(second))],
    [
      "beside a trade that the feed cancels",
      bare([
        EARLY,
        LATE,
        trade("14:59:10", "CRAU24", "95.44", 9, " ", 5),
        feed.cancel("14:59:20", "CRAU24", "95.44", 9, 5),
      ]),
    ],
  ])("%s", async (_, content) => {
    const { of, codes } = await settleTape(content);
    expect([of("CRAU24"), codes]).toEqual(["95.3950 last-3-minutes", []]);
  });
});

test.each([
  ["bare records", bare([EARLY, option("14:58:30"), LATE])],
  ["a pcap file", pcap([EARLY, option("14:58:30"), LATE])],
])("%s may be cut into chunks anywhere", async (_, bytes) => {
  const content = Buffer.concat([bytes, ...Array(4).fill(bytes.subarray(bytes[0] === 2 ? 0 : 24))]);
  const chunks = async function* () {
    for (const byte of content) yield Uint8Array.of(byte);
  };
  const settings = { terms: OFFICIAL_TERMS, options: { columns: [], sheets: [] }, host: nodeHost(async () => {}) };
  const { receipts } = await readTape([{ name: "capture", chunks }], { close: 54e12 }, settings);
  expect(receipts.map((draft) => draft.finish())).toMatchObject([{ rows: 15, rowsUsed: 2, isWhole: true }]);
});

describe("a gap in the sequence", () => {
  test("is a warning at the record after it, and an error under --strict", async () => {
    const content = capture(packet(framed(EARLY, 7)), packet(framed(LATE, 10)));
    expect(await settleTape(content)).toMatchObject({
      exit: 0,
      problems: [{ code: "feed-gap", line: 2, message: expect.stringContaining("233.252.0.1:30001: numbers 8 to 9") }],
    });
    expect((await settleTape(content, { args: ["--strict"] })).exit).toBe(2);
  });

  test.each([
    [2, []],
    [3, ["feed-gap"]],
  ])("is looked for between files, where the second starts at %i", async (next, codes) =>
    expect(
      (await settleTape(bare([EARLY]), { files: { next: bare([LATE], next) }, args: ["--tape", "next"] })).codes,
    ).toEqual(codes),
  );
});

test.each([
  [" ", "regular", 1],
  ["I", "implied", 1],
  ["P", "strategy", 1],
  ["D", "cross", 1],
  ["T", "cross", 1],
  ["B", "block", 0],
  ["K", "block", 0],
  ["E", "efp", 0],
  ["R", "efr", 0],
  ["A", "other", 0],
])("a trade marked %j is of the type %s", async (marker, type, counted) => {
  const { row, flaggedTrades } = await settleTape(bare([trade("14:59:00", "CRAU24", "95.391", 1, marker)]));
  expect([flaggedTrades[0].type, row("CRAU24").trades.length]).toEqual([type, counted]);
});

test("a quote that comes again long afterwards does not bring its bid back", async () => {
  const quotes = numbered(
    Array.from({ length: 10_002 }, (_, index) => quote("14:59:00", "CRAU24", index === 0 ? "95.3" : "95.4", 5, "", 0)),
  );
  expect((await settleTape(quotes.join("") + quotes[0])).of("CRAU24")).toBe("95.4000 nearer-order");
});

test.each([
  ["CRAU24", ["trade-corrected@2"]],
  ["CGBM24", []],
])("a correction of a trade in %s gives %j", async (contract, found) =>
  expect((await settleTape(bare([LATE, feed.correction("14:59:30", contract, "95.39", 10, 1)]))).found).toEqual(found),
);

test("a bid at the opening price is no bid", async () => {
  const record = quote("14:59:00", "CRAU24", "95.38", 5, "95.5", 5).replace(feed.price("95.38"), "0000OUV ");
  expect((await settleTape(bare([record]))).of("CRAU24")).toBe("95.5000 nearer-order");
});

describe("a damaged capture is refused at its place", () => {
  const second = (record) => bare([EARLY, record]);

  // biome-ignore format: a table
  test.each([
    ["cut inside its last record", bare([EARLY, LATE]).subarray(0, -5), "feed-record-cut", "Record 2, at byte 80,"],
    ["cut inside its first record", bare([EARLY, LATE]).subarray(5), "feed-record-cut", "Record 1, at byte 0,"],
    ["with an option that runs into a trade", framed(option("14:00:00"), 1).slice(0, -9) + framed(LATE, 2), "feed-record-cut", "Record 1,"],
    ["with a packet that has lost its STX", capture(packet(framed(EARLY, 1).slice(1))), "feed-record-cut", "at byte 82 in packet 1"],
    ["cut inside a packet", pcap([EARLY, LATE]).subarray(0, -5), "capture-packet", "Packet 2, at byte 162, is cut"],
    ["cut inside its own header", pcapHeader().subarray(0, 10), "capture-packet", "at byte 0"],
    ["with a fragment", capture(packet(framed(EARLY, 1), { flags: 0x2000 })), "capture-packet", "fragment"],
    ["with only the last fragment of a packet", capture(packet(framed(EARLY, 1).slice(30), { flags: 0x00b9 }).fill("0", 50, 58)), "capture-packet", "fragment"],
    ["with a record one byte long", second(`${LATE} `), "feed-length", "has 79 bytes, and type CF has 78 or 84"],
    ["with a level missing", second(feed.swapDepth("R1FZ20", 2).slice(0, -29)), "feed-length", "type HW has 88"],
    ["with a futures trade under a header of D4", `\x02${framed(LATE, 1).slice(2)}`, "feed-header", "D7 and D8"],
    ["with a header that has no time", "\x020000000001C 145800\x03", "feed-header", "Record 1"],
    ["with a letter in a price", second(LATE.replace(feed.price("95.4"), "00009X41")), "feed-field", "field price"],
    ["with a trade that has no price", second(trade("14:59:00", "CRAU24", "", 1)), "feed-field", "field price"],
    ["with a time that does not exist", second(trade("14:61:00", "CRAU24", "95.4", 1)), "feed-field", "field time"],
    ["with a day that does not exist", second(trade("14:59:00", "CRAU24", "95.4", 1, " ", 1, "2024-04-31")), "feed-field", "field date"],
    ["with a price at the wrong scale", second(trade("14:59:00", "CRAU24", "954.0", 1)), "price-range", "954"],
    ["with two days", second(trade("14:59:00", "CRAU24", "95.4", 1, " ", 1, "2024-04-29")), "tape-days", "2024-04-29"],
    ["of another link type", pcapHeader({ linkType: 105 }), "capture-format", "105"],
  ])("%s", async (_, content, code, words) =>
    expect(await settleTape(content)).toMatchObject({ exit: 2, problems: [{ code, file: "tape", message: expect.stringContaining(words) }] }),
  );
});

test("a capture may come on standard input", () =>
  expect(built(["inspect", "-"], { input: pcap([EARLY, LATE]) })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("CF (2)"),
  }));
