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
  "folder-occupied": () =>
    "Quelque chose s’y trouve déjà, et ce n’est pas le dossier achevé de cette même exécution. Rien n’est jamais écrasé : donnez un nouveau dossier à --out.",
  "folder-touched": () =>
    "Le dossier d’une exécution antérieure s’y trouve, et des fichiers y ont été modifiés, ajoutés ou retirés. Il n’est jamais écrasé : déplacez-le ou donnez un nouveau dossier à --out.",
  "folder-is-top": () =>
    "C’est la racine d’un disque ou d’un partage, qui ne peut pas être remplie en une seule étape. Donnez à --out un nouveau dossier à l’intérieur.",
  "parent-unwritable": () =>
    "Il est impossible d’écrire dans ce dossier. Les résultats y sont d’abord placés sous un nom caché, même si --out est accessible en écriture. Donnez à --out un nouveau dossier, dans un dossier où vous pouvez écrire.",
  "folder-in-use": () =>
    "Le dossier ne peut pas être rempli, car il est utilisé ou ne peut pas être renommé. Quittez-le dans chaque fenêtre de commande et fermez ses fichiers, ou donnez un nouveau dossier à --out.",
  "file-in-use": () =>
    "Le fichier est ouvert dans un autre programme, comme Excel. Fermez-le et relancez la même commande.",
  "path-line-end": () =>
    "Ce chemin finit par un retour de chariot, comme dans un script aux fins de ligne de Windows. Enregistrez le script avec celles d’Unix (LF).",
  "name-forbidden": ({ name }) =>
    `Windows n’accepte pas le nom « ${printable(name)} ». Choisissez-en un d’au plus 255 caractères, sans < > : " ? * ni barre verticale, qui ne finit ni par un point ni par une espace, et qui ne désigne pas un périphérique comme CON ou NUL.`,
  "drive-missing": ({ drive }) =>
    `Le lecteur ou le partage ${printable(drive)} est inaccessible. Connectez-le ou choisissez un autre chemin.`,
  "wildcard-several": ({ count }) =>
    `Ce motif correspond à ${count} noms, et un seul peut être lu ici. Nommez celui que vous voulez.`,
  "archive-not-zip": () => [
    "Cette archive n’est pas un zip, le seul type qui se lit tel quel.",
    "Décompressez-la, et donnez le dossier.",
    "Décompressez-la, comme le fait tar -xf, et donnez le dossier.",
  ],
  "file-litter": () => "Windows, macOS ou un tableur a laissé ce fichier; il n’a donc pas été lu.",
  "archive-unreadable": ({ isDamaged }) =>
    isDamaged
      ? "L’archive est endommagée ou tronquée. Obtenez-la de nouveau de sa source."
      : "L’archive a un mot de passe, ou sa compression est inhabituelle. Décompressez-la, puis vérifiez le dossier.",
  "current-folder-gone": () =>
    "Le dossier courant a été supprimé ou remplacé. Placez-vous dans un dossier qui existe et relancez la commande.",
  "system-failed": ({ code, detail }) =>
    `${SYSTEM_CAUSES[code] ?? "Le système a échoué"} (${printable(detail)}). Corrigez la cause et relancez la même commande.`,
  interrupted: () => "Interrompu. Rien n’a été écrit : relancez la même commande.",
  "internal-error": ({ detail }) => [
    `bax-cra a échoué à cause d’une défaillance interne (${printable(detail)}).`,
    "Veuillez la signaler, avec les fichiers que vous avez donnés.",
    "Veuillez la signaler avec la commande et ses fichiers.",
  ],
};
