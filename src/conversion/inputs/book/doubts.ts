// The doubts that the ignored columns of a book raise. They see only rows of BAX and CRA, where a figure could change.

import { TRADE_DATE } from "../../../market/columns/header-names.js";
import { cancelledRows } from "../../../market/doubts/cancelled-rows.js";
import {
  ANY_HEADER,
  dateOtherThan,
  isNotZero,
  LIKE_NETTING,
  looksLike,
  ONLY_SIDES,
  OTHER_QUANTITIES,
  PREVIOUS_HEADER,
  SHORT_HEADER,
} from "../../../market/doubts/lookalikes.js";
import { isLikeAPrice } from "../../../market/prices/price-checks.js";
import { required } from "../../../shared/collections.js";
import type { IsoDate } from "../../../shared/dates.js";
import { memoize } from "../../../shared/memo.js";
import { Fault } from "../../../shared/problems/problem.js";
import type { Doubt, RowFacts } from "../../../tables/doubts/runner.js";
import { possibleDays } from "../../../tables/values/dates.js";
import { textAt } from "../../../tables/values/grid.js";
import { headerKey, isNamed } from "../../../tables/values/headers.js";
import { FLAG_WORDS } from "../../../tables/values/words.js";
import { mayDateLots, speaksOfTrade } from "./trade-columns.js";

export const bookDoubts = (priceDate: IsoDate, member: string | null): Doubt[] => [
  ONLY_SIDES,
  dateOtherThan(
    priceDate,
    /^(?!.*(trade|fill|exec|operation|negoci|open|ouvert|entry|expir|matur|echeance|last|updat|cancel|annul)).*(date|day|jour|asat|asof|dt$)/,
  ),
  looksLike("member", ANY_HEADER, (text) => text === member),
  LIKE_OPTION,
  looksLike("strike", /strik|strk|exercice/, isNotZero),
  looksLike("short", SHORT_HEADER, (text) => isNotZero(text) || FLAG_WORDS.meaningOf(text) === "yes"),
  looksLike("side", /^side|side$|^p?bs|buysell/, isNotZero),
  looksLike("side", /^signe?$|^(drcr|dbcr|crdr|dc)$/, (text) => /^(-1?|[cd][rb]?)$/i.test(text)),
  LIKE_NETTING,
  LIKE_TRADE_PRICE,
  looksLike("previous_price", PREVIOUS_HEADER, isLikeAPrice),
  tradedOn(priceDate),
  OTHER_QUANTITIES,
  UNSIGNED_SHORTS,
  cancelledRows("row-cancelled", holdsContracts),
  CLOSED_ROWS,
];

const holdsContracts = ({ sides }: RowFacts): boolean => !!sides && sides.long + sides.short > 0;

const OPTION_WORDS = looksLike("put_call", ANY_HEADER, (text) =>
  /^opt(ion)?s?$|^(fop|oof)$|^(call|put)s?$|\b(call|put)\b.*\d|\d.*\b(call|put)$/i.test(text),
);
const LIKE_OPTION: Doubt = {
  start: (column, cells) => (cells.has("strike") ? undefined : OPTION_WORDS.start(column, cells)),
};

const TRADE_PRICE_HEADER = /tradep|prix.*operation/;
const TRADE_PRICES = looksLike("trade_price", TRADE_PRICE_HEADER, isNotZero);
const LIKE_TRADE_PRICE: Doubt = {
  start: (column, cells) => (cells.has("previous_price") ? undefined : TRADE_PRICES.start(column, cells)),
};

const BARE_PRICE = /^(price|prix|px|cours)$/;
const ANY_PRICE = /price|prix|px|prc|cours|cost|cout/;
const MARKET_PRICE = /sett|stl|regle|compens|clos|mark|mkt|last|dernier|current|actuel|strike|exercice/;

/**
 * A lot traded on the price date, beside an unread price. A bare Price may be its trade price or a settlement. Under
 * a header such as Cost or Open Price it gets only a note, since a book that is right may show one.
 */
