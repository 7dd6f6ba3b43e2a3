import { describe, expect, test } from "vitest";
import { baxJson, dryRun, HEADER, INPUTS, PRICES, put, read, workspace } from "../../support/cli.js";
import { workbook } from "../../support/workbooks.js";

const under = (entries, positions, args = []) =>
  dryRun({
    positions: positions.join("\n"),
    files: { "p.json": JSON.stringify({ files: [entries].flat() }) },
    args: ["--member", "1", "--profile", "p.json", ...args],
  });
const COLUMNS = { account: "K", contract: "C", quantity: "Q" };
const BY_PLACE = { account: "#1", contract: "#2", quantity: "#3" };

// biome-ignore format: a table
test.each([
  ["header", { header: 2, columns: BY_PLACE }, ["x,y,z", "1st,2nd,3rd", "A,BAXU24,5"]],
  ["header, under a title that was not there before", { header: 2, columns: COLUMNS }, ["Report", "In USD", "K,C,Q", "A,BAXU24,5"]],
  ["no header", { header: "none", columns: BY_PLACE }, ["A,BAXU24,5"]],
  ["places, over a header", { match: "*.csv", columns: BY_PLACE }, ["K,C,Q", "A,BAXU24,5"]],
  ["separator", { separator: "|", columns: { ...COLUMNS, account: "K,1" } }, ["K,1|C|Q", "A|BAXU24|5"]],
  ["dateOrder", { dateOrder: "ymd", columns: { ...COLUMNS, date: "D" } }, ["K,C,Q,D", "A,BAXU24,5,24/04/26"]],
  ["values", { columns: { ...COLUMNS, side: "S" }, values: { side: { 1: "buy" }, contract: { "ba-sep": "BAXU24" } } }, ["K,C,Q,S", "A,BA-SEP,5,1.0"]],
  ["drop", { columns: COLUMNS, drop: { L: ["2", ""] } }, ["K,C,Q,L", "A,BAXU24,5,1", "A,BAXU24,7,2", "A,BAXU24,9,"]],
  ["totals", { columns: COLUMNS, totals: false, drop: { K: "Total" } }, ["K,C,Q", "A,BAXU24,5", "Total,,99"]],
  ["trailers", { columns: COLUMNS, trailers: false, drop: { K: "T" } }, ["K,C,Q", "A,BAXU24,5", "T,,99"]],
  ["no columns, which are then found", { drop: { Account: "B" } }, ["Account,Contract,Qty", "A,BAXU24,5", "B,BAXU24,7"]],
])("an entry may state %s", async (_, entry, positions) => {
  const entries = [entry, { match: "prices.csv" }].reverse();
  const { problems, rows } = await under(entries, positions, ["--strict"]);
  expect([problems, rows("positions-before")]).toEqual([[], ["1,A,BAXU24,5,0,gross"]]);
});

describe("an entry with no match", () => {
  const positions = ["K,C,Q,L", "A,BAXU24,5,1", "A,BAXU24,7,2"];
  const keeping = (level, more = {}) => ({ columns: COLUMNS, where: { L: level }, ...more });

  test("gives way to one that fits by name, and to one that names more columns", async () => {
    expect((await under([keeping("1"), keeping("2", { match: "pos*" })], positions)).totals.long).toBe(7);
    expect((await under([{ columns: COLUMNS }, keeping("1")], positions)).totals.long).toBe(5);
  });

  test("refuses a further column", async () =>
    expect((await under({ columns: COLUMNS }, positions)).codes).toEqual(["profile-column-unlisted"]));

  test("never takes a file that we wrote", async () => {
    const columns = { account: "account", contract: "contract", side: "side", quantity: "quantity" };
    await under({ columns }, ["account,contract,side,quantity", "A,BAXU24,long,5"]);
    const { exit, reading } = await baxJson(
      "reconcile",
      INPUTS,
      "--member",
      "1",
      "--profile",
      "p.json",
      "--received",
      "out",
    );
    expect([exit, reading.filter(({ profile }) => profile).map(({ role }) => role)]).toEqual([0, ["positions"]]);
  });

  test("is warned of if it has a filter and fits no file", async () =>
    expect((await under(keeping("1"), ["account,contract,qty", "A,BAXU24,5"])).codes).toEqual([
      "profile-entry-unused",
    ]));
});

test.each([
  ["A,CGBM24,7,2", []],
  ["A,BAXU24,7,2", ["profile-filter-unapplied"]],
])("a filter that is lost with its file's name, and would have left out %s, gives %j", async (row, codes) => {
  const entry = {
    match: "thursday.csv",
    columns: { account: "account", contract: "contract", quantity: "qty" },
    drop: { L: "2" },
  };
  expect((await under(entry, ["account,contract,qty,L", "A,BAXU24,5,3", row])).codes).toEqual(codes);
});

