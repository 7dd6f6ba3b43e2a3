import { naming } from "../../../market/columns/phrases.fr.js";
import { suggestion } from "../../../market/columns/problems.fr.js";
import { keepSome } from "../../../market/doubts/problems.fr.js";
import { differByLeadingZeros } from "../../../market/positions.js";
import { LIMITS } from "../../../shared/limits.js";
import { FRENCH_FORMATS, printable } from "../../../shared/wording/formats.js";
import type { Messages } from "../../../shared/wording/messages.js";
import type { BookFacts } from "./problems.js";

const { count, date, quote, quoted } = FRENCH_FORMATS;

const merged = ({ header, values, account, contract }: BookFacts["merged-words"]): string =>
  `Des lignes de ${contract} du compte ${quote(account)} ont été additionnées bien qu’elles diffèrent par ${quote(header)} : ${quoted(values)}.`;
const OR_IGNORE = 'Si elles vont bien ensemble, inscrivez la colonne sous "ignore" dans un profil';
const joinIt = (header: string): string =>
  `joignez la colonne au compte dans un profil, comme "account": ["${printable(header)}", "EN-TÊTE DU COMPTE"]`;

export const bookMessages: Messages<BookFacts> = {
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
  "trade-price-ignored": ({ date: day, header }) => [
    `Ce lot a été négocié le ${day} et son prix n’a pas été lu : toute évaluation à la valeur de marché part donc du règlement précédent.`,
    "Si cette colonne contient le prix auquel chaque lot a été négocié, faites-la lire ainsi, avec la date d’opération. Sinon, indiquez qu’elle est à ignorer.",
    `Si cette colonne contient le prix auquel chaque lot a été négocié, ${naming("trade_price", header)}. Sinon, inscrivez-la sous "ignore" dans un profil.`,
  ],
  "trade-price-missing": ({ date: day }) =>
    `Ce lot a été négocié le ${day} et n’a pas de prix d’opération. Toute évaluation à la valeur de marché part donc du règlement précédent. Inscrivez son prix d’opération.`,
  "trade-date-missing": ({ value }) =>
    value
      ? `La date d’opération ${quote(value)} ne se lit pas comme un jour précis. Le prix d’opération du lot n’est donc pas utilisé, et toute évaluation à la valeur de marché part du règlement précédent. Donnez la date d’opération de chaque lot, sous la forme 2024-04-26.`
      : [
          "Un prix d’opération sans date d’opération n’est pas utilisé : toute évaluation à la valeur de marché part donc du règlement précédent.",
          "Donnez la date d’opération de chaque lot, et faites lire les deux colonnes.",
          'Donnez la date d’opération de chaque lot. Si sa colonne n’est pas trouvée, nommez-la avec --column trade_date="EN-TÊTE".',
        ],
  "lot-after-the-day": ({ value, priceDate, isAmbiguous }) => [
    `La date d’opération d’un lot, ${quote(value)}, est ${isAmbiguous ? "peut-être " : ""}postérieure aux prix du ${date(priceDate)}. Ce lot a été compté, et évalué à partir du règlement précédent.`,
    `Donnez les positions à la clôture de ce jour${isAmbiguous ? ", avec des dates qui commencent par l’année" : ""}.`,
    `Donnez les positions à la clôture de ce jour${isAmbiguous ? ', ou indiquez "dateOrder" dans un profil' : ""}.`,
  ],
  "book-dates": ({ date: day, other }) =>
    `Les positions sont datées du ${other} et du ${day}. Ne gardez qu’un jour; s’il s’agit de dates d’opération, intitulez la colonne « date d’opération ».`,
  "book-date-wrong": ({ date: day, expected }) => [
    `Les positions sont datées du ${day}, et la conversion est celle du ${expected}.`,
    "Exportez les positions de ce jour-là.",
    "Exportez les positions de ce jour-là, ou faites une simulation avec dry-run.",
  ],
  "merged-words": (facts) => [
    `${merged(facts)}`,
    "Si seules certaines comptent, gardez-les d’après leur valeur. Si elles vont bien ensemble, indiquez que la colonne est à ignorer.",
    `Si seules certaines comptent, gardez-les avec ${keepSome(facts.header)}. ${OR_IGNORE}.`,
  ],
  "merged-summary": (facts) => [
    `${merged(facts)} Celles d’une valeur égalent la somme des autres, comme un sommaire avec ses lots; les contrats sont donc peut-être comptés deux fois.`,
    "Ne gardez qu’un type de ligne, d’après sa valeur. Si elles vont bien ensemble, indiquez que la colonne est à ignorer.",
    `Ne gardez qu’un type de ligne avec ${keepSome(facts.header)}. ${OR_IGNORE}.`,
  ],
  "merged-unlike": (facts) => [
    `${merged(facts)} De telles lignes ne forment habituellement pas une seule position.`,
    "N’en gardez qu’un type d’après sa valeur ou, s’il s’agit de comptes distincts, joignez la colonne au compte. Si elles vont bien ensemble, indiquez que la colonne est à ignorer.",
    `N’en gardez qu’un type avec ${keepSome(facts.header)} ou, s’il s’agit de comptes distincts, ${joinIt(facts.header)}. ${OR_IGNORE}.`,
  ],
  "merged-accounts": (facts) => [
    `${merged(facts)} Le compte est sur base nette : les positions acheteur de l’un annulent donc les positions vendeur de l’autre.`,
    "S’il s’agit de comptes distincts, joignez la colonne au compte. Si elles vont bien ensemble, indiquez que la colonne est à ignorer.",
    `S’il s’agit de comptes distincts, ${joinIt(facts.header)}. ${OR_IGNORE}.`,
  ],
  "book-date-other": ({ date: day, priceDate }) => [
    `Les positions sont datées du ${day}, et les prix sont ceux du ${priceDate}.`,
    "Pour simuler le jour même des positions, faites-en le jour des prix.",
    `Pour simuler le jour même des positions, ajoutez --price-date ${day}.`,
  ],
  "rows-add-up": ({ header, value }) => [
    `Les lignes ${header === undefined ? `du compte ${quote(value)}` : `qui portent ${quote(value)} sous ${quote(header)}`} égalent la somme de toutes les autres, à chacune de leurs échéances.`,
    "Si elles en sont le sommaire, les contrats sont comptés deux fois : excluez-les d’après cette valeur.",
    `Si elles en sont le sommaire, les contrats sont comptés deux fois : inscrivez cette valeur sous "drop" dans un profil.`,
  ],
  "running-total": ({ header, account, contract }) => [
    `Dans chaque position de plusieurs lignes, comme ${contract} au compte ${quote(account)}, la quantité est le cumul de ${quote(header)}. Les lignes ont été additionnées; les contrats sont donc peut-être comptés plusieurs fois.`,
    "Exportez une ligne par position.",
  ],
  "quantity-repeats": ({ account, contract }) => [
    `Chaque position de plusieurs lignes, comme ${contract} au compte ${quote(account)}, porte la même quantité sur toutes. S’il s’agit de la position, répétée à chaque exécution, elle est comptée plusieurs fois.`,
    "Exportez une ligne par position.",
  ],
  "books-overlap": ({ otherFile, otherLine }) => [
    `Ces lignes portent surtout sur les mêmes comptes et échéances que celles qui entourent la ligne ${otherLine} de ${quote(otherFile)}, et elles y ont été additionnées.`,
    "S’il s’agit de deux exportations des mêmes positions, ne donnez que la plus récente.",
  ],
  "where-no-rows": () => [
    "Toutes les positions ont été écartées par le filtre.",
    "Changez les valeurs gardées ou exclues.",
    `Corrigez --where, ou la clé "where" du profil.`,
  ],
  "id-lookalike": ({ value, other }) => [
    `${quote(value)} et ${quote(other)} ne diffèrent que par les zéros initiaux, un .0 final, la casse ou le type d’espace, et restent distincts.`,
    "S’ils ne font qu’un, écrivez-les de la même façon.",
  ],
};
