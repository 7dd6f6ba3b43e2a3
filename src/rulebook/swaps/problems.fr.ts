import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { SwapFacts } from "./problems.js";

const { list, number, quote } = FRENCH_FORMATS;

export const swapMessages: Messages<SwapFacts> = {
  "swap-needed": ({ contract }) =>
    `${contract} n’est pas un contrat à terme sur swap. Nommez-en un, comme R1ZM19, ou utilisez final-settlement.`,
  "swap-day": ({ contract, day, expiry }) =>
    `${contract} n’a pas de prix le ${day}. Donnez à --on un jour ouvrable au Canada, au plus tard son échéance du ${expiry}.`,
  "swap-price-at-expiry": ({ contract, day }) =>
    `${contract} arrive à échéance le ${day}, et A est alors nul. Retirez --price pour obtenir son prix de règlement final.`,
  "swap-price-range": ({ value }) =>
    `${quote(value)} n’est pas un prix de contrat à terme sur swap, de 50 à 150. Vérifiez la colonne.`,
  "swap-date-twice": ({ date, otherLine }) =>
    `Le ${date} figure déjà à la ligne ${otherLine}. Gardez une seule ligne par jour.`,
  "swap-other-contract": ({ contract, other }) =>
    `Cette ligne vise ${other}, et non ${contract}. Fournissez l’historique de ce contrat, ou gardez ses lignes avec --where.`,
  "cdor-missing": ({ contract, dates, endedOn }) =>
    `${contract} exige le taux CDOR à trois mois du ${list(dates)}. ${endedOn ? `Le CDOR a pris fin le ${endedOn}, et aucun taux de repli n’est appliqué.` : "Un taux manquant n’est jamais remplacé : ajoutez-le au fichier."}`,
  "cdor-like-fraction": ({ value }) =>
    `${quote(value)} est plus bas que le CDOR ne l’a jamais été, et semble être une fraction. Écrivez 1,75 pour 1,75 %, ou ajoutez le signe %.`,
  "cdor-is-corra": ({ header }) =>
    `La colonne ${quote(header)} contient le taux CORRA. Donnez ce fichier à --fixings, et le taux CDOR à trois mois à --cdor-fixings.`,
  "cdor-same-as-corra": ({ other }) =>
    `Ces taux sont les mêmes que les taux CORRA de ${quote(other)}. Donnez le taux CDOR à trois mois à --cdor-fixings, et le taux CORRA à --fixings.`,
  "history-start": ({ contract, first, latest }) =>
    `L’historique commence le ${first}, qui ne peut pas être le premier jour de négociation de ${contract} : c’est un jour ouvrable, au plus tard le ${latest}. Vérifiez --on, et fournissez les prix depuis le premier jour de négociation.`,
  "history-after-start": ({ contract, first, start }) =>
    `Le ${first} est pris pour premier jour de négociation de ${contract}, dont le swap a commencé le ${start}. B et C courent à partir de ce premier jour; ajoutez donc à l’historique tout prix antérieur.`,
  "history-missing": ({ contract, dates }) =>
    `Il manque à l’historique le prix de règlement de ${contract} du ${list(dates)}. Un jour manquant n’est jamais remplacé : ajoutez-le au fichier.`,
  "curve-factor": ({ value }) =>
    `${quote(value)} n’est pas un facteur d’actualisation, supérieur à 0 et d’au plus 2. Fournissez des facteurs, et non des taux.`,
  "curve-rate": ({ factor, from, to, rate, lowest, highest }) =>
    `Les facteurs ${factor === "discount" ? "d’actualisation" : "de projection"} du ${from} et du ${to} supposent un taux annuel de ${number(rate.toFixed(2))} %, qui n’est pas compris entre ${lowest} % et ${highest} %. Vérifiez les deux facteurs et leurs dates.`,
  "curve-start": ({ day }) =>
    `La courbe ne commence pas le ${day} avec deux facteurs de 1; elle pourrait donc être celle d’un autre jour. Fournissez la courbe du jour donné à --on.`,
  "curve-end": ({ contract, last, expiry }) =>
    `La courbe s’arrête au ${last}, et ${contract} court jusqu’au ${expiry}. Une courbe n’est jamais prolongée : fournissez-en une qui atteint ce jour.`,
};
