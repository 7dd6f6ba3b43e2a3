// A terms file: any of the keys that `terms --json` prints, over the official terms.

import type { Host } from "../../shared/host.js";
import type { Input } from "../../shared/inputs.js";
import { Refusal } from "../../shared/problems/problem.js";
import { type LoadedJson, readJson } from "../../tables/containers/json.js";
import type { Terms } from "../terms.js";
import { changeTerms } from "./terms-schema.js";

export const readTerms = (input: Input, host: Host): Promise<LoadedJson<Terms>> =>
  readJson(input, "terms", host, async (json, problems) => {
    if (!json) throw new Refusal("terms-invalid", { key: "", form: "json" });
    const { terms, faults } = changeTerms(json);
    for (const facts of faults) problems.error("terms-invalid", facts, { file: input.name });
    return terms;
  });
