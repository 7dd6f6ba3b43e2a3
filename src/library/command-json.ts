// The types of what the commands print under `--json`, taken from the code that prints it. Nothing here is ever run.

import type { EveryCommand } from "../cli/commands.js";
import type { commandJson } from "../shared/problems/json.js";

/** A value after a trip through JSON. Each case of a union is boxed and taken out again, which drops the union's name. */
type Printed<Value> = Boxed<Value> extends infer Boxes extends [unknown] ? Boxes[0] : never;
type Boxed<Value> = Value extends readonly (infer Item)[]
  ? [Printed<Item>[]]
  : Value extends object
    ? [Merged<SureKeys<Value> & OptionalKeys<Value>>]
    : [Value];

/** JSON leaves out a key whose value is undefined. */
type SureKeys<Value> = {
  [Key in keyof Value & string as undefined extends Value[Key] ? never : Key]: Printed<Value[Key]>;
};
type OptionalKeys<Value> = {
  [Key in keyof Value & string as undefined extends Value[Key] ? Key : never]?: Printed<Value[Key]>;
};
type Merged<Parts> = Parts extends infer Whole ? { [Key in keyof Whole]: Whole[Key] } : never;

type OwnKeys<Command extends EveryCommand> = NonNullable<ReturnType<Awaited<ReturnType<Command["run"]>>["json"]>>;

declare function printed<Value>(): Printed<Value>;

// The compiler writes the type of a constant out in full, so the types that we ship name no other file of ours.
const ownKeys = printed<{ [Command in EveryCommand as Command["name"]]: OwnKeys<Command> }>();
const commonKeys = printed<Omit<ReturnType<typeof commandJson>, "status">>();

type WithStatus<Own> = typeof commonKeys & (({ status: "ok" } & Own) | ({ status: "failed" } & Partial<Own>));

/**
 * What each command prints under `--json`, as in `CommandJson["dry-run"]`.
 * A command that failed may have got no result, so its own keys are then optional.
 */
export type CommandJson = { [Name in keyof typeof ownKeys]: WithStatus<(typeof ownKeys)[Name]> };
