import type { z } from "zod";

/**
 * Each key that failed a check, and the form that it should have: `key` for one that should not be there at all.
 * It relies on each check having the name of its form as its message.
 */
export function faultsIn<Form extends string>(error: z.ZodError | undefined): { key: string; form: Form | "key" }[] {
  return (error?.issues ?? []).flatMap<{ key: string; form: Form | "key" }>((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => ({ key: [...issue.path, key].join("."), form: "key" }))
      : [{ key: issue.path.join("."), form: issue.message as Form }],
  );
}
