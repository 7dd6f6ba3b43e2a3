import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { InputFacts } from "./problems.js";

const { count, price, quote } = FRENCH_FORMATS;

export const inputMessages: Messages<InputFacts> = {
  "open-interest-conflict": ({ contract, otherLine, otherFile }) =>
    `${contract} a un autre intérêt en cours à la ligne ${otherLine}${otherFile ? ` de ${otherFile}` : ""}. Gardez une seule ligne par contrat et par jour.`,
  "previous-price-far": ({ member, account, contract, price: own, settlement }) => [
    `Un lot de ${contract} du compte ${quote(account)} du membre ${quote(member)} a pour prix précédent ${price(own)}, à plus de 0,25 du prix de règlement précédent de ${price(settlement)}. Il s’agit peut-être d’un coût moyen.`,
    "Donnez à chaque lot sa propre date et son propre prix d’opération, ou faites ignorer cette colonne.",
    `Donnez à chaque lot ses propres trade_date et trade_price, ou inscrivez cette colonne sous "ignore" dans un profil.`,
  ],
  "lot-old-price": ({ contract, price: own }) => [
    `Un lot de ${contract} qui n’a pas été négocié le jour des prix est évalué à partir de ${price(own)}, qui semble être son prix d’opération. Il devrait l’être à partir du règlement précédent.`,
    "Faites lire cette colonne comme prix d’opération du lot, et les dates comme date d’opération.",
    "Donnez cette colonne comme trade_price au lieu de previous_price, et les dates comme trade_date.",
  ],
  "price-missing": ({ cra, bax, date: day }) =>
    `Il n’y a pas de prix de règlement pour ${cra} le ${day}, alors que ${bax} est détenu. Ajoutez-le aux prix.`,
  "price-jump": ({ contract, price: found, previous }) => [
    `${contract} ressort à ${price(found)}, à plus de 0,25 de son prix de règlement précédent de ${price(previous)}.`,
    "Vérifiez que des prix BAX n’ont pas été donnés comme prix CRA.",
  ],
  "previous-price-missing": ({ contract, lots, member, account }) =>
    `${contract} n’a pas de prix précédent pour ${count(lots)} ${lots === 1 ? "lot" : "lots"}, à commencer par le compte ${quote(account)} du membre ${quote(member)}, alors que d’autres lots en ont un. Ajoutez les prix de règlement BAX de la veille, ou retirez tous les prix précédents pour omettre l’évaluation à la valeur de marché.`,
  "account-unmapped": ({ member, account }) => [
    `Le compte ${quote(account)} du membre ${quote(member)} ne figure pas dans le tableau des comptes de compensation, et garde son nom.`,
    "Ajoutez-y une ligne, même s’il est son propre compte de compensation.",
  ],
  "account-mapped-twice": ({ account, other, otherLine, otherFile }) =>
    `Le compte ${quote(account)} relève déjà de ${quote(other)}, à la ligne ${otherLine}${otherFile ? ` de ${otherFile}` : ""}. Donnez à chaque compte un seul compte de compensation.`,
};
