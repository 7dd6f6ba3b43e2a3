// The options, and how the text of each becomes a value. yargs is only asked to split the command line:
// left to itself it would make a float of a price and `false` of `--strict=yes`.

import { FILE_KINDS, kindNamed } from "../../inspect/kinds.js";
import { LANGUAGES } from "../../languages/languages.js";
import { FIELDS } from "../../market/columns/fields.js";
import { priceFault } from "../../market/prices/price-checks.js";
import { KINDS } from "../../reconcile/entries.js";
import { isIsoDate } from "../../shared/dates.js";
import { LIMITS } from "../../shared/limits.js";
import type { WantedForm } from "../../shared/problems/usage.js";
import type { Filter } from "../../tables/rows/context.js";
import type { ColumnChoice } from "../../tables/schema/columns.js";
import { headerKey } from "../../tables/values/headers.js";
import { plainNumber, typedAmount, typedCount, typedId } from "../../tables/values/typed.js";

export interface Option<Value> {
  readonly takes: "nothing" | "one" | "many";
  /** What a message asks for when `parse` gives undefined. */
  readonly form: WantedForm;
  /** Set for a path, so that `~` is expanded in it. Wildcards are too, in a path to read. */
  readonly path?: "read" | "written";
  parse(text: string): Value | undefined;
}

export type Options = Readonly<Record<string, Option<unknown>>>;

export const one = <Value>(form: Option<Value>["form"], parse: Option<Value>["parse"]) => ({
  takes: "one" as const,
  form,
  parse,
});
export const many = <Value>(option: Option<Value>) => ({ ...option, takes: "many" as const });
const choice = <Word extends string>(...words: Word[]) =>
  one(words, (text) => words.find((word) => word === text.toLowerCase()));
const FLAG = { takes: "nothing" as const, form: [], parse: (): boolean | undefined => undefined };
export const TEXT = one([], (text) => text);
export const FILE = { ...TEXT, path: "read" as const };
const DESTINATION = { ...TEXT, path: "written" as const };

const AMOUNT = one("amount", typedAmount);

const PRICE = one("price", (text) => {
  const price = plainNumber(text);
  return price && !priceFault(price, text) ? price : undefined;
});

export const DATE = one("date", (text) => (isIsoDate(text) ? text : undefined));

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
  positions: many(FILE),
  cleared: many(TEXT),
  prices: many(FILE),
  received: many(FILE),
  out: DESTINATION,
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
  accounts: FILE,
  "whole-market": FLAG,
  "open-interest": FILE,
  "account-statements": FLAG,
  sign: FILE,
  key: FILE,
  profile: FILE,
  "save-profile": DESTINATION,
  // The kinds are reversed, so that a message names the commonest first.
  as: one(FILE_KINDS.map(({ name }) => name).reverse(), (text) => kindNamed(text.toLowerCase())),
  sheet: many(TEXT),
  encoding: TEXT,
  "decimal-mark": choice(".", ","),
  "cra-price": PRICE,
  "previous-price": PRICE,
  quantity: one("quantity", (text) =>
    /^[+-]?0*[1-9]\d*$/.test(text) && Math.abs(Number(text)) <= LIMITS.contractsPerRow ? Number(text) : undefined,
  ),
  "reporting-threshold": one("count", typedCount),
  terms: FILE,
  json: FLAG,
  lang: choice(...LANGUAGES),
};

export type OptionName = keyof typeof OPTIONS;

type ValueOf<O extends Option<unknown>> = O["takes"] extends "many"
  ? NonNullable<ReturnType<O["parse"]>>[]
  : NonNullable<ReturnType<O["parse"]>>;

type Values<Table extends Options> = { readonly [Name in keyof Table]?: ValueOf<Table[Name]> };

/** The options given, as values, and the command's one argument if it takes one. `Own` are an add-on's options. */
export type Arguments<Own extends Options = Record<never, never>> = Values<typeof OPTIONS> &
  Values<Own> & {
    readonly subject: string;
    /** For a command that takes several. */
    readonly subjects: readonly string[];
  };
