import { expect, test } from "vitest";
import { listedCommands } from "../../src/cli/catalogue.js";
import { WORDING } from "../../src/languages/languages.js";
import { helpSections } from "../support/help.js";

test.each([
  ["en", "Commands:"],
  ["fr", "Commandes :"],
])("in %s, the help starts with the conversion's commands", async (language, heading) => {
  const [[first, commands]] = await helpSections("--lang", language);
  expect([first, commands.slice(0, 3)]).toEqual([heading, ["convert", "dry-run", "reconcile"]]);
  expect(commands).toContain("terms");
});

test.each([
  ["en", ["Required:", "Options:", "Checks:", "Output:", "Reading files:", "Examples:"]],
  ["fr", ["Obligatoires :", "Options :", "Contrôles :", "Résultats :", "Lecture des fichiers :", "Exemples :"]],
])("in %s, a command's options are grouped, with those for reading files last", async (language, headings) => {
  const sections = await helpSections("dry-run", "--lang", language);
  const holding = (...names) => expect.arrayContaining(names);
  expect(sections.map(([heading]) => heading)).toEqual(headings);
  expect(sections.slice(0, -1).map(([, names]) => names)).toEqual([
    ["positions", "prices"],
    holding("member", "fee", "terms", "help"),
    holding("whole-market", "strict"),
    holding("out", "xlsx", "json"),
    holding("profile", "column", "encoding"),
  ]);
});

test.each(listedCommands(WORDING.en))("the help of $name has each option once, and no empty group", async (command) => {
  const groups = (await helpSections(command.name)).filter(([heading]) => !/^(Argument|Examples):/.test(heading));
  const expected = [...command.options.map(({ name }) => name), "help", "version", "json", "lang"];
  expect(groups.flatMap(([, names]) => names).sort()).toEqual(expected.sort());
  expect(groups.filter(([, names]) => names.length === 0)).toEqual([]);
});
