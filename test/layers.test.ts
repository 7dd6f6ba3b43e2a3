// Holds the source to the rules that docs/developer/architecture.md gives for its folders.
import fs from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, ROOT, read } from "./support/cli.js";

/** From the bottom up. A folder may import only itself and those before it. */
const LAYERS = ["shared", "tables", "market", "conversion", "reconcile", "folders", "inspect", "node"];
const BELOW_NODE = LAYERS.slice(0, LAYERS.indexOf("node"));
const MAY_IMPORT = {
  ...Object.fromEntries(LAYERS.map((layer, index) => [layer, LAYERS.slice(0, index + 1)])),
  rulebook: [...BELOW_NODE, "rulebook"],
  cli: [...LAYERS, "cli"],
  web: [...BELOW_NODE, "web"],
  // The library takes only types from the command line.
  library: [...BELOW_NODE, "cli", "library"],
};
/** The only files outside `rulebook/` that may name it. */
const LISTS = ["cli/commands", "inspect/kinds"];

const codeIn = (folder) =>
  filesUnder(join(ROOT, folder))
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => ({ file, text: read(join(ROOT, folder, file)) }));
const sources = codeIn("src");
const importsOf = (text) => [...text.matchAll(/^import (?:[^"]* from )?"([^"]+)"/gm)].map(([, target]) => target);
const lazyImportsOf = (text) => [...text.matchAll(/\bimport\("([^"]+)"/g)].map(([, target]) => target);
const imports = sources.flatMap(({ file, text }) =>
  [...importsOf(text), ...lazyImportsOf(text)].map((target) => ({ file, target })),
);
/** Each import of one of our files by another, as two paths with no extension. */
const links = imports
  .filter(({ target }) => target.startsWith("."))
  .map(({ file, target }) => [file, posix.join(posix.dirname(file), target)].map((path) => path.replace(/\.\w+$/, "")));

const layerOf = (file) => file.split("/")[0];
const isWords = (file) => /\.(en|fr)$/.test(file);
/** A command of the rulebook is written against the command line's shell, like any other. */
const isRulebookCommand = (file) => /^rulebook\/(.*\/)?(commands?|options|run)$/.test(file);

function mayImport(from, to) {
  if (layerOf(to) === "rulebook" && layerOf(from) !== "rulebook") return LISTS.includes(from);
  if (layerOf(to) === "languages") return true;
  if (layerOf(from) === "languages") return isWords(to) || layerOf(to) === "shared";
  if (isRulebookCommand(from) && /^(cli\/shell|node)\//.test(to)) return true;
  return MAY_IMPORT[layerOf(from)].includes(layerOf(to));
}

/** The links that lie on a circle, or between two. */
function circular(all) {
  const [starts, ends] = [0, 1].map((end) => new Set(all.map((link) => link[end])));
  const inner = all.filter(([from, to]) => ends.has(from) && starts.has(to));
  return inner.length === all.length ? inner : circular(inner);
}

test("a folder imports only those below it, and only the two lists name the rulebook", () => {
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(([from, to]) => !mayImport(from, to))).toEqual([]);
});

test("no two files import each other, directly or through others", () => expect(circular(links)).toEqual([]));

test("a file imports each module on one line", () => {
  const repeats = (targets) => new Set(targets).size < targets.length;
  const tests = codeIn("test").filter(({ file }) => !/^(bench|cases|stored)\//.test(file));
  expect([...sources, ...tests].filter(({ text }) => repeats(importsOf(text))).map(({ file }) => file)).toEqual([]);
});

test("only node/ and cli/ know that they run on Node", () => {
  const usesNode = /"node:|\/node"|\bBuffer\b|\bprocess\.|\bNodeJS\.|\bsetImmediate\b/;
  const found = sources.filter(({ text }) => usesNode.test(text)).map(({ file }) => file);
  expect(found).toContain("node/staging.ts");
  expect(found.filter((file) => !["node", "cli"].includes(layerOf(file)))).toEqual([]);
});

test("only web/ knows that it runs in a browser", () => {
  const found = sources.filter(({ text }) => /\b(document|window|navigator)\.\w|\bpostMessage\(/.test(text));
  expect([...new Set(found.map(({ file }) => layerOf(file)))]).toEqual(["web"]);
});

test("one module owns decimal.js", () =>
  expect(imports.filter(({ target }) => target === "decimal.js").map(({ file }) => file)).toEqual(["shared/money.ts"]));

test("the steps, the controls and the matching see no file, no wording and no other library", () => {
  const isRule = (file) => /^(conversion\/(steps|controls)|reconcile\/(register|match|explain))\//.test(file);
  const isEdge = (file) =>
    /^(tables\/[\w-]+|languages)\/|\/(inputs|outputs|received)\/|^shared\/(folder|host)/.test(file);
  expect(links.filter(([from]) => isRule(from)).length).toBeGreaterThan(50);
  expect(links.filter(([from, to]) => isRule(from) && !isWords(from) && isEdge(to))).toEqual([]);
  expect(imports.filter(({ file, target }) => isRule(file) && !target.startsWith("."))).toEqual([]);
});

/** The lines of code in `tables/`, with their files. Comments are left out, since their examples may be of futures. */
const tableLines = sources
  .filter(({ file }) => layerOf(file) === "tables")
  .flatMap(({ file, text }) => text.split("\n").map((line) => [file, line.trim()]))
  .filter(([, line]) => !/^(\/\/|\/?\*)/.test(line));

test("the table reader knows nothing of futures", () => {
  // A problem's code cannot change, and "Contract total" is a label like "Account total".
  const ALLOWED = /"skip-names-future"|^const LEVEL = .*/;
  const OF_FUTURES = /\b(BAX|CRA|CORRA|CDCC)|[fF]utures?(?![a-z])|\b[cC]ontrac?ts?\b/;
  expect(tableLines.length).toBeGreaterThan(1000);
  expect(tableLines.filter(([, line]) => OF_FUTURES.test(line.replace(ALLOWED, "")))).toEqual([]);
});

test("the table reader cannot branch on the kind of file, since only the profile's format names any", () => {
  const naming = tableLines.filter(([, line]) => /"(positions|prices|cleared|received|accounts|tape)"/.test(line));
  expect(naming.map(([file]) => file).filter((file) => !isWords(file.replace(/\.ts$/, "")))).toEqual([
    "tables/profile.ts",
  ]);
});

test("no two exported types have the same name", () => {
  const types = sources.flatMap(({ file, text }) =>
    [...text.matchAll(/^export (?:abstract )?(?:type|interface|class) (\w+)/gm)].map(([, name]) => [name, file]),
  );
  expect(types.length).toBeGreaterThan(100);
  expect(types.filter(([name, file]) => types.some(([other, its]) => other === name && its !== file))).toEqual([]);
});

test("each folder of tests has the name of the folder of source that it tests", () => {
  const NOT_MIRRORED = ["bench", "browser", "cases", "firefox", "fuzz", "stored", "support", "systems"];
  const folders = new Set(codeIn("test").map(({ file }) => posix.dirname(file)));
  const strays = [...folders].filter(
    (folder) => !NOT_MIRRORED.includes(layerOf(folder)) && !fs.existsSync(join(ROOT, "src", folder)),
  );
  expect(strays).toEqual([]);
});
