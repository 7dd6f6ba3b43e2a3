// The files of schemas/, against what the tool really writes and reads.
import { join } from "node:path";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { describe, expect, test } from "vitest";
import { bax, baxJson, filesUnder, MARKET, put, ROOT, read } from "../../support/cli.js";
import { checkRows, resources } from "../../support/library.js";
import { sampleWorkspace } from "../../support/transcripts.js";

const jsonIn = (...path) => JSON.parse(read(join(...path)));
const STORED = join(ROOT, "test/stored");

describe("the data package", () => {
  /** Checks every CSV file of a folder, and gives the paths of the resources that had any rows. */
  function check(folder) {
    const prefix = jsonIn(folder, "manifest.json").mode === "amendment" ? "amendment/" : "";
    return filesUnder(folder)
      .filter((file) => file.endsWith(".csv"))
      .flatMap((file) => {
        const path = prefix + file.replaceAll("\\", "/").replace(/^members\/[^/]+\//, "");
        return checkRows(join(folder, file), path) > 0 ? [path] : [];
      });
  }

  test("describes every CSV file of every command, and no other", async () => {
    sampleWorkspace();
    put({
      "terms.json": '{ "spread": "0.32149" }',
      "stray.csv": "date,account,contract,side,quantity,price\n2024-04-29,NEW,CRAU24,BUY,3,95.1\n",
    });
    const market = "--positions input/positions.csv --prices input/prices.csv";
    const member = "--positions input/member/book.csv --prices input/prices.csv --member 0478";
    const folders = {
      live: `convert ${market} --fee 0.25`,
      other: `dry-run ${market} --terms terms.json`,
      amendment: "compare live other",
      reply: `dry-run ${member}`,
      roll: "roll-call live reply",
      monday: `reconcile ${member} --received input/member/monday`,
      tolerant: `reconcile ${member} --received other/members/0478/cash-adjustments.csv --tolerance 1000`,
      stray: `reconcile ${member} --received live/members/0478/opening-trades.csv stray.csv`,
      agreed: `reconcile ${member} --received live/members/0478 --fee 0.25 --account-statements`,
    };
    for (const [out, commandLine] of Object.entries(folders)) await bax(commandLine.split(" "), "--out", out);
    const withRows = new Set(Object.keys(folders).flatMap(check));
    const unseen = resources().filter(({ path }) => !withRows.has(path));
    // `test/rulebook/` checks that one.
    expect(unseen.map(({ path }) => path)).toEqual(["estimates.csv"]);
  });

  test("describes the folders that earlier releases stored", () => {
    const manifests = filesUnder(STORED).filter((path) => path.endsWith("manifest.json") && !path.includes("members"));
    expect(manifests.flatMap((path) => check(join(STORED, path, ".."))).length).toBeGreaterThan(50);
  });

  test("gives each resource a name of its own, in the form that the standard asks for", () => {
    const names = resources().map(({ name }) => name);
    expect([...new Set(names)].filter((name) => /^[a-z0-9._-]+$/.test(name))).toEqual(names);
  });
});

const validatorOf = (name) => addFormats(new Ajv({ strict: true })).compile(jsonIn(ROOT, "schemas", name));

describe("profile.json", () => {
  const isValid = validatorOf("profile.json");

  test.each([
    "input/profile.json",
    "test/stored/signed-format-1/profile.json",
    "test/stored/amendment-format-1/profile.json",
  ])("accepts %s", (path) => expect(isValid(jsonIn(ROOT, path))).toBe(true));

  test("accepts a draft, and the tool reads the same with a $schema key", async () => {
    sampleWorkspace();
    await bax("inspect", "input/member/book.csv", "input/member/monday/cash.csv", "--save-profile", "draft.json");
    const named = { $schema: "node_modules/bax-cra/schemas/profile.json", ...jsonIn("draft.json") };
    expect(isValid(named)).toBe(true);
    put({ "named.json": JSON.stringify(named) });
    const run = (profile) =>
      baxJson(
        "dry-run",
        "--positions",
        "input/member/book.csv",
        "--prices",
        "input/prices.csv",
        "--member",
        "0478",
        "--profile",
        profile,
      );
    expect(await run("named.json")).toEqual({ ...(await run("draft.json")), exit: 0 });
  });

  test.each([
    {},
    { files: [], more: 1 },
    { files: [{ colums: {} }] },
    { files: [{ header: 0 }] },
    { files: [{ decimalMark: ";" }] },
    { files: [{ columns: { acount: "A" } }] },
    { files: [{ fillDown: ["acount"] }] },
    { files: [{ heading: { account: "no star" } }] },
  ])("refuses %j, as the tool does", async (profile) => {
    sampleWorkspace();
    put({ "profile.json": JSON.stringify(profile) });
    expect(isValid(profile)).toBe(false);
    expect((await baxJson("dry-run", MARKET, "--profile", "profile.json")).codes).toEqual(["profile-invalid"]);
  });
});

describe("terms.json", () => {
  const isValid = validatorOf("terms.json");

  test("accepts what the command prints, and the stored terms", async () => {
    expect(isValid(JSON.parse((await bax("terms", "--json")).stdout))).toBe(true);
    expect(isValid(jsonIn(STORED, "format-1/terms.json"))).toBe(true);
  });

  test("accepts a $schema key, which changes no term", async () => {
    sampleWorkspace();
    const terms = { $schema: "node_modules/bax-cra/schemas/terms.json", spread: "0.32138" };
    put({ "terms.json": JSON.stringify(terms) });
    expect(isValid(terms)).toBe(true);
    expect(await baxJson("dry-run", MARKET, "--terms", "terms.json")).toMatchObject({ exit: 0, changedTerms: [] });
  });

  test.each([
    { spread: 0.32138 },
    { spred: "0.32138" },
    { priceDecimals: 9 },
    { conversionDate: "2024-02-30" },
    { contracts: [{ bax: "CRAU24", baxExpiry: "2024-06-17" }] },
  ])("refuses %j, as the tool does", async (terms) => {
    sampleWorkspace();
    put({ "terms.json": JSON.stringify(terms) });
    expect(isValid(terms)).toBe(false);
    expect((await baxJson("terms", "--terms", "terms.json")).codes).toContain("terms-invalid");
  });
});
