// Keys in PEM form, through Node's own crypto. No message repeats anything of a key.

import { createHash, createPrivateKey, createPublicKey, type KeyObject, sign, verify } from "node:crypto";
import type { Input } from "../domain/inputs.js";
import { Refusal } from "../domain/problems/problem.js";
import type { KeyFault } from "../domain/problems/result-facts.js";
import type { PublicKey, Signer } from "../domain/signatures.js";

/** Far more than any key takes. */
const MOST_BYTES = 2 ** 16;

export async function readSigner(file: Input): Promise<Signer> {
  const key = await readKey(file, "private");
  return { publicKey: publicKeyOf(createPublicKey(key)), sign: (message) => sign(null, message, key) };
}

export const readPublicKey = async (file: Input): Promise<PublicKey> => publicKeyOf(await readKey(file, "public"));

const publicKeyOf = (key: KeyObject): PublicKey => ({
  sha256: createHash("sha256")
    .update(key.export({ type: "spki", format: "der" }))
    .digest("hex"),
  verifies: async (message, signature) => verify(null, message, key, signature),
});

async function readKey(file: Input, wanted: "private" | "public"): Promise<KeyObject> {
  const refusal = (found: KeyFault): Refusal => new Refusal("key-unusable", { wanted, found }, { file: file.name });
  let bytes = Buffer.alloc(0);
  for await (const chunk of file.chunks()) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length > MOST_BYTES) throw refusal("no-key");
  }
  // PowerShell's `>` writes UTF-16.
  const pem = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
  const [, prefix = "", kind = ""] = /-----BEGIN ([A-Z ]*)(PRIVATE|PUBLIC) KEY-----/.exec(pem) ?? [];
  if (!kind) throw refusal("no-key");
  if (kind.toLowerCase() !== wanted) throw refusal("other-half");
  if (prefix === "ENCRYPTED " || pem.includes(",ENCRYPTED")) throw refusal("encrypted");
  let key: KeyObject;
  try {
    key = wanted === "private" ? createPrivateKey(pem) : createPublicKey(pem);
  } catch {
    throw refusal("no-key");
  }
  if (key.asymmetricKeyType !== "ed25519") throw refusal("other-kind");
  return key;
}
