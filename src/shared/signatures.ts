// Ed25519 keys. The core never sees a key's own bytes: the place where it runs signs and verifies for it.

export interface PublicKey {
  /** The SHA-256 of its DER form, by which people tell one key from another. */
  readonly sha256: string;
  verifies(message: Uint8Array, signature: Uint8Array): Promise<boolean>;
}

export interface Signer {
  readonly publicKey: PublicKey;
  /** The raw 64 bytes. */
  sign(message: Uint8Array): Uint8Array;
}
