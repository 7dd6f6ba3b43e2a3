import { FRENCH_FORMATS } from "../../../shared/wording/formats.js";
import type { rollCall as english } from "./words.en.js";

const { count, list, number, quote } = FRENCH_FORMATS;
const some = (n: number, one: string, several: string): string => `${count(n)} ${n < 2 ? one : several}`;

export const rollCall: typeof english = {
  title: "Appel des membres",
  runFingerprint: (isDryRun) => `Empreinte de ${isDryRun ? "la simulation" : "l’exécution réelle"}`,
  headline: (isConfirmed, { members, ofMembers, percent }) =>
    `${isConfirmed ? "CONFIRMÉ" : "NON CONFIRMÉ"}. ${some(members, "membre", "membres")} sur ${count(ofMembers)} ${members < 2 ? "concorde" : "concordent"}, pour ${number(percent)} % des contrats.`,
  contracts: ({ contracts, ofContracts }) =>
    `Contrats confirmés, positions acheteur et vendeur réunies : ${count(contracts)} sur ${count(ofContracts)}.`,
  outstanding: ({ differing, silent, unusable }) =>
    [
      differing > 0 && `${some(differing, "membre diffère", "membres diffèrent")}.`,
      silent > 0 && `${some(silent, "membre n’a", "membres n’ont")} pas de réponse utilisable.`,
      unusable > 0 && `${some(unusable, "réponse est inutilisable", "réponses sont inutilisables")}.`,
    ].filter((sentence) => sentence !== false),
  runVerdict: (verdict) => `Verdict de l’exécution elle-même : ${verdict}.`,
  mayBeOurOwn: (members) =>
    `Ces membres concordent par une simulation du marché entier, qui est peut-être celle de la chambre de compensation : ${list(members)}.`,
  unproven:
    "Rien ne prouve qui a envoyé une réponse, ni quand elle a été produite. Vérifiez que chacune vient bien de son membre.",

  members: "Membres",
  columns: { status: "État", time: "Produite (UTC)", verdict: "Son verdict" },
  status: { agrees: "concorde", differs: "DIFFÈRE", "no-reply": "SANS RÉPONSE" },
  verdict: { complete: "complet", incomplete: "incomplet", failed: "ÉCHEC", none: "non consigné" },
  agreeing:
    "Un membre concorde si ses liquidations, ses ouvertures et ses rajustements en espèces sont ceux de l’exécution, à la même date et selon les mêmes modalités. Les positions indiquées sont celles que l’exécution convertit.",
  differences: "Membres qui diffèrent",
  arrows: "Sur chaque ligne, le chiffre de l’exécution précède la flèche, et celui de la réponse la suit.",
  remarks: "Remarques, qui ne changent aucun état",
  unusable: "Réponses inutilisables",
  superseded: "Réponses remplacées par une plus récente",
  more: (lines) => [`… et ${count(lines)} de plus.`, "", "Ajoutez --json pour en avoir la liste."],

  remark: {
    "not-in-run": "L’exécution n’a aucune position sous ce numéro de membre.",
    "similar-member": (member) => `L’exécution a un membre ${quote(member)}; c’est peut-être le numéro voulu.`,
    "accounts-not-rolled-up": [
      "Les totaux par mois concordent, et seuls les comptes diffèrent.",
      "Les clients n’ont probablement pas été regroupés dans leurs comptes de compensation.",
      "Le membre a probablement omis --accounts.",
    ],
    "same-file-as-run":
      "Cette réponse a été produite à partir d’un fichier identique à un positions-before.csv de l’exécution. Si c’en est une copie, elle ne confirme rien.",
    "made-as-whole-market":
      "Cette réponse a été produite comme une simulation du marché entier; c’est donc peut-être le dossier de la chambre de compensation elle-même.",
    sameMarks: "L’évaluation à la valeur de marché a le même total, mais d’autres lignes.",
    "not-converted": "Des positions non converties diffèrent :",
    "converts-alike": "Ces positions diffèrent, mais donnent les mêmes opérations :",
  },

  ofMember: (member) => `Appel des membres : membre ${member}`,
  sendBack: "Page à renvoyer",
  youDiffer: "Votre simulation diffère de l’exécution de la chambre de compensation.",
  nextStep:
    "Déterminez qui a raison. Si l’erreur est de votre côté, corrigez-la, refaites la simulation et envoyez le nouveau dossier. Sinon, avisez la chambre de compensation.",
  whatDiffers: "Ce qui diffère",
  compared: "Ce qui a été comparé",
  yourReply: (moment, verdict) => `Votre simulation a été produite le ${moment}. Son verdict : ${verdict}.`,
  replyFingerprint: "Empreinte de votre simulation",
  memberFingerprint: "Empreinte de votre dossier dans l’exécution",

  notWritten:
    "Rien n’a été écrit. Ajoutez --out DOSSIER pour obtenir une page à signer, et une à envoyer à chaque membre qui diffère.",
  written: (folder) => `L’appel des membres est dans ${folder}. Commencez par roll-call.fr.html.`,
};
