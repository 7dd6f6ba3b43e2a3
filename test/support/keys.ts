import { generateKeyPairSync } from "node:crypto";

/** The files NAME.pem and NAME.pub of a new key. */
export function keyFiles(name, kind = "ed25519", options = {}) {
  const { privateKey, publicKey } = generateKeyPairSync(kind, options);
  return {
    [`${name}.pem`]: privateKey.export({ type: "pkcs8", format: "pem" }),
    [`${name}.pub`]: publicKey.export({ type: "spki", format: "pem" }),
  };
}
