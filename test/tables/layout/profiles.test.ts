import { describe, expect, test } from "vitest";
import { baxJson, convert, dryRun, HEADER, put, read } from "../../support/cli.js";
import { workbook } from "../../support/workbooks.js";

const profiled = (positions, entry, args = []) =>
  dryRun({
    positions,
    files: { "profile.json": JSON.stringify({ files: [{ match: "POS*.csv", ...entry }] }) },
    args: ["--strict", "--profile", "profile.json", ...args],
  });
const COLUMNS = { member: "member", account: "account", contract: "contract", long: "long", short: "short" };

describe("a profile", () => {
  test("joins ids, sets a field, filters whatever the case, and raises no doubt about what it ignores", async () => {
    const positions =
      "Type;Cpte;Titre;Solde;Niveau;Statut;Qty\nF;01;BAXU24;1.250;SOMMAIRE;Annulé;7\nF;01;BAXU24;1.250;Lot;;7\nC;01;BAXU24;-3;sommaire;;7";
    const { rows, notes } = await profiled(positions, {
      columns: { account: ["Type", "Cpte"], contract: "Titre", quantity: "Solde" },
      set: { member: "0478", netting: "net" },
      where: { Niveau: ["Sommaire"] },
      ignore: ["Statut", "Qty"],
      decimalMark: ",",
    });
    expect([rows("positions-before"), notes]).toEqual([
      ["0478,C/01,BAXU24,0,3,net", "0478,F/01,BAXU24,1250,0,net"],
      [],
    ]);
  });

  test.each([
    ["a column with a usual name", `${HEADER},netting\n1,A,BAXU24,5,0,net`, "netting"],
    ["a column with no header", `${HEADER},\n1,A,BAXU24,5,0,Cancelled`, "#6"],
  ])("guesses nothing: %s must be listed", async (_, positions, column) => {
    expect((await profiled(positions, { columns: COLUMNS })).problems).toMatchObject([
      { code: "profile-column-unlisted", column },
    ]);
    expect((await profiled(positions, { columns: COLUMNS, ignore: [column] })).exit).toBe(0);
  });

  test("checks each part of a joined id", async () => {
    const positions = `${HEADER},Sub\n1,A,BAXU24,5,0,1.23E+11`;
    expect((await profiled(positions, { columns: { ...COLUMNS, account: ["account", "Sub"] } })).codes).toEqual([
      "id-scientific",
    ]);
  });

  test.each([
    [1, 5, "other-table", 2],
    [2, 7, "other-table", 2],
  ])("reads table %i alone", async (table, long, reason, rows) => {
    const positions = `${HEADER},Mark\n1,A,BAXU24,5,0,95\n${HEADER},Fill\n1,A,BAXU24,7,0,95\n`;
    const { totals, reading } = await profiled(positions, { columns: COLUMNS, ignore: ["Mark", "Fill"], table });
    expect([totals.long, reading[0]]).toMatchObject([long, { table, rows: 4, rowsUsed: 1 }]);
    expect(reading[0].setAside).toContainEqual(expect.objectContaining({ reason, rows }));
  });

  test("names the sheet", async () => {
    const sheet = (long) => [HEADER.split(","), ["1", "A", "BAXU24", long, "0"]];
    const positions = workbook({ Thursday: sheet("4"), Friday: sheet("5") });
    expect(await profiled(positions, { columns: COLUMNS, sheet: "friday" })).toMatchObject({
      exit: 0,
      totals: { long: 5 },
    });
  });

  test("applies its first entry that fits, and is recorded only where no other member can see it", async () => {
    const columns = { account: "account", contract: "contract", quantity: "qty" };
    const profile = {
      files: [
        { match: "p*s.csv", columns, set: { member: "0101" } },
        { match: "prices.csv", columns: { contract: "contract", settlement_price: "settlement_price" } },
        { match: "*.csv", columns, set: { member: "0215" } },
      ],
    };
    await convert({
      positions: "account,contract,qty\nA,BAXU24,5",
      files: { "other.csv": "account,contract,qty\nB,BAXU24,-5", "p.json": JSON.stringify(profile) },
      args: ["--positions", "other.csv", "--profile", "p.json"],
    });
    expect(JSON.parse(read("out/manifest.json"))).toMatchObject({
      profile,
      inputs: [{ role: "profile", name: "p.json" }, {}, {}, {}],
    });
    for (const name of ["manifest.json", "statement.en.html"])
      expect(read(`out/members/0101/${name}`)).not.toMatch(/"0215|;0215|other\.csv/);
    expect((await baxJson("verify", "out")).exit).toBe(0);
  });

  test.each([
    [{ colums: {} }, "files.0.colums"],
    [{ columns: { acount: "A" } }, "files.0.columns.acount"],
    [{ columns: { contract: ["A", "B"] } }, "files.0.columns.contract"],
    [{ columns: { member: "M" }, set: { member: "1" } }, "files.0.set.member"],
    [{ set: { member: 478 } }, "files.0.set.member"],
    [{ where: { Level: [] } }, "files.0.where.Level"],
    [{ table: 0 }, "files.0.table"],
    [{ encoding: "morse" }, "files.0.encoding"],
  ])("%j is refused by its key", async (entry, key) =>
    expect((await profiled(`${HEADER}\n1,A,BAXU24,5,0`, entry)).problems).toMatchObject([
      { code: "profile-invalid", message: expect.stringContaining(key) },
    ]),
  );
});

describe("--where", () => {
  const positions = `${HEADER},Desk,Day\n1,A,BAXU24,1,0,N,Thu\n1,B,BAXU24,2,0,N,Fri\n1,C,BAXU24,4,0,Sud,Fri\n1,D,BAXU24,8,0,E,Fri\n`;
  const where = (text, ...filters) =>
    dryRun({ positions: text, args: filters.flatMap((filter) => ["--where", filter]) });

  test("allows several values of one header, requires several headers, and leaves the prices alone", async () =>
    expect((await where(positions, "desk=n", "Desk=SUD", "Day=Fri")).totals.long).toBe(6));

  test.each([
    [15, 0],
    [3, 0],
    [4, 2],
  ])("takes a total of %i for the rows kept or for all, with exit %i", async (total, exit) =>
    expect((await where(`${positions}Total,,,${total},0,,`, "Desk=N")).exit).toBe(exit),
  );
});

describe("inspect", () => {
  test("tells each kind of file by itself, and shows its first rows as understood", async () => {
    await convert({ positions: `${HEADER}\n1,A,BAU4 Comdty,5,0\n2,B,BAXU24,0,5` });
    const files = [
      "positions.csv",
      "prices.csv",
      ...["opening-trades", "cash-adjustments", "mark-to-market", "settlement-prices"].map((name) => `out/${name}.csv`),
    ];
    const { exit, reading } = await baxJson("inspect", files);
    expect([exit, reading.map(({ role }) => role)]).toEqual([
      0,
      ["positions", "prices", "received", "received", "received", "received"],
    ]);
    expect(reading[0].firstRows[0]).toMatchObject({ line: 2, account: "A", contract: "BAXU24", long: "5" });
  });

  test.each([
    ["a book", `${HEADER}\n1,A,CGBM24,5,0`],
    ["prices of another day", "date,symbol,settle\n2023-01-05,CGBM24,118"],
  ])("reads %s with no BAX or CRA", async (_, positions) => {
    await dryRun({ positions });
    expect((await baxJson("inspect", "positions.csv")).exit).toBe(0);
  });

  test("takes a refused file to a result, through a saved profile and one edit", async () => {
    const { problems } = await dryRun({
      positions: "Portefeuille,Symbole,Solde,Note\nA,BAXU24,5,x",
      args: ["--member", "1"],
    });
    expect(problems[0].message).toContain("--save-profile profile.json");
    const inspected = await baxJson("inspect", "positions.csv", "--member", "1", "--save-profile", "p.json");
    expect(inspected).toMatchObject({
      exit: 2,
      savedProfile: "p.json",
      reading: [{ isWhole: false, missing: ["account", "quantity"] }],
    });
    const run = () =>
      baxJson("dry-run", "--strict", "--positions", "positions.csv", "--prices", "prices.csv", "--profile", "p.json");
    expect((await run()).codes).toEqual(["profile-field-missing"]);
    put({
      "p.json": read("p.json")
        .replace('"account": ""', '"account": "Portefeuille"')
        .replace('"quantity": ""', '"quantity": "Solde"'),
    });
    expect(await run()).toMatchObject({ exit: 0, members: [{ member: "1", long: 5 }] });
  });

  test("never lets a saved profile silence a doubt", async () => {
    await dryRun({ positions: `${HEADER},Snapshot,Id\n1,A,BAXU24,100,0,SOD,1\n1,A,BAXU24,120,0,EOD,2` });
    await baxJson("inspect", "positions.csv", "--save-profile", "p.json");
    const { problems } = await baxJson(
      "dry-run",
      "--positions",
      "positions.csv",
      "--prices",
      "prices.csv",
      "--profile",
      "p.json",
    );
    expect(problems).toMatchObject([{ code: "profile-column-unlisted", column: "Snapshot" }]);
  });
});
