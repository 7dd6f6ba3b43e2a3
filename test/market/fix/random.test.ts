// Random books and registers in each notation, against the same rows as CSV. Then the same files, damaged.
import { expect, test } from "vitest";
import { baxJson, put, workspace } from "../../support/cli.js";
import { filesOf, historyOf, POSITION_WRITERS, TRADE_WRITERS } from "../../support/fix-writers.js";
import { asObjects, CODES, csv, inputFiles, REAL } from "../../support/markets.js";
import { model } from "../../support/model.js";
import { randomFrom } from "../../support/planting.js";
import { showCounts, trials } from "../../support/seeds.js";

const seeds = (count) => Array.from({ length: trials(count) }, (_, at) => 20240426 + 7919 * at);
const tableOf = (rows, columns) =>
  csv(
    columns.join(),
    rows.map((row) => columns.map((column) => row[column])),
  );
const TRADE_COLUMNS = ["member", "account", "contract", "side", "quantity", "price"];

/** Writes a book and its clean files, whose figures come from the independent model. */
function prepare(random) {
  const rows = Array.from({ length: 3 + random.below(8) }, (_, at) => {
    const [long, short] = random.pick([
      [1 + random.below(500), 0],
      [0, 1 + random.below(500)],
      [1 + random.below(9), 10 + random.below(9)],
    ]);
    return {
      member: random.pick(["0101", "0215"]),
      account: `A-${at}`,
      contract: `BAX${random.pick(CODES)}`,
      long,
      short,
      netting: "gross",
    };
  });
  const files = model({ ...REAL, rows });
  const trades = ["liquidation-trades", "opening-trades"].flatMap((name) => asObjects(name, files[name]));
  put({
    "prices.csv": inputFiles({ ...REAL, rows })["prices.csv"],
    "book.csv": tableOf(rows, ["member", "account", "contract", "long", "short"]),
    "trades.csv": tableOf(trades, TRADE_COLUMNS),
    "cash.csv": tableOf(asObjects("cash-adjustments", files["cash-adjustments"]), [
      "member",
      "account",
      "contract",
      "side",
      "quantity",
      "cash_adjustment",
    ]),
  });
  return { positions: rows.map((position, at) => ({ id: `P${at}`, position, count: rows.length })), trades };
}

/** Writes each text as a file, and gives their names. */
function named(texts) {
  const files = Object.fromEntries(texts.map((text, at) => [`sent-${at}`, text]));
  put(files);
  return Object.keys(files);
}

const dryRun = (book) => baxJson("dry-run", "--netting", "gross", "--prices", "prices.csv", "--positions", book);
const reconcile = (book, received) =>
  baxJson(
    "reconcile",
    "--netting",
    "gross",
    "--prices",
    "prices.csv",
    "--positions",
    book,
    "--received",
    received,
    "cash.csv",
  );

test.each(Object.keys(POSITION_WRITERS))("a book of %s gives the clean book's result", async (name) => {
  workspace();
  for (const random of seeds(6).map(randomFrom)) {
    const { positions } = prepare(random);
    const files = named(filesOf(positions, POSITION_WRITERS[name], random, { mayLackTotal: true }));
    const { fingerprint } = await dryRun("book.csv");
    expect(fingerprint).toBeTruthy();
    expect(await dryRun(files)).toMatchObject({ exit: 0, codes: [], fingerprint });
  }
});

test.each(Object.keys(TRADE_WRITERS))("a register of %s gives the clean register's result", async (name) => {
  workspace();
  for (const random of seeds(6).map(randomFrom)) {
    const { trades } = prepare(random);
    const writer = TRADE_WRITERS[name];
    const files = named(
      filesOf(historyOf(trades, random), writer, random, { count: 1 + random.below(3), mayLackTotal: true }),
    );
    const { compared } = await reconcile("book.csv", "trades.csv");
    // A log has its times, so its files may be given in any order.
    const found = await reconcile("book.csv", writer.version ? files.toReversed() : files);
    expect(found).toMatchObject({ exit: 0, codes: [], verdict: "complete", compared });
  }
});

const messagesIn = (text) => [...text.matchAll(/8=FIX.*?.10=\d{3}.|<((?:f:)?(?:PosRpt|TrdCaptRpt)) .*?<\/\1>/gs)];
const spliced = (text, at, length, added = "") => text.slice(0, at) + added + text.slice(at + length);

