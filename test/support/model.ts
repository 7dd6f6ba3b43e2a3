// An independent model of the conversion, written from the specification in BigInt. It imports nothing from src/.

// biome-ignore format: a table
export const MONTHS = [
  ["U24", "BAX24SP16", "CRA24SP18", "2024-09-18"], ["Z24", "BAX24DC16", "CRA24DC18", "2024-12-18"],
  ["H25", "BAX25MR17", "CRA25MR19", "2025-03-19"], ["M25", "BAX25JN16", "CRA25JN18", "2025-06-18"],
  ["U25", "BAX25SP15", "CRA25SP17", "2025-09-17"], ["Z25", "BAX25DC17", "CRA25DC17", "2025-12-17"],
  ["H26", "BAX26MR18", "CRA26MR18", "2026-03-18"],
];
const CODES = MONTHS.map(([code]) => code);
const ORDER = [
  "BAXM24",
  ...CODES.map((code) => `BAX${code}`),
  "CRAM24",
  ...CODES.map((code) => `CRA${code}`),
  "CGBM24",
  "OBXU24",
];
const REASONS = { BAX: "expires-before-cessation", CRA: "already-cra", CGB: "other-product", OBX: "option" };

/** Prices and amounts are counted in hundred-millionths. */
export const ONE = 10n ** 8n;
const abs = (value) => (value < 0n ? -value : value);

export function units(text) {
  const [whole, fraction = ""] = text.replace("-", "").split(".");
  return BigInt(whole + fraction.padEnd(8, "0")) * (text.startsWith("-") ? -1n : 1n);
}

export function shown(value, places) {
  const digits = abs(value).toString().padStart(9, "0");
  return `${value < 0n ? "-" : ""}${digits.slice(0, -8)}.${digits.slice(-8).slice(0, places)}`;
}

export const cut = (value, places) => value - (value % 10n ** BigInt(8 - places));
export const cents = (value) => cut(abs(value) + ONE / 200n, 2) * (value < 0n ? -1n : 1n);
export const direction = (value) => (value > 0n ? "PAY" : value < 0n ? "RECEIVE" : "NONE");
const byText = (a, b) => (a < b ? -1 : Number(a > b));

