/** A column has few distinct texts, so what was made of each is kept, up to this many. */
const MOST_KEPT = 20_000;

type Keeps = "all" | "last";

/** A map from a cell's text to what was made of it. A value may be forgotten, but is never wrong. */
export class TextCache<Value> {
  readonly #all: Map<string, Value> | undefined;
  /** A cell often repeats the one above. */
  #lastText = "";
  #lastValue: Value | undefined;

  /** Keeping only the `last` text suits a column in which most texts differ. */
  constructor(keeps: Keeps = "all") {
    this.#all = keeps === "all" ? new Map() : undefined;
  }

  get(text: string): Value | undefined {
    if (text !== this.#lastText) {
      this.#lastText = text;
      this.#lastValue = this.#all?.get(text);
    }
    return this.#lastValue;
  }

  /** Gives the value back. */
  set(text: string, value: Value): Value {
    this.#lastText = text;
    this.#lastValue = value;
    if (this.#all && this.#all.size < MOST_KEPT) this.#all.set(text, value);
    return value;
  }
}

/** The same function, which works each text out once. For a cell of a file it is quicker than `memoize`. */
export function rememberingTexts<Value>(make: (text: string) => Value, keeps?: Keeps): (text?: string) => Value {
  const made = new TextCache<Value>(keeps);
  return (text = "") => made.get(text) ?? made.set(text, make(text));
}
