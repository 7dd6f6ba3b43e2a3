import { FRENCH_FORMATS, printable } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { CommandLineFacts } from "./problems.js";

const { quote } = FRENCH_FORMATS;

export const commandLineMessages: Messages<CommandLineFacts> = {
  usage: ({ detail }) =>
    `${printable(detail)}. Lancez bax-cra --help --lang fr pour voir les commandes et leurs options.`,
  "option-repeated": ({ option }) => `L’option --${option} figure plus d’une fois. Donnez-la une seule fois.`,
  "option-dash": ({ option, typed, isTypographic }) =>
    `${quote(typed)} n’est pas une option${isTypographic ? ", car un traitement de texte, comme Word, en a changé les tirets" : ""}. Tapez --${option}, avec deux traits d’union.`,
  "option-empty": ({ option }) => `L’option --${option} doit être suivie d’une valeur.`,
  "path-line-end": () =>
    "Ce chemin finit par un retour de chariot, comme dans un script aux fins de ligne de Windows. Enregistrez le script avec celles d’Unix (LF).",
  "wildcard-several": ({ count }) =>
    `Ce motif correspond à ${count} noms, et un seul peut être lu ici. Nommez celui que vous voulez.`,
  "file-litter": () => "Windows, macOS ou un tableur a laissé ce fichier; il n’a donc pas été lu.",
  "current-folder-gone": () =>
    "Le dossier courant a été supprimé ou remplacé. Placez-vous dans un dossier qui existe et relancez la commande.",
  interrupted: () => "Interrompu. Rien n’a été écrit : relancez la même commande.",
};
