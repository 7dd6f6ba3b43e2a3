import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { TapeFacts } from "./problems.js";

const { count, price, quote } = FRENCH_FORMATS;

const trade = (contract: string, id: string): string =>
  id
    ? `l’opération ${quote(id)} sur ${contract}`
    : `une opération sur ${contract} désignée par son prix et sa quantité`;

export const tapeMessages: Messages<TapeFacts> = {
  "tape-empty": () =>
    "Le relevé n’a aucune opération ni cotation sur le BAX, le CRA, le COA, l’OIS, l’ONX ou un contrat à terme sur swap. bax-cra inspect en montre le contenu.",
  "tape-days": ({ date, other }) =>
    `Ceci date du ${date}, alors que le relevé est du ${other}. Donnez un seul jour à la fois.`,
  "tape-next-day": (facts) =>
    `Événements exclus parce qu’à partir de 20 h, ils appartiennent au jour de négociation suivant, le ${facts.date} : ${count(facts.count)}.`,
  "tape-ends-early": ({ last, close }) =>
    `Le dernier événement du relevé est à ${last}, bien avant la clôture de ${close}. Vérifiez qu’il est complet, ou donnez --close si la séance a été écourtée.`,
  "tape-quantity": ({ value }) =>
    `${quote(value)} n’est pas une quantité supérieure à zéro. Les quantités d’un relevé n’ont pas de signe.`,
  "tape-contract-unknown": ({ value }) =>
    `${quote(value)} n’est pas un contrat connu, et ses lignes ont été mises de côté. Corrigez-le s’il est mal saisi.`,
  "time-invalid": ({ value }) =>
    `${quote(value)} n’est pas une date suivie d’une heure. Écrivez par exemple 2024-04-26 14:57:00, sous forme de texte dans un classeur. Si le relevé n’a que des heures, ajoutez --price-date.`,
  "time-zone": ({ value }) => `${quote(value)} n’est pas à l’heure de Montréal. Exportez le relevé dans ce fuseau.`,
  "time-no-seconds": () =>
    "Aucune heure n’a de secondes; des opérations pourraient donc tomber du mauvais côté d’une limite. Exportez le relevé de nouveau, sans l’enregistrer dans un tableur.",
  "trade-repeated": ({ id, otherFile, otherLine }) =>
    `L’opération ${quote(id)} figure aussi à la ligne ${otherLine} de ${quote(otherFile)}, et a été comptée une seule fois.`,
  "trade-corrected": ({ contract, id }) =>
    `Ceci corrige ${id ? `l’opération ${quote(id)}` : "une opération"}, et les corrections ne sont pas appliquées. L’estimation de ${contract} pourrait être fausse.`,
  "cancel-unmatched": ({ contract, id }) =>
    `Ceci annule ${trade(contract, id)}, qui ne figure pas au relevé. Vérifiez que le relevé est complet.`,
  "cancel-ambiguous": (facts) =>
    `Ceci annule ${trade(facts.contract, facts.id)}, et ${count(facts.count)} opérations y correspondent. Donnez à chacune son propre trade_id.`,
  "cancel-differs": ({ contract, id, otherLine }) =>
    `Ceci annule ${trade(contract, id)}, qui a un autre prix ou une autre quantité à la ligne ${otherLine}. Toute l’opération a été exclue. Vérifiez son numéro.`,
  "front-invalid": ({ value }) =>
    `${quote(value)} ne peut pas être l’échéance de référence. Donnez à --front une échéance trimestrielle du BAX, une du CRA, ou une de chacun, qui se négocie encore.`,
  "front-unknown": ({ contract, months }) =>
    `Le prix de ${contract} change selon que l’échéance de référence est ${months.join(" ou ")}, et l’intérêt en cours ne permet pas de trancher. Ajoutez celui des deux aux prix, ou donnez --front.`,
  "previous-settlement-stale": ({ product, date, expected }) =>
    `Les derniers prix ${product} antérieurs sont du ${date}, et non du jour ouvrable précédent, le ${expected}. Ils ont été utilisés : ajoutez les prix de ce jour.`,
  "prices-taken-as-previous": ({ date }) =>
    `Ces prix ne sont pas datés, et ont été pris pour les prix de règlement précédents, ceux du ${date}.`,
  "estimate-differs": ({ contract, price: estimate, published }) =>
    `Le prix publié de ${contract} est ${price(published)}, mais le relevé donne ${price(estimate)}. Vérifiez que le relevé est complet, puis renseignez-vous auprès de la Bourse.`,
  "published-unchecked": ({ hours, close, ...facts }) =>
    `Aucun prix publié n’a été vérifié, sur ${count(facts.count)}, faute d’estimation. ${hours ? `Le relevé va de ${hours.first} à ${hours.last}, et la clôture est à ${close}. Vérifiez qu’il est complet, et à l’heure de Montréal.` : "Vérifiez que le relevé est complet."}`,
  "trade-in-two-files": ({ otherFile, otherLine }) =>
    `Une opération identique figure à la ligne ${otherLine} de ${quote(otherFile)}. Aucune n’a de trade_id; les deux ont donc été comptées. Si les fichiers se chevauchent, retirez les lignes qu’ils ont en commun.`,
};
