import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, ROOT, read } from "./support/cli.js";

/** From the bottom up. A folder may import only those before it. */
const LAYERS = [
  "domain",
  "exchange",
  "convert",
  "risk",
  "reconcile",
  "verdict",
  "read",
  "wording",
  "report",
  "write",
  "verify",
  "compare",
  "app",
  "node",
];
const FRONT_ENDS = ["cli", "web"];
const PURE = LAYERS.slice(0, LAYERS.indexOf("read"));
const ON_NODE = ["node", "cli"];

const layerOf = (file) => file.split("/")[0];
const sources = filesUnder(join(ROOT, "src"))
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => ({ file, text: read(join(ROOT, "src", file)) }));
const imports = sources.flatMap(({ file, text }) =>
  [...text.matchAll(/(?:\} from |^import \S+ from |^import \* as \S+ from |import\()"([^"]+)"/gm)].map(
    ([, target]) => ({ file, target }),
  ),
);
const ours = imports
  .filter(({ target }) => target.startsWith("."))
  .map(({ file, target }) =>
    [file, join(dirname(file), target).replaceAll("\\", "/")].map((path) => path.replace(/\.\w+$/, "")),
  );

/** The links that lie on a circle, or between two. */
function circular(links) {
  const [starts, ends] = [0, 1].map((end) => new Set(links.map((link) => link[end])));
  const inner = links.filter(([from, to]) => ends.has(from) && starts.has(to));
  return inner.length === links.length ? inner : circular(inner);
}

test("a folder imports only those below it, and nothing imports a front end", () => {
  const mayImport = (layer) =>
    FRONT_ENDS.includes(layer)
      ? [layer, ...LAYERS.filter((below) => below !== "node" || ON_NODE.includes(layer))]
      : LAYERS.slice(0, LAYERS.indexOf(layer) + 1);
  expect(ours.length).toBeGreaterThan(100);
  expect(ours.filter(([from, to]) => !mayImport(layerOf(from)).includes(layerOf(to)))).toEqual([]);
});

test("no two files import each other, directly or through others", () => expect(circular(ours)).toEqual([]));

test("nor do two folders", () =>
  expect(circular(ours.map((link) => link.map(dirname)).filter(([from, to]) => from !== to))).toEqual([]));

test("only node/ and cli/ know that they run on Node", () => {
  const usesNode = /"node:|\/node"|\bBuffer\b|\bprocess\.|\bNodeJS\.|\bsetImmediate\b/;
  const found = sources.filter(({ text }) => usesNode.test(text)).map(({ file }) => file);
  expect(found).toContain("node/staging.ts");
  expect(found.filter((file) => !ON_NODE.includes(layerOf(file)))).toEqual([]);
});

test("only web/ knows that it runs in a browser", () => {
  const found = sources.filter(({ text }) => /\b(document|window|navigator)\.\w|\bpostMessage\(/.test(text));
  expect([...new Set(found.map(({ file }) => layerOf(file)))]).toEqual(["web"]);
});

test("the core uses one library, decimal.js, and one module owns it", () => {
  const outside = imports.filter(
    ({ file, target }) => target === "decimal.js" || (!target.startsWith(".") && PURE.includes(layerOf(file))),
  );
  expect(outside.map(({ file, target }) => `${file} ${target}`)).toEqual(["domain/money.ts decimal.js"]);
});
