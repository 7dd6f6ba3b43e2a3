// What every command that reads tables is told about them.

import type { Host } from "../../shared/host.js";
import type { Input, InputRecord } from "../../shared/inputs.js";
import { type Problems, Refusal } from "../../shared/problems/problem.js";
import { isKnownEncoding } from "../../tables/containers/encoding.js";
import type { ReadOptions, ReadSettings } from "../../tables/rows/context.js";
import { FIELDS } from "../columns/fields.js";
import { loadTerms } from "./load-terms.js";

export interface ReadingOptions {
  readonly reading: Omit<ReadOptions, "profile">;
  readonly profile?: Input | undefined;
  readonly terms?: Input | undefined;
}

interface RunSettings {
  readonly settings: ReadSettings;
  /** The terms file and the profile. */
  readonly inputs: readonly InputRecord[];
}

/** Reads the terms and the profile, which all other reading depends on. Undefined if either is unusable. */
export async function loadSettings(
  options: ReadingOptions,
  host: Host,
  problems: Problems,
): Promise<RunSettings | undefined> {
  const { encoding } = options.reading;
  if (encoding !== undefined && !(await isKnownEncoding(encoding)))
    throw new Refusal("option-invalid", { option: "encoding", value: encoding, form: "encoding" });
  const terms = await loadTerms(options.terms, host, problems);
  const profile =
    options.profile &&
    (await (await import("../../tables/layout/read-profile.js")).readProfile(options.profile, FIELDS, host));
  if (profile) problems.include(profile.problems);
  if (!terms || (profile && !profile.value)) return undefined;
  return {
    settings: { terms: terms.terms, options: { ...options.reading, profile: profile?.value?.content }, host },
    inputs: [terms.input, profile?.value?.input].filter((input) => input !== undefined),
  };
}
