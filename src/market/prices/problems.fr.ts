import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { PriceFacts } from "./problems.js";

const { list, number, price, quote } = FRENCH_FORMATS;

export const priceMessages: Messages<PriceFacts> = {
  "no-prices": () => "Le fichier ne contient aucun prix. Exportez-le de nouveau.",
  "price-date-absent": ({ date: day, present }) => [
    `Il n’y a aucun prix pour le ${day}. Les dates présentes sont ${list(present.toReversed())}.`,
    "Ajoutez les prix de ce jour, ou faites de l’une de ces dates le jour des prix.",
    "Ajoutez les prix de ce jour, ou simulez l’une de ces dates avec --price-date.",
  ],
  "price-undated": ({ date: day }) => [
    `Ces prix ne sont pas datés, et ont été pris pour ceux du ${day}.`,
    "Ajoutez une colonne de date pour en être sûr.",
  ],
  "price-conflict": ({ contract, price: found, other, otherFile, otherLine }) =>
    `${contract} vaut ${price(found)} ici, mais ${price(other)} le même jour à la ligne ${otherLine} de ${quote(otherFile)}. Retirez le prix erroné.`,
  "price-range": ({ value }) =>
    `${quote(value)} n’est pas un prix compris entre 80 et 105. Vérifiez la colonne et le séparateur décimal.`,
  "price-like-rate": ({ value, price: meant }) =>
    `${quote(value)} ressemble à un taux, et non à un prix compris entre 80 et 105. Le prix vaut 100 moins le taux, soit ${price(meant)} : exportez les prix de règlement.`,
  "price-decimals": ({ value }) =>
    `${quote(value)} a plus de quatre décimales. Utilisez le prix tel qu’il a été publié ou négocié.`,
  "price-off-grid": ({ value, tick }) => [
    `${quote(value)} n’est pas un multiple de l’échelon de ${number(tick.toFixed())}.`,
    "Comparez-le au prix de la Bourse.",
  ],
  "previous-date-stale": ({ date: day, expected }) => [
    `Les derniers prix BAX antérieurs sont du ${day}, et non du jour ouvrable précédent, le ${expected}.`,
    "Ajoutez les prix de ce jour.",
  ],
  "price-like-fraction": (facts) =>
    `${quote(facts.value)} ressemble à un prix divisé par 100, comme dans une cellule en pourcentage. Le prix serait alors ${price(facts.price)} : exportez-le ainsi.`,
  "prices-estimated": () => [
    "Ces prix sont marqués comme estimés, et ne conviennent qu’à une simulation.",
    "Pour tout autre usage, prenez les prix de règlement publiés.",
  ],
};
