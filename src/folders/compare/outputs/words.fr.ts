import { directionOf } from "../../../shared/amount.js";
import { FRENCH_FORMATS } from "../../../shared/wording/formats.js";
import type { comparison as english } from "./words.en.js";

const { count, dollars, price } = FRENCH_FORMATS;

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
  settings: {
    member: "Membre retenu",
    priceDate: "Date des prix",
    fee: "Frais par contrat",
    netting: "Compensation des comptes qui n’en indiquent pas",
    allowUnknown: "Contrats inconnus admis",
    strict: "Arrêt sur avertissement",
    columns: "Colonnes désignées",
    sheets: "Feuilles lues",
    encoding: "Encodage",
    decimalMark: "Séparateur décimal",
    where: "Lignes retenues",
    account: "Compte des lignes qui n’en indiquent pas",
    xlsx: "Classeurs produits",
    accountStatements: "Un relevé par compte",
    wholeMarket: "Contrôle du marché entier",
    reportingThreshold: "Seuil de déclaration",
  },
  otherSetting: "Autre réglage",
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
    "Ce rectificatif contient ce qu’il faut comptabiliser en plus de l’ancienne exécution pour arriver à la nouvelle. Comptabilisez-le une seule fois, et n’y ajoutez jamais les fichiers de la nouvelle exécution.",
  cash: (member, change, isLive) =>
    ({
      PAY: `Selon ce rectificatif, le membre ${member} ${isLive ? "verse" : "verserait"} à la CDCC ${dollars(change)} de rajustement en espèces.`,
      RECEIVE: `Selon ce rectificatif, le membre ${member} ${isLive ? "reçoit" : "recevrait"} de la CDCC ${dollars(change)} de rajustement en espèces.`,
      NONE: `Selon ce rectificatif, le membre ${member} n’a aucun rajustement en espèces à verser ni à recevoir.`,
    })[directionOf(change)],
  cashOfAll: (paid, received, isLive) =>
    `Selon ce rectificatif, les membres ${isLive ? "versent" : "verseraient"} ${dollars(paid)} et ${isLive ? "reçoivent" : "recevraient"} ${dollars(received)} de rajustements en espèces.`,
  feeChange: (amount) => `Variation des frais : ${amount}.`,
  marksChange: (amount) =>
    `Variation de l’évaluation à la valeur de marché, seulement si marks.csv doit être comptabilisé : ${amount}.`,
  toBook: "À comptabiliser",
  nothingToBook: "Il n’y a rien à comptabiliser : opérations, rajustements, évaluation et frais sont inchangés.",
  reversals:
    "Une ligne REVERSE répète une écriture de l’ancienne exécution, avec le même sens et le même signe. Contrepassez cette écriture : ne saisissez pas la ligne telle quelle. Saisissez une ligne BOOK telle quelle.",
  entry: { REVERSE: "Contrepasser (REVERSE)", BOOK: "Saisir (BOOK)" },
  noEntries: "Ce fichier ne contient aucune écriture; il n’y a donc rien à en comptabiliser.",
  files: {
    "trades.csv": {
      title: "Opérations",
      when: "Comptabilisez-les sans délai, en commençant par les lignes REVERSE de chaque membre.",
    },
    "cash.csv": {
      title: "Rajustements en espèces",
      when: "Comptabilisez-les à la date des lignes, ou au prochain règlement si les anciens rajustements sont déjà payés.",
    },
    "marks.csv": {
      title: "Évaluation à la valeur de marché",
      when: "Comptabilisez ces lignes au prochain règlement, et seulement si le règlement quotidien de cette date a utilisé les anciens chiffres et n’est pas repris. Sinon, la variation serait payée deux fois.",
    },
  },
  onlyTheFee:
    "De ce fichier, ne comptabilisez que les frais, avec les autres frais. Ses autres montants sont les totaux des écritures ci-dessus, et seraient payés deux fois.",
  noFee:
    "Les frais n’ont pas changé; il n’y a donc rien à comptabiliser de ce fichier. Ses autres montants ne sont que des totaux.",
  newVerdict: (verdict) => `Verdict de la nouvelle exécution : ${verdict}`,
  noNewVerdict: "La nouvelle exécution ne consigne aucun verdict.",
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
    notCompared:
      "Toujours en suspens, car leur type ou leur membre n’a pas été comparé cette fois, ou ne l’a été qu’en total",
    cleared: "Réglés",
  },
  cause: "Cause",

  packed: (folder) => `L’archive de chaque membre est dans ${folder}`,
  alreadyPacked: (folder) => `Ces archives sont déjà dans ${folder}. Rien n’a été écrit.`,
  sendEach: "Envoyez à chaque membre sa propre archive, et remettez-lui son empreinte par une autre voie.",
};
