import type { Wording } from "../../languages/english.js";
import { directionOf } from "../../shared/amount.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";

const { amount, count, date, dollars, list, number } = FRENCH_FORMATS;
const some = (n: number, one: string, many = `${one}s`): string => `${count(n)} ${n < 2 ? one : many}`;

export const colon = " : ";

export const label: Wording["label"] = {
  member: "Membre",
  account: "Compte",
  contract: "Contrat",
  side: "Sens",
  long: "Acheteur",
  short: "Vendeur",
  quantity: "Quantité",
  netting: "Base",
  reason: "Motif",
  price: "Prix",
  craPrice: "Prix CRA",
  spread: "Ajustement d’écart (ISDA)",
  exactPrice: "Prix ajusté non tronqué",
  baxPrice: "Prix BAX",
  publishedPrice: "Prix BAX publié",
  openInterest: "Intérêt en cours",
  previousPrice: "Prix précédent",
  cashAdjustment: "Rajustement en espèces",
  markToMarket: "Évaluation à la valeur de marché",
  closedLots: "Lots fermés",
  direction: "Paiement",
  fee: "Frais",
  total: "Total",
  tradeId: "No d’opération",
  arithmetic: "Calcul",
  date: "Date",
  expiry: "Échéance",
  cdccSymbol: "Symbole CDCC",
  file: "Fichier",
  role: "Rôle",
  fingerprint: "Empreinte",
  holdings: "Positions",
};

export const heading: Wording["heading"] = {
  controls: "Contrôles",
  timeline: "Calendrier",
  prices: "Prix de règlement",
  curves: "Les deux courbes",
  contracts: "Contrats par échéance",
  money: "Montants par membre",
  notConverted: "Positions non converties",
  warnings: "Avertissements",
  inputs: "Fichiers lus et empreinte",
  signOff: "Approbation",
  before: "Positions avant",
  after: "Positions après",
  liquidations: "Opérations de liquidation",
  openings: "Opérations d’ouverture",
  adjustments: "Rajustements en espèces",
  accounts: "Totaux par compte",
  fingerprints: "Empreinte de chaque membre",
  terms: "Modalités",
};

export const word: Wording["word"] = {
  side: { LONG: "Acheteur", SHORT: "Vendeur", BUY: "Achat", SELL: "Vente" },
  direction: { PAY: "à verser", RECEIVE: "à recevoir", NONE: "" },
  netting: { gross: "base brute", net: "base nette" },
  status: { passed: "réussi", failed: "ÉCHEC", "not-checked": "non vérifié", "not-applicable": "sans objet" },
  role: {
    positions: "Positions",
    prices: "Prix",
    terms: "Modalités",
    received: "Reçu",
    profile: "Profil",
    fixings: "Taux",
    "cdor-fixings": "Taux CDOR",
    history: "Historique des prix",
    curve: "Courbe",
    announcements: "Dates d’annonce",
    accounts: "Comptes",
    "open-interest": "Intérêt en cours",
    cleared: "Positions à la CDCC",
    tape: "Relevé de séance",
  },
  stage: {
    reading: "Lecture",
    converting: "Conversion",
    writing: "Écriture",
    comparing: "Comparaison",
    verifying: "Vérification",
  },
  reason: {
    "expires-before-cessation": "Échoit avant la fin du CDOR",
    "already-cra": "Déjà un CRA",
    option: "Option",
    "cdor-swap-future": "Contrat à terme sur swap CDOR",
    "other-product": "Autre produit",
    unknown: "Contrat inconnu",
  },
  none: "Néant.",
  rows: (rows) => some(rows, "ligne"),
  languageName: "Français",
};

