// Every option, and how its text becomes a value. yargs is only asked to split the command line:
// left to itself it would make a float of a price and `false` of `--strict=yes`.

import { LANGUAGES } from "../../languages/languages.js";
import { priceFault } from "../../market/prices/price-checks.js";
import { KINDS } from "../../reconcile/entries.js";
import { LIKE_A_FRACTION, parseRate, parseSwapPrice } from "../../rulebook/rates.js";
import { isIsoDate } from "../../shared/dates.js";
import { LIMITS } from "../../shared/limits.js";
import type { Decimal } from "../../shared/money.js";
import { Fault } from "../../shared/problems/problem.js";
import type { OptionForm } from "../../shared/problems/usage.js";
import type { ColumnChoice, Filter } from "../../tables/rows/context.js";
import { FIELDS, headerKey } from "../../tables/values/headers.js";
import { parseTimestamp } from "../../tables/values/times.js";
import { plainNumber, typedAmount, typedCount, typedId } from "../../tables/values/typed.js";

export interface Option<Value> {
  readonly takes: "nothing" | "one" | "many";
  /** What a message asks for when `parse` gives undefined. */
  readonly form: OptionForm | readonly string[];
  parse(text: string): Value | undefined;
}

const one = <Value>(form: Option<Value>["form"], parse: Option<Value>["parse"]) => ({
  takes: "one" as const,
  form,
  parse,
});
const many = <Value>(option: Option<Value>) => ({ ...option, takes: "many" as const });
const choice = <Word extends string>(...words: Word[]) =>
  one(words, (text) => words.find((word) => word === text.toLowerCase()));
const FLAG = { takes: "nothing" as const, form: [], parse: (): boolean | undefined => undefined };
const TEXT = one([], (text) => text);

const AMOUNT = one("amount", typedAmount);

const PRICE = one("price", (text) => {
  const price = plainNumber(text);
  return price && !priceFault(price, text) ? price : undefined;
});

/** One rate in percent, or several in a list. A comma is a decimal mark unless the text has a point. */
const RATES = one("rates", (text) => {
  const texts = text.trim().split(text.includes(".") ? /[\s,;]+/ : /,?\s+|;\s*/);
  const rates = texts.map(parseRate).filter((rate): rate is Decimal => !(rate instanceof Fault));
  const mayBeFractions = !text.includes("%") && rates.some((rate) => rate.abs().lt(LIKE_A_FRACTION));
  return rates.length === texts.length && !mayBeFractions ? rates : undefined;
});

const DATE = one("date", (text) => (isIsoDate(text) ? text : undefined));

function columnChoice(text: string): ColumnChoice | undefined {
  const [, name = "", header = ""] = /^([^=]+)=\s*"?(.*?)"?\s*$/s.exec(text) ?? [];
  const field = FIELDS.find((known) => headerKey(known) === headerKey(name));
  return field && header ? { field, header } : undefined;
}

const ID = one("id", typedId);

/** An empty value keeps the rows that have nothing there. */
function filter(text: string): Filter | undefined {
  const [, header, value = ""] = /^\s*"?([^=]+?)"?\s*=\s*"?(.*?)"?\s*$/s.exec(text) ?? [];
  return header ? { header, value } : undefined;
}

export const OPTIONS = {
  positions: many(TEXT),
  cleared: many(TEXT),
  prices: many(TEXT),
  received: many(TEXT),
  out: TEXT,
  expect: one("fingerprint", (text) => (/^[0-9a-f]{64}$/i.test(text) ? text.toLowerCase() : undefined)),
  member: ID,
  account: ID,
  "price-date": DATE,
  kinds: many(choice(...KINDS)),
  tolerance: AMOUNT,
  "received-sign": choice("debit", "credit"),
  fee: AMOUNT,
  netting: choice("gross", "net"),
  "allow-unknown": FLAG,
  strict: FLAG,
  complete: FLAG,
  xlsx: FLAG,
  column: many(one("column", columnChoice)),
  where: many(one("filter", filter)),
  accounts: TEXT,
  "whole-market": FLAG,
  "open-interest": TEXT,
  "account-statements": FLAG,
  sign: TEXT,
  key: TEXT,
  profile: TEXT,
  "save-profile": TEXT,
  as: choice(
    "positions",
    "prices",
    "received",
    "accounts",
    "open-interest",
    "fixings",
    "announcements",
    "tape",
    "cdor-fixings",
    "history",
    "curve",
  ),
  sheet: many(TEXT),
  encoding: TEXT,
  "decimal-mark": choice(".", ","),
  "cra-price": PRICE,
  "previous-price": PRICE,
  quantity: one("quantity", (text) =>
    /^[+-]?0*[1-9]\d*$/.test(text) && Math.abs(Number(text)) <= LIMITS.contractsPerRow ? Number(text) : undefined,
  ),
  "reporting-threshold": one("count", typedCount),
  on: DATE,
  fixings: TEXT,
  announcements: TEXT,
  cdor: many(RATES),
  "fixed-rate": one("rate", (text) => {
    const [rate, another] = RATES.parse(text) ?? [];
    return another ? undefined : rate;
  }),
  "cdor-fixings": TEXT,
  history: TEXT,
  curve: TEXT,
  price: one("swap-price", (text) => {
    const price = parseSwapPrice(text);
    return price instanceof Fault ? undefined : price;
  }),
  tape: many(TEXT),
  close: one("time", (text) => {
    const stamp = parseTimestamp(text);
    return stamp?.date || stamp?.zone ? undefined : stamp?.time;
  }),
  front: many(TEXT),
  terms: TEXT,
  json: FLAG,
  lang: choice(...LANGUAGES),
};

export type OptionName = keyof typeof OPTIONS;

type ValueOf<O extends Option<unknown>> = O["takes"] extends "many"
  ? NonNullable<ReturnType<O["parse"]>>[]
  : NonNullable<ReturnType<O["parse"]>>;

/** The options given, as values, and the command's one argument if it takes one. */
export type Arguments = { readonly [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> } & {
  readonly subject: string;
  /** For a command that takes several. */
  readonly subjects: readonly string[];
};
