import { describe, expect, test } from "vitest";
import { MESSAGES } from "../../../src/market/feed/layouts.js";
import { feedPrice, feedQuantity, formsOf, MALFORMED } from "../../../src/market/feed/record.js";
import * as feed from "../../support/captures.mjs";
import { dryRun } from "../../support/cli.js";

const { bare, pcap, summary, trade } = feed;
const [EARLY, LATE] = [trade("14:58:00", "CRAU24", "95.39", 10), trade("14:59:00", "CRAU24", "95.4", 10)];

describe("a layout adds up to the length that the exchange states", () => {
  const LENGTHS = {
    CF: [78, 84],
    IF: [69, 75],
    XF: [78],
    FF: [71],
    DF: [53],
    NF: [157],
    CW: [58],
    IW: [50],
    FW: [53],
    HW: [30],
    DW: [37],
    JW: [179],
    NW: [160],
    QW: [12],
  };

  test.each(Object.keys({ ...MESSAGES, ...LENGTHS }))("for %s", (type) =>
    expect([...formsOf(MESSAGES[type], 0).keys()]).toEqual(LENGTHS[type]),
  );
  test("for five levels of depth", () => expect([...formsOf(MESSAGES.HW, 5).keys()]).toEqual([30 + 5 * 29]));
});

test.each([
  ["09539504", "95.395"],
  ["00000950", "95"],
  ["00000019", "0.000000001"],
  ["0000125A", "-125"],
  ["0000125G", "-0.000125"],
  ["0000125Z", "1250"],
  ["0000125U", "125000000"],
  ["-00000243", "-0.024"],
  ["0000000 ", "null"],
  ["        ", "null"],
  ["0953950H", "Symbol(malformed)"],
  ["09 39504", "Symbol(malformed)"],
  ["       4", "Symbol(malformed)"],
])("the price %j is %s", (text, expected) => expect(String(feedPrice(text))).toBe(expected));

test.each([
  ["00250", 250],
  ["1248C", 124_800],
  ["0001J", 1e9],
  ["     ", 0],
  ["0001B", MALFORMED],
  ["    C", MALFORMED],
])("the quantity %j is %s", (text, expected) => expect(feedQuantity(text)).toBe(expected));

describe("a capture as a conversion's prices", () => {
  const SUMMARIES = [
    summary("CRAU24", "95.38", { reason: "S" }),
    LATE,
    summary("CRAU24", "95.395"),
    summary("BAXU24", "95.0736", { previous: "95.065" }),
    summary("ONXK24", "95"),
  ];

  test("gives its end-of-day summaries, with BAX's previous settlement", async () =>
    expect(await dryRun({ prices: pcap(SUMMARIES) })).toMatchObject({
      codes: [],
      estimated: false,
      months: [{ craPrice: "95.3950" }],
      totals: { markToMarket: "-215.00" },
      reading: [{}, { rows: 5, rowsUsed: 2 }],
    }));

  test("may have them only in its last file", async () =>
    expect(
      (await dryRun({ prices: bare([EARLY]), files: { rest: bare(SUMMARIES, 2) }, args: ["--prices", "rest"] })).codes,
    ).toEqual([]));
});
