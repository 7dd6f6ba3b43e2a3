import { expect, test } from "vitest";
import { WORDING } from "../../../src/languages/languages.js";
import { documentedProblems } from "../../support/problem-documented.js";

test("the manual lists every problem code once, and no other", () => {
  expect(
    documentedProblems()
      .map(({ code }) => code)
      .sort(),
  ).toEqual(Object.keys(WORDING.en.problems).sort());
});
