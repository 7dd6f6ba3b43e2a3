import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { nearestSymbol } from "../nearest-symbol.js";
import type { ColumnFacts } from "./problems.js";

const { quote } = FRENCH_FORMATS;

const craReminder = (symbol: string): string =>
  symbol.startsWith("CRA") ? " Un CRA échoit trois mois après le mois de son nom." : "";

export function suggestion(typed: string, valid: readonly string[]): string {
  const symbol = nearestSymbol(typed, valid);
  return symbol && ` Le symbole valide le plus proche est ${symbol}.${craReminder(symbol)}`;
}

export const columnMessages: Messages<ColumnFacts> = {
  "contract-unreadable": ({ value, valid }) => [
    `${quote(value)} ressemble à un contrat BAX ou CRA, mais son mois est illisible.${suggestion(value, valid)}`,
    "Indiquez quel contrat il désigne. Si le mois a sa propre colonne, faites-la lire comme mois du contrat.",
    `Si le mois a sa propre colonne, désignez-la avec --column month="EN-TÊTE". Sinon, indiquez quel contrat il désigne sous "values" dans un profil.`,
  ],
  "contract-conflict": ({ value, first, second }) =>
    `${quote(value)} fait de cette ligne un ${printable(second)}, mais une autre colonne en fait un ${printable(first)}. Corrigez l’une des deux.${craReminder(second)}`,
  "month-invalid": ({ value }) => `${quote(value)} n’est pas un mois de contrat. Écrivez 2024-09 ou sept. 2024.`,
  "month-ambiguous": ({ value }) => [
    `${quote(value)} peut être un jour ou bien un mois et une année : Excel transforme ainsi les mois comme mars-25.`,
    "Écrivez le mois comme texte, sous la forme AAAA-MM. Si la colonne contient des dates d’échéance, faites-la lire ainsi.",
    `Écrivez le mois comme texte, sous la forme AAAA-MM; si la colonne contient des dates d’échéance, désignez-la avec --column expiry="EN-TÊTE".`,
  ],
  "expiry-bare-month": ({ value }) => [
    `${quote(value)} n’est qu’un mois, et un CRA échoit trois mois après le mois de son nom.`,
    "Donnez la date d’échéance complète, ou faites lire la colonne comme mois du contrat.",
    `Donnez la date d’échéance complète, ou ajoutez --column month="EN-TÊTE" s’il s’agit du mois du contrat.`,
  ],
  "expiry-invalid": ({ value, product }) =>
    `Aucun ${product} n’échoit le ${quote(value)}. Donnez la date d’échéance ou le symbole.`,
  "quantity-negative-long": ({ value }) =>
    `${quote(value)} est négatif en position acheteur. Inscrivez-le en position vendeur ou retirez le signe.`,
  "quantity-mixed-signs": ({ value, otherLine }) =>
    `La position vendeur ${quote(value)} n’a pas le même signe que celle de la ligne ${otherLine}. Écrivez-les toutes en positif ou toutes en négatif.`,
  "quantity-contradiction": ({ value }) =>
    `${quote(value)} contredit les positions acheteur et vendeur de la ligne. Corrigez le chiffre erroné, ou retirez les colonnes qui ne sont pas la position.`,
};