/** These leave FIXML, which has no checksum, either ill-formed or with another number of messages. */
const LOSSES = [
  (text, { below }) => text.slice(0, 1 + below(text.length - 1)),
  (text, { pick }) => {
    const found = pick(messagesIn(text));
    return spliced(text, found.index, found[0].length);
  },
  (text, { pick, below }) => {
    const found = pick(messagesIn(text));
    const kept = 1 + below(found[0].length - 2);
    return spliced(text, found.index + kept, found[0].length - kept);
  },
  (text, { pick }) => spliced(text, pick([...text.matchAll(/[<>"=]/g)]).index, 1),
];
const CHANGES = [
  (text, { pick, below }) => spliced(text, pick([...text.matchAll(/\d/g)]).index, 1, `${below(10)}`),
  (text, { below }) => spliced(text, below(text.length), 1 + below(40)),
  (text, { below }) => spliced(text, below(text.length), below(2), String.fromCharCode(below(256))),
];

/** A defect of ours is reported as an internal error, with another status. */
const isAnswer = ({ exit }) => [0, 1, 2].includes(exit);

test.each(Object.keys(POSITION_WRITERS))("a damaged book of %s is refused, doubted or unchanged", async (name) => {
  workspace();
  const [writer, counts] = [POSITION_WRITERS[name], { refused: 0, doubted: 0, unchanged: 0 }];
  for (const random of seeds(3).map(randomFrom)) {
    const [text] = filesOf(prepare(random).positions, writer, random);
    const clean = await dryRun("book.csv");
    expect(await dryRun(named([text]))).toMatchObject({ codes: [], fingerprint: clean.fingerprint });
    for (const damage of [...LOSSES, ...CHANGES, ...LOSSES, ...CHANGES]) {
      const files = named([damage(text, random)]);
      // A changed figure in FIXML shows only against what was received.
      const isUnprovable = !writer.version && CHANGES.includes(damage);
      const found = await (isUnprovable ? reconcile(files, "trades.csv") : dryRun(files));
      expect(found, JSON.stringify(found.problems)).toSatisfy(isAnswer);
      const isDoubted = found.codes.length > 0 || (isUnprovable && found.verdict !== "complete");
      counts[found.exit === 2 ? "refused" : isDoubted ? "doubted" : "unchanged"]++;
      if (!isDoubted) expect((await dryRun(files)).fingerprint).toBe(clean.fingerprint);
    }
  }
  showCounts(counts);
  expect(counts.refused).toBeGreaterThan(counts.unchanged);
});

test.each(Object.keys(TRADE_WRITERS))("no damage to a register of %s hides its wrong trade", async (name) => {
  workspace();
  const [writer, counts] = [TRADE_WRITERS[name], { refused: 0, failed: 0, incomplete: 0 }];
  for (const random of seeds(2).map(randomFrom)) {
    // The first trade is booked rightly, and then corrected wrongly. If that correction were lost, all would agree.
    const [first, ...others] = prepare(random).trades;
    const right = { does: "new", id: "RIGHT", tradeId: "SPOILT", trade: first };
    const wrong = { ...right, does: "correct", id: "WRONG", names: "RIGHT", trade: { ...first, price: "77.7777" } };
    const [text] = filesOf([right, wrong, ...historyOf(others, random)], writer, random);
    const spoilers = messagesIn(text).filter(([message]) => message.includes("WRONG"));
    const withoutCorrection = () => spoilers.reduce((left, [message]) => left.replace(message, ""), text);
    const ofCorrection = (damage) => () => text.replace(spoilers[0][0], (message) => damage(message, random));
    expect((await reconcile("book.csv", named([text]))).breaks).toMatchObject([{ field: "price" }]);
    for (const damage of [withoutCorrection, ...LOSSES, ...CHANGES, ...[...LOSSES, ...CHANGES].map(ofCorrection)]) {
      const found = await reconcile("book.csv", named([damage(text, random)]));
      expect(found, JSON.stringify(found.problems)).toSatisfy(isAnswer);
      expect(found.verdict).not.toBe("complete");
      counts[found.exit === 2 ? "refused" : found.verdict]++;
    }
  }
  showCounts(counts);
  expect(counts.refused).toBeGreaterThan(counts.failed);
});
