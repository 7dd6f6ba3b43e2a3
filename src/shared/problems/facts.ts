/**
 * Every problem that the tool can report: its code, and the facts that its message needs in any language.
 * It is empty here. Each feature's `problems.ts` adds its own with `declare module`, and the compiler then demands
 * a message for each in `languages/english.ts` and in `languages/french.ts`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to from other modules.
export interface ProblemFacts {}
