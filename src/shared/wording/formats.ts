// Numbers and dates as each language writes them. They are made from exact text, never from floats or the machine's locale.

import { type Amount, amountText } from "../amount.js";
import { type IsoDate, isIsoDate, partsOf } from "../dates.js";
import { type Decimal, priceText } from "../money.js";

interface Conventions {
  readonly thousands: string;
  readonly decimalMark: string;
  readonly months: readonly string[];
  /** How the first of the month is written. */
  readonly first: string;
  readonly quotes: readonly [string, string];
  dollars(amount: string): string;
}

const LONGEST_QUOTED = 80;

/** Control characters in a user's text could redraw a terminal, so they are spelled out. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

function formats({ thousands, decimalMark, months, first, quotes, dollars }: Conventions) {
  /** From plain notation, such as `-1250.50`. */
  const number = (text: string): string => {
    const [whole = "", fraction] = text.split(".");
    const grouped = whole.length > 3 ? whole.replace(/\B(?=(\d{3})+$)/g, thousands) : whole;
    return fraction === undefined ? grouped : grouped + decimalMark + fraction;
  };
  const date = (iso: IsoDate): string => {
    const { year, month, day } = partsOf(iso);
    return `${day === 1 ? first : day} ${months[month - 1]} ${year}`;
  };
  const quote = (text: string): string =>
    quotes.join(printable(text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text));
  const list = (items: readonly string[], most = 12): string =>
    [...items.slice(0, most), ...(items.length > most ? ["…"] : [])].join(", ");
  return {
    number,
    date,
    quote,
    list,
    count: (count: number): string => (Math.abs(count) < 1000 ? `${count}` : number(`${count}`)),
    amount: (amount: Amount): string => number(amountText(amount)),
    dollars: (amount: Amount): string => dollars(number(amountText(amount.abs()))),
    price: (price: Decimal): string => number(priceText(price)),
    quoted: (items: readonly string[]): string => list(items.map(quote)),
    /** Plain text that is a date, or holds numbers among words, such as `SELL 1250`. */
    figures: (text: string): string => (isIsoDate(text) ? date(text) : text.replace(/\d+(\.\d+)?/g, number)),
  };
}

export type Formats = ReturnType<typeof formats>;

export const ENGLISH_FORMATS = formats({
  thousands: ",",
  decimalMark: ".",
  months: "January February March April May June July August September October November December".split(" "),
  first: "1",
  quotes: ['"', '"'],
  dollars: (amount) => `$${amount}`,
});

export const FRENCH_FORMATS = formats({
  thousands: "\u00a0",
  decimalMark: ",",
  months: "janvier février mars avril mai juin juillet août septembre octobre novembre décembre".split(" "),
  first: "1er",
  quotes: ["«\u00a0", "\u00a0»"],
  dollars: (amount) => `${amount}\u00a0$`,
});