const tradedOn = (day: IsoDate): Doubt => ({
  start({ key, header }, cells) {
    const headers = cells.table.header.cells;
    const dateAt = cells.table.columns.get("trade_date") ?? headers.findIndex(mayDateLots);
    const isPriced = cells.has("previous_price") || cells.has("trade_price");
    const isOtherPrice = [MARKET_PRICE, PREVIOUS_HEADER, TRADE_PRICE_HEADER].some((other) => other.test(key));
    if (dateAt < 0 || isPriced || !ANY_PRICE.test(key) || isOtherPrice) return undefined;
    // A column has few distinct dates, and each is slow to parse.
    const isTheDay = memoize((text: string) => possibleDays(text).includes(day));
    const isBare = BARE_PRICE.test(key);
    const dateHeader = headers[dateAt] ?? "";
    const isLikely = isBare
      ? speaksOfTrade(headerKey(dateHeader)) || isNamed(dateHeader, TRADE_DATE)
      : speaksOfTrade(key);
    const severity = isLikely ? "warning" : "note";
    const fault = new Fault("trade-price-ignored", { date: day, header });
    return {
      row: (text, _facts, row) =>
        isTheDay(textAt(row, dateAt)) && (isBare || isLikeAPrice(text))
          ? { fault, severity, line: row.line }
          : undefined,
    };
  },
});

const CLOSED: readonly (readonly [RegExp, (text: string) => boolean])[] = [
  [
    /^(position)?(status|statut|state|etat)$/,
    (text) => /^(closed|inactive?|ferm[ée]e?|liquid[ée]e?|liquidated)$/i.test(text),
  ],
  [/^(is)?(active|actif)$/, (text) => FLAG_WORDS.meaningOf(text) === "no"],
];

/** A row that holds contracts, and is said to be held no longer. */
const CLOSED_ROWS: Doubt = {
  start({ header, key }) {
    const [, isClosed] = CLOSED.find(([pattern]) => pattern.test(key)) ?? [];
    return (
      isClosed && {
        isOfEachRow: true,
        row: (value, facts) =>
          holdsContracts(facts) && isClosed(value)
            ? { fault: new Fault("row-cancelled", { header, value }) }
            : undefined,
      }
    );
  },
};

const SAYS_SHORT = /^(short|sell|sold|vte|vente|vendeur)\b(?![ -]?(term|end|dated|rate|sterling))/i;

/** For each kind of header, the test for a cell that shows its row to be short. The first header that fits is used. */
const SIGNS_OF_A_SHORT: readonly (readonly [RegExp, (text: string) => boolean])[] = [
  // A figure that has the position's sign, as a profit or a day's change does not.
  [
    /^(net|signed|signe)$|^(net|signed)(qty|quantity|pos|lots)|notion|marketvalue|valeurmarchande/,
    (text) => /^[-−(]\$?[\d ,.]*[1-9]/.test(text),
  ],
  [
    /^(is|est)(long|longue|buy|achat|acheteur)$|^(long|buy)(flag|flg|yn)$/,
    (text) => FLAG_WORDS.meaningOf(text) === "no",
  ],
  [/^(pos(ition)?type|typedeposition)$/, (text) => /^sh$/i.test(text) || SAYS_SHORT.test(text)],
  [/name|nom/, () => false],
  [ANY_HEADER, (text) => SAYS_SHORT.test(text)],
];

/** A book whose one quantity is never negative, beside a column that says that some of it is short. */
const UNSIGNED_SHORTS: Doubt = {
  start({ header, key }, { has, context }) {
    if (has("side") || has("long")) return undefined;
    const [, saysShort] = required(
      SIGNS_OF_A_SHORT.find(([pattern]) => pattern.test(key)),
      "sign",
    );
    let [isFound, hasShorts] = [false, false];
    return {
      row(text, { sides }) {
        hasShorts ||= !!sides?.short;
        isFound ||= !hasShorts && !!sides?.long && saysShort(text);
        return undefined;
      },
      // A column that holds nothing but sides has been refused already.
      end: () =>
        isFound && !hasShorts && context.problems.errorCount === 0
          ? { fault: new Fault("column-ignored", { field: "side", header }) }
          : undefined,
    };
  },
};
