// Which columns of a book hold each lot's trade date and trade price. Their headers must speak of a trade, a fill or an
// execution, and of nothing else: `Last Trade Date` is when a contract expires, and `Avg Trade Price` may be of many lots.

import { readAs } from "../../../market/columns/column-rules.js";
import { TRADE_DATE } from "../../../market/columns/header-names.js";
import type { ColumnRule } from "../../../tables/schema/columns.js";
import { headerKey, isNamed, withoutSmallWords } from "../../../tables/values/headers.js";

export const TRADE_FIELDS = ["trade_date", "trade_price"] as const;

const OF_A_TRADE = "trade|trd|fill(ed)?|exec(ution|ute|utee)?|transaction|txn|deal|operation|negociation|negociee?";
const HARMLESS = "orig(inal|ine)?|open(ing)?|lot|time|heure|and|et|local|d|l";

export const speaksOfTrade = (key: string): boolean => new RegExp(OF_A_TRADE).test(key);

/** A header that is made of a word for a trade and one of `words`, in any order and in either language or both. */
function headerOfTrade(words: string): (header: string) => boolean {
  const whole = new RegExp(`^(?=.*(${words}))(${OF_A_TRADE}|${words}|${HARMLESS})+$`);
  return (header) => {
    const key = headerKey(withoutSmallWords(header));
    return speaksOfTrade(key) && whole.test(key);
  };
}

const IS_HEADER_OF = {
  trade_date: headerOfTrade("date|dt|day|jour|(?<=d)on$"),
  trade_price: headerOfTrade("price|px|prc|prix|cours"),
};

const OPENING_DATES = `${TRADE_DATE}, open date, opening date, date opened, entry date, date d'ouverture`;

/** A column that may date the lots, whether or not it is read. */
export const mayDateLots = (header: string): boolean =>
  IS_HEADER_OF.trade_date(header) || isNamed(header, OPENING_DATES);

/** The two count only together, and not if a profile ignores either, or if two columns could be one of them. */
export const tradeColumns: ColumnRule = (columns) => {
  for (const field of TRADE_FIELDS) {
    const found = columns.unknown.filter(({ header }) => IS_HEADER_OF[field](header));
    if (!columns.has(field) && found.length === 1) readAs(field, found);
  }
  const both = columns.of(...TRADE_FIELDS);
  if (!TRADE_FIELDS.every(columns.has) || both.some(({ isIgnored }) => isIgnored)) readAs(undefined, both);
};
