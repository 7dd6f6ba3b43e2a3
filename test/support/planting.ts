// A 300-row book, and mistakes of every kind that combine on one row. The figures come from the BigInt model.
import { asObjects, CODES, REAL } from "./markets.js";
import { THURSDAY_CRA } from "./mistakes.js";
import { cents, cut, model, ONE, shown, units } from "./model.js";

/** Park and Miller's generator: `below(n)` is from 0 to n - 1. */
export function randomFrom(seed) {
  let state = seed;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** Sizes repeat, a quarter of the accounts are net, some hold both sides, and some already hold the CRA. */
export function bookOf({ below }) {
  const rows = Array.from({ length: 300 }, (_, index) => {
    const [account, size, other] = [Math.floor(index / 5), 2 + below(60), below(8) === 0 ? 70 + below(20) : 0];
    const [long, short] = below(2) ? [size, other] : [other, size];
    const code = CODES[(account + (index % 5 === 4 && account % 3 === 0 ? 0 : index % 5)) % 7];
    const root = index % 5 === 4 && account % 3 === 0 ? "CRA" : "BAX";
    return {
      member: "0101",
      account: `00${100 + account}`,
      contract: root + code,
      long,
      short,
      netting: account % 4 === 0 ? "net" : "gross",
    };
  });
  return { ...REAL, rows };
}

const SPREAD = units(REAL.spread);
const cra = (code) => units(REAL.cra[code] ?? "95.2");
const bax = (code) => cut(cra(code) - SPREAD, 4);
const FILES = {
  liquidation: "liquidation-trades",
  opening: "opening-trades",
  cash: "cash-adjustments",
  mark: "mark-to-market",
  position: "positions-after",
};

/** Each right row, as the facts that a sender works it out from. */
export function rightRows(book) {
  const files = model(book);
  const factsOf = (kind) => (row) => ({
    kind,
    member: row.member,
    account: row.account,
    code: row.contract.slice(3),
    pricedAs: row.contract.slice(3),
    isUp: ["BUY", "LONG"].includes(row.side),
    quantity: Number(row.quantity),
    sides: [Number(row.long), Number(row.short)],
    date: "2024-04-29",
    copies: 1,
  });
  return Object.fromEntries(
    Object.entries(FILES).map(([kind, name]) => [kind, asObjects(name, files[name]).map(factsOf(kind))]),
  );
}

const HEADERS = {
  liquidation: "side,quantity,price,date",
  opening: "side,quantity,price,date",
  cash: "side,quantity,cash_adjustment,date",
  mark: "side,quantity,mark_to_market",
  position: "long,short",
};

function lineOf({
  kind,
  member,
  account,
  code,
  pricedAs,
  isUp,
  quantity,
  sides,
  date,
  priceOf,
  restate = (amount) => amount,
}) {
  const start = [member, account, (kind === "opening" || kind === "position" ? "CRA" : "BAX") + code];
  if (kind === "position") return [...start, ...sides].join();
  const price = priceOf?.(pricedAs) ?? (kind === "opening" ? cra : bax)(pricedAs);
  if (kind === "liquidation" || kind === "opening")
    return [...start, isUp ? "BUY" : "SELL", quantity, shown(price, 5), date].join();
  const perPoint = kind === "mark" ? units(REAL.previous[pricedAs]) - price : price - (cra(pricedAs) - SPREAD);
  const amount = restate(cents(perPoint * 2500n * BigInt(isUp ? quantity : -quantity)));
  return [...start, isUp ? "LONG" : "SHORT", quantity, shown(amount, 2), ...(kind === "cash" ? [date] : [])].join();
}

export const fileOf = (kind, rows) =>
  [`member,account,contract,${HEADERS[kind]}`, ...rows.flatMap((row) => Array(row.copies).fill(lineOf(row)))].join(
    "\n",
  );

const TRADES = ["liquidation", "opening"];
const AMOUNTS = ["cash", "mark"];
const ALL = [...TRADES, ...AMOUNTS, "position"];
const AT_BAX_PRICE = ["liquidation", ...AMOUNTS];
const monthOn = (code, quarters) => CODES[(CODES.indexOf(code) + quarters) % 7];
const priced = (priceOf) => () => ({ priceOf });

/** A cause, the field that it changes, the kinds that it can strike, and what it changes in a row. */
// biome-ignore format: a table
export const MISTAKES = [
  ["wrong-account", "account", ALL, () => ({ account: "SUSPENSE" })],
  ["wrong-account", "account", ALL, ({ account }, { below }) => ({ account: `00${100 + ((Number(account) - 100 + 1 + below(59)) % 60)}` })],
  ["id-reformatted", "account", ALL, ({ account }, { below }) => ({ account: below(2) ? account.slice(2) : `${account}.0` })],
  ["wrong-month", "month", ALL, ({ code }) => ({ code: CODES[CODES.indexOf(code) - 1] ?? "M24" })],
  ["side-reversed", "side", ALL, ({ isUp, sides }) => ({ isUp: !isUp, sides: sides.toReversed() })],
  ["quantity", "size", ALL, ({ quantity, sides }, { below }) => { const more = 1 + below(7); return { quantity: quantity + more, sides: sides[0] ? [sides[0] + more, sides[1]] : [0, sides[1] + more] }; }],
  ["untruncated-price", "figure", AT_BAX_PRICE, priced((code) => cra(code) - SPREAD)],
  ["three-decimals", "figure", AT_BAX_PRICE, priced((code) => cut(cra(code) - SPREAD, 3))],
  ["spread-added", "figure", AT_BAX_PRICE, priced((code) => cut(cra(code) + SPREAD, 4))],
  ["spread-omitted", "figure", AT_BAX_PRICE, priced(cra)],
  ["spread-omitted", "figure", ["opening"], priced(bax)],
  ["wrong-month", "figure", ["liquidation", "mark"], priced((code) => bax(monthOn(code, 3)))],
  ["other-day-price", "figure", ["liquidation", "mark"], priced((code) => units(REAL.previous[code]))],
  ["other-day-price", "figure", ["opening"], priced((code) => units(THURSDAY_CRA[CODES.indexOf(code)][2]))],
  ["unexplained", "figure", TRADES, priced(() => units("93.1234"))],
  ["unexplained", "figure", AMOUNTS, () => ({ restate: (amount) => amount + ONE / 100n })],
  ["sign-reversed", "figure", AMOUNTS, () => ({ restate: (amount) => -amount })],
  ["wrong-scale", "figure", AMOUNTS, () => ({ restate: (amount) => amount * 100n })],
  ["wrong-date", "date", [...TRADES, "cash"], () => ({ date: "2024-05-29" })],
  ["duplicate", "copies", ALL, () => ({ copies: 2 })],
  ["missing", "all", ALL, () => ({ copies: 0 })],
].map(([cause, field, kinds, change]) => ({ cause, field, kinds, change }));
