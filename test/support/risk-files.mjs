// Invented risk-array files, laid out from the specification's columns and not from src/. The benchmark uses them too.

/** A line with each text starting at its column, counted from 1. */
export const laidOut = (fields) =>
  Object.entries(fields).reduce((line, [from, text]) => line.padEnd(from - 1) + text, "");

const digits = (price, decimals, width) => {
  const [whole, fraction = ""] = price.split(".");
  return (whole + fraction.padEnd(decimals, "0").slice(0, decimals)).padStart(width, "0");
};

// biome-ignore format: a table
const MONTHS = [
  // month, BAX expiry, CRA expiry, then the exchange's settlements: BAX and CRA on 25 April 2024, and on the 26th
  ["202406", "20240617", "20240918", "94.88",  "95.195", "94.88",   "95.2"],
  ["202409", "20240918", "20241218", "95.065", "95.38",  "95.0736", "95.395"],
  ["202412", "20241218", "20250319", "95.235", "95.555", "95.2436", "95.565"],
  ["202503", "20250319", "20250618", "95.375", "95.695", "95.3836", "95.705"],
  ["202506", "20250618", "20250917", "95.49",  "95.815", "95.5036", "95.825"],
  ["202509", "20250917", "20251217", "95.6",   "95.93",  "95.6186", "95.94"],
  ["202512", "20251217", "20260318", "95.72",  "96.045", "95.7286", "96.05"],
  ["202603", "20260318", "20260617", "95.82",  "96.145", "95.8286", "96.15"],
];

const ARRAY = "00000+".repeat(9);

export const optionLines = (strike) => [
  laidOut({ 1: "81CDCOBX", 16: "BAX", 26: "OOFC202406", 39: "202406", 48: strike, 55: ARRAY, 109: "00000000000125N" }),
  laidOut({
    1: "82CDCOBX",
    16: "BAX",
    26: "OOFC202406",
    39: "202406",
    48: strike,
    55: ARRAY.slice(12),
    111: "0000125+",
  }),
];

/** A right file for `date` (YYYYMMDD). `edit` may change or drop each series: { product, month, expiry, price, price82, flag }. */
export function riskFile(
  date,
  { craUnder = "start", baxDecimals = date < "20240419" ? 3 : 4, edit = (series) => series } = {},
) {
  const product = (name, decimals) =>
    laidOut({
      1: `P CDC${name}`,
      16: "FUT",
      19: `${name} FUTURE`,
      34: `00${decimals}000`,
      42: "00025000000000",
      66: "CAD",
    });
  const series = MONTHS.flatMap(([month, baxExpiry, craExpiry, ...prices]) => {
    const [bax, cra] = date < "20240426" ? prices : prices.slice(2);
    return [
      {
        product: "BAX",
        month,
        expiry: date >= "20240429" && month !== "202406" ? "20240429" : baxExpiry,
        price: bax,
        decimals: baxDecimals,
      },
      {
        product: "CRA",
        month: craUnder === "start" ? month : craExpiry.slice(0, 6),
        expiry: craExpiry,
        price: cra,
        decimals: 4,
      },
    ];
  }).flatMap((each) => edit(each) ?? []);
  const lines = [
    laidOut({ 1: "0 CDCC", 9: `${date}S`, 24: `${date}1800U2` }),
    product("BAX", baxDecimals),
    product("CRA", 4),
    ...series.map((each) => laidOut({ 1: `B CDC${each.product}`, 16: `FUT${each.month}`, 92: each.expiry })),
    ...series.flatMap(({ product: name, month, price, price82 = price, flag = "N", decimals }) => [
      laidOut({
        1: `81CDC${name}`,
        16: name,
        26: "FUT",
        30: month,
        55: ARRAY,
        109: digits(price, decimals, 14) + flag,
      }),
      laidOut({
        1: `82CDC${name}`,
        16: name,
        26: "FUT",
        30: month,
        55: ARRAY.slice(12),
        111: `${digits(price82, decimals, 7)}+`,
      }),
    ]),
    ...optionLines("0095000"),
  ];
  return `${lines.join("\n")}\n`;
}
