import { FRENCH_FORMATS } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { RulebookFacts } from "./problems.js";

const { quote } = FRENCH_FORMATS;

const NEEDED = {
  announcements: "un tableau des dates d’annonce préétablies de la Banque du Canada",
  fixings: "le fichier du taux CORRA de la Banque du Canada, ou un tableau de dates et de taux",
  cdor: "le taux CDOR à trois mois de son dernier jour de négociation, ou toutes les cotations des banques",
  "cdor-fixings": "un tableau du taux CDOR à trois mois de chaque date de révision",
  curve: "un tableau de facteurs d’actualisation, ou bien --price",
};

export const rulebookMessages: Messages<RulebookFacts> = {
  "option-needed": ({ contract, option }) => `${contract} exige --${option}, avec ${NEEDED[option]}.`,
  "fixing-range": ({ value }) => `${quote(value)} n’est pas un taux en pourcentage, de -5 à 25. Vérifiez la colonne.`,
};
