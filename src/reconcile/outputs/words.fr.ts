import type { Wording } from "../../languages/english.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";

const { count, dollars, number } = FRENCH_FORMATS;
const breaksText = (breaks: number): string => `${count(breaks)} ${breaks < 2 ? "écart" : "écarts"}`;
const takenBack = (isCancelled: boolean): string => (isCancelled ? "annulée" : "contrepassée");

export const causes: Wording["causes"] = {
  "sign-reversed": [
    "Le montant a le signe opposé",
    "Si le fichier compte en positif les sommes à recevoir, indiquez-le dans les options. Sinon, vérifiez le sens dans vos positions, puis faites contrepasser l’écriture.",
    "Si le fichier compte en positif les sommes à recevoir, relancez avec --received-sign credit. Sinon, vérifiez le sens dans vos positions, puis faites contrepasser l’écriture.",
  ],
  "side-reversed": [
    "Achat pour vente, ou acheteur pour vendeur",
    "Vérifiez le sens dans vos positions. S’il est exact, faites contrepasser la ligne et faites-la saisir de nouveau.",
  ],
  quantity: [
    "Le nombre de contrats diffère",
    "Comparez vos positions à celles de la CDCC à la clôture du jour T, opérations tardives et transferts compris. L’erreur peut être de part ou d’autre.",
  ],
  netted: [
    "Un compte sur base brute a été traité sur base nette",
    "Confirmez le type du compte auprès de la CDCC. S’il est sur base nette, indiquez-le dans vos positions; sinon, faites saisir les deux sens.",
  ],
  "not-netted": [
    "Un compte sur base nette a été traité sur base brute",
    "Confirmez le type du compte auprès de la CDCC. S’il est sur base brute, indiquez-le dans vos positions; sinon, faites saisir la seule position nette.",
  ],
  "wrong-month": [
    "Saisi dans une autre échéance, ou au prix d’une autre échéance",
    "Vérifiez l’échéance dans vos positions et vos prix, puis dans le système d’où provient ce fichier. Un CRA porte le nom du début de son trimestre : CRAU24 échoit donc en décembre.",
  ],
  "untruncated-price": [
    "Le prix ajusté non tronqué a été utilisé",
    "Le prix du BAX est tronqué à quatre décimales, et la cinquième donne lieu au rajustement en espèces. Vérifiez toute modalité que vous avez modifiée, puis faites saisir la ligne de nouveau.",
  ],
  "three-decimals": [
    "Le prix a été tronqué ou arrondi à trois décimales",
    "Cherchez quel système a manqué le passage à quatre décimales de T−7 : celui qui a saisi la ligne, ou seulement celui qui l’a exportée.",
  ],
  "spread-added": [
    "L’ajustement d’écart a été ajouté au lieu d’être soustrait",
    "L’ajustement d’écart se soustrait du prix du CRA. Vérifiez vos prix et toute modalité que vous avez modifiée, puis faites saisir la ligne de nouveau.",
  ],
  "spread-omitted": [
    "L’ajustement d’écart a été omis",
    "Le BAX se liquide au prix du BAX, et le CRA s’ouvre au prix du CRA. Vérifiez que vos propres prix ne confondent pas les deux, puis faites saisir la ligne de nouveau.",
  ],
  "other-day-price": [
    "Le prix est celui d’un autre jour",
    "Vérifiez le jour des prix et les dates de vos prix. Si elles sont exactes, faites saisir la ligne de nouveau au prix de ce jour.",
    "Vérifiez --price-date et les dates de vos prix. Si elles sont exactes, faites saisir la ligne de nouveau au prix de ce jour.",
  ],
  "wrong-account": [
    "La ligne est dans un autre compte",
    "Cherchez dans vos positions un transfert ou une cession entre les deux comptes. Si la CDCC ne connaît que votre compte omnibus, ajoutez un tableau des comptes de compensation. Sinon, faites déplacer la ligne.",
    "Cherchez dans vos positions un transfert ou une cession entre les deux comptes. Si la CDCC ne connaît que votre compte omnibus, ajoutez --accounts. Sinon, faites déplacer la ligne.",
  ],
  "wrong-date": [
    "La ligne est datée d’un autre jour",
    "Les opérations sont datées de la fin de semaine ou de T+1, et les espèces de T à T+2. Vérifiez qu’il s’agit du bon fichier et de la bonne colonne de dates, puis demandez quand la ligne a été saisie.",
  ],
  "wrong-scale": [
    "Le montant est 10, 100 ou 1\u00a0000 fois trop grand ou trop petit",
    "Vérifiez le séparateur décimal du fichier, s’il est en cents, ainsi que vos frais ou vos modalités. Si tout est exact, faites saisir le montant de nouveau.",
    "Vérifiez le séparateur décimal du fichier, s’il est en cents, ainsi que votre --fee ou vos modalités. Si tout est exact, faites saisir le montant de nouveau.",
  ],
  "other-spread": [
    "Le BAX a été liquidé avec un autre ajustement d’écart",
    "Comparez-le à l’ajustement d’écart officiel, et vérifiez vos propres prix du CRA. Si les deux sont exacts, faites saisir les lignes de nouveau.",
    "Comparez-le à celui qu’affiche bax-cra terms, et vérifiez vos propres prix du CRA. Si les deux sont exacts, faites saisir les lignes de nouveau.",
  ],
  "id-reformatted": [
    "Un identifiant a perdu ses zéros initiaux, gagné .0, changé de casse ou eu ses accents déformés",
    "C’est habituellement l’effet d’un tableur, sur ce fichier ou sur vos positions. Utilisez les fichiers tels qu’ils ont été envoyés, ou exportez les identifiants comme texte.",
  ],
  ineligible: [
    "Un contrat non admissible a été converti",
    "Seuls les contrats à terme BAX qui échoient après la cessation sont convertis. Vérifiez le contrat dans vos positions, puis faites contrepasser la ligne.",
  ],
  "not-converted": [
    "Une position sur BAX qui devait être dénouée subsiste",
    "Vérifiez que le fichier date de T+1 ou d’après. Si c’est le cas, faites saisir la liquidation et l’ouverture dans le système d’où il provient.",
  ],
  duplicate: [
    "La ligne figure deux fois",
    "Vérifiez que le fichier n’a pas été donné ou chargé deux fois, et qu’il ne manque pas un second lot à vos positions. S’il a été envoyé ainsi, faites annuler le doublon.",
  ],
  missing: [
    "Une ligne prévue par vos positions n’a pas été reçue",
    "Vérifiez que le fichier est complet et qu’il est le vôtre, et que la position était encore ouverte le jour T. Demandez ensuite la ligne à l’expéditeur.",
  ],
  unexpected: [
    "Une ligne reçue n’est pas prévue par vos positions",
    "Vérifiez que vos positions sont complètes et du jour T. S’il s’agit d’une opération ordinaire, ne gardez que celles de la conversion, d’après leurs valeurs. Sinon, demandez à l’expéditeur de l’expliquer.",
    "Vérifiez que vos positions sont complètes et du jour T. S’il s’agit d’une opération ordinaire, ne gardez que celles de la conversion avec --where. Sinon, demandez à l’expéditeur de l’expliquer.",
  ],
  unexplained: [
    "Aucune erreur connue ne reproduit la différence",
    "Vérifiez vos positions et vos prix à l’aide du relevé d’une simulation, qui détaille le calcul, puis transmettez les deux chiffres à l’expéditeur.",
    "Vérifiez vos positions et vos prix en refaisant le calcul avec bax-cra explain, puis transmettez les deux chiffres à l’expéditeur.",
  ],
};