export const run: Wording["run"] = {
  title: (day) => `Conversion des BAX en CRA du ${date(day)}`,
  report: "Rapport de conversion",
  statement: (member) => `Relevé du membre ${member}`,
  dryRun: "SIMULATION",
  dryRunMeans: "Ceci est une simulation. Rien n’y est à comptabiliser ni à payer.",
  otherDay: (day) => `Elle utilise les prix du ${date(day)}, et non ceux de la date de conversion.`,
  estimated: "PRIX ESTIMÉS",
  estimatedMeans: "Les prix sont des estimations. Les prix publiés pourraient différer, et tous les montants aussi.",
  changedTerms: "MODALITÉS MODIFIÉES",
  changedTermsMean: (keys) => `Ce ne sont pas les modalités officielles. Modifié : ${list(keys)}.`,
  converted: (long, short, members, isLive) =>
    long + short === 0
      ? "Il n’y a rien à convertir."
      : `${some(long, "contrat")} BAX en position acheteur et ${count(short)} en position vendeur ${isLive ? "passent" : "passeraient"} au CRA, pour ${some(members, "membre")}.`,
  controlsTally: (passed, failed, unchecked) =>
    `${some(passed, "contrôle réussi", "contrôles réussis")}, ${failed === 0 ? "aucun échec" : some(failed, "échec")}${unchecked > 0 ? `, ${some(unchecked, "non vérifié")}` : ""}.`,
  warningsTally: (warnings) => (warnings === 0 ? "Aucun avertissement." : `${some(warnings, "avertissement")} à lire.`),
  notTheWholeMarket:
    "Cette exécution n’a pas été contrôlée comme un marché entier : rien ne montre que les positions acheteur égalent les positions vendeur.",
  notChecked: {
    partOfMarket: ["", "Ne s’applique qu’à l’ensemble du marché.", "S’applique à convert et à dry-run --whole-market."],
    noPrices: "Aucun prix BAX du jour T à comparer.",
    somePrices: "Certaines échéances détenues n’ont pas de prix BAX du jour T. Les autres concordent.",
  },
  onlyAWarning: "En simulation, ce n’est qu’un avertissement. L’exécution réelle serait arrêtée.",
  signs: "Les montants sont en dollars canadiens. Le membre verse un montant positif et reçoit un montant négatif.",
  marksApart:
    "L’évaluation à la valeur de marché ne vise que les lots ouverts. Le traitement quotidien habituel la règle, séparément du rajustement.",
  closedLots: (closed, byClient) =>
    `Les lots qui s’annulent dans les comptes de clients tenus sur une base nette sont exclus de l’évaluation à la valeur de marché. Ces lots fermés représentent ${amount(closed)}, ce qui porte l’évaluation par client à ${amount(byClient)}.`,
  marksSkipped: "L’évaluation à la valeur de marché (étape 3) a été omise : il n’y a aucun prix précédent.",
  derivation: (decimals) =>
    `Le prix ajusté non tronqué est le prix de règlement du CRA moins l’ajustement d’écart (ISDA). Le prix BAX est ce prix, tronqué à ${decimals} décimales.`,
  chart: (spread) =>
    `Prix de règlement du CRA et du BAX par échéance. La bande ombrée qui les sépare est l’ajustement d’écart de ${number(spread)}.`,
  firstRows: (shown, all) =>
    `Seules les ${count(shown)} premières lignes sur ${count(all)} sont affichées. Elles sont toutes dans`,
  written: (folder) => `Les fichiers sont dans ${folder}`,
  alreadyThere: (folder) => `Cette conversion est déjà dans ${folder}, dossier vérifié. Rien n’a été écrit.`,
  stopped: "L’exécution a été ARRÊTÉE : voyez les erreurs ci-dessous.",
  notWritten: "Rien n’a été écrit. Ajoutez --out DOSSIER pour conserver les fichiers.",
  whereToStart: "Commencez par report.fr.html. Le dossier de chaque membre est sous members/.",
  fingerprintMeans:
    "L’empreinte identifie les fichiers CSV de ce dossier; elle est la même en simulation et en exécution réelle. La vérification du dossier la contrôle.",
  madeBy: (version) => `Produit par bax-cra ${version}. La présentation est celle de cet outil, non celle de la CDCC.`,
  madeAt: (time) =>
    `Exécuté le ${date(time.slice(0, 10))} à ${Number(time.slice(11, 13))} h ${time.slice(14, 16)} UTC. Les empreintes sont en SHA-256.`,
  memberFingerprints: "Remettez à chaque membre la sienne, par une autre voie que son dossier.",
  wholeRun: (members) => `Les ${some(members, "membre")} de cette exécution`,
  signers: ["Préparé par", "Approuvé par"],
  signOff: ["Nom", "Signature", "Date"],
};

