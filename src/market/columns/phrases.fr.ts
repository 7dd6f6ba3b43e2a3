// Phrases that several messages share.

import { decimal, isDecimalText } from "../../shared/money.js";
import type { Compared } from "../../shared/problems/common-facts.js";
import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Proposal } from "../../tables/problems.js";
import { fieldLabel } from "./words.fr.js";

const { figures, list, number, quote, quoted } = FRENCH_FORMATS;

export const compared = ({ subject, expected, found }: Compared): string => {
  const gap =
    isDecimalText(expected) && isDecimalText(found)
      ? `; écart ${number(decimal(found).minus(expected).toFixed())}`
      : "";
  return `${subject} : attendu ${figures(expected)}; ${found ? `trouvé ${figures(found)}` : "rien trouvé"}${gap}`;
};

export const naming = (field: string, header: string): string =>
  header ? `ajoutez --column ${field}="${printable(header)}"` : `intitulez-la ${quote(field)}`;

/** The fields keep their English names in --column, so the French stands beside them. */
export const fieldName = (field: string): string =>
  fieldLabel(field) === field ? field : `${fieldLabel(field)} (${field})`;

/** For each missing field that some column could be, the option that says so. */
export const proposing = (proposals: readonly Proposal[]): string =>
  proposals
    .map(({ field, headers }) => {
      const options = headers.slice(0, 4).map((header) => `--column ${field}="${printable(header)}"`);
      if (field === "quantity" && headers.length > 1)
        return ` Les contrats pourraient être dans ${quoted(headers)} : désignez une colonne avec --column quantity="EN-TÊTE", ou deux avec --column long="EN-TÊTE" --column short="EN-TÊTE".`;
      return options.length === 0
        ? ""
        : ` Pour le champ ${fieldName(field)}, le plus probable est ${options.join(" ou ")}.`;
    })
    .join("");

/** What the page says of the fields that a table lacks. */
export const askForColumns = (fields: readonly string[]): string =>
  fields.includes("kind")
    ? "Les colonnes ne disent pas ce que contient ce fichier. Indiquez au-dessus de chacune ce qu’elle contient."
    : `Aucune colonne trouvée pour : ${list(fields.map(fieldLabel))}. Faites votre choix dans la liste au-dessus de la bonne colonne.${fields.includes("member") ? " Pour le fichier d’un seul membre, tapez plutôt le numéro de membre." : ""}`;
