import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const BAX_CRA = here("../../dist/cli/main.js");
export const PRICES = here("../../input/prices.csv");

export const { values: OPTIONS, positionals: NAMED_PARTS } = parseArgs({
  options: { against: { type: "string" }, turns: { type: "string" } },
  allowPositionals: true,
});
if (OPTIONS.turns !== undefined && !/^[1-9]\d*$/.test(OPTIONS.turns)) throw new Error("--turns takes a whole number");

/** The books to race on. A usual one repeats few quantities. A varied one repeats almost none, so no cache helps. */
export const RACES = [
  { rows: 10_000, kind: "usual" },
  { rows: 266_000, kind: "usual" },
  { rows: 266_000, kind: "varied" },
];

export const inputs = (book) => ["--positions", book, "--prices", PRICES];
export const receivedIn = (run) =>
  ["liquidation-trades", "opening-trades", "cash-adjustments"].map((name) => join(run, `${name}.csv`));

const folder = fs.mkdtempSync(join(tmpdir(), "bax-cra-bench-"));
process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
export const scratch = (name) => join(folder, name);

const SMALL_BOOK = 10_000;
let putAside = 0;

/**
 * A path with nothing at it. The disk is flushed too, so that no run pays for the writes of the one before.
 * A small book's output is moved and not deleted: ext4 is slow to create files for a while after many were deleted.
 */
export function cleared(name, rows = Number.POSITIVE_INFINITY) {
  if (rows <= SMALL_BOOK && fs.existsSync(scratch(name))) fs.renameSync(scratch(name), scratch(`old-${putAside++}`));
  fs.rmSync(scratch(name), { recursive: true, force: true });
  spawnSync("sync");
  return scratch(name);
}

export function bookOf(rows, kind = "usual") {
  const path = scratch(`book-${rows}-${kind}.csv`);
  if (!fs.existsSync(path))
    fs.writeFileSync(
      path,
      execFileSync(process.execPath, [here("make-book.mjs"), `${rows}`, kind], { maxBuffer: 2 ** 30 }),
    );
  return path;
}

/** Wall-clock seconds and peak MiB of a whole Node process, which must end with `status`. */
export function measure(args, status = 0) {
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--require", here("peak.cjs"), ...args], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== status) throw new Error(`${args.join(" ")} ended with ${run.status ?? run.signal}\n${run.stderr}`);
  return { seconds, mib: Number(run.output[3]) / 1024 };
}

export function median(values) {
  const [sorted, middle] = [values.toSorted((a, b) => a - b), (values.length - 1) / 2];
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The median time and the largest peak of several runs. */
export const summed = (runs) => ({
  seconds: median(runs.map((run) => run.seconds)),
  mib: Math.max(...runs.map((run) => run.mib)),
});
export const repeated = (times, run) => summed(Array.from({ length: times }, run));

export const row = (...cells) => console.log(`| ${cells.map((cell) => cell.toLocaleString("en")).join(" | ")} |`);
export const head = (...cells) => console.log(`\n| ${cells.join(" | ")} |\n|${"---|".repeat(cells.length)}`);
export const shown = ({ seconds, mib }) => [`${seconds.toFixed(2)} s`, `${mib.toFixed(0)} MiB`];

/** A small book takes three times the turns, since its runs are short and vary more. */
export const turnsFor = (rows) => Number(OPTIONS.turns ?? 9) * (rows <= SMALL_BOOK ? 3 : 1);

/** Two runs in turns: the median of each turn's ratio, then the time and peak of each. */
export function inTurns(turns, first, second) {
  const pairs = Array.from({ length: turns }, () => [first(), second()]);
  const ratio = median(pairs.map(([a, b]) => a.seconds / b.seconds));
  return [ratio.toFixed(2), ...[0, 1].flatMap((side) => shown(summed(pairs.map((pair) => pair[side]))))];
}
