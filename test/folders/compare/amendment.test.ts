import fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bax, baxJson, csvFilesIn, dataLines, filesUnder, put, read, workspace } from "../../support/cli.js";
import { BOOK, changed, compared, DATED_PRICES, runInto, twoRuns } from "../../support/comparing.js";
import { keyFiles } from "../../support/keys.js";
import { asObjects, inputFiles, market, REAL } from "../../support/markets.js";
import { model, shown, units } from "../../support/model.js";
import { seeded } from "../../support/seeds.js";
import { edit, rehash } from "../../support/tamper.js";

const ENTRY_FILES = {
  "trades.csv": ["liquidation-trades", "opening-trades"],
  "cash.csv": ["cash-adjustments"],
  "marks.csv": ["mark-to-market"],
};
const OLD_FILES = Object.values(ENTRY_FILES)
  .flat()
  .map((name) => `old/${name}.csv`);
const amend = (...args) => compared("--out", "amendment", ...args);

/** The new market keeps some of the old rows, gains others, and may take other prices, terms, netting or fee. */
const pairs = fc
  .record({
    old: market,
    other: market,
    kept: fc.infiniteStream(fc.constantFrom(true, true, true, false)),
    added: fc.nat(3),
    leaving: fc.constantFrom(undefined, "0101", "z"),
    joining: fc.constantFrom(undefined, "NEW"),
    taken: fc.subarray(["cra", "spread", "fee", "previous"], { maxLength: 2 }),
    terms: fc.constantFrom({}, {}, { counterparty: "0999X" }, { nextBusinessDate: "2024-04-30" }),
  })
  .map(({ old, other, kept, added, leaving, joining, taken, terms }) => {
    const rows = [
      ...old.rows.filter(({ member }) => kept.next().value && member !== leaving),
      ...other.rows.slice(0, added + 1).map((row) => ({ ...row, member: joining ?? row.member })),
    ];
    const nettingOf = ({ account }) => rows.findLast((row) => row.account === account).netting;
    const next = { ...old, ...Object.fromEntries(taken.map((key) => [key, other[key]])) };
    const previous = old.previous && (next.previous ?? REAL.previous);
    const settled = rows.map((row) => ({ ...row, netting: nettingOf(row), previous: previous && row.previous }));
    return [old, { ...next, previous, rows: settled, terms }];
  });

/** Runs the pair into `old` and `new`, and gives the options that name the new inputs. */
async function runPair(pair) {
  let inputs = [];
  workspace();
  for (const [index, given] of pair.entries()) {
    put({ ...inputFiles(given), "terms.json": JSON.stringify({ spread: given.spread, ...given.terms }) });
    inputs = ["--positions", "positions.csv", "--prices", "prices.csv", "--terms", "terms.json"];
    if (given.fee) inputs.push("--fee", given.fee);
    expect((await bax("dry-run", inputs, "--out", ["old", "new"][index])).status).toBe(0);
  }
  return inputs;
}

test("the old run and its amendment reconcile with the new inputs, and the totals are the model's", () =>
  fc.assert(
    fc.asyncProperty(pairs, async (pair) => {
      const inputs = await runPair(pair);
      const { written, members } = await amend();
      expect([written, (await baxJson("verify", "amendment")).codes]).toEqual([true, []]);

      const [before, after] = pair.map((given) => model(given));
      if (before["cash-adjustments"].length + after["cash-adjustments"].length > 0) {
        const received = OLD_FILES.filter((file) => dataLines(read(file)).length > 0);
        const { breaks, problems } = await baxJson("reconcile", inputs, "--received", ...received, "amendment");
        expect(breaks, JSON.stringify(problems)).toEqual([]);
      }

      const totals = [before, after].map((files) => asObjects("member-totals", files["member-totals"]));
      for (const member of new Set(totals.flat().map((row) => row.member))) {
        const change = (column) => {
          const [was, is] = totals.map((rows) => units(rows.find((row) => row.member === member)?.[column] || "0"));
          return shown(is - was, 2);
        };
        const {
          cashAdjustment = "0.00",
          markToMarket,
          fee = "0.00",
        } = members.find((each) => each.member === member) ?? {};
        expect([cashAdjustment, markToMarket ?? "0.00", fee]).toEqual(
          ["cash_adjustment", "mark_to_market", "fee"].map(change),
        );
      }
    }),
    { ...seeded(6), endOnFailure: true },
  ));

