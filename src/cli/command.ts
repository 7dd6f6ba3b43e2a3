import type { Problems } from "../domain/problems/problem.js";
import type { Progress } from "../domain/progress.js";
import type { Wording } from "../wording/en/english.js";
import type { Arguments, OptionName } from "./options.js";

/** What a command works with. Its problems decide the exit status. */
export interface Session {
  readonly words: Wording;
  readonly problems: Problems;
  readonly progress: Progress;
  readonly version: string;
}

/** A command's result in both forms. Only the one asked for is made. */
export interface Outcome {
  text(): string;
  json(): object;
}

export interface Command {
  readonly name: keyof Wording["help"]["commands"];
  /** The name of its one argument, if it takes one. */
  readonly subject?: string;
  readonly required: readonly OptionName[];
  readonly optional: readonly OptionName[];
  readonly examples: readonly string[];
  /** Undefined when problems left nothing to show. */
  run(args: Arguments, session: Session): Promise<Outcome | undefined>;
}
