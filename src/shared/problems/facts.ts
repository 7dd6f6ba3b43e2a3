// Every problem that the tool can report: its code, and the facts that its message needs in any language.
// The lists are empty here. Each feature's `problems.ts` adds its own to one of them, with `declare module`.
// biome-ignore-all lint/suspicious/noEmptyInterface: only an interface can be added to from other modules.

/** The compiler demands a message for each of these in `languages/english.ts` and in `languages/french.ts`. */
export interface ProblemFacts {}

/** The problems of the rulebook's commands. The compiler demands both messages where those commands are listed. */
export interface AddOnFacts {}

export interface AllFacts extends ProblemFacts, AddOnFacts {}
