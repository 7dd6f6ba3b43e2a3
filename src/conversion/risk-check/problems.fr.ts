import { compared } from "../../market/columns/phrases.fr.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { RiskCheckFacts } from "./problems.js";

const { list } = FRENCH_FORMATS;

export const riskCheckMessages: Messages<RiskCheckFacts> = {
  "risk-no-bax": () => "Le fichier ne contient aucun contrat à terme BAX. Vérifiez qu’il provient de la CDCC.",
  "risk-months-absent": ({ contracts }) =>
    `Le fichier ne dit rien de ${list(contracts)} ni des CRA correspondants; ces mois n’ont donc pas été vérifiés. Assurez-vous qu’il est complet.`,
  "risk-check-failed": (facts) => `${compared(facts)}. Signalez-le à la CDCC avant de charger ce fichier.`,
};
