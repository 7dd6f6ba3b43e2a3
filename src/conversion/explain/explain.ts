import { parseSymbol } from "../../market/columns/symbols.js";
import { type Pairing, pairings, type Terms } from "../../market/terms.js";
import { loadTerms } from "../../market/terms-file/load-terms.js";
import type { Host } from "../../shared/host.js";
import type { Input } from "../../shared/inputs.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import { Fault, Refusal } from "../../shared/problems/problem.js";
import { type OnePosition, type Steps, stepsFor } from "./one-position.js";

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
