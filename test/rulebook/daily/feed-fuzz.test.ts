// Whatever is done to a capture or a tape, the result is prices or a problem with its file: never a crash.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as feed from "../../support/captures.mjs";
import { baxJson, POSITIONS, put, workspace } from "../../support/cli.js";
import { seeded } from "../../support/seeds.js";
import { TAPE_INPUTS, THURSDAY, tapeOf } from "../tapes.js";

const RECORDS = [
  feed.trade("14:58:00", "CRAU24", "95.395", 10, " ", 1),
  feed.cancel("14:58:30", "CRAU24", "95.395", 10, 1),
  feed.quote("14:59:00", "OISM24", "97.91", 25, "97.93", 25),
  feed.option("14:59:00"),
  feed.request("14:59:00", "BAXM24", 100, "B"),
  feed.swapTrade("14:30:00", "R1FZ20", "99.55", 5),
  feed.swapDepth("R1FZ20", 2),
  feed.swapSummary("R1FZ20", ["1.5", "-0.25", "0.01"]),
  feed.summary("CRAU24", "95.395"),
];
const TABLE = tapeOf([
  "14:58:00 CRAU24 trade 95.395 10 - 1",
  "14:58:30 CRAU24 cancel - - - 1",
  "14:59:00 OISM24 bid 97.91 25",
]);

const edit = fc.record({
  at: fc.nat(),
  removed: fc.constantFrom(0, 1, 1, 1, 7, 5000),
  added: fc.oneof(
    fc.constantFrom(..."\x02\x03 09AFWZ-").map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 2 }),
  ),
});

const edited = (bytes, { at, removed, added }) =>
  Buffer.concat([bytes.subarray(0, at % bytes.length || 1), added, bytes.subarray((at % bytes.length || 1) + removed)]);

test.each([
  ["bare records", feed.bare(RECORDS)],
  ["a pcap file", feed.pcap(RECORDS)],
  ["a table", Buffer.from(TABLE)],
])("damage to %s never crashes a command", async (_, original) => {
  workspace({ "prices.csv": THURSDAY, "book.csv": POSITIONS });
  const commands = fc.constantFrom(
    ["daily-settlement", ...TAPE_INPUTS],
    ["daily-settlement", ...TAPE_INPUTS, "tape"],
    ["dry-run", "--positions", "book.csv", "--prices", "tape"],
    ["inspect", "tape"],
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), commands, async (edits, command) => {
      put({ tape: edits.reduce(edited, original) });
      const { exit, problems } = await baxJson(command);
      expect(exit, JSON.stringify(problems)).toBeLessThan(3);
    }),
    seeded(20),
  );
});
