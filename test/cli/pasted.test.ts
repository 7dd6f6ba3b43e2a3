import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withoutCurlyQuotes } from "../../src/cli/pasted.js";
import { baxJson, built, MARKET, POSITIONS, PRICES, workspace } from "../support/cli.js";

test.each([
  ["--member “0478” --strict", ["--member", "0478", "--strict"]],
  ["--member=‘0478’", ["--member=0478"]],
  ["--member « 0478 »", ["--member", "0478"]],
  ["--member «\u00a00478\u00a0»", ["--member", "0478"]],
  ["--column account=”No de compte” “long=Qté d’achat”", ["--column", "account=No de compte", "long=Qté d’achat"]],
  ["--account L’Étoile’", ["--account", "L’Étoile’"]],
  ["--member “0478 --out run”", ["--member", "“0478", "--out", "run”"]],
])("%s is split as %j", (line, words) => expect(withoutCurlyQuotes(line.split(" "))).toEqual(words));

test("a member in Word's quotes is that member", async () =>
  expect((await baxJson("dry-run", MARKET, "--member", "“0478”")).members).toMatchObject([{ member: "0478" }]));

test("~ is the home folder, in a path that is read or written", () => {
  const home = join(workspace({ "home/book.csv": POSITIONS, "home/prices.csv": PRICES }), "home");
  const status = (line) => built(line.split(" "), { env: { HOME: home, USERPROFILE: home } }).status;
  expect(status("dry-run --positions=~/book.csv --prices ~/prices.csv --out=~/run")).toBe(0);
  expect([status("verify ~/run"), fs.readdirSync("."), fs.existsSync("home/run")]).toEqual([0, ["home"], true]);
});

test.each([
  ["dry-run", ...MARKET, "--out", "run\r"],
  ["dry-run", ...MARKET, "more.csv\r"],
  ["verify", "run\r"],
])("a path that ends in a carriage return is refused: %#", async (...args) => {
  workspace();
  expect([(await baxJson(args)).codes, fs.readdirSync(".")]).toEqual([["path-line-end"], []]);
});
