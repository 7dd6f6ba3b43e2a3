import type { Language, Wording } from "../../languages/english.js";
import type { Host } from "../../shared/host.js";
import type { AddOnFacts } from "../../shared/problems/facts.js";
import type { Outcome } from "../../shared/problems/outcome.js";
import type { ProblemCode, Problems } from "../../shared/problems/problem.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { Arguments, OptionName, Options } from "./options.js";

/** What a command works with. */
export interface Session {
  readonly words: Wording;
  readonly host: Host;
}

/** What a command has to say. Its problems decide the exit status. Only the form that was asked for is made. */
export interface Reply<Json extends object = object> {
  readonly problems: Problems;
  /** Empty when problems left nothing to show. */
  text(): string;
  json(): Json | undefined;
}

export function replyTo<Result, Json extends object>(
  { result, problems }: Outcome<Result>,
  show: { text(result: Result): string; json(result: Result): Json },
): Reply<Json> {
  return {
    problems,
    text: () => (result === undefined ? "" : show.text(result)),
    json: () => (result === undefined ? undefined : show.json(result)),
  };
}

/**
 * `Own` are the options that an add-on's command has besides the common ones.
 * Write `satisfies Command`, and no annotation, so that the library can ship the type of the command's JSON.
 */
export interface Command<
  Name extends string = keyof Wording["help"]["commands"],
  Own extends Options = Record<never, never>,
> {
  readonly name: Name;
  /** The name of its argument, if it takes one, or those of two. It ends in `..` if there may be several. */
  readonly subject?: string;
  readonly isSubjectOptional?: boolean;
  readonly required: readonly (OptionName | Extract<keyof Own, string>)[];
  readonly optional: readonly (OptionName | Extract<keyof Own, string>)[];
  readonly examples: readonly string[];
  run(args: Arguments<Own>, session: Session): Promise<Reply>;
}

/** A command of any name and any options. */
export interface AnyCommand extends Omit<Command<string>, "required" | "optional"> {
  readonly required: readonly string[];
  readonly optional: readonly string[];
}

/** Commands that bring their own options, help and messages, so that the rest of the source need not name them. */
export interface AddOn<Own extends Options = Options> {
  readonly commands: readonly AnyCommand[];
  readonly options: Own;
  /** The errors that mean that figures disagree, and so exit with 1. */
  readonly disagreements: readonly ProblemCode[];
  readonly words: Record<Language, AddOnWords<Own>>;
}

interface AddOnWords<Own extends Options> {
  /** What the help puts above its commands. */
  readonly heading: string;
  readonly commands: Readonly<Record<string, string>>;
  readonly options: Readonly<Record<keyof Own, string>>;
  readonly problems: Messages<AddOnFacts>;
}
