// An Ed25519 public key in PEM form. A library checks the signature, since browsers have only lately learnt to.

import { hashes, verify } from "@noble/ed25519";
import { sha256, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { keyRefusal, pemText } from "../../folders/verify/pem.js";
import type { Input } from "../../shared/inputs.js";
import type { PublicKey } from "../../shared/signatures.js";

hashes.sha512 = sha512;

/** In DER, every Ed25519 public key is these bytes and then its own 32 (RFC 8410). */
const ED25519_KEY = /^302a300506032b6570032100[0-9a-f]{64}$/;
const [KEY_BYTES, SIGNATURE_BYTES] = [32, 64];

export async function readPublicKey(file: Input): Promise<PublicKey> {
  const [, base64 = ""] = /PUBLIC KEY-----([^-]*)-----END/.exec(await pemText(file, "public")) ?? [];
  const der = fromBase64(base64);
  if (!isDerSequence(der)) throw keyRefusal(file, "public", "no-key");
  if (!ED25519_KEY.test(bytesToHex(der))) throw keyRefusal(file, "public", "other-kind");
  return {
    sha256: bytesToHex(sha256(der)),
    verifies: async (message, signature) =>
      signature.length === SIGNATURE_BYTES && verify(signature, message, der.subarray(-KEY_BYTES), { zip215: false }),
  };
}

function fromBase64(text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}

/** A key of any kind is one sequence, whose length is given in one byte, or in as many as that byte says. */
function isDerSequence(der: Uint8Array): boolean {
  const [tag, first = 0] = der;
  const more = der.subarray(2, first < 0x80 ? 2 : 2 + first - 0x80);
  const length = first < 0x80 ? first : more.reduce((sum, byte) => sum * 256 + byte, 0);
  return tag === 0x30 && der.length === 2 + more.length + length;
}
