// Phrases that several messages share.

import { decimal, isDecimalText } from "../../shared/money.js";
import type { Compared } from "../../shared/problems/common-facts.js";
import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import { type FieldsLacking, isDraftedByRun, MOST_COLUMNS_LISTED } from "../../tables/problems.js";
import { fieldLabel } from "./words.fr.js";

const { figures, list, number, quote } = FRENCH_FORMATS;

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

export const fieldList = (fields: readonly string[]): string =>
  list(
    fields.map((field) =>
      field === "quantity" ? "quantité (quantity, signée ou avec side, ou bien long et short)" : fieldName(field),
    ),
  );

/** Each column with its first values. Records whose fields all touch have none until the user says where they start. */
export function columnsSeen({ columns, recordLength }: FieldsLacking): string {
  const each = columns.map(({ name, examples }) => `${quote(name)} (${examples.map(printable).join("; ") || "vide"})`);
  const listed = `Les colonnes, avec leurs premières valeurs, sont ${list(each, MOST_COLUMNS_LISTED)}.`;
  if (recordLength === undefined) return listed;
  const records = `Le fichier a des lignes égales de ${recordLength} caractères, sans séparateur : ce sont des enregistrements de largeur fixe. Dans un profil, indiquez "header": "none" et le début de chaque champ sous "columnStarts". Choisissez le type d’enregistrement avec "where". Si les nombres n’ont pas de séparateur décimal, ajoutez "impliedDecimals"; si leur dernier caractère porte le signe, ajoutez "overpunch".`;
  return columns.length > 1 ? `${records} ${listed}` : records;
}

export const draftAdvice = (lacking: FieldsLacking): string =>
  isDraftedByRun(lacking)
    ? "Pour ébaucher le profil, ajoutez --save-profile profil.json à votre commande dry-run, reconcile ou inspect. Complétez-le, puis donnez-le avec --profile."
    : `Pour ébaucher le profil, lancez bax-cra inspect FICHIER --as ${lacking.role} --save-profile profil.json. Complétez-le, puis donnez-le avec --profile.`;

export const ASK_FOR_CUTS =
  "Le fichier a des lignes égales, sans séparateur : ce sont des enregistrements de largeur fixe. Coupez-le en colonnes, puis indiquez au-dessus de chacune ce qu’elle contient.";

/** What the page says of the fields that a table lacks. */
export const askForColumns = ({ fields, recordLength }: FieldsLacking): string =>
  recordLength !== undefined
    ? ASK_FOR_CUTS
    : `Aucune colonne trouvée pour : ${list(fields.map(fieldLabel))}. Faites votre choix dans la liste au-dessus de la bonne colonne.${fields.includes("member") ? " Pour le fichier d’un seul membre, tapez plutôt le numéro de membre." : ""}`;
