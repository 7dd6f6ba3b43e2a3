import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { DoubtFacts } from "./problems.js";

const { count, price, quote, quoted } = FRENCH_FORMATS;

const merged = ({ header, values, account, contract }: DoubtFacts["merged-words"]): string =>
  `Des lignes de ${contract} du compte ${quote(account)} ont été additionnées bien qu’elles diffèrent par ${quote(header)} : ${quoted(values)}.`;
const keepSome = (header: string): string => `--where "${printable(header)}=VALEUR"`;
const OR_IGNORE = 'Si elles vont bien ensemble, inscrivez la colonne sous "ignore" dans un profil';
const joinIt = (header: string): string =>
  `joignez la colonne au compte dans un profil, comme "account": ["${printable(header)}", "EN-TÊTE DU COMPTE"]`;

export const doubtMessages: Messages<DoubtFacts> = {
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
  "row-cancelled": ({ header, value }) => [
    `Cette ligne a été comptée bien que ${quote(header)} indique ${quote(value)}.`,
    "Excluez les lignes qui portent cette valeur. Si elle est en vigueur, indiquez que la colonne est à ignorer.",
    `Ne gardez que les lignes en vigueur, avec ${keepSome(header)}. Si elle est en vigueur, inscrivez la colonne sous "ignore" dans un profil.`,
  ],
  "column-of-quantities": ({ header, value, hasSides }) => [
    `La colonne ${quote(header)} a été ignorée, mais contient d’autres quantités que celles qui ont été lues, comme ${quote(value)}.`,
    "Si elle donne la position, faites-la lire ainsi. Sinon, indiquez que la colonne est à ignorer.",
    `Si elle donne la position, désignez-la avec --column ${hasSides ? "long=, short= ou " : ""}quantity="${printable(header)}". Sinon, inscrivez-la sous "ignore" dans un profil.`,
  ],
  "previous-price-far": ({ member, account, contract, price: own, settlement }) => [
    `Un lot de ${contract} du compte ${quote(account)} du membre ${quote(member)} a pour prix précédent ${price(own)}, à plus de 0,25 du prix de règlement précédent de ${price(settlement)}. Il s’agit peut-être d’un coût moyen.`,
    "Ne donnez un prix précédent qu’aux lots négociés le jour même, ou faites ignorer cette colonne.",
    `Ne remplissez previous_price que pour les lots négociés le jour même, ou inscrivez cette colonne sous "ignore" dans un profil.`,
  ],
  "row-hidden": () => [
    "Cette ligne a été lue bien qu’elle soit masquée, ou sur une feuille masquée.",
    "Affichez-la si elle compte. Sinon, excluez-la d’après l’une de ses valeurs, ou choisissez une autre feuille.",
    "Affichez-la si elle compte, et supprimez-la sinon; ou choisissez les lignes avec --where, ou la feuille avec --sheet.",
  ],
  "book-date-other": ({ date: day, priceDate }) => [
    `Les positions sont datées du ${day}, et les prix sont ceux du ${priceDate}.`,
    "Pour simuler le jour même des positions, faites-en le jour des prix.",
    `Pour simuler le jour même des positions, ajoutez --price-date ${day}.`,
  ],
  "price-not-final": ({ header, value }) => [
    `Ce prix a été utilisé bien que ${quote(header)} indique ${quote(value)}.`,
    `Donnez les prix de règlement définitifs, ou choisissez leur colonne. Si c’en est un, indiquez que ${quote(header)} est à ignorer.`,
    `Donnez les prix de règlement définitifs, ou désignez leur colonne avec --column settlement_price="EN-TÊTE". Si c’en est un, inscrivez la colonne sous "ignore" dans un profil.`,
  ],
  "rows-add-up": ({ header, value }) => [
    `Les lignes ${header === undefined ? `du compte ${quote(value)}` : `qui portent ${quote(value)} sous ${quote(header)}`} égalent la somme de toutes les autres, à chacune de leurs échéances.`,
    "Si elles en sont le sommaire, les contrats sont comptés deux fois : excluez-les d’après cette valeur.",
    `Si elles en sont le sommaire, les contrats sont comptés deux fois : inscrivez cette valeur sous "drop" dans un profil.`,
  ],
  "row-is-sum": ({ account, rows }) => [
    `Cette ligne est lue comme une position${account && ` du compte ${quote(account)}`}, mais ses chiffres sont les sommes des ${count(rows)} autres lignes.`,
    "S’il s’agit d’une ligne de totaux, les positions sont comptées deux fois : écartez-la.",
    `S’il s’agit d’une ligne de totaux, les positions sont comptées deux fois : écartez-la avec "skip" ou "drop" dans un profil. Sinon, indiquez-y "totals": false.`,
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
};
