import { FRENCH_FORMATS } from "../shared/wording/formats.js";
import type { rulebook as english } from "./words.en.js";

const { count, date, dollars, number } = FRENCH_FORMATS;

export const rulebook: typeof english = {
  products: {
    BAX: "contrat à terme sur acceptations bancaires de trois mois",
    CRA: "contrat à terme de trois mois sur le taux CORRA",
    COA: "contrat à terme d’un mois sur le taux CORRA",
    OIS: "contrat à terme sur swap indexé à un jour",
    ONX: "contrat à terme 30 jours sur le taux de pension à un jour",
    swap: "contrat à terme sur swap CDOR",
  },
  methods: {
    cdor: "taux CDOR à trois mois",
    "compounded-corra": "taux CORRA composé",
    "average-corra": "taux CORRA moyen",
  },
  label: {
    multiplier: "Dollars par point",
    tick: "Échelon de cotation",
    period: "Période",
    lastTradingDay: "Dernier jour de négociation",
    finalPrice: "Prix de règlement final",
    tenor: "Durée",
    fixedPayments: "Paiements fixes",
    floatingResets: "Révisions du taux variable",
    reportedAbove: "Seuil de déclaration",
    positionLimit: "Limite de position",
    smallestBlock: "Opération en bloc minimale",
    noCancelRange: "Fourchette de non-annulation",
    crossing: "Délai avant une application",
    conversion: "Conversion",
    from: "Du",
    through: "Au",
    basis: "Sous-jacent",
    fixings: "Taux utilisés",
    rate: "Taux",
    openingPrice: "Prix d’ouverture",
    amount: "Montant",
  },
  asOf: (day) => `Règles de la Bourse au ${date(day)}`,
  hasExpired: "Il est échu.",
  tick: (tick, value) => `${number(tick.toFixed())}, soit ${dollars(value)}`,
  period: (start, end) => `du ${date(start)} au ${date(end)} inclusivement`,
  finalPrice: (method, decimals) => `100 moins le ${method}, arrondi à ${decimals} décimales`,
  tenor: (years) => `${years} ans. L’acheteur verse le taux fixe.`,
  contracts: (contracts) => `${count(contracts)} contrats`,
  limit: (contracts, forHedgers) =>
    `${count(contracts)} contrats, et ${count(forHedgers)} ou plus pour les contrepartistes`,
  noFixedLimit: {
    "set-from-time-to-time": "fixée périodiquement par la Bourse",
    "none-unless-set": "aucune, à moins que la Bourse n’en fixe une",
  },
  seconds: (seconds) => `${seconds} secondes`,
  notKnown: "valeur inconnue",
  converted: (cra, day, expiry) =>
    `Il devient ${cra} aux prix du ${date(day)}. Son dernier jour de négociation et son échéance sont alors devancés au ${date(expiry)}.`,
  replaces: (bax, day) => `Il remplace ${bax}, aux prix du ${date(day)}.`,
  leftAlone: {
    "expires-before-cessation": "Il n’est pas converti, car il arrive à échéance avant la fin du CDOR.",
    "not-listed": "Il arriverait à échéance après la fin du CDOR, mais ne fait pas partie des échéances converties.",
    unaffected: "Il reste tel quel.",
    "cdor-swap-future": "Il n’est pas converti, bien qu’il repose sur le CDOR.",
  },
  inferred: "Certaines de ces règles sont déduites ou non vérifiées : docs/rulebook/contracts.md précise lesquelles.",
  finalPrices: "Prix de règlement final",
  byMonth: "Résultat de chaque CRA ouvert, par membre et par échéance",
  byMember: "Par membre, pour les échéances terminées",
  formula: (multiplier) =>
    `Chaque montant vaut (prix d’ouverture − prix final) × ${number(multiplier)} × (acheteur − vendeur). C’est la somme de tous les règlements quotidiens, et non un paiement de plus.`,
  open: "en cours",
  stillOpen: (last) => `Échéances en cours, car les taux s’arrêtent au ${date(last)}`,
  swap: {
    price: (contract, day, price) =>
      `Le prix de ${contract} au ${date(day)} est de ${number(price)}, soit 100 + A + B − C.`,
    finalPrice: (contract, day, price) =>
      `Le prix de règlement final de ${contract}, au ${date(day)}, est de ${number(price)}, soit 100 + B − C.`,
    implied: (contract, day, price) =>
      `Un prix de ${number(price)} pour ${contract} au ${date(day)} donne cette valeur implicite de A.`,
    part: "Composante",
    points: "Points",
    dollars: "Dollars par contrat",
    presentValue: "A, la valeur des paiements à venir",
    pastPayments: "B, les paiements effectués",
    alignmentInterest: "C, les intérêts d’alignement des prix",
    payments: (rate) => `Paiements en points, pour l’acheteur, qui verse un taux fixe de ${number(rate.toFixed())} %`,
    date: "Date",
    fixed: "Fixe",
    floating: "Variable",
    net: "Net",
    status: "État",
    paid: "payé",
    toCome: "à venir",
    notFixed: "non établi",
    firstTraded: (day) =>
      `Selon l’historique, le premier jour de négociation est le ${date(day)}, et C court depuis ce jour.`,
    assumed: "Aucun prix publié ne confirme ce calcul : docs/rulebook/swaps.md en précise les hypothèses.",
  },
};
