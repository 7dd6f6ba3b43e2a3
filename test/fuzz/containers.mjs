// Opens files of every container with seeded changes, under a heap of 512 MB. None may crash, hang or print anything,
// and a change that a CRC covers may not alter a row. Each file that fails is saved, to be kept as a test.
//
//   node test/fuzz/containers.mjs [TRIALS FOR EACH SAMPLE] [FIRST SEED]
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { read, write } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import { build } from "rolldown";

const [TRIALS = 500, FIRST_SEED = 1] = process.argv.slice(2).map(Number);
const MOST_MS = 20_000;
const FORMATS = join(import.meta.dirname, "../cases/formats");
const ODD_BYTES = [0, 1, 0x7f, 0x80, 0xfe, 0xff];
const ODD_VALUES = [
  "",
  "0",
  "-1",
  "1.5",
  "1e999",
  "NaN",
  "999",
  "1000000",
  "99999999999",
  "true",
  "Default",
  "constructor",
];

function samples() {
  const saved = fs.readdirSync(FORMATS).map((name) => [name, fs.readFileSync(join(FORMATS, name))]);
  const book = read(fs.readFileSync(join(FORMATS, "cells.xlsx")), { cellNF: true });
  const csv = Buffer.from("account,contract,long\nA,BAXU24,250\n".repeat(20));
  const css = "<style>@media screen{td>.a,#b[c=d]{display:none}} i::before{content:'-'}</style>";
  return [
    ...saved,
    ["cells.xlsb", write(book, { bookType: "xlsb", type: "buffer", bookSST: true })],
    ["excel-95.xls", write(book, { bookType: "biff5", type: "buffer" })],
    [
      "styled.html",
      Buffer.from(
        `${css}<table><tr><td rowspan="2"><b class="a">1</b><i>2</i><td colspan="2"><input value="3"></table>`,
      ),
    ],
    ["book.csv", csv],
    ["book.gz", Buffer.concat([gzipSync(csv), gzipSync(csv.subarray(22))])],
    ["book.zip", zipSync({ "book.csv": csv }, { mtime: "2024-04-26" })],
  ];
}

/** A function that gives whole numbers below its argument. */
function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function changed(original, below) {
  const pick = (items) => items[below(items.length)];
  let bytes = Buffer.from(original);
  for (let left = 1 + below(3); left > 0; left--) {
    const [at, kind] = [below(bytes.length), below(10)];
    const splice = (start, length, inserted) =>
      Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + length)]);
    // In markup, most changes go to a value or to a whole tag, since any other is refused at once.
    const places =
      bytes[0] === 0x3c && kind < 8
        ? [...bytes.toString("latin1").matchAll(kind < 6 ? /(?<==")[^"]*|(?<=>)[^<]+/g : /<[^<>]*>/g)]
        : [];
    if (places.length > 0) {
      const place = pick(places);
      bytes = splice(
        place.index,
        place[0].length,
        Buffer.from(kind < 6 ? pick(ODD_VALUES) : pick(places)[0], "latin1"),
      );
    } else if (kind < 4) bytes[at] = below(256);
    else if (kind < 8) bytes.fill(pick(ODD_BYTES), at, Math.min(at + 1 + below(4), bytes.length));
    else bytes = splice(at, below(16), bytes.subarray(below(bytes.length)).subarray(0, below(16)));
  }
  return bytes;
}

/** Most changes to a zipped workbook are made to one part, which is then packed again with a right CRC. */
function trial(name, bytes, below) {
  const isZippedWorkbook = /\.(xlsx|xlsb|ods)$/.test(name);
  if (!isZippedWorkbook || below(5) === 0)
    return { bytes: changed(bytes, below), hasCrc: isZippedWorkbook || /\.(gz|zip)$/.test(name) };
  const parts = unzipSync(bytes);
  const names = Object.keys(parts).filter((part) => /sheet1|content|styles|strings|workbook/i.test(part));
  const part = names[below(names.length)];
  return {
    bytes: zipSync({ ...parts, [part]: changed(parts[part], below) }, { level: 0, mtime: "2024-04-26" }),
    hasCrc: false,
  };
}

const folder = fs.mkdtempSync(join(tmpdir(), "bax-cra-fuzz-"));
// The product looks for its version two folders up.
const script = join(folder, "dist/cli/open.mjs");
fs.copyFileSync(join(import.meta.dirname, "../../package.json"), join(folder, "package.json"));
await build({
  input: join(import.meta.dirname, "open.ts"),
  platform: "node",
  output: { file: script, codeSplitting: false },
});
let worker;

function open(bytes) {
  worker ??= new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: 512 } });
  return new Promise((resolve) => {
    const end = (answer) => {
      clearTimeout(timer);
      worker.removeAllListeners("message").removeAllListeners("error");
      if (answer.fault) worker = void worker.terminate();
      resolve(answer);
    };
    const timer = setTimeout(() => end({ fault: "It hangs" }), MOST_MS);
    worker.on("message", end).on("error", (error) => end({ fault: error.stack ?? String(error) }));
    worker.postMessage(bytes);
  });
}

let failures = 0;
for (const [name, original] of samples()) {
  const sound = await open(original);
  if (sound.fault) throw new Error(`${name} fails with no change: ${sound.fault}`);
  let refused = 0;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + TRIALS; seed++) {
    const { bytes, hasCrc } = trial(name, original, randomFrom(seed));
    const { rows, printed, fault } = await open(bytes);
    // An archive whose first bytes are changed is taken for text.
    const isMisread =
      hasCrc && rows && rows !== sound.rows && bytes.subarray(0, 4).every((byte, at) => byte === original[at]);
    const failure = fault ?? (printed.length > 0 ? `It prints ${printed}` : isMisread && "Its rows changed");
    if (!rows) refused++;
    if (!failure) continue;
    failures++;
    const path = join(folder, `${seed}-${name}`);
    fs.writeFileSync(path, bytes);
    console.log(`${path}: ${failure}`);
  }
  console.log(`${name}: ${TRIALS} changed, ${refused} refused`);
}
await worker?.terminate();
if (failures === 0) fs.rmSync(folder, { recursive: true });
else process.exitCode = 1;
