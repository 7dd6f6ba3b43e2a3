import { expect, test } from "vitest";
import { helpSections } from "../support/help.js";

test.each([
  ["en", "The exchange's other calculations:"],
  ["fr", "Autres calculs de la Bourse :"],
])("in %s, the rulebook's commands have a heading of their own, after the conversion's", async (language, heading) => {
  const [, second] = await helpSections("--lang", language);
  expect(second).toEqual([heading, ["contract", "daily-settlement", "final-settlement", "swap-price"]]);
});
