// A command line as it comes out of a word processor or an email.

import { Refusal } from "../domain/problems/problem.js";
import { OPTIONS } from "./shell/options.js";

const LONG_OPTIONS = [...Object.keys(OPTIONS), "help", "version"];
const AFTER_DASHES = /^(\p{Dash}+)([^=]+)/u;

/** Such a word would otherwise be taken for a value, or for another option. */
export function refuseWrongDashes(argv: readonly string[]): void {
  for (const word of argv) {
    const [typed = "", dashes, name = ""] = AFTER_DASHES.exec(word) ?? [];
    const option = name.toLowerCase();
    if (dashes !== "--" && LONG_OPTIONS.includes(option))
      throw new Refusal("option-dash", { option, typed, isTypographic: /[^-]/.test(dashes ?? "") });
  }
}