describe("a drafted profile", () => {
  const drafted = async (files, ...args) => {
    workspace(files);
    await baxJson("inspect", Object.keys(files), "--save-profile", "p.json", args);
    return JSON.parse(read("p.json")).files;
  };

  test("states what was found, and outlives the file's name", async () => {
    const book = "Positions\n\nCompte;Titre;Taille;Note\nA;BAXU24;5;x\n";
    expect(await drafted({ "25.csv": book }, "--member", "1")).toMatchObject([
      {
        separator: ";",
        header: 3,
        columns: { account: "Compte", contract: "Titre", quantity: "Taille" },
        ignore: ["Note"],
      },
    ]);
    put({ "positions.csv": book, "prices.csv": PRICES });
    expect(await baxJson("dry-run", INPUTS, "--profile", "p.json")).toMatchObject({
      exit: 0,
      notes: [],
      totals: { long: 5 },
    });
  });

  test("names the files that have the same header, or none", async () => {
    const book = `${HEADER}\n1,A,BAXU24,5,0\n`;
    const entries = await drafted({ "a.csv": book, "b.csv": book, "c.csv": "A,BAXU24,5\n", "d.csv": PRICES });
    expect(entries.map(({ match }) => match)).toEqual(["a.csv", "b.csv", "c.csv", undefined]);
  });

  // biome-ignore format: a table
  test.each([
    ["a footer that tells of an error", ["Compte;Contrat;Qté", "A;BAXU24;5", "", "Erreur : délai dépassé"], "footer-trouble"],
    ["a missing page", ["Compte;Contrat;Qté", "A;BAXU24;5", "Page 1 de 2"], "page-missing"],
    ["a cancelled row", ["Compte;Contrat;Qté;Statut", "A;BAXU24;5;Annulée", "B;BAXU24;5;Active"], "row-cancelled"],
    ["sides given as codes", ["Account,Symbol,Qty,Side Code", "A,BAXU24,5,1", "B,BAXU24,5,2"], "column-ignored"],
    ["two exports under other dates", ["Au 2024-04-25", "Compte;Contrat;Qté", "A;BAXU24;5", "Au 2024-04-26", "Compte;Contrat;Qté", "A;BAXU24;5"], "second-table"],
  ])("does not silence %s", async (_, lines, code) => {
    workspace({ "positions.csv": lines.join("\n"), "prices.csv": PRICES });
    const strictRun = (...more) => baxJson("dry-run", INPUTS, "--member", "1", "--strict", ...more);
    expect((await strictRun()).problems.map((problem) => problem.code)).toContain(code);
    await baxJson("inspect", "positions.csv", "--member", "1", "--save-profile", "drafted.json");
    const { exit, problems } = await strictRun("--profile", "drafted.json");
    expect(exit).toBe(2);
    expect([code, "profile-column-unlisted"]).toContain(problems[0].code);
  });

  test("does not silence a preliminary price", async () => {
    const [entry] = await drafted({ "p.csv": "contract,settle,Status\nCRAU24,95.395,Preliminary\n" });
    expect(entry.ignore).toEqual([]);
  });
});

describe("an entry that is not confirmed", () => {
  const entry = { match: "positions.csv", columns: COLUMNS, confirmed: false };
  const openIn = ({ openPoints }) =>
    openPoints.filter(({ code }) => code === "layout-unconfirmed").map(({ file }) => file);

  test("applies, and leaves its layout open until the key is gone", async () => {
    const positions = ["K,C,Q", "A,BAXU24,5"];
    const unconfirmed = await under(entry, positions);
    expect([unconfirmed.totals.long, openIn(unconfirmed)]).toEqual([5, ["positions.csv"]]);
    await baxJson("inspect", "positions.csv", "--member", "1", "--profile", "p.json", "--save-profile", "saved.json");
    expect(openIn(await under(JSON.parse(read("saved.json")).files, positions))).toEqual([]);
  });

  test("silences no doubt about a column that it does not name", async () => {
    const { codes } = await under(entry, ["K,C,Q,Side Code", "A,BAXU24,5,1", "B,BAXU24,5,2"]);
    expect(new Set(codes)).toEqual(new Set(["column-ignored"]));
  });
});

test("each sheet of a received workbook may have an entry of its own", async () => {
  const cells = (...rows) => rows.map((row) => row.split(","));
  workspace({
    "positions.csv": `${HEADER}\n1,A,BAXU24,5,0\n`,
    "prices.csv": "contract,settlement_price\nCRAU24,95.395\n",
    "sent.xlsx": workbook({
      One: cells("K,C,S,Q,P", "A,BAXU24,Sell,5,95.0736", "A,CRAU24,Buy,5,95.395"),
      Notes: cells("Nothing to see"),
      Two: cells("K,C,M", "A,BAXU24,0.25"),
    }),
    "p.json": JSON.stringify({
      files: [
        { match: "sent.xlsx", sheet: "One", columns: { ...COLUMNS, side: "S", price: "P" } },
        { match: "sent.xlsx", sheet: "Two", columns: { account: "K", contract: "C", cash_adjustment: "M" } },
      ],
    }),
  });
  const { reading } = await baxJson(
    "reconcile",
    INPUTS,
    "--member",
    "1",
    "--received",
    "sent.xlsx",
    "--profile",
    "p.json",
  );
  expect(reading.filter(({ role }) => role === "received").map(({ file, rowsUsed }) => [file, rowsUsed])).toEqual([
    ["sent.xlsx[One]", 2],
    ["sent.xlsx[Two]", 1],
  ]);
});
