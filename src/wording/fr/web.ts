import type { Proposal } from "../../domain/problems/table-facts.js";
import { FRENCH_FORMATS } from "../common/formats.js";
import type { web as english } from "../en/web.js";
import { fieldName } from "./phrases.js";
import { word } from "./results.js";

const { count, list, quote } = FRENCH_FORMATS;

const noColumnFor = ({ fields }: { fields: readonly string[] }): string =>
  fields.includes("kind")
    ? "Les colonnes ne révèlent pas ce que contient ce fichier. Indiquez ci-dessous comment lire chacune."
    : `Aucune colonne trouvée pour : ${list(fields.map(fieldName))}. Choisissez dans les listes ci-dessous.`;

export const web: typeof english = {
  languageName: word.languageName,
  title: "Vérifiez votre conversion des BAX en CRA",
  private: "Rien ne quitte cet ordinateur.",
  privateMeans:
    "Vos fichiers sont lus ici, dans votre navigateur. Toute requête est interdite à cette page, qui fonctionne sans réseau.",
  task: "Que voulez-vous faire?",
  tasks: { run: "Simuler ou rapprocher", verify: "Vérifier un dossier" },
  slots: {
    positions: ["Positions", "Vos positions, en CSV ou en classeur Excel."],
    prices: ["Prix", "Les prix de règlement de la Bourse, ou des grilles de risques."],
    received: ["Fichiers reçus", "Facultatif. Les opérations et les montants à rapprocher."],
    accounts: ["Comptes de compensation", "Un tableau qui regroupe vos clients en comptes de compensation."],
    profile: ["Profil", "La disposition de vos fichiers, enregistrée ici ou par la commande."],
    terms: ["Modalités", "Un fichier qui modifie les modalités officielles."],
    folder: ["Le dossier reçu", "Le dossier entier, ou son archive zip."],
    key: [
      "La clé publique de l’expéditeur",
      "Facultatif. Avec elle, le dossier doit avoir été signé par cet expéditeur.",
    ],
  },
  chooseFiles: "Choisir des fichiers",
  chooseFile: "Choisir un fichier",
  chooseZip: "Choisir un zip",
  chooseFolder: "Choisir un dossier",
  orDrop: "ou déposer ici",
  remove: "Retirer",
  folderOf: (name, files) => `${name} (${count(files)} ${files < 2 ? "fichier" : "fichiers"})`,
  onlyOne: "Un seul fichier peut être donné ici.",
  notAFolder: "Donnez ici des fichiers, et non un dossier.",
  emptyFolder:
    "Ce dossier ne contient aucun fichier, ou le navigateur ne peut pas le lire. Si vous l’avez déposé, choisissez-le plutôt avec le bouton.",
  moreOptions: "Autres options",
  options: {
    member: ["Membre", "Si vos positions n’ont pas de colonne de membre, ou visent plusieurs membres."],
    "price-date": ["Jour des prix", "AAAA-MM-JJ, pour simuler avant la date de conversion."],
    fee: ["Frais", "En dollars par contrat converti."],
    netting: ["Base brute ou nette", "Pour les comptes qui ne le précisent pas. À défaut, la base est brute."],
    account: ["Compte", "Si un fichier n’a pas de colonne de compte."],
    encoding: ["Encodage", "Si un fichier n’est ni en Unicode ni en Windows-1252."],
    "decimal-mark": ["Séparateur décimal", "Si 1,000 peut valoir mille ou un."],
    kinds: ["Types exigés", "Par exemple liquidation, opening, cash-adjustment."],
    tolerance: ["Tolérance", "En dollars, sur chaque montant reçu."],
    "received-sign": ["Un montant positif reçu est", ""],
    "reporting-threshold": ["Seuil de déclaration", "Une simulation liste les comptes ayant plus de CRA que ce seuil."],
    "allow-unknown": ["Inscrire les contrats inconnus comme non convertis", ""],
    strict: ["S’arrêter au moindre avertissement", ""],
    "account-statements": ["Ajouter un relevé par compte à la simulation", ""],
    xlsx: ["Ajouter un relevé Excel à la simulation", ""],
  },
  values: {
    "": "Non précisé",
    gross: "Base brute",
    net: "Base nette",
    ".": "Point",
    ",": "Virgule",
    debit: "À verser par le membre",
    credit: "À recevoir par le membre",
  },
  start: { rehearse: "Simuler", reconcile: "Rapprocher", verify: "Vérifier" },
  samples: { market: "Charger l’exemple", member: "Charger un exemple de rapprochement" },
  clear: "Recommencer",
  stop: "Arrêter",
  needs: {
    run: "Donnez vos positions et les prix. Cette page ne fait que simuler : elle ne fait jamais la conversion réelle.",
    verify: "Donnez le dossier à vérifier.",
  },
  status: {
    working: "Traitement en cours…",
    stopped: "Arrêté.",
    done: "Terminé.",
    warned: "Terminé, mais lisez les avertissements avant de vous fier aux chiffres.",
    disagreed: "Terminé, mais tout ne concorde pas. Voyez ci-dessous.",
    refused: "Il n’y aura pas de résultat tant que les erreurs ci-dessous ne seront pas corrigées.",
    read: "Les fichiers ont été lus. Il faut les positions et les prix pour obtenir un résultat.",
  },
  failed: (detail) =>
    `Le navigateur n’a pas pu achever le traitement (${detail}). Il est peut-être trop ancien, ou à court de mémoire. Essayez une version récente d’Edge, de Chrome ou de Firefox, ou utilisez la commande.`,
  stage: { ...word.stage, packing: "Création de l’archive" },
  rows: word.rows,
  problems: "Problèmes",
  optionsInMessages:
    "Les messages nomment les options de la commande. Ici, utilisez le champ qui porte ce nom ou, pour --column, --where, --sheet et les profils, les listes ci-dessous.",
  mendedByLists: {
    "column-missing": ({ proposals }: { proposals: readonly Proposal[] }) =>
      noColumnFor({ fields: proposals.map(({ field }) => field) }),
    "profile-field-missing": noColumnFor,
    "column-twice": ({ field }) =>
      `Plusieurs colonnes pourraient contenir le champ ${fieldName(field)}. Choisissez-en une ci-dessous.`,
    "profile-column-unlisted": ({ header }) =>
      `La colonne ${quote(header)} a peut-être de l’importance. Indiquez ci-dessous ce qu’il faut en faire.`,
  },
  questions: "Comment lire vos fichiers",
  saveProfile: "Enregistrer ces choix comme profil",
  forget: "Les oublier",
  profileMeans: "La prochaine fois, donnez le profil sous « Autres options », ou à la commande avec --profile.",
  lists: {
    choose: "Choisir…",
    asFound: "Telle qu’elle a été trouvée",
    ignore: "L’ignorer",
    keep: (value) => `Ne garder que les lignes avec ${value}`,
    keepEmpty: "Ne garder que les lignes où elle est vide",
    readAs: (field) => `La lire comme ${fieldName(field)}`,
    whichColumn: (field) => `Quelle colonne contient le champ ${fieldName(field)}?`,
    whatToDo: (header) => `Que faire de la colonne ${header}?`,
    whichSheet: (role) => `Quelle feuille faut-il lire (${role})?`,
    otherwise: {
      member: "S’il n’y en a pas, tapez votre numéro de membre dans le champ « Membre ».",
      account: "S’il n’y en a pas, tapez le compte sous « Autres options ».",
      quantity:
        "Si les positions acheteur et vendeur ont chacune leur colonne, choisissez-les dans le détail du fichier, ci-dessous.",
    },
  },
  result: "Résultat",
  download: "Télécharger le résultat (zip)",
  show: "Afficher",
  pages: {
    report: "Rapport de conversion",
    reconciliation: "Rapprochement",
    statement: (member) => `Relevé du membre ${member}`,
  },
  madeBy: (version) => `bax-cra ${version}. Les formats sont ceux de cet outil, et non ceux de la CDCC.`,
  licences: "Licences des bibliothèques de cette page",
};
