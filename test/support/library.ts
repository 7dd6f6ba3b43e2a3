// The built library, as a program outside the checkout meets it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect } from "vitest";
import { baxJson, put, ROOT, read } from "./cli.js";

/** The exchange's worked example. */
export const EXAMPLE = {
  positions: [{ member: "0101", account: "FIRM", contract: "BAXU24", long: 1, short: 0 }],
  craPrices: { CRAU24: "96.575" },
  previousPrices: { BAXU24: "98" },
};

/** Puts the built library, and none of its dependencies, in the working folder's node_modules. */
export function installAlone() {
  for (const path of ["package.json", "dist/library"])
    fs.cpSync(join(ROOT, path), join("node_modules/bax-cra", path), { recursive: true });
}

/** What TypeScript says of a program in the working folder. It checks our types too, and knows nothing of Node. */
export function typeErrors(program) {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    module: "nodenext",
    lib: ["es2020"],
    types: [],
    skipLibCheck: false,
  };
  put({ "program.mts": program, "tsconfig.json": JSON.stringify({ compilerOptions, files: ["program.mts"] }) });
  const { stdout, stderr } = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")], {
    encoding: "utf8",
  });
  return stdout + stderr;
}

/** A program that compiles only if each command's real JSON has exactly the keys and values that its type allows. */
export async function programOfJson(commandLines) {
  const lines = ['import type { CommandJson } from "bax-cra";'];
  for (const [index, commandLine] of commandLines.entries()) {
    const words = commandLine.split(" ");
    const { exit: _exit, codes: _codes, ...json } = await baxJson(words);
    lines.push(`export const json${index}: CommandJson["${words[0]}"] = ${JSON.stringify(json, null, 2)};`);
  }
  return lines.join("\n");
}

export const resources = () => JSON.parse(read(join(ROOT, "schemas/datapackage.json"))).resources;

/** How the Table Schema standard writes each type by default. */
const FORMS = {
  string: /./s,
  integer: /^-?\d+$/,
  number: /^-?\d+(\.\d+)?$/,
  date: /^\d{4}-\d\d-\d\d$/,
  datetime: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/,
};
const fits = (cell, { type, constraints: { enum: allowed = [cell], minimum = -Infinity } = {} }) =>
  cell === "" || (FORMS[type].test(cell) && allowed.includes(cell) && !(Number(cell) < minimum));

/** Holds a CSV file to the Table Schema of the resource at `path`, and gives its number of rows. */
export function checkRows(file, path) {
  const fields = resources().find((resource) => resource.path === path)?.schema.fields;
  const [header, ...rows] = parse(read(file));
  expect(header, path).toEqual(fields?.map(({ name }) => name));
  expect(
    rows.flatMap((row) => row.filter((cell, at) => !fits(cell, fields[at]))),
    path,
  ).toEqual([]);
  return rows.length;
}
