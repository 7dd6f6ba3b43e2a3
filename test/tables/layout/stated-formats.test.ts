// Seeded books and registers, as records of fixed width and in the known layouts: whole, and then damaged.
import fc from "fast-check";
import { expect, test } from "vitest";
import { baxJson, put, workspace } from "../../support/cli.js";
import {
  bookRecords,
  books,
  CRA_PRICES,
  cashRecords,
  cleanBook,
  corePortfolio,
  gmiActivity,
  gmiPositions,
  MEMBER,
  RECORDS_PROFILE,
  sentFor,
  tradeRecords,
} from "../../support/layouts.js";
import { seeded, showCounts } from "../../support/seeds.js";

const COMMON = ["--prices", "prices.csv", "--member", MEMBER, "--profile", "profile.json"];
const dryRun = (book) => baxJson("dry-run", COMMON, "--positions", book);
const reconcile = (...received) =>
  baxJson("reconcile", COMMON, "--positions", "clean.csv", ...received.map((file) => ["--received", file]));

/** A trade that was booked wrongly is cancelled, and is then booked again. The known layouts describe no cancellation. */
function filesFor(book, wrongAt) {
  const { trades, cash } = sentFor(book);
  const right = trades[wrongAt % trades.length];
  const wrong = { ...right, quantity: right.quantity + 10_000 };
  return {
    "clean.csv": cleanBook(book),
    "book.dat": bookRecords(book),
    "trades.dat": tradeRecords([{ ...wrong, isCancelled: true }, ...trades]),
    "cash.dat": cashRecords(cash),
    "positions.csv": gmiPositions(book),
    "activity.csv": gmiActivity(trades),
    "portfolio.csv": corePortfolio(book),
  };
}

const begin = () => workspace({ "prices.csv": CRA_PRICES, "profile.json": RECORDS_PROFILE });
const BOOKS = ["book.dat", "positions.csv", "portfolio.csv"];

test("each format gives the clean file's result", async () => {
  begin();
  await fc.assert(
    fc.asyncProperty(books, fc.nat(), async (book, wrongAt) => {
      put(filesFor(book, wrongAt));
      const { fingerprint } = await dryRun("clean.csv");
      expect(fingerprint).toHaveLength(64);
      for (const file of BOOKS) expect(await dryRun(file), file).toMatchObject({ exit: 0, codes: [], fingerprint });
      for (const trades of ["trades.dat", "activity.csv"]) {
        const { exit, codes, breaks, compared } = await reconcile(trades, "cash.dat");
        expect([exit, codes, breaks], trades).toEqual([0, [], []]);
        expect(compared.map(({ received }) => received.rows)).toEqual([book.length, book.length, book.length]);
      }
    }),
    seeded(12),
  );
});

const splice = (text, at, removed, added = "") => text.slice(0, at) + added + text.slice(at + removed);
const onLine = (change) => (text, at) => {
  const all = text.split("\n").slice(0, -1);
  const line = 1 + (at % (all.length - 2));
  return `${all.toSpliced(line, 1, ...change(all[line], at)).join("\n")}\n`;
};

/** A digit that becomes another leaves no trace in these formats, and nor does a file that stops at the end of a line. */
const DAMAGE = {
  "a character is lost": onLine((line, at) => [splice(line, at % line.length, 1)]),
  "a digit is added": onLine((line, at) => [splice(line, at % line.length, 0, "1")]),
  "a figure is garbled": onLine((line) => [splice(line, line.length - 2, 1, "?")]),
  "a line is lost": onLine(() => []),
  "a line is doubled": onLine((line) => [line, line]),
  "a line is broken": onLine((line, at) => splice(line, 1 + (at % (line.length - 1)), 0, "\n").split("\n")),
  "the file stops in a line": (text, at) => {
    const last = text.trimEnd().lastIndexOf("\n");
    return text.slice(0, last - 1 - (at % 15));
  },
};

const isDoubted = ({ exit, openPoints }, before) => exit !== 0 || openPoints.length > before.openPoints.length;

test("damaged records are refused or leave a point open, unless their figures are the same", async () => {
  begin();
  const counts = { doubted: 0, same: 0 };
  await fc.assert(
    fc.asyncProperty(books, fc.nat(), async (book, at) => {
      const files = filesFor(book, at);
      const runs = {
        "book.dat": () => dryRun("book.dat"),
        "trades.dat": () => reconcile("trades.dat", "cash.dat"),
        "cash.dat": () => reconcile("trades.dat", "cash.dat"),
      };
      for (const [file, run] of Object.entries(runs)) {
        put(files);
        const whole = await run();
        expect(whole.exit).toBe(0);
        for (const [name, damage] of Object.entries(DAMAGE)) {
          put({ [file]: damage(files[file], at) });
          const found = await run();
          expect([0, 1, 2], `${file}: ${name}`).toContain(found.exit);
          counts[isDoubted(found, whole) ? "doubted" : "same"]++;
          if (isDoubted(found, whole)) continue;
          expect([found.fingerprint, found.compared], `${file}: ${name}`).toEqual([whole.fingerprint, whole.compared]);
        }
      }
    }),
    seeded(6),
  );
  showCounts(counts);
});

// These layouts have no count and no fixed length. The clearing house's positions, or the book, are what shows a loss.
test("a damaged file in a confirmed known layout never gives other figures without a sign of it", async () => {
  await fc.assert(
    fc.asyncProperty(books, fc.nat(), async (book, at) => {
      const files = filesFor(book, at);
      const runs = {
        "positions.csv": ["dry-run", "--positions", "positions.csv", "--cleared", "clean.csv"],
        "portfolio.csv": ["dry-run", "--positions", "portfolio.csv", "--cleared", "clean.csv"],
        "activity.csv": [
          "reconcile",
          "--positions",
          "clean.csv",
          "--received",
          "activity.csv",
          "--received",
          "cash.dat",
        ],
      };
      for (const [file, command] of Object.entries(runs)) {
        workspace({ ...files, "prices.csv": CRA_PRICES, "profile.json": RECORDS_PROFILE });
        const line = [...command, ...COMMON.slice(0, 4)];
        await baxJson(line, "--profile", "profile.json", "--save-profile", "confirmed.json");
        const run = () => baxJson(line, "--profile", "confirmed.json");
        const whole = await run();
        expect(whole.problems, file).toEqual([]);
        expect(whole.openPoints.map(({ code }) => code)).not.toContain("layout-unconfirmed");
        for (const [name, damage] of Object.entries(DAMAGE)) {
          put({ [file]: damage(files[file], at) });
          const found = await run();
          expect([0, 1, 2], `${file}: ${name}`).toContain(found.exit);
          if (isDoubted(found, whole)) continue;
          expect([found.fingerprint, found.compared], `${file}: ${name}`).toEqual([whole.fingerprint, whole.compared]);
        }
      }
    }),
    seeded(4),
  );
});
