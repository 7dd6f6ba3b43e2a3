import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { reconciliation } from "../outputs/words.fr.js";
import type { ClientFacts } from "./problems.js";

const { count, list, quoted } = FRENCH_FORMATS;

export const clientMessages: Messages<ClientFacts> = {
  "clients-several-members": ({ members }) => [
    `Les confirmations aux clients sont produites pour un seul membre, et les positions en comptent ${count(members.length)} : ${quoted(members)}.`,
    "Indiquez votre numéro de membre.",
    "Indiquez le vôtre avec --member.",
  ],
  "clients-withheld"({ breaks, hasFailedControl, notCompared, isNotFinal }) {
    const kinds = list(notCompared.map((kind) => reconciliation.kind[kind].toLowerCase()));
    const steps = [
      breaks > 0 && `Réglez ${breaks === 1 ? "l’écart" : `les ${count(breaks)} écarts`}.`,
      hasFailedControl && "Trouvez pourquoi un contrôle a échoué.",
      kinds && `Ajoutez ce qui n’a pas été comparé : ${kinds}.`,
      isNotFinal &&
        "Réglez le point en suspens not-final, avec les fichiers définitifs et les chiffres officiels du jour T.",
    ];
    return `Les fichiers et les confirmations des clients ne peuvent pas encore être produits. ${steps.filter(Boolean).join(" ")}`;
  },
};
