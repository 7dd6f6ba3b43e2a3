// A member's archive and its amendments, received together.
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bax, baxJson, put, read, workspace } from "../../support/cli.js";
import { DATED_PRICES, runInto } from "../../support/comparing.js";
import { seeded } from "../../support/seeds.js";

/** A balanced market, in which member 0101 is long BAXU24 in two accounts. */
const marketOf = (firm, client, more = []) => [
  `0101,FIRM,BAXU24,${firm},0`,
  `0101,CLIENT,BAXU24,${client},0`,
  `0215,OMNI,BAXU24,0,${firm + client}`,
  ...more,
];

/** Makes the live runs `run0`, `run1` and so on, and `amend1` from the first to the second. Each is packed too. */
async function history(...runs) {
  workspace();
  for (const [at, run] of runs.entries()) {
    await runInto(`run${at}`, { command: "convert", ...(Array.isArray(run) ? { book: run } : run) });
    if (at > 0) await bax("compare", `run${at - 1}`, `run${at}`, "--out", `amend${at}`);
    for (const name of at > 0 ? [`run${at}`, `amend${at}`] : ["run0"]) await bax("pack", name, "--out", `${name}-sent`);
  }
}

const zip = (name, member = "0101") => `${name}-sent/${member}.zip`;
const folder = (name) => `${name}/members/0101`;
const inputsOf = (run) => ["--positions", `${run}.csv`, "--prices", `${run}-prices.csv`];
const reconciled = (run, ...received) =>
  baxJson("reconcile", inputsOf(run), "--member", "0101", "--received", ...received);
const outOfDate = ({ notes }) => notes.filter(({ code }) => code === "received-out-of-date").map(({ file }) => file);
const NEW_PRICE = DATED_PRICES.replace("95.395", "95.4");

test("an archive and its amendments reconcile in any order, as folders or archives, and not with one left out", async () => {
  const last = { book: marketOf(12, 7), prices: NEW_PRICE };
  await history(marketOf(10, 5), marketOf(12, 5), marketOf(12, 7), last);
  const names = ["run0", "amend1", "amend2", "amend3"];
  const forms = fc.infiniteStream(fc.constantFrom(zip, folder));
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(names, { minLength: 4 }), forms, async (order, form) => {
      const given = order.map((name) => form.next().value(name));
      const found = await reconciled("run3", ...given, "--strict");
      expect(found).toMatchObject({ exit: 0, verdict: "complete" });
      expect(outOfDate(found)).toHaveLength(2);
      for (const left of ["amend1", "amend2"]) {
        const { exit, codes } = await reconciled("run3", ...given.filter((path) => !path.startsWith(left)));
        expect([exit, codes[0]]).toEqual([2, "amendment-unlinked"]);
      }
    }),
    seeded(5),
  );
  expect((await reconciled("run3", ...names.slice(0, 3).map((name) => zip(name)))).exit).toBe(1);
  expect((await reconciled("run3", zip("run1"), zip("amend3"), zip("amend2"))).verdict).toBe("complete");
});

test("what is out of date is named, and the clients can be confirmed from the rest", async () => {
  await history(marketOf(10, 5), marketOf(12, 5));
  const args = [zip("run0"), zip("amend1"), "--account-statements", "--out", "out"];
  const found = await reconciled("run1", ...args);
  expect(found.skippedFiles).toEqual(expect.arrayContaining(["positions-after.csv", "settlement-prices.csv"]));
  expect(found.notCompared).toEqual(["position", "price"].map((kind) => ({ kind, why: "out-of-date" })));
  expect(read("out/clients/allocations.csv")).toContain("0101,FIRM,FIRM,12,0,-0.60,RECEIVE,");
  for (const language of ["en", "fr"])
    expect(read(`out/reconciliation.${language}.html`)).toMatch(/positions-after\.csv.{0,80}(amendment|rectificatif)/);
});

test("an archive alone, or beside another member's amendment, has its positions compared", async () => {
  await history(marketOf(10, 5), marketOf(12, 5));
  expect((await reconciled("run0", zip("run0"))).compared.map(({ kind }) => kind)).toContain("position");
  const found = await reconciled("run0", zip("run0"), zip("amend1", "0215"));
  expect([found.exit, outOfDate(found)]).toEqual([2, []]);
  expect(found.codes).toContain("amendment-unlinked");
});

test("a missed amendment is refused, even where the book missed the same correction", async () => {
  await history(marketOf(10, 5), marketOf(12, 5), marketOf(12, 7), marketOf(12, 9));
  put({ "run2.csv": read("run2.csv").replace("BAXU24,12", "BAXU24,10") });
  expect((await reconciled("run2", zip("run0"), zip("amend2"))).codes).toEqual(["amendment-unlinked"]);
  const named = ["liquidation-trades", "opening-trades", "cash-adjustments"].map((name) => `run0/${name}.csv`);
  expect((await reconciled("run3", ...named, zip("amend1"), zip("amend3"))).codes).toContain("amendment-unlinked");
});

