// The time and memory that it takes to read an invented capture of the feed. It also runs alone, after a build.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { framed, option, packet, pcapHeader, quote, summary, trade } from "../support/captures.mjs";
import { BAX_CRA, head, here, measure, repeated, row, scratch, shown } from "./measure.mjs";

const BYTES = 200e6;
const RECORDS_A_PACKET = 4;
const MONTHS = ["CRAU24", "CRAZ24", "CRAH25", "CRAM25", "CRAU25", "CRAZ25", "CRAH26"];

/** From 06:00 to about the close. One record in ten is of a CRA, and one in five of those is a trade. */
function recordAt(index) {
  const time = new Date(6 * 3_600_000 + index * 16.5).toISOString().slice(11, 23);
  if (index % 10 !== 0) return option(time);
  const [contract, cents] = [MONTHS[index % 7], 30 + (index % 3)];
  return index % 50 === 0
    ? trade(time, contract, `95.${cents}`, 1 + (index % 97), " ", index + 1)
    : quote(time, contract, `95.${cents}`, 1 + (index % 97), `95.${cents + 1}`, 50);
}

function writeCapture(path) {
  const file = fs.openSync(path, "w");
  let [size, count] = [fs.writeSync(file, pcapHeader()), 0];
  const nextPacket = () =>
    packet(Array.from({ length: RECORDS_A_PACKET }, () => framed(recordAt(count), ++count)).join(""));
  while (size < BYTES) size += fs.writeSync(file, Buffer.concat(Array.from({ length: 1000 }, nextPacket)));
  // Of the day before, so that they are the previous prices, and no estimate is compared with an invented price.
  for (const contract of MONTHS)
    fs.writeSync(file, packet(framed(summary(contract, "95.31", { date: "2024-04-25" }), ++count)));
  fs.closeSync(file);
  return count;
}

export function benchCapture() {
  const path = scratch("capture.pcap");
  const records = writeCapture(path);
  const uses = {
    "daily-settlement --tape": [
      "daily-settlement",
      "--tape",
      path,
      "--prices",
      here("../../input/previous-prices.csv"),
    ],
    inspect: ["inspect", path],
    "inspect --as prices": ["inspect", path, "--as", "prices"],
  };
  head("Use of a capture", "MB", "Records", "Time", "Peak memory");
  for (const [name, args] of Object.entries(uses))
    row(
      name,
      Math.round(fs.statSync(path).size / 1e6),
      records,
      ...shown(repeated(3, () => measure([BAX_CRA, ...args]))),
    );
  fs.rmSync(path);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) benchCapture();
