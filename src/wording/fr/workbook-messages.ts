import { LIMITS } from "../../domain/limits.js";
import type { WorkbookFacts } from "../../domain/problems/workbook-facts.js";
import { FRENCH_FORMATS } from "../common/formats.js";
import type { Messages } from "../common/messages.js";

const { count } = FRENCH_FORMATS;

const MIB = LIMITS.fileBytes / 2 ** 20;

export const workbookMessages: Messages<WorkbookFacts> = {
  "workbook-damaged": () => "Le classeur est endommagé ou tronqué. Enregistrez-le de nouveau ou exportez-le en CSV.",
  "workbook-too-large": () =>
    `Une fois décompressé, le classeur dépasse la limite de ${MIB} Mio, de ${count(LIMITS.workbookCells)} cellules ou de ${count(LIMITS.workbookStrings)} chaînes de texte. Exportez la feuille en CSV.`,
};
