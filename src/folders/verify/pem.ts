// The text of a key in PEM form, before any library sees it. No message repeats anything of a key.

import { joinBytes } from "../../shared/bytes.js";
import type { Input } from "../../shared/inputs.js";
import { Refusal } from "../../shared/problems/problem.js";
import type { KeyFault } from "./problems.js";

export type KeyHalf = "private" | "public";

/** Far more than any key takes. */
const MOST_BYTES = 2 ** 16;

export const keyRefusal = ({ name }: Input, wanted: KeyHalf, found: KeyFault): Refusal =>
  new Refusal("key-unusable", { wanted, found }, { file: name });

export async function pemText(file: Input, wanted: KeyHalf): Promise<string> {
  let bytes: Uint8Array = new Uint8Array();
  for await (const chunk of file.chunks()) {
    bytes = joinBytes([bytes, chunk]);
    if (bytes.length > MOST_BYTES) throw keyRefusal(file, wanted, "no-key");
  }
  // PowerShell's `>` writes UTF-16.
  const pem = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
  const [, prefix = "", kind = ""] = /-----BEGIN ([A-Z ]*)(PRIVATE|PUBLIC) KEY-----/.exec(pem) ?? [];
  if (!kind) throw keyRefusal(file, wanted, "no-key");
  if (kind.toLowerCase() !== wanted) throw keyRefusal(file, wanted, "other-half");
  if (prefix === "ENCRYPTED " || pem.includes(",ENCRYPTED")) throw keyRefusal(file, wanted, "encrypted");
  return pem;
}
