import { printable } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { DiskFacts } from "./problems.js";

export const diskMessages: Messages<DiskFacts> = {
  "folder-in-source": () =>
    "Ceci se trouve dans un dossier en cours de lecture, qui échouerait ensuite à la vérification. Donnez à --out un dossier à l’extérieur.",
  "file-exists": () =>
    "Un fichier s’y trouve déjà. Il n’est jamais écrasé : donnez un autre nom, ou supprimez-le d’abord.",
  "file-is-folder": () => "Il s’agit d’un dossier. Nommez un fichier qu’il contient.",
  "folder-is-top": () =>
    "C’est la racine d’un disque ou d’un partage, qui ne peut pas être remplie en une seule étape. Donnez à --out un nouveau dossier à l’intérieur.",
  "parent-unwritable": () =>
    "Il est impossible d’écrire dans ce dossier. Les résultats y sont d’abord placés sous un nom caché, même si --out est accessible en écriture. Donnez à --out un nouveau dossier, dans un dossier où vous pouvez écrire.",
  "folder-in-use": () =>
    "Le dossier ne peut pas être rempli, car il est utilisé ou ne peut pas être renommé. Quittez-le dans chaque fenêtre de commande et fermez ses fichiers, ou donnez un nouveau dossier à --out.",
  "file-in-use": () =>
    "Le fichier est ouvert dans un autre programme, comme Excel. Fermez-le et relancez la même commande.",
  "name-forbidden": ({ name }) =>
    `Windows n’accepte pas le nom « ${printable(name)} ». Choisissez-en un d’au plus 255 caractères, sans < > : " ? * ni barre verticale, qui ne finit ni par un point ni par une espace, et qui ne désigne pas un périphérique comme CON ou NUL.`,
  "drive-missing": ({ drive }) =>
    `Le lecteur ou le partage ${printable(drive)} est inaccessible. Connectez-le ou choisissez un autre chemin.`,
};