export const reconciliation: Wording["reconciliation"] = {
  title: "Rapprochement",
  titleFor: (member) => `Rapprochement du membre ${member}`,
  agrees: (rows) =>
    `Tout ce qui a été comparé concorde : ${count(rows)} ${rows < 2 ? "ligne reçue" : "lignes reçues"}, aucun écart.`,
  noBreak: (rows) =>
    `Il n’y a aucun écart dans ${rows < 2 ? "la ligne reçue qui a été comparée" : `les ${count(rows)} lignes reçues qui ont été comparées`}.`,
  differs: (breaks, contracts, money) => {
    const stakes = [
      contracts > 0 && `${count(contracts)} ${contracts < 2 ? "contrat en écart" : "contrats en écart"}`,
      money && `${dollars(money)} en jeu`,
    ].filter(Boolean);
    return `${breaksText(breaks)}${stakes.length > 0 ? `, pour ${stakes.join(" et ")}` : ""}.`;
  },
  netCash: (net) =>
    net.isZero()
      ? "La différence nette en espèces est de 0,00 $."
      : `La différence nette en espèces est de ${dollars(net)}, ${net.isPositive() ? "au détriment" : "en faveur"} du membre selon ce qui a été reçu.`,
  spreadUsed: (spread) => `L’ajustement d’écart utilisé est de ${number(spread)}.`,
  everyRow: (file) => `Toutes les lignes de ${file} ont cette erreur.`,
  shownOnce: (files) => `Une seule ligne de ${files === 1 ? "ce fichier" : "chacun de ces fichiers"} est affichée.`,
  takenBack,
  cancelledTwin: (holding, file, line, isCancelled) =>
    `L’écriture${holding && ` de ${holding}`} a bien été reçue, à la ligne ${line} de ${file}, mais elle a été ${takenBack(isCancelled)}. Demandez qu’elle soit passée de nouveau.`,
  moreTwins: (more) => `Il en va de même pour ${count(more)} de plus.`,
  mistypedMember: (typed, inFiles) =>
    `Le numéro de membre saisi est ${typed}, et les fichiers reçus indiquent ${inFiles}. Seuls les zéros initiaux diffèrent. Si ${inFiles} est le bon, saisissez-le et refaites le rapprochement avant de passer une écriture.`,
  staleCorrections:
    "Les corrections fournies ne correspondent pas aux autres fichiers, qui les comprennent peut-être déjà. Retirez les anciennes corrections et refaites le rapprochement. D’ici là, aucune écriture n’est proposée, et les écarts ne sont peut-être pas réels.",
  corrections: "Corrections",
  toBook: (entries) =>
    `Si vos positions sont exactes, ${entries < 2 ? "1 écriture rétablit" : `${count(entries)} écritures rétablissent`} les opérations et les espèces. Saisissez d’abord les contrepassations. Si l’erreur est dans vos positions, corrigez-les plutôt et refaites le rapprochement.`,
  review: "Lignes à examiner",
  toReview: (rows) =>
    `Rien ne rattache ${rows === 1 ? "1 ligne" : `${count(rows)} lignes`} en écart à la conversion; aucune écriture ne ${rows === 1 ? "la" : "les"} contrepasse ni ne ${rows === 1 ? "la" : "les"} remplace. Voir review/rows.csv.`,
  correctionsIn: "Si vos positions sont exactes, les écritures à saisir sont dans corrections/.",
  level: { position: "", account: ", par compte", member: ", par membre" },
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
  why: {
    "not-received": "rien n’a été reçu",
    "out-of-date": "fichier écarté, car un rectificatif l’a suivi",
    "no-previous-price": "aucun prix précédent; l’étape 3 a été omise",
    "not-asked-for": ["", "indiquez les frais par contrat, et exigez les frais", "ajoutez fee à --kinds, avec --fee"],
  },
  skipped: "Fichiers ignorés, faute de contenu à comparer",
  withinTolerance: "Dans la tolérance",
  tolerated: (amounts, tolerance, net) =>
    `${count(amounts)} ${amounts < 2 ? "montant diffère" : "montants diffèrent"} d’au plus ${dollars(tolerance)} et ${amounts < 2 ? "est accepté" : "sont acceptés"}. Reçu moins attendu : ${net} au total.`,
  convention: "La différence est le reçu moins l’attendu. Un montant positif est à verser par le membre.",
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
    of: "Totaux",
    cause: "Cause",
    atStake: "En jeu",
    entry: "Écriture",
  },
  entry: { REVERSE: "Contrepasser", BOOK: "Saisir" },
  effect: { OPEN: "Ouverture", CLOSE: "Liquidation" },
  kind: {
    liquidation: "Liquidation",
    opening: "Ouverture",
    "cash-adjustment": "Rajustement",
    "mark-to-market": "Évaluation",
    position: "Position",
    price: "Prix",
    fee: "Frais",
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
