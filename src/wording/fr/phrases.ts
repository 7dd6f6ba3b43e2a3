// Phrases that several messages share.

import { decimal, isDecimalText } from "../../domain/money.js";
import type { Proposal } from "../../domain/problems/table-facts.js";
import { FRENCH_FORMATS, printable } from "../common/formats.js";

const { figures, number, quote, quoted } = FRENCH_FORMATS;

/** The fields keep their English names in --column, so the French stands beside them. */
const FIELD_NAMES: Record<string, string> = {
  member: "membre",
  account: "compte",
  contract: "contrat",
  product: "produit",
  month: "mois",
  year: "année",
  expiry: "échéance",
  long: "acheteur",
  short: "vendeur",
  quantity: "quantité",
  side: "sens",
  netting: "base brute ou nette",
  strike: "prix d’exercice",
  put_call: "type d’option",
  price: "prix",
  previous_price: "prix précédent",
  settlement_price: "prix de règlement",
  amount: "montant",
  rate: "taux",
  discount: "facteur d’actualisation",
  projection: "facteur de projection",
  time: "heure",
  event: "événement",
  trade_id: "numéro d’opération",
  debit: "débit",
  credit: "crédit",
  cash_adjustment: "rajustement en espèces",
  mark_to_market: "évaluation à la valeur de marché",
};

export const compared = ({
  subject,
  expected,
  found,
}: {
  subject: string;
  expected: string;
  found: string;
}): string => {
  const gap =
    isDecimalText(expected) && isDecimalText(found)
      ? `; écart ${number(decimal(found).minus(expected).toFixed())}`
      : "";
  return `${subject} : attendu ${figures(expected)}; ${found ? `trouvé ${figures(found)}` : "rien trouvé"}${gap}`;
};

export const naming = (field: string, header: string): string =>
  header ? `ajoutez --column ${field}="${printable(header)}"` : `intitulez-la ${quote(field)}`;

export const fieldName = (field: string): string => (FIELD_NAMES[field] ? `${FIELD_NAMES[field]} (${field})` : field);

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
