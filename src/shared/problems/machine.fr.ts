import { printable } from "../wording/formats.js";
import type { Messages } from "../wording/messages.js";
import type { MachineFacts } from "./machine.js";

const SYSTEM_CAUSES: Record<string, string> = {
  ENOSPC: "Le disque est plein",
  EDQUOT: "Le quota de disque est épuisé",
  EFBIG: "Un fichier dépasse la taille permise par ce système",
  EROFS: "Le disque est en lecture seule",
  EACCES: "L’accès est refusé : le dossier est peut-être en lecture seule",
  EPERM: "L’accès est refusé : le dossier est peut-être en lecture seule",
};

export const machineMessages: Messages<MachineFacts> = {
  "system-failed": ({ code, detail }) =>
    `${SYSTEM_CAUSES[code] ?? "Le système a échoué"} (${printable(detail)}). Corrigez la cause et relancez la même commande.`,
  "internal-error": ({ detail }) => [
    `bax-cra a échoué à cause d’une défaillance interne (${printable(detail)}).`,
    "Veuillez la signaler, avec les fichiers que vous avez donnés.",
    "Veuillez la signaler avec la commande et ses fichiers.",
  ],
};