export const timeline: Wording["timeline"] = {
  before: "T−7",
  day: "T",
  weekend: "Fin de semaine",
  after: "T+1",
  decimals: (decimals) => `Les prix du BAX passent à ${decimals} décimales.`,
  settles:
    "Le BAX se règle au prix du CRA moins l’ajustement d’écart, tronqué. Les lots ouverts sont évalués à ce prix.",
  trades: (counterparty) =>
    `Chaque position sur BAX est liquidée et la même position est ouverte sur CRA, contre le compte ${counterparty}.`,
  cash: "Les rajustements en espèces sont saisis, les opérations figurent dans les rapports et l’échéance des BAX convertis est devancée.",
};

export const statement: Wording["statement"] = {
  cash: (member, cash, isLive) =>
    ({
      PAY: `Le membre ${member} ${isLive ? "verse" : "verserait"} à la CDCC un rajustement en espèces de ${dollars(cash)}.`,
      RECEIVE: `Le membre ${member} ${isLive ? "reçoit" : "recevrait"} de la CDCC un rajustement en espèces de ${dollars(cash)}.`,
      NONE: `Le membre ${member} n’a aucun rajustement en espèces à verser ni à recevoir.`,
    })[directionOf(cash)],
  cashMeans: (day) =>
    `Le rajustement est daté du ${date(day)}. Il tient lieu de la décimale retranchée du prix du BAX.`,
  ofAccount: (account, member) => `Relevé du compte ${account}, chez le membre ${member}`,
  accountCash: (account, cash, isLive) =>
    ({
      PAY: `Le compte ${account} ${isLive ? "verse" : "verserait"} un rajustement en espèces de ${dollars(cash)}.`,
      RECEIVE: `Le compte ${account} ${isLive ? "reçoit" : "recevrait"} un rajustement en espèces de ${dollars(cash)}.`,
      NONE: `Le compte ${account} n’a aucun rajustement en espèces à verser ni à recevoir.`,
    })[directionOf(cash)],
  accountSigns:
    "Les montants sont en dollars canadiens. Un montant positif est à verser, un montant négatif est à recevoir.",
  firstAccounts: (shown) =>
    `Seuls les ${count(shown)} premiers comptes sont affichés, mais le total les comprend tous. Les lignes des autres sont dans cash-adjustments.csv et mark-to-market.csv.`,
  marksOf: (day) => `Évaluation à la valeur de marché du ${date(day)}`,
  settledDaily: (figure) =>
    `${dollars(figure)}${{ PAY: " au débit", RECEIVE: " au crédit", NONE: "" }[directionOf(figure)]}, dans le règlement quotidien`,
  notTwice:
    "À titre indicatif. Elle fait déjà partie du règlement habituel de cette journée : ne la versez pas et ne la comptabilisez pas de nouveau.",
  markFormula:
    "Elle ne vise que les lots ouverts, sur une base brute : (prix précédent − prix BAX) × multiplicateur × (acheteur − vendeur).",
  tradePrices: "prix négociés",
  apart: "Outre le rajustement en espèces",
  paidOrReceived: (figure) =>
    `${dollars(figure)}${{ PAY: " à verser", RECEIVE: " à recevoir", NONE: "" }[directionOf(figure)]}`,
  notComputed: "Non calculée",
  contractsConverted: "Contrats convertis",
  longAndShort: (long, short) => `${count(long)} acheteur, ${count(short)} vendeur`,
  feeMeans: (fee) => `À raison de ${number(fee.toFixed())} $ par contrat converti.`,
  formula:
    "Chacun vaut −(prix ajusté non tronqué − prix BAX) × multiplicateur × quantité, la quantité étant négative pour une position vendeur.",
};
