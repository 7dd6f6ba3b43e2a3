import { fieldLabel } from "../../market/columns/words.fr.js";
import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { proposing } from "../../tables/phrases.fr.js";
import type { ReceivedFacts } from "./problems.js";

const { count, quote, quoted } = FRENCH_FORMATS;

export const receivedMessages: Messages<ReceivedFacts> = {
  "received-no-kind": ({ headers, proposals }) => [
    `Les colonnes ${quoted(headers)} ne sont pas celles d’opérations, de rajustements en espèces, d’évaluations, de positions ou de prix.`,
    "Indiquez au-dessus de chaque colonne ce qu’elle contient.",
    `Renommez-les ou désignez-les avec --column.${proposing(proposals)}`,
  ],
  "received-not-comparable": () =>
    "Ce fichier d’exécution ne contient rien à comparer. Donnez les opérations, les rajustements, les évaluations, positions-after ou les prix, ou le dossier entier.",
  "received-nothing": () => [
    "Aucune ligne reçue n’a pu être comparée; rien n’est donc prouvé.",
    "Vérifiez les fichiers reçus. Les évaluations ne se comparent que s’il y a des prix précédents.",
    "Vérifiez --received; les évaluations ne se comparent que s’il y a des prix précédents.",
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
  "received-other-members": ({ rows, member }) => [
    `${count(rows)} ${rows === 1 ? "ligne n’est pas du" : "lignes ne sont pas du"} membre ${quote(member)} et ${rows === 1 ? "a été écartée" : "ont été écartées"}.`,
    "Sans numéro de membre, elles seraient des écarts.",
    "Retirez --member pour les voir comme écarts.",
  ],
  "amount-contradiction": ({ value, direction }) => [
    `${quote(value)} marqué ${quote(direction)} se contredit.`,
    "Corrigez l’un ou l’autre, ou indiquez qu’un montant positif est à recevoir par le membre.",
    "Corrigez l’un ou l’autre, ou vérifiez --received-sign : credit vise un fichier où un montant positif est reçu.",
  ],
  "amount-mixed-signs": ({ value, otherLine }) =>
    `${quote(value)} et le montant de la ligne ${otherLine} vont dans le même sens avec des signes opposés. Signez tous les montants, ou aucun.`,
  "breaks-found": (facts) =>
    `Ce qui a été reçu diffère des positions : ${count(facts.count)} ${facts.count === 1 ? "écart" : "écarts"}. Le sommaire donne chaque cause et la marche à suivre.`,
  "received-unreadable": () =>
    "Ce fichier contient des contrats ou des montants, mais n’est pas un tableau qui puisse être comparé. Enregistrez-le en CSV s’il fait partie de l’envoi, ou sortez-le du dossier.",
  "received-dry-run": () =>
    "Ceci provient d’une simulation; une concordance ne dit donc rien de ce qui a été saisi. Refaites le rapprochement avec les fichiers réels.",
  "fee-not-given": () => [
    "",
    "Les frais sont exigés, mais aucun tarif ne permet de les calculer. Indiquez les frais par contrat.",
    "--kinds exige les frais, mais aucun tarif ne permet de les calculer. Ajoutez --fee, avec le montant par contrat.",
  ],
  "account-unmapped": ({ member, account }) => [
    `Le compte ${quote(account)} du membre ${quote(member)} ne figure pas dans le tableau des comptes de compensation, et garde son nom.`,
    "Ajoutez-y une ligne, même s’il est son propre compte de compensation.",
  ],
  "account-mapped-twice": ({ account, other, otherLine, otherFile }) =>
    `Le compte ${quote(account)} relève déjà de ${quote(other)}, à la ligne ${otherLine}${otherFile ? ` de ${otherFile}` : ""}. Donnez à chaque compte un seul compte de compensation.`,
  "received-twin": ({ isCancelled, otherFile, otherLine }) =>
    `Cette ligne a été écartée comme ${isCancelled ? "annulée" : "opération ordinaire, faute de contrepartie"}, mais elle a les chiffres de la ligne ${otherLine} de ${quote(otherFile)}, qui a été comptée. Vérifiez qu’elle ${isCancelled ? "n’annule" : "ne répète"} pas cette ligne.`,
  "received-status": ({ header, value }) =>
    `Des lignes ont été comparées bien que ${quote(header)} indique ${quote(value)}. Leurs chiffres peuvent concorder sans que les écritures soient passées : vérifiez qu’elles le sont.`,
  "received-other-figure": ({ header, value, field }) => [
    `La colonne ${quote(header)} a été ignorée, mais indique ${quote(value)}, qui n’est pas le chiffre comparé.`,
    `Si elle donne ce qui a été saisi, faites-la lire comme ${quote(fieldLabel(field))}. Sinon, indiquez que la colonne est à ignorer.`,
    `Si elle donne ce qui a été saisi, désignez-la avec --column ${field}="${printable(header)}". Sinon, inscrivez-la sous "ignore" dans un profil.`,
  ],
  "received-undated": ({ rows }) =>
    `${rows === 1 ? "Cette ligne n’a" : `${count(rows)} lignes, à partir de celle-ci, n’ont`} pas de date. Les chiffres ont été comparés, mais pas le jour de leur saisie.`,
  "received-converted-bax": ({ contract }) =>
    `Cette ligne a été prise pour une opération ordinaire. Or ${contract} a été converti, et ne se négocie plus. Demandez à la CDCC de quoi il s’agit.`,
  "received-twice": ({ rows, file, otherFile, otherLine }) =>
    `Cette ligne de ${quote(file)} figure aussi à la ligne ${otherLine} de ${quote(otherFile)}, et elle est de trop${rows > 1 ? `. Les deux fichiers ont ${count(rows)} lignes de ce genre en commun` : ""}. Si un fichier a été enregistré deux fois, n’en donnez qu’un. Si les lignes ont vraiment été comptabilisées deux fois, réunissez-les dans un seul fichier.`,
};
