// A small JSON file that the user wrote.

import { z } from "zod";
import { utf8Text } from "../../shared/bytes.js";
import type { Host } from "../../shared/host.js";
import type { Input, InputRecord } from "../../shared/inputs.js";
import { Problems } from "../../shared/problems/problem.js";
import { toUtf8 } from "./encoding.js";
import { allBytes, withSource } from "./source.js";

export function objectIn(json: string): Record<string, unknown> | undefined {
  try {
    return z.record(z.string(), z.unknown()).parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}

export interface LoadedJson<Value> {
  /** Undefined after any error. */
  readonly value: { readonly content: Value; readonly input: InputRecord } | undefined;
  readonly problems: Problems;
}

/** `check` is given the file's object, or undefined if it is not one, and reports what is wrong with it. */
export async function readJson<Value>(
  input: Input,
  role: InputRecord["role"],
  host: Host,
  check: (json: Record<string, unknown> | undefined, problems: Problems) => Promise<Value | undefined>,
): Promise<LoadedJson<Value>> {
  const problems = new Problems();
  const value = await problems.attempt(input.name, () =>
    withSource(input, host, async (source) => {
      const content = await check(objectIn(utf8Text((await toUtf8(await allBytes(source), undefined)).utf8)), problems);
      const record = { role, name: input.name, sha256: source.sha256() };
      return content === undefined || problems.errorCount > 0 ? undefined : { content, input: record };
    }),
  );
  return { value, problems };
}