test("only the rows that changed are there, although a new row shifts every trade id", async () => {
  await twoRuns({ book: ["0101,AAA,BAXU24,2,0", ...changed("BAXZ24,0,4", "BAXZ24,0,5")] });
  await amend();
  expect(csvFilesIn("amendment")).toEqual({
    "trades.csv": `date,member,account,contract,cdcc_symbol,side,effect,quantity,price,counterparty,entry
2024-04-29,0101,FIRM,BAXZ24,BAX24DC16,BUY,CLOSE,4,95.2436,0961F,REVERSE
2024-04-29,0101,FIRM,CRAZ24,CRA24DC18,SELL,OPEN,4,95.5650,0961F,REVERSE
2024-04-29,0101,AAA,BAXU24,BAX24SP16,SELL,CLOSE,2,95.0736,0961F,BOOK
2024-04-29,0101,FIRM,BAXZ24,BAX24DC16,BUY,CLOSE,5,95.2436,0961F,BOOK
2024-04-29,0101,AAA,CRAU24,CRA24SP18,BUY,OPEN,2,95.3950,0961F,BOOK
2024-04-29,0101,FIRM,CRAZ24,CRA24DC18,SELL,OPEN,5,95.5650,0961F,BOOK
`,
    "cash.csv": `date,member,account,contract,cra_contract,side,quantity,exact_price,bax_price,cash_adjustment,currency,direction,entry
2024-04-29,0101,FIRM,BAXZ24,CRAZ24,SHORT,4,95.24362,95.2436,0.20,CAD,PAY,REVERSE
2024-04-29,0101,AAA,BAXU24,CRAU24,LONG,2,95.07362,95.0736,-0.10,CAD,RECEIVE,BOOK
2024-04-29,0101,FIRM,BAXZ24,CRAZ24,SHORT,5,95.24362,95.2436,0.25,CAD,PAY,BOOK
`,
    "marks.csv": `date,member,account,contract,side,quantity,previous_price,bax_price,mark_to_market,currency,direction,entry
2024-04-26,0101,FIRM,BAXZ24,SHORT,4,95.2350,95.2436,86.00,CAD,PAY,REVERSE
2024-04-26,0101,AAA,BAXU24,LONG,2,95.0650,95.0736,-43.00,CAD,RECEIVE,BOOK
2024-04-26,0101,FIRM,BAXZ24,SHORT,5,95.2350,95.2436,107.50,CAD,PAY,BOOK
`,
    "member-totals.csv": "member,cash_adjustment,mark_to_market,fee\n0101,-0.05,-21.50,0.00\n",
  });
  expect(fs.readdirSync("amendment/members")).toEqual(["0101"]);
});

test("an id with a comma and a quote is kept whole", async () => {
  const book = (long) => [`"A, ""B""",=X,BAXU24,${long},0`];
  await twoRuns({ book: book(2) }, { book: book(1) });
  await amend();
  expect(dataLines(read("amendment/trades.csv"))[0]).toBe(
    `2024-04-29,"A, ""B""",'=X,BAXU24,BAX24SP16,SELL,CLOSE,1,95.0736,0961F,REVERSE`,
  );
  expect((await bax("verify", "amendment")).status).toBe(0);
});

test("with no member affected, it is empty and verifies", async () => {
  await twoRuns();
  expect(await amend()).toMatchObject({ exit: 0, written: true });
  expect([
    Object.values(csvFilesIn("amendment")).flatMap(dataLines),
    (await bax("verify", "amendment")).status,
  ]).toEqual([[], 0]);
});

describe("a member's amendment", () => {
  const MEMBERS = ["ALPHA", "BRAVO", "CHARLIE", "DELTA"];
  /** Each member's rows are in a file of its own, named for it. */
  async function runOf(name, members, prices) {
    const files = members.map((member) => `${member}-${name}.csv`);
    for (const [index, member] of members.entries())
      put({
        [files[index]]: `member,account,contract,long,short\n${member},${member}-ACCOUNT,BAXU24,${name.length},0`,
      });
    put({ "prices.csv": prices });
    return baxJson("dry-run", "--positions", ...files, "--prices", "prices.csv", "--out", name);
  }

  test("holds nothing about any other member, nor about the whole run", async () => {
    workspace();
    const runs = [
      await runOf("old", MEMBERS.slice(0, 3), DATED_PRICES),
      await runOf("newer", MEMBERS.slice(1), DATED_PRICES.replace("95.395", "95.4")),
    ];
    const whole = await baxJson("compare", "old", "newer", "--out", "amendment");
    expect(fs.readdirSync("amendment/members")).toEqual(MEMBERS);
    for (const member of MEMBERS) {
      const folder = `amendment/members/${member}`;
      const text = filesUnder(folder)
        .map((path) => read(`${folder}/${path}`))
        .join();
      const theirs = runs.flatMap((run) => run.members.filter((each) => each.member !== member));
      const secrets = [
        ...theirs.map((each) => each.member),
        ...[...theirs, ...runs, whole].map(({ fingerprint }) => fingerprint),
      ];
      expect([text.includes(`${member}-ACCOUNT`), secrets.filter((secret) => text.includes(secret))]).toEqual([
        true,
        [],
      ]);
      const [oldFingerprint, newFingerprint] = runs.map(
        (run) => run.members.find((each) => each.member === member)?.fingerprint ?? null,
      );
      expect(await baxJson("verify", folder)).toMatchObject({ exit: 0, member, oldFingerprint, newFingerprint });
    }
  });

  test("is what that member gets from its own two folders", async () => {
    await twoRuns({ prices: DATED_PRICES.replace("95.565", "95.57") });
    await amend();
    await bax("compare", "old/members/0478", "new/members/0478", "--out", "own");
    const contents = (folder) =>
      filesUnder(folder)
        .filter((path) => path !== "SHA256SUMS")
        .map((path) => read(`${folder}/${path}`).replace(/"time".*|Run on.*UTC|Exécuté le.*UTC/, ""));
    expect(contents("own")).toEqual(contents("amendment/members/0478"));
  });
});

