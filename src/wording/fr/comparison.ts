import { FRENCH_FORMATS } from "../common/formats.js";
import type { comparison as english } from "../en/comparison.js";

const { count, price } = FRENCH_FORMATS;

export const comparison: typeof english = {
  ofRuns: (member) => `Comparaison de deux exécutions${member === null ? "" : `, pour le membre ${member}`}`,
  side: { before: "Ancienne exécution", after: "Nouvelle exécution" },
  runName: (side, isDryRun) => (isDryRun === undefined ? side : `${side} (${isDryRun ? "simulation" : "réelle"})`),
  noFolder: "aucun dossier, donc un portefeuille vide",
  same: "Les empreintes sont les mêmes : aucun chiffre n’a changé.",
  differ: (members) =>
    `Les empreintes diffèrent, et ${["aucun membre n’est touché", "1 membre est touché"][members] ?? `${count(members)} membres sont touchés`}.`,

  causes: "Modalités, options, prix et fichiers qui ont changé",
  term: "Modalité",
  option: "Option",
  yes: "oui",
  no: "non",
  none: "néant",
  readOnlyBy: { before: "Lu seulement par l’ancienne exécution", after: "Lu seulement par la nouvelle exécution" },

  holdings: "Positions qui ont changé",
  long: "acheteur",
  short: "vendeur",
  pricedLots: "lots ayant leur propre prix précédent",
  lot: (side, quantity, at) => `${count(quantity)} en position ${side} à ${price(at)}`,
  more: (rows) => [`… et ${count(rows)} de plus.`, "", "bax-cra compare --json en donne la liste."],

  effects: "Incidence sur chaque membre",
  newLessOld: "Chaque montant est celui de la nouvelle exécution moins celui de l’ancienne.",
  onlyOneMarked:
    "Une seule des exécutions a une évaluation à la valeur de marché; sa variation ne peut donc pas être donnée.",
  unaffected: (members) =>
    ["Tous les membres sont touchés.", "1 membre n’est pas touché."][members] ??
    `${count(members)} membres ne sont pas touchés.`,

  amendment: (member) => (member === null ? "Rectificatif" : `Rectificatif du membre ${member}`),
  amendmentMeans:
    "Ce rectificatif contient ce qu’il faut comptabiliser en plus de l’ancienne exécution pour arriver à la nouvelle.",
  toBook: "À comptabiliser",
  files: {
    "trades.csv":
      "les opérations. Pour chaque membre, passez d’abord les contrepassations (REVERSE), puis les nouvelles écritures (BOOK).",
    "cash.csv": "les rajustements en espèces, de la même façon.",
    "marks.csv":
      "l’évaluation à la valeur de marché. Elle corrige le règlement quotidien du jour T; ne la comptabilisez donc que si ce règlement a utilisé les anciens chiffres et n’est pas repris.",
    "member-totals.csv": "la variation pour chaque membre. Celle des frais n’a pas d’autre écriture.",
  },
  ownFingerprint: "Empreinte du rectificatif",
  notWritten:
    "Rien n’a été écrit. Ajoutez --out DOSSIER pour obtenir le rectificatif, qui contient les écritures à passer.",
  written: (folder) => `Le rectificatif est dans ${folder}`,
  alreadyThere: (folder) => `Ce rectificatif est déjà dans ${folder}, dossier vérifié. Rien n’a été écrit.`,

  ofReconciliations: "Comparaison de deux rapprochements",
  breaksTally: (added, open, cleared) =>
    `Écarts nouveaux : ${count(added)}; toujours en suspens : ${count(open)}; réglés : ${count(cleared)}.`,
  breaks: {
    new: "Nouveaux",
    stillOpen: "Toujours en suspens",
    tolerated: "Toujours en suspens, car seule la tolérance les a laissés passer",
    notCompared: "Toujours en suspens, car leur type ou leur membre n’a pas été comparé cette fois",
    cleared: "Réglés",
  },
  cause: "Cause",

  packed: (folder) => `L’archive de chaque membre est dans ${folder}`,
  alreadyPacked: (folder) => `Ces archives sont déjà dans ${folder}. Rien n’a été écrit.`,
  sendEach: "Envoyez à chaque membre sa propre archive, et remettez-lui son empreinte par une autre voie.",
};
