import { LIMITS } from "../../shared/limits.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { WorkbookFacts } from "./problems.js";

const { count, quoted } = FRENCH_FORMATS;

const MIB = LIMITS.fileBytes / 2 ** 20;

export const workbookMessages: Messages<WorkbookFacts> = {
  "workbook-damaged": () => "Le classeur est endommagé ou tronqué. Enregistrez-le de nouveau ou exportez-le en CSV.",
  "workbook-too-large": () =>
    `Une fois décompressé, le classeur dépasse la limite de ${MIB} Mio, de ${count(LIMITS.workbookCells)} cellules ou de ${count(LIMITS.workbookStrings)} chaînes de texte. Exportez la feuille en CSV.`,
  "workbook-format-limit": () =>
    `Un fichier .xls, .xlsb, .ods, XML ou HTML est lu jusqu’à ${LIMITS.otherWorkbookBytes / 2 ** 20} Mio une fois décompressé et ${count(LIMITS.otherWorkbookCells)} cellules, et celui-ci est plus gros. Enregistrez-le en CSV ou en .xlsx.`,
  "archive-damaged": () => "L’archive est endommagée ou tronquée. Demandez-la de nouveau.",
  "archive-locked": () =>
    "L’archive est protégée par mot de passe ou compressée de façon inhabituelle. Décompressez-la et fournissez son contenu.",
  "archive-several": ({ names }) =>
    `L’archive contient plusieurs fichiers : ${quoted(names)}. Décompressez-la et fournissez ceux qu’il vous faut.`,
};
