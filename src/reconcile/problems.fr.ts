import { FRENCH_FORMATS } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { ReconciliationFacts } from "./problems.js";

const { count, quote, quoted } = FRENCH_FORMATS;

export const reconciliationMessages: Messages<ReconciliationFacts> = {
  "received-nothing": ({ unseen }) => [
    `Aucune ligne reçue n’a pu être comparée; rien n’est donc prouvé.${unseen.length > 0 ? ` Seuls les tableaux placés directement dans un dossier sont lus, ce qui exclut ${quoted(unseen)}. Donnez chaque archive ou sous-dossier séparément.` : ""}`,
    "Vérifiez les fichiers reçus. Une archive ou un dossier placé dans un autre n’est pas lu; donnez-le à part. Les évaluations ne se comparent que s’il y a des prix précédents.",
    "Vérifiez --received. Une archive ou un dossier placé dans un autre n’est pas lu; nommez-le aussi. Les évaluations ne se comparent que s’il y a des prix précédents.",
  ],
  "marks-not-computed": () => [
    "",
    "Les évaluations à la valeur de marché sont exigées, mais aucun prix précédent ne permet de les calculer. Ajoutez les prix de règlement BAX de la veille, ou ne les exigez pas.",
    "--kinds exige les évaluations à la valeur de marché, mais aucun prix précédent ne permet de les calculer. Ajoutez les prix de règlement BAX de la veille, ou retirez mark-to-market de --kinds.",
  ],
  "received-one-trade-kind": ({ absent }) => [
    `Aucune opération ${absent === "opening" ? "d’ouverture" : "de liquidation"} n’a été reçue; elles n’ont donc pas été comparées.`,
    "Ajoutez le fichier qui les contient.",
    "Ajoutez-les ou exigez-les avec --kinds.",
  ],
  "breaks-found": (facts) =>
    `Ce qui a été reçu diffère des positions : ${count(facts.count)} ${facts.count === 1 ? "écart" : "écarts"}. Le sommaire donne chaque cause et la marche à suivre.`,
  "fee-not-given": () => [
    "",
    "Les frais sont exigés, mais aucun tarif ne permet de les calculer. Indiquez les frais par contrat.",
    "--kinds exige les frais, mais aucun tarif ne permet de les calculer. Ajoutez --fee, avec le montant par contrat.",
  ],
  "received-twin": ({ isCancelled, otherFile, otherLine }) =>
    `Cette ligne a été écartée comme ${isCancelled ? "annulée" : "opération ordinaire, faute de contrepartie"}, mais elle a les chiffres de la ligne ${otherLine} de ${quote(otherFile)}, qui a été comptée. Vérifiez qu’elle ${isCancelled ? "n’annule" : "ne répète"} pas cette ligne.`,
  "received-converted-bax": ({ contract }) =>
    `Cette ligne a été prise pour une opération ordinaire. Or ${contract} a été converti, et ne se négocie plus. Demandez à la CDCC de quoi il s’agit.`,
  "received-twice": ({ rows, file, otherFile, otherLine }) =>
    `Cette ligne de ${quote(file)} figure aussi à la ligne ${otherLine} de ${quote(otherFile)}, et elle est de trop${rows > 1 ? `. Les deux fichiers ont ${count(rows)} lignes de ce genre en commun` : ""}. Si un fichier a été enregistré deux fois, n’en donnez qu’un. Si les lignes ont vraiment été comptabilisées deux fois, réunissez-les dans un seul fichier.`,
};
