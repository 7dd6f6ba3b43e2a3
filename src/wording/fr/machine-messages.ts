import type { MachineFacts } from "../../domain/problems/machine-facts.js";
import { printable } from "../common/formats.js";
import type { Messages } from "../common/messages.js";

const SYSTEM_CAUSES: Record<string, string> = {
  ENOSPC: "Le disque est plein",
  EDQUOT: "Le quota de disque est épuisé",
  EFBIG: "Un fichier dépasse la taille permise par ce système",
  EROFS: "Le disque est en lecture seule",
  EACCES: "L’accès est refusé : le dossier est peut-être en lecture seule",
  EPERM: "L’accès est refusé : le dossier est peut-être en lecture seule",
};

export const machineMessages: Messages<MachineFacts> = {
  "folder-occupied": () =>
    "Quelque chose s’y trouve déjà, et ce n’est pas le dossier achevé de cette même exécution. Rien n’est jamais écrasé : donnez un nouveau dossier à --out.",
  "folder-touched": () =>
    "Le dossier d’une exécution antérieure s’y trouve, et des fichiers y ont été modifiés, ajoutés ou retirés. Il n’est jamais écrasé : déplacez-le ou donnez un nouveau dossier à --out.",
  "system-failed": ({ code, detail }) =>
    `${SYSTEM_CAUSES[code] ?? "Le système a échoué"} (${printable(detail)}). Corrigez la cause et relancez la même commande.`,
  interrupted: () => "Interrompu. Rien n’a été écrit : relancez la même commande.",
  "internal-error": ({ detail }) =>
    `bax-cra a échoué à cause d’une défaillance interne (${printable(detail)}). Veuillez la signaler avec la commande et ses fichiers.`,
};
