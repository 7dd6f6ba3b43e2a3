import { FRENCH_FORMATS } from "../common/formats.js";
import type { Wording } from "../en/english.js";

const { count, dollars } = FRENCH_FORMATS;
const breaksText = (breaks: number): string => `${count(breaks)} ${breaks < 2 ? "écart" : "écarts"}`;

export const causes: Wording["causes"] = {
  "sign-reversed": [
    "Le montant a le signe opposé",
    "Si le fichier compte en positif les sommes reçues, relancez avec --received-sign credit. Sinon, faites contre-passer l’écriture par l’expéditeur.",
  ],
  "side-reversed": [
    "Achat pour vente, ou acheteur pour vendeur",
    "Vérifiez le sens dans vos positions. S’il est exact, faites annuler et réinscrire la ligne par l’expéditeur.",
  ],
  quantity: [
    "Le nombre de contrats diffère",
    "Comparez vos positions à celles de la CDCC à la clôture du jour T, opérations tardives et transferts compris.",
  ],
  netted: [
    "Acheteur et vendeur ont été compensés dans un compte brut",
    "Confirmez le type du compte auprès de la CDCC. S’il est net, indiquez-le dans vos positions; s’il est brut, faites réinscrire les deux côtés.",
  ],
  "not-netted": [
    "Acheteur et vendeur n’ont pas été compensés dans un compte net",
    "Confirmez le type du compte auprès de la CDCC. S’il est brut, indiquez-le dans vos positions; s’il est net, faites compenser les deux côtés.",
  ],
  "wrong-month": [
    "Inscrit dans un autre mois, ou au prix d’un autre mois",
    "Faites vérifier la correspondance des mois par l’expéditeur : un CRA porte le nom du début de son trimestre, et CRAU24 échoit donc en décembre.",
  ],
  "untruncated-price": [
    "Le prix à cinq décimales a été utilisé",
    "L’expéditeur doit tronquer le prix du BAX à quatre décimales et inscrire la cinquième comme rajustement en espèces.",
  ],
  "three-decimals": [
    "Le prix a été tronqué ou arrondi à trois décimales",
    "Le système de l’expéditeur a manqué le passage à quatre décimales de T−7. Faites-le configurer, puis réinscrire la ligne.",
  ],
  "spread-added": [
    "L’écart a été appliqué dans le mauvais sens",
    "L’expéditeur doit soustraire l’écart du prix du CRA et réinscrire la ligne.",
  ],
  "spread-omitted": [
    "L’écart a été omis",
    "L’expéditeur doit liquider le BAX au prix du BAX et ouvrir le CRA au prix du CRA.",
  ],
  "other-day-price": [
    "Le prix est celui d’un autre jour",
    "Vérifiez --price-date. Si la date est exacte, faites charger les prix de ce jour et réinscrire la ligne par l’expéditeur.",
  ],
  "wrong-account": [
    "La ligne est dans un autre compte",
    "Cherchez un transfert entre les deux comptes. S’il n’y en a pas, faites déplacer la ligne.",
  ],
  "id-reformatted": [
    "Un identifiant a perdu ses zéros de tête ou changé de casse",
    "C’est habituellement l’effet d’un tableur. Utilisez le fichier tel qu’il a été envoyé ou exportez les identifiants comme texte.",
  ],
  ineligible: [
    "Un contrat non admissible a été converti",
    "Faites annuler la conversion par l’expéditeur : seuls les contrats à terme BAX qui échoient après la cessation sont convertis.",
  ],
  "not-converted": [
    "Une position sur BAX qui devait disparaître subsiste",
    "Faites inscrire la liquidation et l’ouverture dans le système d’où provient ce fichier.",
  ],
  duplicate: [
    "La ligne figure deux fois",
    "Vérifiez que le fichier n’a pas été donné ou chargé deux fois. S’il a été envoyé ainsi, faites annuler le doublon.",
  ],
  missing: [
    "Une ligne prévue par vos positions n’a pas été reçue",
    "Vérifiez que le fichier est complet et qu’il est le vôtre, puis demandez la ligne à l’expéditeur.",
  ],
  unexpected: [
    "Une ligne reçue n’est pas prévue par vos positions",
    "Vérifiez que vos positions et vos prix sont complets et du jour T, puis demandez à l’expéditeur d’expliquer la ligne.",
  ],
  unexplained: [
    "Aucune erreur connue ne reproduit la différence",
    "Refaites le calcul avec bax-cra explain et transmettez les deux chiffres à l’expéditeur.",
  ],
};

export const reconciliation: Wording["reconciliation"] = {
  title: "Rapprochement",
  titleFor: (member) => `Rapprochement du membre ${member}`,
  agrees: (rows) =>
    `Tout ce qui a été comparé concorde : ${count(rows)} ${rows < 2 ? "ligne reçue" : "lignes reçues"}, aucun écart.`,
  differs: (breaks, money) => `${breaksText(breaks)}${money ? `, pour ${dollars(money)} en jeu` : ""}.`,
  breaks: breaksText,
  contracts: (contracts) => `${count(contracts)} ${contracts < 2 ? "contrat" : "contrats"}`,
  atStake: (money) => `${dollars(money)} en jeu`,
  wholeFile: (file) => `Cette seule cause explique tout le fichier ${file}.`,
  nextStep: "Marche à suivre",
  whereToStart: "Commencez par reconciliation.fr.html. Tous les écarts sont dans breaks.csv.",
  byCause: "Écarts par cause",
  controlTotals: "Totaux de contrôle",
  compared: "Comparé",
  notCompared: "Non comparé",
  why: { "not-received": "rien n’a été reçu", "no-previous-price": "aucun prix précédent; l’étape 3 a été omise" },
  skipped: "Fichiers ignorés, faute de contenu à comparer",
  withinTolerance: "Dans la tolérance",
  tolerated: (amounts, tolerance, net) =>
    `${count(amounts)} ${amounts < 2 ? "montant diffère" : "montants diffèrent"} d’au plus ${dollars(tolerance)} et ${amounts < 2 ? "est accepté" : "sont acceptés"}. Reçu moins attendu : ${net} au total.`,
  convention: "La différence est le reçu moins l’attendu. Le membre verse un montant positif.",
  label: {
    kind: "Type",
    field: "Champ",
    expected: "Attendu",
    received: "Reçu",
    difference: "Différence",
    source: "Source",
    rows: "Lignes",
    contracts: "Contrats",
    amount: "Montant",
    of: "Côté",
  },
  kind: {
    liquidation: "Liquidation",
    opening: "Ouverture",
    "cash-adjustment": "Rajustement",
    "mark-to-market": "Évaluation",
    position: "Position",
    price: "Prix",
  },
  field: {
    row: "Ligne",
    account: "Compte",
    member: "Membre",
    contract: "Contrat",
    side: "Sens",
    quantity: "Quantité",
    long: "Acheteur",
    short: "Vendeur",
    price: "Prix",
    amount: "Montant",
    effect: "Effet",
    date: "Date",
    counterparty: "Contrepartie",
  },
};
