import { isUtf8 } from "node:buffer";
import { Refusal } from "../../domain/problems/problem.js";

// UTF-32LE's mark begins with UTF-16LE's, so it comes first.
const MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

/** The encoding that the first bytes give away: by a byte-order mark, or by the zero bytes of UTF-16. */
export function evidentEncoding(head: Buffer): string | undefined {
  const start = head.toString("hex", 0, 4);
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

export interface Decoded {
  /** UTF-8, without a mark. */
  readonly utf8: Buffer;
  /** Nothing named the encoding, and Windows-1252 was assumed. */
  readonly isGuessed: boolean;
}

/** `named` is for a file that is neither marked nor UTF-8. */
export async function toUtf8(bytes: Buffer, named: string | undefined): Promise<Decoded> {
  const evident = evidentEncoding(bytes);
  if ((!evident || evident === "utf-8") && isUtf8(bytes)) {
    return { utf8: evident ? bytes.subarray(3) : bytes, isGuessed: false };
  }
  const encoding = evident ?? named ?? "windows-1252";
  const isCutShort = /^utf-?(16|32)/i.test(encoding) && bytes.length % 2 === 1;
  if (isCutShort || /^utf-?8$/i.test(encoding)) throw new Refusal("encoding-invalid", { encoding });
  return { utf8: Buffer.from((await iconv()).decode(bytes, encoding)), isGuessed: !evident && !named };
}
