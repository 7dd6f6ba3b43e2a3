// Runs the command line in a scratch folder: in this process for speed, or as the built command.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";
import { onTestFinished } from "vitest";
import { runCommandLine } from "../../src/cli/run.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BUILT = join(ROOT, "dist/cli/main.js");
export const cases = (...path) => join(ROOT, "test/cases", ...path);
export const MARKET = ["--positions", cases("market/positions.csv"), "--prices", cases("market/prices.csv")];

export const HEADER = "member,account,contract,long,short";
export const POSITIONS = `${HEADER}\n0101,FIRM,BAXU24,10,0\n`;
export const PRICES = "contract,settlement_price\nCRAU24,95.395\nCRAZ24,95.565\nCRAH25,95.705\n";

/** Makes a scratch folder holding `files` the working folder, until the test ends. */
export function workspace(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "bax-cra-")));
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(ROOT);
    fs.rmSync(folder, { recursive: true, force: true });
  });
  put(files);
  return folder;
}

export function put(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(name), { recursive: true });
    fs.writeFileSync(name, content);
  }
}

export const read = (path) => fs.readFileSync(path, "utf8");
export const records = (path) => parse(read(path), { columns: true });
export const dataLines = (text) => text.split("\n").slice(1, -1);

export const csvFilesIn = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder)
      .filter((name) => name.endsWith(".csv"))
      .map((name) => [name, read(join(folder, name))]),
  );

export const filesUnder = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((path) => fs.statSync(join(folder, path)).isFile())
    .sort();

export async function bax(...args) {
  const output = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => Object.assign(output, { [name]: output[name] + text }) });
  const status = await runCommandLine(args.flat(), { stdout: stream("stdout"), stderr: stream("stderr") });
  return { status, ...output };
}

/** The JSON object, with the exit status and the problems' codes beside it. */
export async function baxJson(...args) {
  const { status, stdout } = await bax(...args, "--json");
  const json = JSON.parse(stdout);
  return { ...json, exit: status, codes: json.problems.map(({ code }) => code) };
}

export const built = (args, options = {}) =>
  spawnSync(process.execPath, [...(options.node ?? []), BUILT, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });

export function start(args, options = {}) {
  const child = spawn(process.execPath, [...(options.node ?? []), BUILT, ...args], options);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].on("data", (chunk) => Object.assign(output, { [name]: output[name] + chunk }));
  const finished = new Promise((resolve) =>
    child.on("close", (status, signal) => resolve({ status, signal, ...output })),
  );
  return { child, finished };
}

export const INPUTS = ["--positions", "positions.csv", "--prices", "prices.csv"];

/** A run on the given contents, into `out`. `rows(name)` gives the data lines of one of its files. */
async function runOn(command, { positions = POSITIONS, prices = PRICES, files = {}, args = [] } = {}) {
  workspace({ "positions.csv": positions, "prices.csv": prices, ...files });
  const result = await baxJson(command, INPUTS, "--out", "out", args);
  return { ...result, rows: (name) => dataLines(read(`out/${name}.csv`)) };
}

export const dryRun = (given) => runOn("dry-run", given);
export const convert = (given) => runOn("convert", given);
