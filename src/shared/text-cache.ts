/** A column has few distinct texts, so what was made of each is kept, up to this many. */
const MOST_KEPT = 20_000;

/** A map from a cell's text to what was made of it. A value may be forgotten, but is never wrong. */
export class TextCache<Value> {
  readonly #all = new Map<string, Value>();
  /** A cell often repeats the one above. */
  #lastText = "";
  #lastValue: Value | undefined;

  get(text: string): Value | undefined {
    if (text !== this.#lastText) {
      this.#lastText = text;
      this.#lastValue = this.#all.get(text);
    }
    return this.#lastValue;
  }

  /** Gives the value back. */
  set(text: string, value: Value): Value {
    this.#lastText = text;
    this.#lastValue = value;
    if (this.#all.size < MOST_KEPT) this.#all.set(text, value);
    return value;
  }
}

/** The same function, which works each text out once. For a cell of a file it is quicker than `memoize`. */
export function rememberingTexts<Value>(make: (text: string) => Value): (text?: string) => Value {
  const made = new TextCache<Value>();
  return (text = "") => made.get(text) ?? made.set(text, make(text));
}

/** The same function, which remembers only its last text. That suits a column in which most texts differ. */
export function rememberingLast<Value>(make: (text: string) => Value): (text: string) => Value {
  let lastText = "";
  let lastValue = make(lastText);
  return (text) => {
    if (text !== lastText) lastValue = make(text);
    lastText = text;
    return lastValue;
  };
}
