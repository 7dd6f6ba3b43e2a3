// Random markets, and the input files that describe them.
import fs from "node:fs";
import fc from "fast-check";
import { cases } from "./cli.js";
import { MONTHS, shown } from "./model.js";

export const CODES = MONTHS.map(([code]) => code);
const byCode = (values) => Object.fromEntries(CODES.map((code, index) => [code, values[index]]));

/** The Montréal Exchange's settlements of 26 and 25 April 2024. */
export const REAL = {
  cra: byCode(["95.395", "95.565", "95.705", "95.825", "95.94", "96.05", "96.15"]),
  previous: byCode(["95.065", "95.235", "95.375", "95.49", "95.6", "95.72", "95.82"]),
  spread: "0.32138",
};
export const PUBLISHED_BAX = byCode(["95.0736", "95.2436", "95.3836", "95.5036", "95.6186", "95.7286", "95.8286"]);

const price = fc.integer({ min: 940_000, max: 970_000 }).map((digits) => shown(BigInt(digits) * 10_000n, 4));
const prices = fc.array(price, { minLength: 7, maxLength: 7 }).map(byCode);
const quantity = fc.oneof(fc.nat(3), fc.nat(500), fc.nat(9_999_999));

/** Up to eight decimals, so that truncating differs from rounding and cents must round; 0.321398 gives exact half cents. */
const spread = fc.oneof(
  fc.constantFrom("0.32138", "0.32131", "0.321398", "0.3214"),
  fc.integer({ min: 1, max: 49_999_999 }).map((digits) => shown(BigInt(digits), 8)),
);

const row = fc.record({
  member: fc.constantFrom("0101", "0215", "A9", "z"),
  account: fc.constantFrom("FIRM", "004417", "client", "Zed", "Société"),
  contract: fc.constantFrom(
    ...CODES.map((code) => `BAX${code}`),
    "BAXU24",
    "BAXU24",
    "BAXM24",
    "CRAU24",
    "CRAH26",
    "CRAM24",
    "CGBM24",
    "OBXU24",
  ),
  long: quantity,
  short: quantity,
  previous: fc.option(fc.oneof(price, fc.constant("95.0650")), { nil: undefined, freq: 2 }),
});

export const market = fc
  .record({
    rows: fc.array(row, { minLength: 1, maxLength: 30, size: "max" }),
    netAccounts: fc.subarray(["FIRM", "004417", "client", "Zed", "Société"]),
    cra: prices,
    previous: fc.option(fc.oneof(prices, fc.constant(REAL.previous)), { nil: undefined }),
    spread,
    fee: fc.constantFrom(undefined, "0.25", "0.125", "0.00"),
  })
  .map(({ rows, netAccounts, ...rest }) => ({
    ...rest,
    rows: rows.map((each) => ({
      ...each,
      previous: rest.previous && each.previous,
      netting: netAccounts.includes(each.account) ? "net" : "gross",
    })),
  }));

/** With a member that takes the other side of every row, as the whole market must. */
export const balanced = (given) => ({
  ...given,
  rows: [
    ...given.rows,
    ...given.rows.map((each) => ({
      ...each,
      member: "OTHER",
      account: "X",
      netting: "gross",
      long: each.short,
      short: each.long,
    })),
  ],
});

export const csv = (header, rows) => `${[header, ...rows.map((cells) => cells.join())].join("\n")}\n`;

export const inputFiles = ({ rows, cra, previous, spread, multiplier, priceDecimals }, morePrices = []) => ({
  "positions.csv": csv(
    "member,account,contract,long,short,previous_price,netting",
    rows.map((each) => [each.member, each.account, each.contract, each.long, each.short, each.previous, each.netting]),
  ),
  "prices.csv": csv("date,contract,settlement_price", [
    ...CODES.map((code) => ["2024-04-26", `CRA${code}`, cra[code]]),
    ...(previous ? CODES.map((code) => ["2024-04-25", `BAX${code}`, previous[code]]) : []),
    ...morePrices,
  ]),
  "terms.json": JSON.stringify({ spread, multiplier, priceDecimals }),
});

const HEADERS = Object.fromEntries(
  fs
    .readdirSync(cases("market/expected"))
    .map((file) => [file, fs.readFileSync(cases("market/expected", file), "utf8").split("\n")[0]]),
);

/** The model's rows as files, under the headers of the expected files. */
export const asFiles = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, rows]) => [`${name}.csv`, csv(HEADERS[`${name}.csv`], rows)]));

/** The model's rows of one file as objects, keyed by column. */
export const asObjects = (name, rows) =>
  rows.map((cells) =>
    Object.fromEntries(HEADERS[`${name}.csv`].split(",").map((column, index) => [column, cells[index]])),
  );