test("beside a register and a cash file, an amendment's marks count only if the first marks are given", async () => {
  await history(marketOf(10, 5), marketOf(12, 5));
  const ofRun = (name) => `${folder("run0")}/${name}.csv`;
  const booked = ["liquidation-trades", "opening-trades", "cash-adjustments"].map(ofRun);
  const found = await reconciled("run1", zip("amend1"), ...booked, "--strict");
  expect(found).toMatchObject({ exit: 0, verdict: "complete" });
  expect(found.notes).toMatchObject([{ code: "amendment-marks-alone", file: `${zip("amend1")}/marks.csv` }]);

  const withMarks = await reconciled("run1", zip("amend1"), ...booked, ofRun("mark-to-market"));
  expect(withMarks).toMatchObject({ exit: 0, notes: [] });
  expect(withMarks.compared.map(({ kind }) => kind)).toContain("mark-to-market");
  const required = ["--kinds", "liquidation,opening,cash-adjustment,mark-to-market"];
  expect((await reconciled("run1", zip("amend1"), ...booked, required)).exit).toBe(1);
});

test("beside cash by account, an amendment is refused, so that no correction books the cash again", async () => {
  await history(marketOf(10, 5), marketOf(12, 5));
  const trades = ["liquidation-trades", "opening-trades"].map((name) => `${folder("run0")}/${name}.csv`);
  put({ "cash.csv": "account,amount\nFIRM,-0.50\nCLIENT,-0.25\n" });
  expect((await reconciled("run0", ...trades, "cash.csv")).exit).toBe(0);
  const { exit, codes } = await reconciled("run1", ...trades, "cash.csv", zip("amend1"), "--out", "out");
  expect([exit, codes, fs.existsSync("out")]).toEqual([2, ["amendment-cash-alone"], false]);
});

test("archives that were put in one folder are named as not read", async () => {
  await history(marketOf(10, 5), marketOf(12, 5));
  put({ "sent/first.zip": fs.readFileSync(zip("run0")), "sent/second.zip": fs.readFileSync(zip("amend1")) });
  const { exit, problems } = await reconciled("run1", "sent");
  expect([exit, problems[0].message]).toEqual([2, expect.stringMatching(/first\.zip.*second\.zip.*by itself/)]);
});

test("an amendment is refused if it comes twice, under whatever name, or is the member's own copy of it", async () => {
  await history(marketOf(10, 5), marketOf(12, 5));
  await bax("compare", zip("run0"), zip("run1"), "--out", "own");
  for (const again of [zip("amend1"), folder("amend1"), "amend1", "own"]) {
    const { exit, codes } = await reconciled("run1", zip("run0"), zip("amend1"), again);
    expect([exit, codes]).toEqual([2, expect.arrayContaining(["amendment-twice"])]);
  }
});

test("a correction that was undone and made again counts each time, but a copy does not", async () => {
  await history(marketOf(10, 5), marketOf(12, 5), marketOf(10, 5), marketOf(12, 5));
  const [run, ...amendments] = ["run0", "amend1", "amend2", "amend3"].map((name) => zip(name));
  expect((await reconciled("run3", ...amendments.toReversed(), run)).verdict).toBe("complete");
  expect((await reconciled("run3", run, ...amendments.slice(0, 2), amendments[0])).codes).toEqual(["amendment-twice"]);
});

test("a new price that brought the member no amendment does not break its chain", async () => {
  const others = ["0215,OMNI,BAXZ24,3,0", "0478,FIRM,BAXZ24,0,3"];
  const prices = DATED_PRICES.replace("95.565", "95.57");
  await history(
    marketOf(10, 5, others),
    { book: marketOf(10, 5, others), prices },
    { book: marketOf(12, 5, others), prices },
  );
  expect(fs.existsSync(zip("amend1"))).toBe(false);
  expect((await reconciled("run2", zip("run0"), zip("amend2"))).verdict).toBe("complete");
});

test("the whole market's folders make a chain too, by themselves or with members' amendments", async () => {
  const joined = marketOf(12, 5, ["0215,OMNI,BAXZ24,3,0", "0478,FIRM,BAXZ24,0,3"]);
  await history(marketOf(10, 5), marketOf(12, 5), joined);
  const ofMarket = (...received) => baxJson("reconcile", inputsOf("run2"), "--received", ...received);
  expect((await ofMarket("amend2", "run0", "amend1")).verdict).toBe("complete");
  expect((await ofMarket("run0", "amend1", zip("amend2", "0215"), zip("amend2", "0478"))).verdict).toBe("complete");
  expect((await ofMarket("run0", "amend2")).codes).toEqual(["amendment-unlinked"]);
  // A member that had no positions in the first run has nothing but its amendment.
  expect((await ofMarket(zip("amend2", "0478"), "--member", "0478")).verdict).toBe("complete");
});
