// One record of the feed, decoded by its layout.

import { total } from "../../shared/collections.js";
import { calendarMonth, type IsoDate, isoDate } from "../../shared/dates.js";
import { memoize } from "../../shared/memo.js";
import { type Decimal, decimal } from "../../shared/money.js";
import { Refusal } from "../../shared/problems/problem.js";
import { type Time, timeAt } from "../../shared/times.js";
import { MONTH_CODES } from "../contracts.js";
import { type Series, seriesIn } from "../series.js";
import { FEED_HEADERS, type FieldFormat, type Fields, type Message, TEXT_PATTERNS } from "./layouts.js";
import type { RecordPlace } from "./problems.js";

type Value = string | number | Decimal | null;

interface FieldSpan {
  readonly name: string;
  readonly width: number;
  parse(text: string): Value | typeof MALFORMED;
}

function spanOf([name, format]: [string, FieldFormat]): FieldSpan {
  const size = Number.parseInt(format, 10);
  const isOrder = name === "bid" || name === "ask";
  const unsigned = (text: string) => (/^[+-]/.test(text) ? MALFORMED : feedPrice(text));
  switch (format.at(-1)) {
    case "p":
      return { name, width: size + 1, parse: (text) => (isOrder && isAtOpening(text) ? null : unsigned(text)) };
    case "s":
      return { name, width: size + 2, parse: (text) => (/^[+ -]/.test(text) ? feedPrice(text) : MALFORMED) };
    case "q":
      return { name, width: size, parse: feedQuantity };
    default:
      return {
        name,
        width: size,
        parse: (text) => ((TEXT_PATTERNS[name] ?? /^[ -~]*$/).test(text) ? text : MALFORMED),
      };
  }
}

const spansOf = (...parts: Fields[]): FieldSpan[] => parts.flatMap((part) => Object.entries(part).map(spanOf));

const lengthOf = (spans: readonly FieldSpan[]): number => total(spans, ({ width }) => width);

/** Each form that a message may take, by its length between STX and ETX. */
export const formsOf = memoize(({ header, body, addedInD8, level }: Message, levels: number) => {
  const plain = spansOf(FEED_HEADERS[header], body, ...Array<Fields>(levels).fill(level ?? {}));
  const forms = addedInD8 ? [plain, [...plain, ...spansOf(addedInD8)]] : [plain];
  return new Map(forms.map((spans) => [lengthOf(spans), spans]));
});

/** The count is the last byte before the levels. */
function levelsIn(text: string, message: Message): number {
  if (!message.level) return 0;
  const [length = 0] = formsOf(message, 0).keys();
  return Number(/\d/.exec(text.charAt(length - 1))?.[0] ?? 0);
}

export class FeedRecord {
  readonly #values = new Map<string, Value>();

  /** It refuses a record of the wrong length, or with any field malformed. Of several levels, the first is kept. */
  constructor(
    text: string,
    readonly type: string,
    readonly message: Message,
    readonly at: RecordPlace,
  ) {
    const forms = formsOf(message, levelsIn(text, message));
    const spans = forms.get(text.length);
    if (!spans)
      throw new Refusal(
        "feed-length",
        { ...at, type, found: text.length, expected: [...forms.keys()] },
        { line: at.record },
      );
    let start = 0;
    for (const { name, width, parse } of spans) {
      const field = text.slice(start, start + width);
      const value = parse(field);
      if (value === MALFORMED) throw this.malformed(name, field);
      if (!this.#values.has(name)) this.#values.set(name, value);
      start += width;
    }
  }

  /** Empty for a field that this message lacks. */
  text(name: string): string {
    return `${this.#values.get(name) ?? ""}`;
  }

  price(name: string): Decimal | undefined {
    const value = this.#values.get(name);
    return typeof value === "object" && value !== null ? value : undefined;
  }

  /** The feed writes zero where a contract has no such price. */
  priceUnlessZero(name: string): Decimal | undefined {
    const price = this.price(name);
    return price?.isZero() ? undefined : price;
  }

  quantity(name: string): number {
    return Number(this.#values.get(name) ?? 0);
  }

  /** Undefined for a product whose rules we do not hold. */
  get series(): Series | undefined {
    const month = calendarMonth(2000 + Number(this.text("year")), MONTH_CODES.indexOf(this.text("month")) + 1);
    return seriesIn(this.text("root").trim(), month);
  }

  /** A record of version D4 has none. */
  get date(): IsoDate | undefined {
    const text = this.text("date");
    const date = dateIn(text);
    if (text !== "" && !date) throw this.malformed("date");
    return date ?? undefined;
  }

  get time(): Time {
    const [, hours, minutes, seconds, fraction] = /^(\d\d)(\d\d)(\d\d)(\d*)$/.exec(this.text("time")) ?? [];
    const time = timeAt(Number(hours), Number(minutes), Number(seconds), fraction);
    if (time === undefined) throw this.malformed("time");
    return time;
  }

  malformed(field: string, value = this.text(field)): Refusal {
    return new Refusal("feed-field", { ...this.at, type: this.type, field, value }, { line: this.at.record });
  }
}

const dateIn = memoize(
  (text: string): IsoDate | null =>
    isoDate(Number(text.slice(0, 4)), Number(text.slice(4, 6)), Number(text.slice(6))) ?? null,
);

// The feed's numbers.

/** Text that its field cannot hold. */
export const MALFORMED = Symbol("malformed");

/** By fraction code: the sign, and the power of ten. */
const SCALES = new Map<string, readonly [string, number]>([
  ...[..."0123456789"].map((code, decimals) => [code, ["", -decimals]] as const),
  ...[..."ABCDEFG"].map((code, decimals) => [code, ["-", -decimals]] as const),
  ...[..."ZYXWVU"].map((code, index) => [code, ["", index + 1]] as const),
]);

/** `C` is hundreds, and each next letter ten times more. */
const MULTIPLIERS = "CDEFGHIJ";

/** Null for a price with no value. A capture has few distinct prices, so each is parsed once. */
export const feedPrice = memoize((text: string): Decimal | null | typeof MALFORMED => {
  const [, sign, digits = "", code = ""] = /^([+-]?) *(\d*)(.)$/.exec(text) ?? [];
  if (code === " " || /^[+-]?[ 0]* $/.test(text)) return null;
  const [ownSign, exponent] = SCALES.get(code) ?? [];
  if (digits === "" || ownSign === undefined) return MALFORMED;
  return decimal(`${sign === "-" ? "-" : ownSign}${digits}e${exponent}`);
});

/** Before the opening, a bid or an ask may be for whatever the opening price will be. */
const isAtOpening = (text: string): boolean => /^[ 0]*OUV[ 0]*.?$/.test(text);

/** A blank quantity is zero. */
export function feedQuantity(text: string): number | typeof MALFORMED {
  const [, digits, multiplier] = /^ *(\d*)((?<=\d)[C-J])?$/.exec(text) ?? [];
  if (digits === undefined) return MALFORMED;
  return Number(digits) * (multiplier ? 10 ** (MULTIPLIERS.indexOf(multiplier) + 2) : 1);
}
