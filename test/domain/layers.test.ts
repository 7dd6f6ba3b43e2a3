import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, ROOT, read } from "../support/cli.js";

const MAY_IMPORT = {
  domain: [],
  read: ["domain"],
  convert: ["domain"],
  reconcile: ["domain", "convert"],
  report: ["wording", "domain", "convert", "reconcile"],
  risk: ["domain", "convert"],
  wording: ["domain"],
  verify: ["domain", "read", "convert", "wording", "report", "write"],
  write: ["verify", "wording", "domain", "read", "convert", "reconcile", "report"],
  cli: ["risk", "wording", "verify", "domain", "read", "convert", "reconcile", "report", "write"],
};

const imports = filesUnder(join(ROOT, "src")).flatMap((file) =>
  [...read(join(ROOT, "src", file)).matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, target]) => ({
    file,
    layer: file.split("/")[0],
    target,
  })),
);

test("data goes one way", () => {
  const ours = imports.filter(({ target }) => target.startsWith("."));
  expect(ours.length).toBeGreaterThan(100);
  expect(
    ours.filter(
      ({ file, layer, target }) => ![layer, ...MAY_IMPORT[layer]].includes(join(dirname(file), target).split("/")[0]),
    ),
  ).toEqual([]);
});

test("the core uses one library, decimal.js, and one module owns it", () => {
  const outside = imports.filter(
    ({ layer, target }) =>
      target === "decimal.js" || (!target.startsWith(".") && ["domain", "convert", "reconcile"].includes(layer)),
  );
  expect(outside.map(({ file, target }) => `${file} ${target}`)).toEqual(["domain/money.ts decimal.js"]);
});