describe("between two live runs", () => {
  const live = (book) => ({ command: "convert", book, args: ["--sign", "k.pem"] });
  async function signed() {
    const runs = await twoRuns(live(changed("0478", "0999")), live(BOOK), keyFiles("k"));
    expect(await amend("--key", "k.pub", "--sign", "k.pem")).toMatchObject({
      exit: 1,
      codes: ["runs-differ"],
      written: true,
    });
    return runs.map(({ fingerprint }) => fingerprint);
  }

  test("it is signed throughout, and verify and its pages name both fingerprints", async () => {
    const fingerprints = await signed();
    for (const folder of ["amendment", "amendment/members/0478"])
      expect(await baxJson("verify", folder, "--key", "k.pub")).toMatchObject({
        exit: 0,
        mode: "amendment",
        signature: "valid",
        dryRun: false,
      });
    for (const text of [
      (await bax("verify", "amendment")).stdout,
      read("amendment/report.en.html"),
      read("amendment/report.fr.html"),
    ])
      expect(text).toMatch(new RegExp(fingerprints.join(".*"), "s"));
    expect(read("amendment/report.en.html")).not.toContain("DRY RUN");
  });

  test.each([
    ["an edited entry", () => edit("amendment/members/0478/cash.csv", "0.20", "0.21"), "verify-changed"],
    [
      "a lost file, despite fresh hashes",
      () => [fs.rmSync("amendment/marks.csv"), rehash("amendment")],
      "verify-missing",
    ],
  ])("%s is found", async (_, spoil, code) => {
    await signed();
    spoil();
    expect(await baxJson("verify", "amendment")).toMatchObject({ exit: 1, codes: expect.arrayContaining([code]) });
  });

  test("the same command again writes nothing, and another amendment never replaces it", async () => {
    await signed();
    const before = read("amendment/SHA256SUMS");
    expect(await amend("--sign", "k.pem")).toMatchObject({ exit: 1, written: false, out: "amendment" });
    expect(await baxJson("compare", "new", "old", "--out", "amendment")).toMatchObject({
      exit: 2,
      codes: ["folder-occupied"],
    });
    expect(read("amendment/SHA256SUMS")).toBe(before);
  });

  test.each(["old", "new/amendment", "new/members/more/amendment"])(
    "--out %s would spoil a run, and is refused",
    async (out) => {
      await signed();
      expect(await compared("--out", out)).toMatchObject({ exit: 2, codes: ["folder-in-source"] });
    },
  );
});

test.each(["old", "new"])(
  "if the %s run is a dry run, the amendment is marked as one, and cannot pass for live",
  async (dry) => {
    workspace();
    for (const name of ["old", "new"])
      await runInto(name, {
        command: name === dry ? "dry-run" : "convert",
        args: name === "new" ? ["--fee", "1"] : [],
      });
    await amend();
    expect((await bax("verify", "amendment/members/0101")).stdout).toContain("*** DRY RUN ***");
    expect(read("amendment/members/0101/statement.fr.html")).toContain("<title>SIMULATION");
    fs.rmSync("amendment/DRY-RUN.txt");
    edit("amendment/manifest.json", '"dryRun": true', '"dryRun": false');
    rehash("amendment");
    expect((await baxJson("verify", "amendment")).codes).toContain("verify-notice");
  },
);

describe("reconcile --member", () => {
  const reconciled = (...received) =>
    baxJson(
      "reconcile",
      "--positions",
      "new.csv",
      "--prices",
      "new-prices.csv",
      "--member",
      "0478",
      "--received",
      ...received,
    );

  test.each([
    ["among its own", { prices: DATED_PRICES.replace("95.565", "95.57") }],
    ["where they are all one other member's", { book: changed("BAXU24,10,0", "BAXU24,12,0") }],
  ])("leaves out other members' entries %s, with a warning", async (_, ofNew) => {
    await twoRuns(ofNew);
    await amend();
    const { exit, breaks, problems } = await reconciled(...OLD_FILES, "amendment");
    expect([exit, breaks]).toEqual([0, []]);
    expect(problems).toContainEqual(
      expect.objectContaining({ code: "received-other-members", file: join("amendment", "trades.csv") }),
    );
  });

  test("still takes the reversal of another member's file that came by mistake", async () => {
    await twoRuns();
    const wrong = "old/members/0101/cash-adjustments.csv";
    expect((await reconciled(wrong, "--out", "breaks")).exit).toBe(1);
    expect(await reconciled(wrong, "breaks/corrections")).toMatchObject({ exit: 0, breaks: [] });
  });
});
