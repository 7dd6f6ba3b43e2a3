// Tables of fixings for tests, and a model of the final price in whole numbers that shares no code with src/.
import { join } from "node:path";
import { ROOT, read } from "../support/cli.js";

export const CORRA_FILE = join(ROOT, "input/corra.csv");

/** The Bank of Canada's fixings that the sample needs, as [date, rate]. */
export const CORRA = read(CORRA_FILE)
  .split("\n")
  .filter((line) => /^\d/.test(line))
  .map((line) => line.split(","));

export const fixingsFile = (rows, header = "date,rate") => [header, ...rows.map((row) => row.join(","))].join("\n");
export const corraFrom = (first, last) => CORRA.filter(([date]) => date >= first && date <= last);

/** Fixed announcements of the Bank of Canada. */
export const ANNOUNCEMENTS = "date\n2024-04-10\n2024-06-05\n2024-07-24\n2024-09-04\n2024-10-23\n";

/** Goes through the period a day at a time. The days with no row are the closed ones. Rates have four decimals. */
export function modelRate(rows, first, last, decimals, isAveraged = false) {
  const spans = [];
  for (let day = Date.parse(first); day <= Date.parse(last); day += 86_400_000) {
    const row = rows.findLast(([date]) => Date.parse(date) <= day);
    if (spans.at(-1)?.row !== row) spans.push({ row, rate: BigInt(row[1].replace(".", "")), days: 0n });
    spans.at(-1).days++;
  }
  const days = spans.reduce((all, span) => all + span.days, 0n);
  const year = 365_000_000n;
  const whole = year ** BigInt(spans.length);
  const [top, bottom] = isAveraged
    ? [spans.reduce((all, span) => all + span.rate * span.days, 0n), days]
    : [(spans.reduce((all, span) => all * (year + span.rate * span.days), 1n) - whole) * year, whole * days];
  const unit = bottom * 10n ** BigInt(4 - decimals);
  const digits = `${(2n * top + unit) / (2n * unit)}`.padStart(decimals + 1, "0");
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}