/** `rows` are { member, account, contract, long, short, previous, netting }. Gives each file's rows, as lists of cells. */
export function model({ rows, cra, previous, spread, fee, multiplier = "2500", priceDecimals = 4 }) {
  const baxPlaces = Math.max(4, priceDecimals);
  // What is dropped past eight decimals cannot take an amount across half a cent.
  const dollars = (points, contracts) => cents((points * units(multiplier) * contracts) / ONE);
  const places = Math.max(5, spread.replace(/0+$/, "").split(".")[1].length);
  const price = Object.fromEntries(
    CODES.map((code) => {
      const exact = units(cra[code]) - units(spread);
      return [code, { cra: units(cra[code]), exact, bax: cut(exact, priceDecimals) }];
    }),
  );
  const files = {
    "positions-before": [],
    "settlement-prices": CODES.map((code) => [
      "2024-04-26",
      `BAX${code}`,
      `CRA${code}`,
      shown(price[code].cra, 4),
      shown(units(spread), places),
      shown(price[code].exact, places),
      shown(price[code].bax, baxPlaces),
    ]),
    "mark-to-market": [],
    "liquidation-trades": [],
    "opening-trades": [],
    "cash-adjustments": [],
    "positions-after": [],
    "not-converted": [],
    expiries: MONTHS.map(([code, symbol, , expiry]) => [
      `BAX${code}`,
      symbol,
      expiry,
      "2024-04-29",
      "2024-04-29",
      shown(price[code].bax, baxPlaces),
    ]),
    "member-totals": [],
  };
  const distinct = (list, key) => [...new Set(list.map((row) => row[key]))].sort(byText);
  const added = (list, side) => list.reduce((sum, row) => sum + row[side], 0);
  const offset = ({ long, short }, netting) =>
    netting === "net" ? { long: Math.max(long - short, 0), short: Math.max(short - long, 0) } : { long, short };

  for (const member of distinct(rows, "member")) {
    const totals = { long: 0, short: 0, cash: 0n, mark: 0n, trades: 0 };
    const own = rows.filter((row) => row.member === member);
    for (const account of distinct(own, "account")) {
      const inAccount = own.filter((row) => row.account === account);
      const { netting } = inAccount[0];
      const after = Object.fromEntries(ORDER.map((contract) => [contract, { long: 0, short: 0 }]));
      for (const contract of ORDER) {
        const lots = inAccount.filter((row) => row.contract === contract);
        if (lots.length === 0) continue;
        const held = { long: added(lots, "long"), short: added(lots, "short") };
        const code = contract.slice(3);
        files["positions-before"].push([member, account, contract, held.long, held.short, netting]);
        if (!contract.startsWith("BAX") || code === "M24") {
          files["not-converted"].push([
            member,
            account,
            contract,
            held.long,
            held.short,
            REASONS[contract.slice(0, 3)],
          ]);
          for (const side of /^(BAX|CRA)/.test(contract) ? ["long", "short"] : []) after[contract][side] += held[side];
          continue;
        }
        const { exact, bax } = price[code];
        const [, baxSymbol, craSymbol] = MONTHS[CODES.indexOf(code)];
        for (const [side, sign] of [
          ["long", 1n],
          ["short", -1n],
        ]) {
          const previousOf = (lot) => units(lot.previous ?? previous[code]);
          for (const from of previous ? [...new Set(lots.map(previousOf))].sort(byText) : []) {
            const quantity = added(
              lots.filter((lot) => previousOf(lot) === from),
              side,
            );
            const mark = dollars(from - bax, BigInt(quantity) * sign);
            totals.mark += mark;
            if (quantity > 0)
              files["mark-to-market"].push([
                "2024-04-26",
                member,
                account,
                contract,
                side.toUpperCase(),
                quantity,
                shown(from, 4),
                shown(bax, baxPlaces),
                shown(mark, 2),
                "CAD",
                direction(mark),
              ]);
          }
          const quantity = offset(held, netting)[side];
          if (quantity === 0) continue;
          const id = `${member}-${String(++totals.trades).padStart(7, "0")}`;
          const cash = dollars(bax - exact, BigInt(quantity) * sign);
          const [closes, opens] = sign > 0n ? ["SELL", "BUY"] : ["BUY", "SELL"];
          files["liquidation-trades"].push([
            `${id}-BAX`,
            "2024-04-29",
            member,
            account,
            contract,
            baxSymbol,
            closes,
            "CLOSE",
            quantity,
            shown(bax, baxPlaces),
            "0961F",
          ]);
          files["opening-trades"].push([
            `${id}-CRA`,
            "2024-04-29",
            member,
            account,
            `CRA${code}`,
            craSymbol,
            opens,
            "OPEN",
            quantity,
            shown(price[code].cra, 4),
            "0961F",
          ]);
          files["cash-adjustments"].push([
            "2024-04-29",
            member,
            account,
            contract,
            `CRA${code}`,
            side.toUpperCase(),
            quantity,
            shown(exact, places),
            shown(bax, baxPlaces),
            shown(cash, 2),
            "CAD",
            direction(cash),
          ]);
          after[`CRA${code}`][side] += quantity;
          totals[side] += quantity;
          totals.cash += cash;
        }
      }
      for (const contract of ORDER) {
        const { long, short } = offset(after[contract], netting);
        if (long + short > 0) files["positions-after"].push([member, account, contract, long, short]);
      }
    }
    const mark = previous ? [shown(totals.mark, 2), direction(totals.mark)] : ["", ""];
    const charged = fee ? shown(cents(units(fee) * BigInt(totals.long + totals.short)), 2) : "";
    files["member-totals"].push([
      member,
      totals.long,
      totals.short,
      shown(totals.cash, 2),
      direction(totals.cash),
      ...mark,
      charged,
    ]);
  }
  return files;
}
