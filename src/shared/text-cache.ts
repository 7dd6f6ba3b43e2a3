/** A column has few distinct texts, so what was made of each is kept, up to this many. */
const MOST_KEPT = 20_000;
const SLOTS = 256;
/**
 * The texts of a column mostly differ near their end, as BAXU24 and BAXZ24 do. So the last three characters choose the
 * slot.
 */
const TELLING_END = 3;

/**
 * A map from a cell's text to what was made of it. A `Map` is slow to hash a text that was just cut from a file, so the
 * most recent texts are also kept in a few slots, and looked for there first. A value may be forgotten, but is never wrong.
 */
export class TextCache<Value> {
  readonly #texts = new Array<string>(SLOTS).fill("");
  readonly #values = new Array<Value | undefined>(SLOTS).fill(undefined);
  #lastSlot = 0;
  readonly #all: Map<string, Value> | undefined;

  /** Keeping only the `recent` texts suits a value that is quick to make again, or a column in which most texts differ. */
  constructor(keeps: "all" | "recent" = "all") {
    this.#all = keeps === "all" ? new Map() : undefined;
  }

  get(text: string): Value | undefined {
    return this.#texts[this.#lastSlot] === text ? this.#values[this.#lastSlot] : this.#find(text);
  }

  /** Gives the value back. */
  set(text: string, value: Value): Value {
    if (this.#texts[this.#lastSlot] !== text) this.#find(text);
    this.#values[this.#lastSlot] = value;
    if (this.#all && this.#all.size < MOST_KEPT) this.#all.set(text, value);
    return value;
  }

  /** Leaves the text in its slot, in place of any other. */
  #find(text: string): Value | undefined {
    let slot = text.length & (SLOTS - 1);
    for (let at = Math.max(0, text.length - TELLING_END); at < text.length; at++)
      slot = (slot * 37 + text.charCodeAt(at)) & (SLOTS - 1);
    this.#lastSlot = slot;
    if (this.#texts[slot] !== text) {
      this.#texts[slot] = text;
      this.#values[slot] = this.#all?.get(text);
    }
    return this.#values[slot];
  }
}

/** The same function, which works each text out once. For a cell of a file it is quicker than `memoize`. */
export function rememberingTexts<Value>(make: (text: string) => Value): (text?: string) => Value {
  const made = new TextCache<Value>();
  return (text = "") => made.get(text) ?? made.set(text, make(text));
}

/** The same test, quick to answer for a text that it was asked about a few rows ago. */
export function rememberingRecent(test: (text: string) => boolean): (text: string) => boolean {
  const answers = new TextCache<boolean>("recent");
  return (text) => answers.get(text) ?? answers.set(text, test(text));
}
