import { ASK_FOR_CUTS, columnsSeen, draftAdvice, fieldList } from "../../market/columns/phrases.fr.js";
import { fieldLabel } from "../../market/columns/words.fr.js";
import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { ReceivedFacts } from "./problems.js";

const { count, quote } = FRENCH_FORMATS;

export const receivedMessages: Messages<ReceivedFacts> = {
  "received-no-kind": ({ byKind: { trades = [], positions = [], cash = [] }, ...lacking }) => [
    "Les colonnes ne sont pas celles d’opérations, de rajustements en espèces, d’évaluations, de positions ou de prix.",
    lacking.recordLength === undefined ? "Indiquez au-dessus de chaque colonne ce qu’elle contient." : ASK_FOR_CUTS,
    `Pour des opérations, il manque : ${fieldList(trades)}. ${positions.length > 0 ? `Pour des positions : ${fieldList(positions)}. ` : ""}Pour des espèces : ${fieldList(cash)}. ${columnsSeen(lacking)} ${draftAdvice(lacking)}`,
  ],
  "received-not-comparable": () =>
    "Ce fichier d’exécution ne contient rien à comparer. Donnez les opérations, les rajustements, les évaluations, positions-after ou les prix, ou le dossier entier.",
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
  "received-unreadable": () =>
    "Ce fichier contient des contrats ou des montants, mais n’est pas un tableau qui puisse être comparé. Enregistrez-le en CSV s’il fait partie de l’envoi, ou sortez-le du dossier.",
  "received-dry-run": () =>
    "Ceci provient d’une simulation; une concordance ne dit donc rien de ce qui a été saisi. Refaites le rapprochement avec les fichiers réels.",
  "received-status": ({ header, value }) =>
    `Des lignes ont été comparées bien que ${quote(header)} indique ${quote(value)}. Leurs chiffres peuvent concorder sans que les écritures soient passées : vérifiez qu’elles le sont.`,
  "received-other-figure": ({ header, value, field }) => [
    `La colonne ${quote(header)} a été ignorée, mais indique ${quote(value)}, qui n’est pas le chiffre comparé.`,
    `Si elle donne ce qui a été saisi, faites-la lire comme ${quote(fieldLabel(field))}. Sinon, indiquez que la colonne est à ignorer.`,
    `Si elle donne ce qui a été saisi, désignez-la avec --column ${field}="${printable(header)}". Sinon, inscrivez-la sous "ignore" dans un profil.`,
  ],
  "received-undated": ({ rows }) =>
    `${rows === 1 ? "Cette ligne n’a" : `${count(rows)} lignes, à partir de celle-ci, n’ont`} pas de date. Les chiffres ont été comparés, mais pas le jour de leur saisie.`,
  "received-out-of-date": () => "Ce fichier est antérieur à un rectificatif qui a été donné. Il a donc été écarté.",
  "amendment-alone": () => [
    "Un rectificatif ne contient que ce qui a changé.",
    "Ajoutez l’archive ou le registre qu’il rectifie.",
    "Ajoutez à --received l’archive ou le registre qu’il rectifie.",
  ],
  "amendment-cash-alone": () =>
    "Ce rectificatif corrige les rajustements position par position, et aucun autre fichier ne les donne ainsi. Donnez-le avec la première archive seulement. Ou comptabilisez-le, et donnez vos nouvelles exportations sans lui.",
  "amendment-marks-alone": () =>
    "Ce fichier corrige des évaluations qui n’ont pas été données. Il a donc été écarté. Pour comparer les évaluations, ajoutez celles de la première exécution.",
  "amendment-twice": ({ other }) =>
    `Ce rectificatif est déjà compté dans ${quote(other)}. Donnez la première exécution, et chacun de ses rectificatifs une seule fois.`,
  "amendment-unlinked": ({ follows }) =>
    `Ce rectificatif fait suite à ${follows ? `l’exécution dont l’empreinte est ${follows}` : "une exécution où son membre n’avait aucune position"}, et les autres fichiers ne mènent pas à cette exécution. Ajoutez le rectificatif qui l’a précédé, ou retirez-le s’il vise une autre exécution ou un autre membre. Si aucun ne l’a précédé, demandez à la CDCC sa dernière archive, et donnez-la seule.`,
};
