import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { fieldName, naming } from "../columns/phrases.fr.js";
import { fieldLabel } from "../columns/words.fr.js";
import type { DoubtFacts } from "./problems.js";

const { count, quote } = FRENCH_FORMATS;

export const keepSome = (header: string): string => `--where "${printable(header)}=VALEUR"`;

export const doubtMessages: Messages<DoubtFacts> = {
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
  "price-not-final": ({ header, value }) => [
    `Ce prix a été utilisé bien que ${quote(header)} indique ${quote(value)}.`,
    `Donnez les prix de règlement définitifs, ou choisissez leur colonne. Si c’en est un, indiquez que ${quote(header)} est à ignorer.`,
    `Donnez les prix de règlement définitifs, ou désignez leur colonne avec --column settlement_price="EN-TÊTE". Si c’en est un, inscrivez la colonne sous "ignore" dans un profil.`,
  ],
  "row-is-sum": ({ account, rows }) => [
    `Cette ligne est lue comme une position${account && ` du compte ${quote(account)}`}, mais ses chiffres sont les sommes des ${count(rows)} autres lignes.`,
    "S’il s’agit d’une ligne de totaux, les positions sont comptées deux fois : écartez-la.",
    `S’il s’agit d’une ligne de totaux, les positions sont comptées deux fois : écartez-la avec "skip" ou "drop" dans un profil. Sinon, indiquez-y "totals": false.`,
  ],
  "profile-filter-unapplied": ({ match }) => [
    `L’entrée ${quote(match)} du profil a les colonnes de ce fichier, mais pas son nom; son filtre n’a donc pas été appliqué, et cette ligne a été comptée.`,
    "S’il doit s’appliquer, excluez ici les mêmes lignes.",
    `Corrigez son "match", ou retirez cette clé.`,
  ],
  "column-ignored": ({ field, header }) =>
    field === "trade_price"
      ? [
          "Cette colonne a été ignorée, mais ressemble au prix d’opération de chaque lot, qui ne compte qu’avec sa date d’opération.",
          "Si un lot a été négocié le jour des prix, faites lire les deux colonnes. Sinon, indiquez que celle-ci est à ignorer.",
          `Si un lot a été négocié le jour des prix, exportez les deux et ${naming(field, header)}. Sinon, inscrivez-la sous "ignore" dans un profil.`,
        ]
      : [
          "",
          `Cette colonne a été ignorée, mais ressemble à ${quote(fieldLabel(field))} et changerait le résultat. Si c’est le cas, faites-la lire ainsi. Sinon, indiquez que la colonne est à ignorer.`,
          `Cette colonne a été ignorée, mais ressemble au champ ${fieldName(field)} et changerait le résultat. Si c’est le cas, ${naming(field, header)}; sinon, inscrivez-la sous "ignore" dans un profil.`,
        ],
  "column-of-sides": ({ header }) => [
    "Cette colonne ne contient que des mots comme acheteur et vendeur. L’ignorer changerait les positions vendeur en positions acheteur.",
    "Si elle donne le sens, faites-la lire ainsi. Sinon, indiquez que la colonne est à ignorer.",
    `Si elle donne le sens, ${naming("side", header)}; sinon, inscrivez-la sous "ignore" dans un profil.`,
  ],
  "column-of-directions": ({ header }) => [
    "Cette colonne ne contient que des mots comme verser et recevoir.",
    `Si elle donne leur signe aux montants, faites-la lire comme ${quote(fieldLabel("direction"))}. Sinon, indiquez que la colonne est à ignorer.`,
    `Si elle donne leur signe aux montants, ${naming("direction", header)}; sinon, inscrivez-la sous "ignore" dans un profil.`,
  ],
  "title-date": ({ value, date: day, isFooter }) =>
    `Le ${isFooter ? "pied de page" : "titre"} indique ${quote(value)}, mais les lignes, non datées, ont été prises pour celles du ${day}. Vérifiez que c’est le fichier du bon jour.`,
};
