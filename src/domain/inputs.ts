export interface InputRecord {
  readonly role: "positions" | "prices" | "terms" | "received";
  readonly name: string;
  /** Of the very bytes that were read. */
  readonly sha256: string;
  /** For positions: whose rows the file holds. */
  readonly members?: ReadonlySet<string>;
}
