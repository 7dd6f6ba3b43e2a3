// Every text of the wording, down each branch of each message. The list of problems tests what is put into them.
import { join } from "node:path";
import { parseAst } from "rolldown/parseAst";
import { expect, test } from "vitest";
import { PAGE_WORDING } from "../../src/languages/languages.js";
import { FIELDS } from "../../src/market/columns/fields.js";
import { filesUnder, ROOT, read } from "../support/cli.js";
import { COMMAND_ONLY, TERMINAL_WORDS } from "../support/page-words.js";

/** The help, and the commands for the exchange's rules. */
const COMMAND_FILES = /^(cli.shell|rulebook)\b/;
/** The names under which words stand that only the command prints. */
const COMMAND_NAMES = [
  ...COMMAND_ONLY,
  ...["inTerminal", "forOneMember", "keepSome", "naming", "draftAdvice"],
  ...["notWritten", "saved", "drafts", "moreRows", "noMark", "ofFolder", "encrypted"],
];

/** Each text in a piece of source, with the names that it stands under. A message's third part is the terminal's. */
function textsIn(node, names = []) {
  if (!node || typeof node !== "object" || /^(Import|TSType|TSInterface)/.test(node.type)) return [];
  if (node.operator === "===") return [];
  if (node.type === "Literal") return [{ names, text: `${node.value}` }];
  if (node.type === "TemplateElement") return [{ names, text: node.value.cooked }];
  if (node.type === "Property") return textsIn(node.value, [...names, node.key.name ?? node.key.value]);
  if (node.id?.name) return textsIn(node.init ?? node.body, [...names, node.id.name]);
  const parts = node.elements?.length === 3 ? node.elements.slice(0, 2) : Object.values(node);
  return parts.flatMap((part) => textsIn(part, names));
}

test.each(["en", "fr"])("in %s, no words of the page name an option, a field's code or a command", (language) => {
  const folder = join(ROOT, "src");
  const found = filesUnder(folder)
    .filter((file) => file.endsWith(`.${language}.ts`) && !COMMAND_FILES.test(file))
    .flatMap((file) => textsIn(parseAst(read(join(folder, file)), { lang: "ts" })))
    .filter(({ text }) => TERMINAL_WORDS.test(text));
  expect(found.filter(({ names }) => !names.some((name) => COMMAND_NAMES.includes(name)))).toEqual([]);
  // The search does find such words, and no name is excused that need not be.
  expect(COMMAND_NAMES.filter((name) => !found.some(({ names }) => names.includes(name)))).toEqual([]);
});

test.each(["en", "fr"])("in %s, each field has a label of its own", (language) => {
  const labels = FIELDS.map(PAGE_WORDING[language].fieldLabel);
  expect(labels.filter((label) => TERMINAL_WORDS.test(label))).toEqual([]);
  expect(new Set(labels).size).toBe(FIELDS.length);
});
