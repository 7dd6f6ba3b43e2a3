import { expect, test } from "vitest";
import { commandLineWording } from "../../../src/cli/catalogue.js";
import { documentedProblems } from "../../support/problem-documented.js";

test("the manual lists every problem code once, and no other", () => {
  expect(
    documentedProblems()
      .map(({ code }) => code)
      .sort(),
  ).toEqual(Object.keys(commandLineWording("en").problems).sort());
});
