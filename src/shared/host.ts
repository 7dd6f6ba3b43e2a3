export type Stage = "reading" | "converting" | "writing" | "comparing" | "verifying";

/** Long work awaits this between batches, which also lets Ctrl-C in. `rows` counts from the start of the stage. */
export type Progress = (stage: Stage, rows: number) => Promise<void>;

/** SHA-256 of bytes given a piece at a time. */
export interface Hash {
  update(bytes: Uint8Array): void;
  /** In hexadecimal. The hash is then finished. */
  digest(): string;
}

export type NewHash = () => Hash;

/** All that the core needs of the place where it runs, apart from files. */
export interface Host {
  readonly newHash: NewHash;
  readonly progress: Progress;
  /** This tool's version. */
  readonly version: string;
  /** The time, as `2024-04-27T13:00:00.000Z`. */
  now(): string;
}
