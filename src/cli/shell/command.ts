import type { Wording } from "../../languages/english.js";
import type { Host } from "../../shared/host.js";
import type { Outcome } from "../../shared/problems/outcome.js";
import type { Problems } from "../../shared/problems/problem.js";
import type { Arguments, OptionName } from "./options.js";

/** What a command works with. */
export interface Session {
  readonly words: Wording;
  readonly host: Host;
}

/** What a command has to say. Its problems decide the exit status. Only the form that was asked for is made. */
export interface Reply {
  readonly problems: Problems;
  /** Empty when problems left nothing to show. */
  text(): string;
  json(): object | undefined;
}

export function replyTo<Result>(
  { result, problems }: Outcome<Result>,
  show: { text(result: Result): string; json(result: Result): object },
): Reply {
  return {
    problems,
    text: () => (result === undefined ? "" : show.text(result)),
    json: () => (result === undefined ? undefined : show.json(result)),
  };
}

export interface Command {
  readonly name: keyof Wording["help"]["commands"];
  /** The name of its argument, if it takes one, or those of two. It ends in `..` if there may be several. */
  readonly subject?: string;
  readonly isSubjectOptional?: boolean;
  readonly required: readonly OptionName[];
  readonly optional: readonly OptionName[];
  readonly examples: readonly string[];
  run(args: Arguments, session: Session): Promise<Reply>;
}
