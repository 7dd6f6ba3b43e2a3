import type { Host } from "../domain/host.js";
import type { Input, InputRecord } from "../domain/inputs.js";
import type { Problems } from "../domain/problems/problem.js";
import type { Terms } from "../domain/terms.js";
import { OFFICIAL_TERMS } from "../domain/terms.js";
import type { Outcome } from "./outcome.js";
import { outcomeOf } from "./outcome.js";

/** The official terms, or those of a file. Undefined after any error. */
export async function loadTerms(
  file: Input | undefined,
  host: Host,
  problems: Problems,
): Promise<{ terms: Terms; input?: InputRecord } | undefined> {
  if (!file) return { terms: OFFICIAL_TERMS };
  const loaded = await (await import("../read/terms.js")).readTerms(file, host);
  problems.include(loaded.problems);
  return loaded.value && { terms: loaded.value.content, input: loaded.value.input };
}

export const showTerms = (file: Input | undefined, host: Host): Promise<Outcome<Terms>> =>
  outcomeOf(async (problems) => (await loadTerms(file, host, problems))?.terms);
