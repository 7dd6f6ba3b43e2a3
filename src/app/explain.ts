import type { OnePosition, Steps } from "../convert/one-position.js";
import { stepsFor } from "../convert/one-position.js";
import type { Host } from "../domain/host.js";
import type { Input } from "../domain/inputs.js";
import { Fault, Refusal } from "../domain/problems/problem.js";
import type { Pairing, Terms } from "../domain/terms.js";
import { pairings } from "../domain/terms.js";
import { parseSymbol } from "../read/values/symbols.js";
import type { Outcome } from "./outcome.js";
import { outcomeOf } from "./outcome.js";
import { loadTerms } from "./terms.js";

interface ExplainOptions extends OnePosition {
  /** A BAX, in any spelling. */
  readonly contract: string;
  readonly terms?: Input | undefined;
}

export function explainPosition(options: ExplainOptions, host: Host): Promise<Outcome<{ steps: Steps; terms: Terms }>> {
  return outcomeOf(async (problems) => {
    const { terms } = (await loadTerms(options.terms, host, problems)) ?? {};
    return terms && { steps: stepsFor(pairingOf(options.contract, terms), options, terms), terms };
  });
}

function pairingOf(value: string, terms: Terms): Pairing {
  const contract = parseSymbol(value, terms);
  if (contract instanceof Fault) throw new Refusal(contract.code, contract.facts);
  const pairing = pairings(terms).find(({ bax }) => bax === contract);
  if (!pairing) throw new Refusal("not-convertible", { value });
  return pairing;
}
