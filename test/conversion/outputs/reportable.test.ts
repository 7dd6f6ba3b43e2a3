import { expect, test } from "vitest";
import { bax, baxJson, dryRun, HEADER, INPUTS, read } from "../../support/cli.js";

const THRESHOLD = ["--reporting-threshold", "300"];
const run = (...rows) => dryRun({ positions: [`${HEADER},netting`, ...rows].join("\n"), args: THRESHOLD });

test.each([
  ["exactly the threshold is not above it", ["1,A,BAXU24,300,0,gross"], []],
  ["months are added together", ["1,A,BAXU24,150,0,gross", "1,A,BAXZ24,151,0,gross"], [[301, 0, true]]],
  ["a long and a short are not added together", ["1,A,BAXU24,200,0,gross", "1,A,BAXZ24,0,200,gross"], []],
  [
    "a short in one month does not offset a long in another",
    ["1,A,BAXU24,0,400,net", "1,A,BAXZ24,300,0,net"],
    [[300, 400, true]],
  ],
  ["CRA already held counts", ["1,A,CRAM24,300,0,gross", "1,A,BAXU24,1,0,gross"], [[301, 0, true]]],
  ["an account above it before is not new", ["1,A,CRAM24,0,301,gross", "1,A,BAXU24,1,0,gross"], [[1, 301, false]]],
  ["a net account may fall below it", ["1,A,CRAU24,400,0,net", "1,A,BAXU24,0,100,net"], []],
  ["a net account's CRA was net before, too", ["1,A,CRAU24,400,200,net", "1,A,BAXU24,101,0,net"], [[301, 0, true]]],
  ["a BAX that is not converted does not count", ["1,A,BAXM24,900,0,gross"], []],
  ["two members' accounts of one name are kept apart", ["1,A,BAXU24,200,0,gross", "2,A,BAXU24,200,0,gross"], []],
])("%s", async (_, rows, expected) =>
  expect((await run(...rows)).reportable.map(({ long, short, isNew }) => [long, short, isNew])).toEqual(expected),
);

test("the list is in the summary and the pages, and a member sees only its own accounts", async () => {
  await run("1,FIRST,BAXU24,301,0,gross", "2,SECOND,BAXU24,0,301,gross");
  const listIn = (page) => /<h2>(Accounts above|Comptes au-dessus).*?<\/section>/s.exec(read(`out/${page}.html`))[0];
  expect(listIn("report.en")).toMatch(/FIRST.*NEWLY.*SECOND.*NEWLY/s);
  expect(listIn("members/2/statement.fr")).toMatch(/SECOND.*NOUVEAU/s);
  expect(listIn("members/2/statement.en")).not.toContain("FIRST");
  expect((await bax("dry-run", INPUTS, THRESHOLD)).stdout).toMatch(/1 +FIRST +301 +0 +NEWLY/);
});

test("it changes no CSV file, the folder verifies, and without it there is no list", async () => {
  const { fingerprint } = await run("1,A,BAXU24,301,0,gross");
  expect((await baxJson("verify", "out")).exit).toBe(0);
  expect(await baxJson("dry-run", INPUTS)).toMatchObject({ fingerprint, reportingThreshold: null, reportable: null });
});

test.each(["-1", "1.5", "1,000"])("%s is no threshold", async (value) =>
  expect((await dryRun({ args: ["--reporting-threshold", value] })).codes).toEqual(["option-invalid"]),
);
