import type { Messages } from "../../shared/wording/messages.js";
import type { PublishFacts } from "./problems.js";

export const publishMessages: Messages<PublishFacts> = {
  "folder-unsigned": () =>
    "Cette conversion est déjà ici, mais cette clé ne l’a pas signée, et un dossier terminé n’est jamais modifié. Choisissez un autre --out.",
  "rehearsal-replaced": ({ before, after }) =>
    `Ce dossier contenait une simulation dont l’empreinte était ${before}; elle est maintenant ${after}. Donnez un nouveau dossier à chaque simulation, pour conserver celle qui a été approuvée.`,
  "folder-occupied": () =>
    "Quelque chose s’y trouve déjà, et ce n’est pas le dossier achevé de cette même exécution. Rien n’est jamais écrasé : donnez un nouveau dossier à --out.",
  "folder-touched": () =>
    "Le dossier d’une exécution antérieure s’y trouve, et des fichiers y ont été modifiés, ajoutés ou retirés. Il n’est jamais écrasé : déplacez-le ou donnez un nouveau dossier à --out.",
};
