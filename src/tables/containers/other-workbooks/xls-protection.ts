// Excel encrypts an .xls that is only protected against changes, under a password that is published so that any program
// can open it: [MS-XLS], section 2.2.10, and [MS-OFFCRYPTO], sections 2.3.5 and 2.3.6. No other password is ever tried.
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { joinBytes } from "../../../shared/bytes.js";
import { Refusal } from "../../../shared/problems/problem.js";
import { damaged } from "../workbook/refusals.js";
import { BEGIN, RECORD_HEADER_BYTES, recordsIn, viewOf } from "./xls-records.js";

const PUBLISHED_PASSWORD = Uint8Array.from([..."VelvetSweatshop"].flatMap((letter) => [letter.charCodeAt(0), 0]));
const BLOCK_BYTES = 1024;
const SALT_BYTES = 16;
/** These records are never encrypted, nor is the position with which a sheet's entry starts. */
const IN_CLEAR = [BEGIN, 0x2f, 0xe1, 0x138, 0x194, 0x195, 0x196];
const SHEET_ENTRY = { type: 0x85, bytesInClear: 4 };

interface Cipher {
  readonly hash: (bytes: Uint8Array) => Uint8Array;
  readonly keyOf: (block: number) => Uint8Array;
  /** Sixteen bytes and their hash, encrypted, which show whether the password is right. */
  readonly verifier: Uint8Array;
}

const hasOwnPassword = (): Refusal => new Refusal("file-format", { format: "protected" });

/** In place. `settings` is the body of the stream's FilePass record. */
export function decrypt(stream: Uint8Array, settings: Uint8Array): void {
  const { hash, keyOf, verifier } = cipherOf(settings);
  const check = rc4(keyOf(0), verifier.length).map((mask, at) => mask ^ (verifier[at] ?? 0));
  if (hash(check.subarray(0, SALT_BYTES)).join() !== check.subarray(SALT_BYTES).join()) throw hasOwnPassword();
  const masks = joinBytes(
    Array.from({ length: Math.ceil(stream.length / BLOCK_BYTES) }, (_, block) => rc4(keyOf(block), BLOCK_BYTES)),
  );
  for (const { type, start, body } of recordsIn(stream)) {
    if (IN_CLEAR.includes(type)) continue;
    for (let at = type === SHEET_ENTRY.type ? SHEET_ENTRY.bytesInClear : 0; at < body.length; at++)
      body[at] = (body[at] ?? 0) ^ (masks[start + RECORD_HEADER_BYTES + at] ?? 0);
  }
}

function cipherOf(settings: Uint8Array): Cipher {
  const field = (start: number, length: number): Uint8Array => {
    if (start + length > settings.length) throw damaged();
    return settings.subarray(start, start + length);
  };
  const uint32 = (start: number): number => viewOf(field(start, 4)).getUint32(0, true);
  const withBlock = (base: Uint8Array, block: number): Uint8Array =>
    joinBytes([base, Uint8Array.of(block, block >> 8, block >> 16, block >> 24)]);
  // The shorter records are of an older method, which is not read.
  if (settings.length <= 6) throw hasOwnPassword();
  const isOfExcel97 = settings[2] === 1;
  if (isOfExcel97) {
    const salted = joinBytes([md5(PUBLISHED_PASSWORD).subarray(0, 5), field(6, SALT_BYTES)]);
    const base = md5(joinBytes(new Array(16).fill(salted))).subarray(0, 5);
    return { hash: md5, keyOf: (block) => md5(withBlock(base, block)), verifier: field(22, 32) };
  }
  // A header of a stated length, then the salt and the verifier, each after its own length.
  const [saltStart, keyBytes] = [18 + uint32(10), (uint32(30) || 40) / 8];
  const base = sha1(joinBytes([field(saltStart, SALT_BYTES), PUBLISHED_PASSWORD]));
  // A key of 40 bits is padded to 128.
  const padding = new Uint8Array(keyBytes === 5 ? 11 : 0);
  return {
    hash: sha1,
    keyOf: (block) => joinBytes([sha1(withBlock(base, block)).subarray(0, keyBytes), padding]),
    verifier: joinBytes([field(saltStart + 16, 16), field(saltStart + 36, 20)]),
  };
}

/** The first bytes of RC4's key stream. Neither a browser nor Node still offers this cipher. */
function rc4(key: Uint8Array, length: number): Uint8Array {
  const state = Uint8Array.from({ length: 256 }, (_, index) => index);
  const at = (index: number): number => state[index % 256] ?? 0;
  let other = 0;
  const mix = (index: number, more: number): number => {
    other = (other + at(index) + more) % 256;
    [state[index % 256], state[other]] = [at(other), at(index)];
    return at(at(index) + at(other));
  };
  for (let index = 0; index < 256; index++) mix(index, key[index % key.length] ?? 0);
  other = 0;
  return Uint8Array.from({ length }, (_, index) => mix(index + 1, 0));
}
