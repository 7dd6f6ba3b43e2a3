import { nearestSymbol } from "../../../market/nearest-symbol.js";
import { differByLeadingZeros } from "../../../market/positions.js";
import { LIMITS } from "../../../shared/limits.js";
import { FRENCH_FORMATS, printable } from "../../../shared/wording/formats.js";
import type { Messages } from "../../../shared/wording/messages.js";
import type { BookFacts } from "./problems.js";

const { count, date, quote, quoted } = FRENCH_FORMATS;

const craReminder = (symbol: string): string =>
  symbol.startsWith("CRA") ? " Un CRA échoit trois mois après le mois de son nom." : "";

function suggestion(typed: string, valid: readonly string[]): string {
  const symbol = nearestSymbol(typed, valid);
  return symbol && ` Le symbole valide le plus proche est ${symbol}.${craReminder(symbol)}`;
}

export const bookMessages: Messages<BookFacts> = {
  "contract-unreadable": ({ value, valid }) => [
    `${quote(value)} ressemble à un contrat BAX ou CRA, mais son mois est illisible.${suggestion(value, valid)}`,
    "Indiquez quel contrat il désigne. Si le mois a sa propre colonne, faites-la lire comme mois du contrat.",
    `Si le mois a sa propre colonne, désignez-la avec --column month="EN-TÊTE".`,
  ],
  "contract-unlisted": ({ value, name, valid }) =>
    `${quote(value)}${value === name ? "" : `, lu comme ${name},`} ne figure pas parmi les échéances prévues dans les modalités de conversion.${suggestion(name, valid)}`,
  "contract-expired": ({ value, name, expiry, valid }) =>
    `${quote(value)} est échu depuis le ${date(expiry)}, avant la date des prix. Vérifiez l’année.${suggestion(name, valid)}`,
  "contract-unknown": ({ value }) => [
    `${quote(value)} n’est pas un contrat connu de cet outil.`,
    "S’il désigne un BAX ou un CRA, indiquez lequel. Sinon, faites inscrire les contrats inconnus comme non convertis.",
    'S’il désigne un BAX ou un CRA, indiquez lequel sous "values" dans un profil. Sinon, ajoutez --allow-unknown pour l’inscrire comme non converti.',
  ],
  "contract-like-future": ({ value }) => [
    `${quote(value)} a été inscrit comme inconnu et non converti, bien qu’il mentionne BAX ou CRA.`,
    "S’il s’agit d’un de ces contrats à terme, écrivez-le comme BAXU24.",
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
  "cdor-swap-future": ({ value }) =>
    `${quote(value)} est un contrat à terme sur swap fondé lui aussi sur le taux CDOR. Il n’est pas converti ici : suivez l’avis de la Bourse à son sujet.`,
  "no-positions": () => "Le fichier a un en-tête, mais aucune position. Exportez-le de nouveau.",
  "member-absent": ({ member, present }) => {
    const alike = present.find((other) => differByLeadingZeros(other, member));
    return [
      alike
        ? `Le numéro de membre saisi est ${quote(member)}, et les positions indiquent ${quote(alike)}. Seuls les zéros initiaux diffèrent.`
        : `Les positions n’ont aucune ligne pour le membre ${quote(member)}. Elles concernent ${quoted(present)}.`,
      "Corrigez le numéro de membre, sans oublier les zéros initiaux.",
      "Corrigez --member, sans oublier les zéros initiaux.",
    ];
  },
  "too-many-members": () =>
    `Le nombre de membres dépasse la limite de ${count(LIMITS.members)}. Vérifiez que les colonnes du membre et du compte ne sont pas interverties.`,
  "quantity-fraction": ({ value }) =>
    `${quote(value)} n’est pas un nombre entier de contrats. Corrigez-le; si son séparateur marque les milliers, retirez-le.`,
  "quantity-too-large": ({ value }) =>
    `${quote(value)} dépasse la limite de ${count(LIMITS.contractsPerRow)} contrats par ligne. Vérifiez que la colonne est une quantité, et non un montant.`,
  "quantity-negative-long": ({ value }) =>
    `${quote(value)} est négatif en position acheteur. Inscrivez-le en position vendeur ou retirez le signe.`,
  "quantity-mixed-signs": ({ value, otherLine }) =>
    `La position vendeur ${quote(value)} n’a pas le même signe que celle de la ligne ${otherLine}. Écrivez-les toutes en positif ou toutes en négatif.`,
  "quantity-contradiction": ({ value }) =>
    `${quote(value)} contredit les positions acheteur et vendeur de la ligne. Corrigez le chiffre erroné, ou retirez les colonnes qui ne sont pas la position.`,
  "netting-conflict": ({ account, otherFile, otherLine }) =>
    `Le compte ${quote(account)} a une autre base (brute ou nette) à la ligne ${otherLine} de ${quote(otherFile)}. Un compte est brut ou net partout : corrigez l’une des lignes.`,
  "netting-unstated": ({ account, contract }) => [
    `Le compte ${quote(account)} est à la fois acheteur et vendeur de ${contract}, et a été traité sur une base brute.`,
    "Précisez si sa base est brute ou nette, dans une colonne ou pour tous les comptes.",
    "Précisez-le dans une colonne « brut/net » ou avec --netting.",
  ],
  "row-repeated": ({ otherFile, otherLine }) => [
    `Cette ligne répète exactement la ligne ${otherLine} de ${quote(otherFile)}. Les deux ont été comptées.`,
    "Retirez-en une s’il s’agit d’un doublon.",
  ],
  "trade-price-ignored": ({ date: day }) => [
    `Ce lot a été négocié le ${day} et son prix n’a pas été lu : toute évaluation à la valeur de marché part donc du règlement précédent.`,
    "Mettez le prix des lots de ce jour, et d’eux seuls, dans une colonne lue comme prix précédent.",
    "Mettez le prix des lots de ce jour, et d’eux seuls, dans une colonne previous_price.",
  ],
  "book-dates": ({ date: day, other }) =>
    `Les positions sont datées du ${other} et du ${day}. Ne gardez qu’un jour; s’il s’agit de dates d’opération, intitulez la colonne « date d’opération ».`,
  "book-date-wrong": ({ date: day, expected }) => [
    `Les positions sont datées du ${day}, et la conversion est celle du ${expected}.`,
    "Exportez les positions de ce jour-là.",
    "Exportez les positions de ce jour-là, ou faites une simulation avec dry-run.",
  ],
  "quantity-is-money": ({ value }) => [
    `${quote(value)} porte une marque monétaire; ce n’est donc pas un nombre de contrats.`,
    "Choisissez la colonne qui contient les contrats.",
    `Désignez la colonne des contrats avec --column quantity="EN-TÊTE".`,
  ],
};
