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

export const controlNames: Wording["controlNames"] = {
  "contracts-accounted": "Chaque contrat est converti, annulé sur une base nette ou répertorié",
  "trades-paired": "Chaque position a une liquidation et une ouverture",
  "value-kept": "La valeur est conservée, au cent près",
  "no-bax-left": "Il ne reste aucun BAX converti",
  "market-balanced": "Les positions acheteur et vendeur s’équilibrent pour chaque échéance",
  "published-price": "Les prix BAX publiés égalent les prix calculés",
  "open-interest": "Les contrats convertis égalent l’intérêt en cours",
  "cleared-positions": "Les positions concordent avec celles de la chambre de compensation",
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

export const explanation: Wording["explanation"] = {
  title: (side, quantity, bax, cra) =>
    `Position ${side === "LONG" ? "acheteur" : "vendeur"} de ${count(quantity)} ${bax}, convertie en ${cra}`,
  step: (step) => `Étape ${step}`,
  decimals: timeline.decimals,
  price: "Le prix de règlement du BAX est celui du CRA moins l’ajustement d’écart, tronqué.",
  truncated: "tronqué à",
  mark: "Le traitement quotidien habituel fait l’évaluation à la valeur de marché.",
  noMark: "Omise : donnez --previous-price pour la voir.",
  liquidation: "Une opération de liquidation dénoue le BAX.",
  opening: "Une opération d’ouverture établit le CRA.",
  trade: (side, quantity, contract, price) => `${word.side[side]} de ${count(quantity)} ${contract} à ${price}`,
  cash: "La décimale retranchée donne lieu à un rajustement en espèces.",
  report: "Les opérations figurent dans les rapports. Il ne reste aucun BAX converti.",
  expiry: (bax, day, price) => `${bax} échoit le ${date(day)}, à ${price}.`,
  outcome: (figure) =>
    ({
      PAY: `le membre verse ${amount(figure)} $`,
      RECEIVE: `le membre reçoit ${amount(figure.abs())} $`,
      NONE: "rien à verser",
    })[directionOf(figure)],
};

export const termNames: Wording["termNames"] = {
  spread: "Ajustement d’écart (ISDA), en points de prix",
  priceDecimals: "Décimales d’un prix BAX",
  multiplier: "Dollars par point de prix",
  cessationDate: "Dernière publication du CDOR",
  counterparty: "Compte de la CDCC",
  notConverted: "non converti",
};

const thisIs = (isSound: boolean): string => (isSound ? "Ceci est" : "Ceci prétend seulement être");

export const verification: Wording["verification"] = {
  identity: (isSound, mode, member) =>
    mode === "reconcile"
      ? `${thisIs(isSound)} le dossier d’un rapprochement, et non d’une exécution réelle.`
      : `${thisIs(isSound)} le dossier ${member === null ? "principal" : `du membre ${member},`} ${mode === "convert" ? "issu de l’exécution réelle" : "issu d’une simulation"}${isSound && member === null ? ". Il en montre tous les membres" : ""}.`,
  amendment: (isSound, member, isDryRun, from, to) =>
    `${thisIs(isSound)} ${member === null ? "le dossier principal d’un rectificatif" : `le rectificatif du membre ${member}`}, ${isDryRun ? "établi à partir d’une simulation" : "entre deux exécutions réelles"}. Il ${isSound ? "mène" : "prétend mener"} ${from ? `de l’empreinte ${from}` : "d’un portefeuille vide"} à ${to ? `l’empreinte ${to}` : "un portefeuille vide"}.`,
  unnamed: "Le dossier",
  verdict: "Verdict de l’exécution",
  noIdentity: "Impossible de dire à qui est ce dossier, car son manifeste est illisible.",
  sound: (folder, files) =>
    `${folder} est vérifié : ses ${count(files)} fichiers concordent avec leurs empreintes et avec son manifeste.`,
  signed: (key) => `La signature est valide et couvre tous les fichiers. L’empreinte SHA-256 de la clé est ${key}.`,
  unsigned: "Le dossier n’a pas de signature.",
  signatureNotChecked: [
    "Le dossier a une signature, qui N’A PAS été vérifiée.",
    "Ajoutez la clé publique de l’expéditeur.",
    "Ajoutez --key avec la clé publique de l’expéditeur.",
  ],
  notCovered: (hasFigures) =>
    `N’importe qui peut refaire les empreintes; rien ici ne montre donc qui a produit le dossier, ni que ${hasFigures ? "ses pages et son classeur" : "ses fichiers"} sont intacts.`,
  recomputed: "Chaque fichier CSV est celui que donnent les positions, les prix et les modalités du dossier.",
  unsound: (folder) => `${folder} ÉCHOUE à la vérification.`,
  notChecked: "Ce dossier ne permet pas à lui seul de le montrer.",
  compare:
    "Comparez l’empreinte à celle qu’on vous a remise : c’est elle qui prouve qu’il s’agit de la bonne exécution.",
};

export const riskFile: Wording["riskFile"] = {
  title: (day) => `Fichier de la grille de risques du ${date(day)}`,
  checks: {
    "price-decimals": "Dès T−7, les prix BAX ont le nouveau nombre de décimales (enregistrement P)",
    "price-scale": "Dès T−7, les prix BAX concordent et sont plausibles à cette échelle (enregistrements 81 et 82)",
    "conversion-prices":
      "Le jour T, le prix de chaque BAX converti est celui de son CRA moins l’ajustement d’écart, tronqué",
    expiries: "Le jour T+1, chaque BAX converti échoit, et aucun autre (enregistrement B)",
    "point-value": "Le BAX et le CRA ont la bonne valeur du point (enregistrements P et B)",
  },
  failure: (subject, expected, found) =>
    `${subject} : attendu ${expected}; ${found ? `trouvé ${found}` : "rien trouvé"}`,
};
