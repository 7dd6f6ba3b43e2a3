import { utf8Bytes } from "../../shared/bytes.js";
import { Refusal } from "../../shared/problems/problem.js";

// UTF-32LE's mark begins with UTF-16LE's, so it comes first.
const MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

/** The encoding that the first bytes give away: by a byte-order mark, or by the zero bytes of UTF-16. */
export function evidentEncoding(head: Uint8Array): string | undefined {
  const start = Array.from(head.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = head.subarray(0, 512);
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 4 && even < odd / 10) return "utf-16le";
  if (even > sample.length / 4 && odd < even / 10) return "utf-16be";
  return undefined;
}

// Node's own TextDecoder gets Windows-1252 wrong. The library is slow to load, and most files need none of it.
const iconv = async () => (await import("iconv-lite")).default;

export const isKnownEncoding = async (name: string): Promise<boolean> => (await iconv()).encodingExists(name);

/** For an encoding that a file names. One that is not known is refused only if there is something to decode. */
export async function decoderOf(encoding: string): Promise<(bytes: Uint8Array) => string> {
  const library = await iconv();
  return (bytes) => {
    if (!library.encodingExists(encoding)) throw new Refusal("encoding-invalid", { encoding });
    return library.decode(bytes, encoding);
  };
}

/** A text this short is made in memory that V8 already has. A longer one is given fresh pages. */
const CHECKED_AT_ONCE = 2 ** 16;

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    // Each piece ends between two characters, which takes less time and memory than decoding as a stream.
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = start + CHECKED_AT_ONCE;
      while (((bytes[end] ?? 0) & 0xc0) === 0x80) end++;
      decoder.decode(bytes.subarray(start, end));
    }
    return true;
  } catch {
    return false;
  }
}

interface Decoded {
  /** UTF-8, without a mark. */
  readonly utf8: Uint8Array;
  readonly encoding: string;
  /** Nothing named the encoding, and Windows-1252 was assumed. */
  readonly isGuessed: boolean;
}

/** `named` is for a file that is neither marked nor UTF-8. */
export async function toUtf8(bytes: Uint8Array, named: string | undefined): Promise<Decoded> {
  const evident = evidentEncoding(bytes);
  if ((!evident || evident === "utf-8") && isUtf8(bytes)) {
    return { utf8: evident ? bytes.subarray(3) : bytes, encoding: "utf-8", isGuessed: false };
  }
  const encoding = evident ?? named ?? "windows-1252";
  const isCutShort = /^utf-?(16|32)/i.test(encoding) && bytes.length % 2 === 1;
  if (isCutShort || /^utf-?8$/i.test(encoding)) throw new Refusal("encoding-invalid", { encoding });
  return { utf8: utf8Bytes((await iconv()).decode(bytes, encoding)), encoding, isGuessed: !evident && !named };
}
