import { compared } from "../../market/columns/phrases.fr.js";
import { decimal } from "../../shared/money.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { ControlFacts } from "./problems.js";
import { controlNames } from "./words.fr.js";

const { figures, list, number } = FRENCH_FORMATS;

function failure(facts: ControlFacts["control-failed"]): [fact: string, advice: string] {
  const { control, subject, expected, found } = facts;
  if (control === "market-balanced")
    return [
      `${subject}, avec ${number(expected)} en position acheteur et ${number(found)} en position vendeur; écart ${number(decimal(found).minus(expected).abs().toFixed())}`,
      "Vérifiez que les positions de tous les membres y sont. Une partie du marché peut être simulée, mais pas comme s’il s’agissait du tout.",
    ];
  if (control === "cleared-positions")
    return [
      `${subject}, avec ${figures(found)} dans vos positions et ${figures(expected)} à la chambre de compensation`,
      "Cherchez une opération tardive, un transfert ou une cession, et vérifiez que les deux fichiers sont du même jour.",
    ];
  if (control === "open-interest")
    return [
      `${subject}, avec ${figures(found)} convertis et ${expected ? `un intérêt en cours de ${number(expected)}` : "aucun intérêt en cours donné pour ce jour"}`,
      "Vérifiez que les positions de tous les membres y sont et que les deux fichiers sont du même jour.",
    ];
  return [compared(facts), control === "published-price" ? "Comparez les prix CRA et BAX à ceux de la Bourse." : ""];
}

export const controlMessages: Messages<ControlFacts> = {
  "control-failed": (facts) => {
    const [fact, advice] = failure(facts);
    if (facts.control === "cleared-positions")
      return [`Vos positions diffèrent de celles de la chambre de compensation pour ${fact}.`, advice];
    return [`${controlNames[facts.control]} : ce n’est pas le cas pour ${fact}.`, advice];
  },
  "published-price-missing": ({ contracts }) =>
    `Les fichiers de prix ont des prix BAX du jour T, mais aucun pour ${list(contracts)}. Rien n’y confirme le prix du CRA; le contrôle 6 ne peut donc pas réussir. Ajoutez le prix de la Bourse pour chaque échéance.`,
  "cleared-is-book": () =>
    "Ce sont vos propres positions; qu’elles concordent ne prouverait donc rien. Donnez celles que détient la chambre de compensation.",
};
