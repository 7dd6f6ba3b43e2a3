// A column repeats a few short texts. Each is kept in a slot with its bytes, and given again as the very same string,
// which is then quick to compare and to look up.

const LONGEST_KEPT = 12;

const SLOT_BITS = 12;
/** For a text that gets no slot. It stays empty. */
const NO_SLOT = 2 ** SLOT_BITS;
const TEXTS = new Array<string | undefined>(NO_SLOT + 1).fill(undefined);
/** Four numbers for each slot: the length of its text, and its bytes in fours. */
const KEYS = new Int32Array(4 * NO_SLOT);
/** A text that has come again since another last wanted its slot keeps it, so that ids do not push out the common texts. */
const IS_IN_USE = new Uint8Array(NO_SLOT);

export const textIn = (slot: number): string | undefined => TEXTS[slot];

/** Gives the text back. */
export function keepIn(slot: number, text: string): string {
  if (slot !== NO_SLOT) TEXTS[slot] = text;
  return text;
}

/** The slot for these bytes, which is empty unless they have come before. It reads up to three bytes past their end. */
export function slotFor(bytes: DataView, start: number, end: number): number {
  const length = end - start;
  if (length > LONGEST_KEPT) return NO_SLOT;
  const first = wordAt(bytes, start, length);
  const second = wordAt(bytes, start + 4, length - 4);
  const third = wordAt(bytes, start + 8, length - 8);
  // Multiplying by large odd numbers spreads alike texts over the slots.
  const slot = Math.imul(first ^ Math.imul(second ^ third, 0x9e3779b1), 0x85ebca6b) >>> (32 - SLOT_BITS);
  const key = 4 * slot;
  if (KEYS[key] === length && KEYS[key + 1] === first && KEYS[key + 2] === second && KEYS[key + 3] === third) {
    IS_IN_USE[slot] = 1;
    return slot;
  }
  if (IS_IN_USE[slot] === 1) {
    IS_IN_USE[slot] = 0;
    return NO_SLOT;
  }
  KEYS[key] = length;
  KEYS[key + 1] = first;
  KEYS[key + 2] = second;
  KEYS[key + 3] = third;
  TEXTS[slot] = undefined;
  return slot;
}

/** The first four of `count` bytes as one number, or as many as there are. */
const wordAt = (bytes: DataView, at: number, count: number): number =>
  count >= 4 ? bytes.getInt32(at, true) : count > 0 ? bytes.getInt32(at, true) << (32 - 8 * count) : 0;
