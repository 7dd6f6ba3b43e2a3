export type None = Record<string, never>;
/** The value at fault, as it was typed. */
export type Typed = { value: string };
/** Figures are plain text here (`-0.05`, `1250`); the wording localises them. */
export type Compared = { subject: string; expected: string; found: string };
