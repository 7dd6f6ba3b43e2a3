import { expect, test } from "vitest";
import { withoutCurlyQuotes } from "../../src/cli/pasted.js";
import { baxJson, MARKET } from "../support/cli.js";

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
