import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
import { importGlobPlugin } from "rolldown/experimental";
import { expect, test } from "vitest";
import { FIELDS } from "../../../src/market/columns/fields.js";
import { KNOWN_LAYOUTS } from "../../../src/market/columns/known-layouts.js";
import { profileSchema } from "../../../src/tables/layout/read-profile.js";
import { bax, baxJson, dryRun, INPUTS, PRICES, put, ROOT, read, workspace } from "../../support/cli.js";
import { CORE_HEADER, GMI_HEADER, lines } from "../../support/layouts.js";

const lot = (description, { type = "P", month = "202409", strike = 0, side = 1 } = {}) =>
  `${type},A,200,N-10,F1,${month},F,${strike},20240312,95.10000000,${side},50,7B,${description}`;
const gmi = (rows, args = [], files = {}) =>
  dryRun({ positions: lines(GMI_HEADER, rows), args: ["--member", "0655", ...args], files });
const held = (run) =>
  run.exit === 0 ? run.rows("positions-before").map((row) => row.split(",").slice(1, 5).join()) : run.codes;
const openCodes = ({ openPoints }) => openPoints.map(({ code }) => code);

test("every file of the folder is a profile's entry, with a name and a public source", async () => {
  expect(KNOWN_LAYOUTS).toHaveLength(fs.readdirSync(join(ROOT, "src/market/columns/known-layouts")).length);
  for (const { name, source, optional, ...entry } of KNOWN_LAYOUTS) {
    expect([name, source]).toEqual([expect.stringMatching(/\w/), expect.stringMatching(/^https:\/\//)]);
    expect((await profileSchema(FIELDS).safeParseAsync({ files: [entry] })).error).toBeUndefined();
  }
});

test("a layout is added by one JSON file, and a build", async () => {
  const folder = workspace({
    "positions.csv": lines("ZMB,ZPF,ZIN,ZA,ZB", "0655,N-10,BAXU24,7,2"),
    "prices.csv": PRICES,
  });
  expect((await baxJson("dry-run", INPUTS)).codes).toEqual(["column-missing"]);
  for (const name of ["src", "package.json"]) fs.cpSync(join(ROOT, name), name, { recursive: true });
  fs.symlinkSync(join(ROOT, "node_modules"), "node_modules", "junction");
  const columns = { member: "ZMB", account: "ZPF", contract: "ZIN", long: "ZA", short: "ZB" };
  put({
    "src/market/columns/known-layouts/z.json": JSON.stringify({ name: "Z", source: "https://example.org", columns }),
  });
  await build({
    cwd: folder,
    input: "src/cli/main.ts",
    platform: "node",
    external: [/^[^./]/],
    plugins: [importGlobPlugin()],
    output: { dir: "dist/cli" },
  });
  const { stdout } = spawnSync(process.execPath, ["dist/cli/main.js", "dry-run", ...INPUTS, "--json"], {
    encoding: "utf8",
  });
  expect(JSON.parse(stdout)).toMatchObject({ status: "ok", reading: [{ knownLayout: "Z", rowsUsed: 1 }, {}] });
});

test("it is named and unconfirmed, until the profile that it writes out is given", async () => {
  const first = await gmi([lot("SEP 24 BAX")], ["--save-profile", "p.json"]);
  expect([first.reading[0].knownLayout, openCodes(first)]).toEqual([
    "GMI positions",
    expect.arrayContaining(["layout-unconfirmed"]),
  ]);
  expect((await bax("inspect", "positions.csv")).stdout).toContain('The known layout "GMI positions" applies.');
  expect(JSON.parse(read("p.json")).files[0]).toMatchObject({
    columns: { account: "PACCT", trade_price: "PTPRIC" },
    values: { side: { 2: "sell" } },
  });
  const second = await baxJson("dry-run", INPUTS, "--member", "0655", "--profile", "p.json");
  expect([second.fingerprint, second.reading[0].knownLayout]).toEqual([first.fingerprint, undefined]);
  expect(openCodes(second)).not.toContain("layout-unconfirmed");
});

test.each([
  ["SEP 24 BAX", {}, ["N-10,BAXU24,50,0"]],
  ["SEP 24 MX BAX", { side: 2 }, ["N-10,BAXU24,0,50"]],
  ["SEP-24 BAX FUT", {}, ["N-10,BAXU24,50,0"]],
  ["Sep24 ME CRA", {}, ["N-10,CRAU24,50,0"]],
  ["SEP 24 MX CGB", {}, ["N-10,CGBU24,50,0"]],
  ["CALL SEP 24 MX BAX 9525", {}, ["N-10,CALL SEP 24 MX BAX 9525,50,0"]],
  ["SEP 24 BAX", { strike: 95.25 }, ["N-10,BAXU24 OPT 95.25,50,0"]],
  ["SEP 24 BAX 9525", {}, ["contract-unknown"]],
  ["SEP 24 CME BAX", {}, ["contract-unknown"]],
  ["DEC 24 BAX", {}, ["contract-conflict"]],
  ["SEP 24 BAX", { side: 3 }, ["word-invalid"]],
])("the description %s, with %j", async (description, cells, expected) =>
  expect(held(await gmi([lot(description, cells)]))).toEqual(expected),
);

test("a description that cannot be read asks for values, which add to the layout's own", async () => {
  const rows = [lot("SEP 24 3M BK ACC", { side: 2 })];
  expect((await gmi(rows)).problems[0].message).toMatch(/^"SEP 24 3M BK ACC" is not .*"values"/);
  const profile = { files: [{ for: "positions", values: { contract: { "SEP 24 3M BK ACC": "BAXU24" } } }] };
  expect(held(await gmi(rows, ["--profile", "p.json"], { "p.json": JSON.stringify(profile) }))).toEqual([
    "N-10,BAXU24,0,50",
  ]);
});

test("with no member it asks for that alone, and --column comes before the layout", async () => {
  const positions = lines(GMI_HEADER, lot("SEP 24 BAX"));
  expect((await dryRun({ positions })).problems[0].message).toMatch(/^No column was found for: member\. /);
  const run = await dryRun({ positions, args: ["--column", "member=PFIRM", "--column", "account=POFFIC"] });
  expect(run.rows("positions-before")).toEqual(["A,200,BAXU24,50,0,gross"]);
});

test("the day's trades are never taken for a book, and other records beside the positions keep a point open", async () => {
  expect((await gmi([lot("SEP 24 BAX", { type: "T" })])).codes).toEqual(["column-missing"]);
  const mixed = await gmi([lot("SEP 24 BAX"), lot("SEP 24 BAX", { type: "T" })]);
  expect([held(mixed), openCodes(mixed)]).toEqual([["N-10,BAXU24,50,0"], expect.arrayContaining(["rows-left-out"])]);
});

test("positions that were received are compared as positions, although they have a trade price", async () => {
  workspace({
    "positions.csv": lines("member,account,contract,quantity", "0655,N-10,BAXU24,50"),
    "prices.csv": PRICES,
    "pos.csv": lines(GMI_HEADER, lot("SEP 24 CRA")),
  });
  expect(await baxJson("reconcile", INPUTS, "--received", "pos.csv")).toMatchObject({
    exit: 0,
    codes: [],
    compared: [{ kind: "position" }],
  });
});

test("it does not apply to a file that lacks one of its headers, or that can be read without it", async () => {
  const args = ["--member", "0655"];
  const lacking = await dryRun({ positions: lines(GMI_HEADER.replace("PBS", "BS"), lot("SEP 24 BAX")), args });
  expect([lacking.codes, lacking.notes]).toEqual([["column-missing"], []]);
  const plain = await dryRun({
    positions: lines(`${GMI_HEADER},account,contract,quantity`, `${lot("X")},B,BAXU24,3`),
    args,
  });
  expect([held(plain), plain.reading[0].knownLayout]).toEqual([["B,BAXU24,3,0"], undefined]);
});

test("a CME CORE portfolio may hold other products and options", async () => {
  const rows = [
    "0655,A,MX,BAX,,BAX,202409,,,,-3,FUT",
    "0655,A,MX,,,BAX,202409,C,95.25,202409,4,FUT",
    "0655,A,CBT,,,ZZ,202412,,,,5,FUT",
  ];
  const run = await dryRun({ positions: lines(CORE_HEADER, rows), args: ["--allow-unknown"] });
  expect([held(run).sort(), run.reading[0].knownLayout]).toEqual([
    ["A,BAXU24 C 95.25,4,0", "A,BAXU24,0,3", "A,ZZ,5,0"],
    "CME CORE portfolio",
  ]);
});

test("a CME CORE portfolio with no ticker and no BAX is read by its codes", async () => {
  const run = await dryRun({
    positions: lines(CORE_HEADER, "0655,A,CBT,,,ZZ,202412,,,,5,FUT"),
    args: ["--allow-unknown"],
  });
  expect([held(run), run.reading[0].knownLayout]).toEqual([["A,ZZ,5,0"], "CME CORE portfolio"]);
});
