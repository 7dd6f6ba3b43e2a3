// Keys in PEM form, through Node's own crypto.

import { createHash, createPrivateKey, createPublicKey, type KeyObject, sign, verify } from "node:crypto";
import { type KeyHalf, keyRefusal, pemText } from "../folders/verify/pem.js";
import type { Input } from "../shared/inputs.js";
import type { PublicKey, Signer } from "../shared/signatures.js";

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

async function readKey(file: Input, wanted: KeyHalf): Promise<KeyObject> {
  const pem = await pemText(file, wanted);
  let key: KeyObject;
  try {
    key = wanted === "private" ? createPrivateKey(pem) : createPublicKey(pem);
  } catch {
    throw keyRefusal(file, wanted, "no-key");
  }
  if (key.asymmetricKeyType !== "ed25519") throw keyRefusal(file, wanted, "other-kind");
  return key;
}
