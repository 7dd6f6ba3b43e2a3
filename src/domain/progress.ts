export type Stage = "reading" | "converting" | "writing" | "comparing" | "verifying";

/** Long work awaits this between batches, which also lets Ctrl-C in. `rows` counts from the start of the stage. */
export type Progress = (stage: Stage, rows: number) => Promise<void>;
