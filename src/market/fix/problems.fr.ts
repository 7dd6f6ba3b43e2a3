import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { FixFacts } from "./problems.js";

const { count, quote, quoted } = FRENCH_FORMATS;

const AGAIN = "Redemandez le fichier, et ne le modifiez pas.";
const CORRECT = "Demandez à l’expéditeur de le corriger, ou de fournir le fichier en CSV.";
const END_OF_DAY = "Demandez les positions de fin de journée.";

const UNMATCHED = {
  unknown: "aucune opération des fichiers n’a cet identifiant. Ajoutez le fichier qui contient l’opération",
  cancelled: "cette opération a été annulée. Demandez à l’expéditeur lequel des deux messages fait foi",
  several: "plusieurs opérations différentes ont cet identifiant. Demandez à l’expéditeur laquelle est visée",
};

export const fixMessages: Messages<FixFacts> = {
  "fix-cut": () => `Un message ou un document est tronqué ici. ${AGAIN}`,
  "fix-checksum": ({ stated, counted }) =>
    `La somme de contrôle (CheckSum, balise 10) de ce message est ${stated}, mais ses octets donnent ${counted} : il a donc été modifié. ${AGAIN}`,
  "fix-length": ({ stated, counted }) =>
    `La longueur (BodyLength, balise 9) de ce message est ${count(stated)}, mais son corps compte ${count(counted)} octets. ${AGAIN}`,
  "fix-count": ({ stated, counted }) =>
    `Le TotMsg de ce lot est ${quote(stated)}, mais le nombre de ses messages est ${count(counted)}. ${AGAIN}`,
  "fix-malformed": ({ standard }) =>
    `Ce texte n’est pas du ${standard} bien formé : le fichier est endommagé. ${AGAIN}`,
  "fix-entity": () =>
    "Le document a sa propre DTD ou ses propres entités, qui ne sont jamais téléchargées ni développées. Demandez-le avec ses valeurs écrites en entier, et avec &amp; pour tout &.",
  "fix-value": ({ field, value }) => `Ce message ne peut pas être lu avec ${quote(value)} pour ${field}. ${CORRECT}`,
  "fix-field-absent": ({ field }) => `Il manque ${field} à ce message. ${CORRECT}`,
  "fix-field-twice": ({ field, values }) => `Ce message donne ${field} plus d’une fois : ${quoted(values)}. ${CORRECT}`,
  "fix-end-of-day": ({ types }) =>
    `Un rapport de position doit avoir une seule quantité de fin de journée (FIN), et celui-ci ${types.length > 0 ? `a ${quoted(types)}` : "n’a aucune quantité"}. ${END_OF_DAY}`,
  "fix-unmatched": ({ value, why, isCorrection }) =>
    `Ce message ${isCorrection ? "corrige" : "annule"} ${value ? `${quote(value)}, mais ${UNMATCHED[why]}` : "une opération sans la nommer. Demandez à l’expéditeur laquelle est visée"}.`,
  "fix-resent-differs": ({ value }) =>
    `Ce message est marqué comme renvoyé, mais il diffère du message antérieur dont l’identifiant est ${quote(value)}. Demandez à l’expéditeur lequel est exact.`,
  "fix-no-positions": ({ types, hasTrades }) => [
    `Ce fichier n’a aucun rapport de position (PosRpt, ou 35=AP)${types.length > 0 ? `, seulement des messages de type ${quoted(types)}` : ""}.`,
    hasTrades ? "Ses opérations vont avec ce qui a été reçu." : END_OF_DAY,
    hasTrades ? "Fournissez ses opérations à reconcile, avec --received." : END_OF_DAY,
  ],
  "fix-no-owner": ({ fields, isWholeMarket }) => {
    const isMember = fields.includes("member");
    const fact = `Aucun message ne nomme ${isMember ? "son membre, qui est la partie de rôle 4" : "son compte, qui est la balise 1 (Acct) ou la partie de rôle 38 ou 24"}.`;
    if (isMember && isWholeMarket) return [fact, "Demandez un fichier qui le nomme."];
    return [
      fact,
      `Indiquez à quel ${isMember ? "membre" : "compte"} le fichier se rapporte.`,
      `Si le fichier n’en concerne qu’un, nommez-le avec ${isMember ? "--member" : "--account"}.`,
    ];
  },
  "fix-not-read-here": () =>
    "Ce fichier est en FIX ou en FIXML, qui ne se lit que comme positions ou comme opérations reçues. Fournissez ce tableau en CSV ou dans un classeur.",
  "fix-gap": ({ session, from, to }) =>
    `La séquence de ${quote(session)} est interrompue : il manque ${from === to ? `le message ${from}` : `les messages ${from} à ${to}`}. Une opération ou une position a pu se perdre : demandez le journal entier.`,
  "fix-reports-missing": ({ stated, counted }) =>
    `Ce message annonce ${count(stated)} rapports, et le fichier en contient ${count(counted)}. Demandez la réponse entière.`,
  "fix-position-twice": ({ otherFile, otherLine }) =>
    `Ce compte et ce contrat ont déjà un rapport de position, à la ligne ${otherLine} de ${otherFile}, et les deux sont additionnés. Si l’un remplace l’autre, demandez un fichier qui ne contient que le dernier.`,
  "fix-other-text": ({ value }) =>
    `Cette ligne n’est pas un message, et n’a pas été lue : ${quote(value)}. Vérifiez qu’il ne s’agit ni d’une opération ni d’une position, et que le fichier est entier.`,
};
