import type { AddOnFacts } from "../shared/problems/facts.js";
import type { Messages } from "../shared/wording/messages.js";
import type { commandWords as english } from "./commands.en.js";
import { contractMessages } from "./contract/problems.fr.js";
import { tapeMessages } from "./daily/problems.fr.js";
import { finalMessages } from "./final/problems.fr.js";
import { rulebookMessages } from "./problems.fr.js";
import { swapMessages } from "./swaps/problems.fr.js";

const problems: Messages<AddOnFacts> = {
  ...rulebookMessages,
  ...contractMessages,
  ...tapeMessages,
  ...finalMessages,
  ...swapMessages,
};

export const commandWords: typeof english = {
  heading: "Autres calculs de la Bourse :",
  commands: {
    contract: "Afficher les règles de la Bourse pour un contrat, et ce qu’en fait la conversion",
    "daily-settlement": "Estimer les prix de règlement d’un jour d’après ses opérations et ses cotations",
    "final-settlement": "Calculer des prix de règlement final, ou suivre des positions converties jusqu’à l’échéance",
    "swap-price": "Calculer le prix d’un contrat à terme sur swap à partir des taux et d’une courbe",
  },
  options: {
    on: "Le jour du prix d’un swap, ou celui auquel les règles sont affichées (par défaut la date de conversion)",
    fixings: "Le fichier du taux CORRA de la Banque du Canada, ou tout tableau de dates et de taux",
    announcements: "Pour l’OIS : un tableau des dates d’annonce préétablies de la Banque du Canada",
    cdor: "Pour un BAX : le taux CDOR à trois mois, en pourcentage, ou toutes les cotations des banques",
    "fixed-rate": "Le taux fixe du contrat, en pourcentage",
    "cdor-fixings": "Un tableau du taux CDOR à trois mois de chaque date de révision (date, rate)",
    history: "Un tableau des prix depuis le premier jour de négociation (date, settlement_price)",
    curve: "Un tableau des facteurs d’actualisation du jour (date, discount, projection)",
    price: "Au lieu de --curve : trouver la valeur de A que donne ce prix",
    tape: "Relevés des opérations et des cotations d’un jour : tableaux, ou captures du flux HSVF",
    close: "L’heure de la clôture, à Montréal (par défaut : 15:00)",
    front: "L’échéance de référence du BAX ou du CRA, si les prix ne donnent pas l’intérêt en cours",
    out: "Le fichier à écrire. Il apparaît en entier ou pas du tout",
    "price-date": "Simuler avec les prix de ce jour (AAAA-MM-JJ), ou dater un relevé qui n’a que des heures",
  },
  forms: {
    rates: "un taux en pourcentage, comme 4,9625, ou plusieurs séparés par des espaces",
    rate: "un taux en pourcentage, comme 1,25, suivi du signe % s’il est inférieur à 0,1",
    "swap-price": "un prix de 50 à 150, comme 101,599",
    time: "une heure de Montréal, comme 13:00",
  },
  problems,
};
