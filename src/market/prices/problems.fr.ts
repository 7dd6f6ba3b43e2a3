import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { compared } from "../../tables/phrases.fr.js";
import type { PriceFacts } from "./problems.js";

const { count, list, number, price, quote, quoted } = FRENCH_FORMATS;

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
  "price-missing": ({ cra, bax, date: day }) =>
    `Il n’y a pas de prix de règlement pour ${cra} le ${day}, alors que ${bax} est détenu. Ajoutez-le aux prix.`,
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
  "price-jump": ({ contract, price: found, previous }) => [
    `${contract} ressort à ${price(found)}, à plus de 0,25 de son prix de règlement précédent de ${price(previous)}.`,
    "Vérifiez que des prix BAX n’ont pas été donnés comme prix CRA.",
  ],
  "previous-date-stale": ({ date: day, expected }) => [
    `Les derniers prix BAX antérieurs sont du ${day}, et non du jour ouvrable précédent, le ${expected}.`,
    "Ajoutez les prix de ce jour.",
  ],
  "previous-price-missing": ({ contract, lots, member, account }) =>
    `${contract} n’a pas de prix précédent pour ${count(lots)} ${lots === 1 ? "lot" : "lots"}, à commencer par le compte ${quote(account)} du membre ${quote(member)}, alors que d’autres lots en ont un. Ajoutez les prix de règlement BAX de la veille, ou retirez tous les prix précédents pour omettre l’évaluation à la valeur de marché.`,
  "risk-not-span": () =>
    "Ce n’est pas un fichier de grille de risques SPAN : il ne commence pas par un enregistrement 0. Donnez le fichier quotidien tel qu’il a été reçu, compressé ou non.",
  "risk-format": ({ format }) =>
    `Ce fichier de grille de risques est au format SPAN ${quote(format)}. Seul le format étendu non condensé, U2, est lu : demandez celui-là.`,
  "risk-intraday": () =>
    "Ce fichier de grille de risques est intrajournalier, et ses prix ne sont pas des prix de règlement. Utilisez celui de fin de journée.",
  "risk-record-short": ({ record, from, to }) =>
    `L’enregistrement ${record} s’arrête avant la fin des colonnes ${from}–${to}. Téléchargez le fichier de nouveau.`,
  "risk-record-malformed": ({ record, from, to, value }) =>
    `L’enregistrement ${printable(record)} ne peut pas contenir ${quote(value)} aux colonnes ${from}–${to}. Téléchargez le fichier de nouveau, sans l’enregistrer dans un éditeur.`,
  "risk-record-missing": ({ record, subject }) =>
    `${subject} n’a pas d’enregistrement ${record}; son échelle, son mois ou son prix est donc incertain. Le fichier est peut-être tronqué : téléchargez-le de nouveau.`,
  "risk-record-conflict": ({ record, subject, otherLine }) =>
    `L’enregistrement ${`${printable(record)} ${subject}`.trim()} contredit celui de la ligne ${otherLine}. Donnez le fichier de chaque jour séparément, tel qu’il a été reçu.`,
  "risk-prices-differ": ({ contract, first, second }) =>
    `${contract} vaut ${price(first)} dans l’enregistrement 81 et ${price(second)} dans l’enregistrement 82. Demandez à la CDCC lequel fait foi et donnez les prix dans un tableau.`,
  "risk-no-bax": () => "Le fichier ne contient aucun contrat à terme BAX. Vérifiez qu’il provient de la CDCC.",
  "risk-months-absent": ({ contracts }) =>
    `Le fichier ne dit rien de ${list(contracts)} ni des CRA correspondants; ces mois n’ont donc pas été vérifiés. Assurez-vous qu’il est complet.`,
  "risk-check-failed": (facts) => `${compared(facts)}. Signalez-le à la CDCC avant de charger ce fichier.`,
  "risk-early": () => [
    "Ce fichier de la grille de risques est préliminaire : il précède le règlement définitif, et ses prix peuvent encore changer.",
    "Utilisez le fichier définitif du jour.",
  ],
  "risk-fractions": ({ value }) =>
    `L’enregistrement P porte le code d’alignement ${quote(value)} à la colonne 40; ses prix sont donc en fractions, ce que ceux du BAX et du CRA ne sont jamais. Renseignez-vous auprès de la CDCC, et donnez les prix dans un tableau.`,
  "risk-zip-several": ({ names }) =>
    `L’archive contient plusieurs fichiers de grille de risques : ${quoted(names)}. Décompressez-la et donnez ceux dont vous avez besoin.`,
  "risk-zip-locked": () =>
    "L’archive a un mot de passe, ou sa compression est inhabituelle. Décompressez-la et donnez le fichier qu’elle contient.",
  "risk-zip-damaged": () => "L’archive est endommagée ou tronquée. Téléchargez-la de nouveau.",
  "price-like-fraction": (facts) =>
    `${quote(facts.value)} ressemble à un prix divisé par 100, comme dans une cellule en pourcentage. Le prix serait alors ${price(facts.price)} : exportez-le ainsi.`,
};
