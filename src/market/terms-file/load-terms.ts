import type { Host } from "../../shared/host.js";
import type { Input, InputRecord } from "../../shared/inputs.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import type { Problems } from "../../shared/problems/problem.js";
import { OFFICIAL_TERMS, type Terms } from "../terms.js";

/** The official terms, or those of a file. Undefined after any error. */
export async function loadTerms(
  file: Input | undefined,
  host: Host,
  problems: Problems,
): Promise<{ terms: Terms; input?: InputRecord } | undefined> {
  if (!file) return { terms: OFFICIAL_TERMS };
  const loaded = await (await import("./read-terms.js")).readTerms(file, host);
  problems.include(loaded.problems);
  return loaded.value && { terms: loaded.value.content, input: loaded.value.input };
}

export const showTerms = (file: Input | undefined, host: Host): Promise<Outcome<Terms>> =>
  outcomeOf(async (problems) => (await loadTerms(file, host, problems))?.terms);
