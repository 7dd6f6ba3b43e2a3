import { expect, test } from "vitest";
import { commandWords } from "../../src/rulebook/commands.en.js";
import { exists, isOfRulebook, pagesNamedIn, pathsInArchitecture, testPages } from "../support/manual.js";
import { documentedProblems } from "../support/problem-documented.js";
import { PAGES } from "../support/transcripts.js";
import { RULEBOOK_LIST } from "./problem-list.js";

testPages(PAGES.filter(isOfRulebook));

test("the rulebook's list has each of its problem codes once, and no other", () => {
  const listed = documentedProblems(RULEBOOK_LIST.list).map(({ code }) => code);
  expect(listed.sort()).toEqual(Object.keys(commandWords.problems).sort());
});

test("the rulebook's messages name its own pages", () => {
  const named = pagesNamedIn("src/rulebook");
  expect(named).toContain("docs/rulebook/swaps.md");
  expect(named.filter((page) => !exists(page))).toEqual([]);
});

test("every path of the rulebook that the architecture names is there", () => {
  const named = pathsInArchitecture().filter(isOfRulebook);
  expect(named).not.toEqual([]);
  expect(named.filter((path) => !exists(`src/${path}`) && !exists(path))).toEqual([]);
});
