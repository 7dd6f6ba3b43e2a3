import { LIMITS } from "../../domain/limits.js";
import { decimal, isDecimalText } from "../../domain/money.js";
import type { ForeignFormat, OptionForm, TermsForm } from "../../domain/problems/facts.js";
import { FRENCH_FORMATS, printable } from "../common/formats.js";
import { nearestSymbol } from "../common/nearest-symbol.js";
import type { ProblemWording, Wording } from "../languages.js";
import { controlNames } from "./results.js";

const { count, date, figures, list, number, price, quote, quoted } = FRENCH_FORMATS;
const MIB = LIMITS.fileBytes / 2 ** 20;

const OPTION_FORMS: Record<OptionForm, string> = {
  date: "une date comme 2024-04-25",
  amount: "un montant positif ou nul, comme 0,25",
  price: "un prix de 80 à 105 ayant au plus quatre décimales, comme 96,575",
  quantity: "un nombre entier de contrats autre que zéro, négatif pour une position vendeur",
  id: "l’identifiant d’un membre, comme 0101",
  fingerprint: "les 64 chiffres hexadécimaux affichés par une simulation",
  column: 'un champ et un en-tête, comme account="No de compte"',
  encoding: "le nom d’un encodage, comme windows-1252, macintosh ou cp850",
};

const TERMS_FORMS: Record<TermsForm, string> = {
  json: "n’est pas un objet JSON",
  key: "ne fait pas partie des modalités",
  decimal:
    'doit être un nombre décimal entre guillemets, comme "0.32138" pour l’écart ou "2500" pour le multiplicateur',
  decimals: "doit être un entier de 0 à 8",
  date: 'doit être une date comme "2024-04-26"',
  order: "n’est pas dans l’ordre par rapport à conversionDate",
  text: "doit être un court texte de lettres et de chiffres",
  contracts:
    "doit donner chaque mois BAX une fois, avec un CRA et les deux symboles CDCC s’il échoit après la cessation",
};

const FORMATS: Record<ForeignFormat, string> = {
  xls: "est un ancien classeur Excel (.xls) ou un classeur protégé par mot de passe",
  pdf: "est un PDF",
  ods: "est un document OpenDocument (.ods)",
  zip: "est une archive ZIP, et non un classeur .xlsx",
  gzip: "est une archive gzip",
  markup: "est un document HTML ou XML",
  binary: "n’est pas du texte",
};

const SYSTEM_CAUSES: Record<string, string> = {
  ENOSPC: "Le disque est plein",
  EDQUOT: "Le quota de disque est épuisé",
  EFBIG: "Un fichier dépasse la taille permise par ce système",
  EROFS: "Le disque est en lecture seule",
  EACCES: "L’accès est refusé : le dossier est peut-être en lecture seule",
  EPERM: "L’accès est refusé : le dossier est peut-être en lecture seule",
};

const compared = ({ subject, expected, found }: { subject: string; expected: string; found: string }): string => {
  const gap =
    isDecimalText(expected) && isDecimalText(found)
      ? `; écart ${number(decimal(found).minus(expected).toFixed())}`
      : "";
  return `${subject} : attendu ${figures(expected)}; ${found ? `trouvé ${figures(found)}` : "rien trouvé"}${gap}`;
};

/** The fields keep their English names in --column, so the French stands beside them. */
const FIELD_NAMES: Record<string, string> = {
  member: "membre",
  account: "compte",
  contract: "contrat",
  product: "produit",
  month: "mois",
  year: "année",
  expiry: "échéance",
  long: "acheteur",
  short: "vendeur",
  quantity: "quantité",
  side: "sens",
  netting: "compensation",
  strike: "prix d’exercice",
  put_call: "type d’option",
  price: "prix",
  previous_price: "prix précédent",
  settlement_price: "prix de règlement",
  amount: "montant",
  debit: "débit",
  credit: "crédit",
  cash_adjustment: "rajustement en espèces",
  mark_to_market: "évaluation à la valeur de marché",
};

const fieldName = (field: string): string => (FIELD_NAMES[field] ? `${FIELD_NAMES[field]} (${field})` : field);

const craReminder = (symbol: string): string =>
  symbol.startsWith("CRA") ? " Un CRA échoit trois mois après le mois de son nom." : "";

function suggestion(typed: string, valid: readonly string[]): string {
  const symbol = nearestSymbol(typed, valid);
  return symbol && ` Le symbole valide le plus proche est ${symbol}.${craReminder(symbol)}`;
}

const naming = (field: string, header: string): string =>
  header ? `ajoutez --column ${field}="${printable(header)}"` : `intitulez-la ${quote(field)}`;

export const reporting: Wording["reporting"] = {
  severity: { error: "Erreur", warning: "Avertissement" },
  line: (line) => `ligne ${line}`,
  column: (header) => `colonne ${quote(header)}`,
  omitted: (more, code) => `… et ${count(more)} de plus du même type [${code}]`,
  moreRows: (more) => `… et ${count(more)} de plus; tout figure dans les fichiers écrits par --out.`,
  standardInput: "entrée standard",
  nothingWritten: "Rien n’a été écrit.",
};

export const problems: ProblemWording = {
  usage: ({ detail }) =>
    `${printable(detail)}. Lancez bax-cra --help --lang fr pour voir les commandes et leurs options.`,
  "option-missing": ({ option }) =>
    `L’option --${option} est obligatoire. Lancez la commande avec --help pour voir un exemple.`,
  "option-repeated": ({ option }) => `L’option --${option} figure plus d’une fois. Donnez-la une seule fois.`,
  "option-empty": ({ option }) => `L’option --${option} doit être suivie d’une valeur.`,
  "option-invalid": ({ option, value, form }) =>
    `L’option --${option} ne peut pas valoir ${quote(value)}. ${typeof form === "string" ? `Donnez ${OPTION_FORMS[form]}` : form.length > 0 ? `Choisissez parmi : ${form.map(quote).join(", ")}` : "Elle ne prend aucune valeur"}.`,
  "terms-invalid": ({ key, form }) =>
    `${key ? quote(key) : "Le fichier"} ${TERMS_FORMS[form]}. Partez de ce qu’affiche bax-cra terms --json.`,
  "not-convertible": ({ value }) =>
    `${quote(value)} n’est pas converti : seuls le sont les mois BAX qui échoient après la cessation. bax-cra terms en donne la liste.`,
  "strict-warnings": (facts) =>
    `--strict arrête tout au moindre avertissement, et il y en a ${count(facts.count)}. Corrigez les données ou retirez --strict.`,

  "file-missing": () => "Ce fichier ou dossier n’existe pas. Vérifiez le nom.",
  "file-is-folder": () => "Il s’agit d’un dossier. Nommez un fichier qu’il contient.",
  "file-unreadable": ({ cause }) =>
    `Impossible d’ouvrir le fichier (${cause}). Vérifiez ses droits d’accès et fermez-le dans tout autre programme.`,
  "file-empty": () => "Le fichier est vide. Exportez-le de nouveau.",
  "file-twice": ({ first }) =>
    `Le même fichier figure deux fois : celui-ci est identique à ${quote(first)}, et ses positions seraient doublées. Donnez-le une seule fois.`,
  "file-format": ({ format }) =>
    `Ce fichier ${FORMATS[format]}. Enregistrez le tableau en CSV ou dans un simple classeur .xlsx.`,
  "file-too-large": () => `Le fichier dépasse la limite de ${MIB} Mio. Retirez les colonnes inutiles ou scindez-le.`,
  "encoding-invalid": ({ encoding }) =>
    `Le fichier n’est pas du ${encoding} valide : il est endommagé ou tronqué. Exportez-le de nouveau.`,
  "encoding-guessed": ({ value }) =>
    `Le fichier n’est pas en UTF-8; il a été lu en Windows-1252, ce qui donne ${quote(value)}. Si c’est inexact, nommez l’encodage avec --encoding.`,
  "workbook-damaged": () => "Le classeur est endommagé ou tronqué. Enregistrez-le de nouveau ou exportez-le en CSV.",
  "workbook-too-large": () =>
    `Une fois décompressé, le classeur dépasse la limite de ${MIB} Mio ou de ${count(LIMITS.workbookCells)} cellules. Exportez la feuille en CSV.`,
  "sheet-missing": ({ wanted, present }) =>
    `Aucun classeur n’a de feuille ${quoted(wanted)} contenant les colonnes requises. ${present.length > 0 ? `Les feuilles sont ${quoted(present)}. Corrigez` : "Retirez"} --sheet.`,
  "sheet-ignored": ({ sheet }) =>
    `La feuille ${quote(sheet)} semble contenir des lignes de BAX, mais n’a pas les colonnes requises et n’a pas été lue. Si elle compte, copiez ses lignes sous l’en-tête de l’autre feuille; sinon, nommez la bonne feuille avec --sheet.`,
  "sheet-ambiguous": ({ sheets }) =>
    `Plusieurs feuilles ont les colonnes requises : ${quoted(sheets)}. Choisissez-en une avec --sheet.`,

  "quote-unclosed": () =>
    "Un guillemet de cette ligne n’est jamais refermé, ou ne l’est que sur une ligne suivante. Retirez-le, ou doublez-le dans une cellule entre guillemets.",
  "line-too-long": () =>
    "Cette ligne dépasse la limite de 1 Mio par ligne ou par cellule. Vérifiez que le fichier est un tableau et exportez-le de nouveau.",
  "too-many-rows": () =>
    `Le nombre de lignes dépasse la limite de ${count(LIMITS.rows)} par exécution. Additionnez les lignes de chaque lot ou traitez un membre à la fois.`,
  "too-many-columns": () =>
    `Le nombre de colonnes dépasse la limite de ${count(LIMITS.columns)}. Ne gardez que les colonnes utiles.`,
  "column-missing": ({ fields, headers }) =>
    `Aucune colonne trouvée pour : ${list(fields.map(fieldName))}. Les en-têtes sont ${quoted(headers)}. Renommez la colonne ou désignez-la avec --column ${fields[0]}="EN-TÊTE"${fields[0] === "quantity" ? " (ou long= et short=)" : ""}${fields.includes("member") ? "; pour le fichier d’un seul membre, --member ID suffit" : ""}.`,
  "column-twice": ({ field, headers }) =>
    `Plusieurs colonnes pourraient donner le champ ${fieldName(field)} : ${quoted(headers)}. Retirez-en une ou renommez-la${new Set(headers).size > 1 ? `, ou choisissez avec --column ${field}="EN-TÊTE"` : ""}.`,
  "column-not-found": ({ field, header }) =>
    `Aucun fichier ayant un champ ${fieldName(field)} n’a de colonne intitulée ${quote(header)}. Corrigez --column.`,
  "column-ignored": ({ field, header }) =>
    `Cette colonne a été ignorée, mais ressemble au champ ${fieldName(field)} et changerait le résultat. Si c’est le cas, ${naming(field, header)}; sinon, retirez-la.`,
  "column-of-sides": ({ header }) =>
    `Cette colonne ne contient que des mots comme acheteur et vendeur. L’ignorer changerait les positions vendeur en positions acheteur. Si elle donne le sens, ${naming("side", header)}; sinon, retirez-la.`,
  "column-of-directions": ({ header }) =>
    `Cette colonne ne contient que des mots comme verser et recevoir. Si elle donne leur signe aux montants, ${naming("direction", header)}; sinon, retirez-la.`,
  "row-above-header": ({ value }) =>
    `Cette ligne, pour ${quote(value)}, se trouve au-dessus de l’en-tête, où ne vont que les titres. Remontez l’en-tête.`,
  "title-date": ({ value, date: day }) =>
    `Le titre indique ${quote(value)}, mais les lignes, non datées, ont été prises pour celles du ${day}. Vérifiez que c’est le fichier du bon jour.`,
  "row-width": ({ expected, found, value }) =>
    `L’en-tête a ${expected} cellules et cette ligne en a ${found} : ${quote(value)}. ${found > expected ? "Une virgule dans un nombre ou un nom a peut-être scindé une cellule : mettez celle-ci entre guillemets ou enregistrez avec des points-virgules" : "Complétez la ligne, ou retirez-la si ce ne sont pas des données"}.`,
  "total-disagrees": ({ stated, counted }) =>
    `Le total indique ${number(stated.toFixed())}, mais les lignes qui le précèdent donnent ${number(counted.toFixed())}. Des lignes ont pu être perdues ou filtrées : exportez le fichier de nouveau, ou retirez cette ligne si elle totalise autre chose.`,
  "total-or-holding": ({ value }) =>
    `${quote(value)} peut être un identifiant ou un total : sa ligne porte un contrat, et ses chiffres sont les sommes de lignes qui la précèdent. Retirez-la s’il s’agit d’un total; sinon, placez-la en tête.`,

  "cell-empty": ({ field }) =>
    `Le champ ${fieldName(field)} est vide. Remplissez-le à chaque ligne; une cellule fusionnée compte comme vide.`,
  "id-invalid": ({ value }) =>
    `${quote(value)} contient un caractère de contrôle, ou est une erreur ou une date de tableur. Saisissez l’identifiant de nouveau, comme texte.`,
  "id-scientific": ({ value }) =>
    `${quote(value)} est un long identifiant qu’Excel a mis en notation scientifique, et ses chiffres sont perdus. Exportez de nouveau, la colonne étant du texte.`,
  "id-too-long": ({ value }) =>
    `${quote(value)} dépasse la limite de ${LIMITS.idLength} caractères. Vérifiez qu’il s’agit de la bonne colonne.`,
  "id-lookalike": ({ value, other }) =>
    `${quote(value)} et ${quote(other)} ne diffèrent que par les zéros de tête, la casse ou le type d’espace, et restent distincts. S’ils ne font qu’un, écrivez-les de la même façon.`,
  "id-like-total": ({ value }) =>
    `${quote(value)} a été lu comme un identifiant, car sa ligne porte un contrat. S’il s’agit d’un total, retirez la ligne.`,
  "number-invalid": ({ value }) => `${quote(value)} n’est pas un nombre. Écrivez-le en chiffres, comme 1250 ou 95,395.`,
  "number-ambiguous": ({ value }) =>
    `Dans ${quote(value)}, le séparateur peut marquer les décimales ou les milliers, et le fichier ne permet pas de trancher. Donnez --decimal-mark , ou --decimal-mark . ou écrivez le nombre sans séparateur.`,
  "date-invalid": ({ value }) => `${quote(value)} n’est pas une date. Écrivez-la sous la forme 2024-04-26.`,
  "date-ambiguous": ({ value }) =>
    `Dans ${quote(value)}, l’ordre du jour, du mois et de l’année est incertain, et la colonne ne permet pas de trancher. Écrivez les dates sous la forme 2024-04-26.`,
  "word-invalid": ({ value, allowed }) =>
    `${quote(value)} n’est pas compris ici. Écrivez l’un de ces mots : ${list(allowed)}.`,

  "contract-unreadable": ({ value, valid }) =>
    `${quote(value)} ressemble à un contrat BAX ou CRA, mais son mois est illisible.${suggestion(value, valid)} Si le mois a sa propre colonne, désignez-la avec --column month="EN-TÊTE".`,
  "contract-unlisted": ({ value, name, valid }) =>
    `${quote(value)}${value === name ? "" : `, lu comme ${name},`} ne figure pas parmi les mois inscrits dans les modalités de conversion. Le symbole valide le plus proche est ${nearestSymbol(name, valid)}.`,
  "contract-expired": ({ value, name, expiry, valid }) =>
    `${quote(value)} est échu depuis le ${date(expiry)}, avant la date des prix. Vérifiez l’année : le symbole valide le plus proche est ${nearestSymbol(name, valid)}.`,
  "contract-unknown": ({ value }) =>
    `${quote(value)} n’est pas un contrat connu de cet outil. Corrigez-le, ou ajoutez --allow-unknown pour l’inscrire comme non converti.`,
  "contract-like-future": ({ value }) =>
    `${quote(value)} a été inscrit comme inconnu et non converti, bien qu’il mentionne BAX ou CRA. S’il s’agit d’un de ces contrats à terme, écrivez-le comme BAXU24.`,
  "contract-conflict": ({ value, first, second }) =>
    `${quote(value)} fait de cette ligne un ${printable(second)}, mais une autre colonne en fait un ${printable(first)}. Corrigez l’une des deux.${craReminder(second)}`,
  "month-invalid": ({ value }) => `${quote(value)} n’est pas un mois de contrat. Écrivez 2024-09 ou sept. 2024.`,
  "month-ambiguous": ({ value }) =>
    `${quote(value)} peut être un jour ou bien un mois et une année : Excel transforme ainsi les mois comme mars-25. Écrivez le mois comme texte, sous la forme AAAA-MM; si la colonne contient des dates d’échéance, désignez-la avec --column expiry="EN-TÊTE".`,
  "expiry-bare-month": ({ value }) =>
    `${quote(value)} n’est qu’un mois, et un CRA échoit trois mois après le mois de son nom. Donnez la date d’échéance complète, ou ajoutez --column month="EN-TÊTE" s’il s’agit du mois du contrat.`,
  "expiry-invalid": ({ value, product }) =>
    `Aucun ${product} n’échoit le ${quote(value)}. Donnez la date d’échéance ou le symbole.`,
  "cdor-swap-future": ({ value }) =>
    `${quote(value)} est un contrat à terme sur swap fondé lui aussi sur le taux CDOR. Il n’est pas converti ici : suivez l’avis de la Bourse à son sujet.`,

  "no-positions": () => "Le fichier a un en-tête, mais aucune position. Exportez-le de nouveau.",
  "member-absent": ({ member, present }) =>
    `Les positions n’ont aucune ligne pour le membre ${quote(member)}. Elles concernent ${quoted(present)}. Corrigez --member, sans oublier les zéros de tête.`,
  "too-many-members": () =>
    `Le nombre de membres dépasse la limite de ${count(LIMITS.members)}. Vérifiez que les colonnes du membre et du compte ne sont pas interverties.`,
  "quantity-fraction": ({ value }) =>
    `${quote(value)} n’est pas un nombre entier de contrats. Corrigez-le; si son séparateur marque les milliers, retirez-le.`,
  "quantity-too-large": ({ value }) =>
    `${quote(value)} dépasse la limite de ${count(LIMITS.contractsPerRow)} contrats par ligne. Vérifiez que la colonne est une quantité, et non un montant.`,
  "quantity-negative-long": ({ value }) =>
    `${quote(value)} est négatif du côté acheteur. Inscrivez-le du côté vendeur ou retirez le signe.`,
  "quantity-mixed-signs": ({ value, otherLine }) =>
    `La position vendeur ${quote(value)} n’a pas le même signe que celle de la ligne ${otherLine}. Écrivez-les toutes en positif ou toutes en négatif.`,
  "quantity-contradiction": ({ value }) =>
    `${quote(value)} contredit les positions acheteur et vendeur de la ligne. Corrigez le chiffre erroné, ou retirez les colonnes qui ne sont pas la position.`,
  "netting-conflict": ({ account, otherFile, otherLine }) =>
    `Le compte ${quote(account)} a un autre mode de compensation à la ligne ${otherLine} de ${quote(otherFile)}. Un compte est brut ou net partout : corrigez l’une des lignes.`,
  "netting-unstated": ({ account, contract }) =>
    `Le compte ${quote(account)} est à la fois acheteur et vendeur de ${contract}, et a été traité comme brut. Précisez-le dans une colonne « compensation » ou avec --netting.`,
  "row-repeated": ({ otherFile, otherLine }) =>
    `Cette ligne répète exactement la ligne ${otherLine} de ${quote(otherFile)}. Les deux ont été comptées : retirez-en une s’il s’agit d’un doublon.`,
  "trade-price-ignored": ({ date: day }) =>
    `Ce lot a été négocié le ${day} et son prix n’a pas été lu : toute évaluation à la valeur de marché part donc du règlement précédent. Mettez le prix des lots de ce jour, et d’eux seuls, dans une colonne previous_price.`,
  "book-dates": ({ date: day, other }) =>
    `Les positions sont datées du ${other} et du ${day}. Ne gardez qu’un jour; s’il s’agit de dates d’opération, intitulez la colonne « date d’opération ».`,
  "book-date-wrong": ({ date: day, expected }) =>
    `Les positions sont datées du ${day}, et la conversion est celle du ${expected}. Exportez les positions de ce jour-là, ou faites une simulation avec dry-run.`,

  "no-prices": () => "Le fichier ne contient aucun prix. Exportez-le de nouveau.",
  "price-date-absent": ({ date: day, present }) =>
    `Il n’y a aucun prix pour le ${day}. Les dates présentes sont ${list(present.toReversed())}. Ajoutez les prix de ce jour, ou simulez l’une de ces dates avec --price-date.`,
  "price-undated": ({ date: day }) =>
    `Ces prix ne sont pas datés, et ont été pris pour ceux du ${day}. Ajoutez une colonne de date pour en être sûr.`,
  "price-missing": ({ cra, bax, date: day }) =>
    `Il n’y a pas de prix de règlement pour ${cra} le ${day}, alors que ${bax} est détenu. Ajoutez-le aux prix.`,
  "price-conflict": ({ contract, price: found, other, otherFile, otherLine }) =>
    `${contract} vaut ${price(found)} ici, mais ${price(other)} le même jour à la ligne ${otherLine} de ${quote(otherFile)}. Retirez le prix erroné.`,
  "price-range": ({ value }) =>
    `${quote(value)} n’est pas un prix compris entre 80 et 105. Vérifiez la colonne et le séparateur décimal.`,
  "price-like-rate": ({ value, price: meant }) =>
    `${quote(value)} ressemble à un taux, et non à un prix compris entre 80 et 105. Le prix vaut 100 moins le taux, soit ${price(meant)} : exportez les prix de règlement.`,
  "price-decimals": ({ value }) =>
    `${quote(value)} a plus de quatre décimales. Utilisez le prix tel qu’il a été publié ou négocié.`,
  "price-off-grid": ({ value, tick }) =>
    `${quote(value)} n’est pas un multiple de l’échelon de ${number(tick.toFixed())}. Comparez-le au prix de la Bourse.`,
  "price-jump": ({ contract, price: found, previous }) =>
    `${contract} ressort à ${price(found)}, à plus de 0,25 de son prix de règlement précédent de ${price(previous)}. Vérifiez que des prix BAX n’ont pas été donnés comme prix CRA.`,
  "previous-date-stale": ({ date: day, expected }) =>
    `Les derniers prix BAX antérieurs sont du ${day}, et non du jour de semaine précédent, le ${expected}. Ajoutez les prix de ce jour.`,
  "previous-price-missing": ({ contract, lots, member, account }) =>
    `${contract} n’a pas de prix précédent pour ${count(lots)} ${lots === 1 ? "lot" : "lots"}, à commencer par le compte ${quote(account)} du membre ${quote(member)}, alors que d’autres lots en ont un. Ajoutez les prix de règlement BAX de la veille, ou retirez tous les prix précédents pour omettre l’évaluation à la valeur de marché.`,

  "risk-not-span": () =>
    "Ce n’est pas un fichier de grille de risques SPAN : il ne commence pas par un enregistrement 0. Donnez le fichier quotidien tel qu’il a été reçu, décompressé.",
  "risk-format": ({ format }) =>
    `Ce fichier de grille de risques est au format SPAN ${quote(format)}. Seul le format étendu non condensé, U2, est lu : demandez celui-là.`,
  "risk-intraday": () =>
    "Ce fichier de grille de risques est intrajournalier, et ses prix ne sont pas des prix de règlement. Utilisez celui de fin de journée.",
  "risk-record-short": ({ record, from, to }) =>
    `L’enregistrement ${record} s’arrête avant la fin des colonnes ${from}–${to}. Téléchargez le fichier de nouveau.`,
  "risk-record-malformed": ({ record, from, to, value }) =>
    `L’enregistrement ${printable(record)} ne peut pas contenir ${quote(value)} aux colonnes ${from}–${to}. Téléchargez le fichier de nouveau, sans l’enregistrer dans un éditeur.`,
  "risk-record-missing": ({ record, subject }) =>
    `${subject} n’a pas d’enregistrement ${record}; son échelle, son mois ou son prix est donc incertain. Le fichier est peut-être tronqué : téléchargez-le de nouveau.`,
  "risk-record-conflict": ({ record, subject, otherLine }) =>
    `L’enregistrement ${`${printable(record)} ${subject}`.trim()} contredit celui de la ligne ${otherLine}. Donnez le fichier de chaque jour séparément, tel qu’il a été reçu.`,
  "risk-prices-differ": ({ contract, first, second }) =>
    `${contract} vaut ${price(first)} dans l’enregistrement 81 et ${price(second)} dans l’enregistrement 82. Demandez à la CDCC lequel fait foi et donnez les prix dans un tableau.`,
  "risk-no-bax": () => "Le fichier ne contient aucun contrat à terme BAX. Vérifiez qu’il provient de la CDCC.",
  "risk-months-absent": ({ contracts }) =>
    `Le fichier ne dit rien de ${list(contracts)} ni des CRA correspondants; ces mois n’ont donc pas été vérifiés. Assurez-vous qu’il est complet.`,
  "risk-check-failed": (facts) => `${compared(facts)}. Signalez-le à la CDCC avant de charger ce fichier.`,

  "received-no-kind": ({ headers }) =>
    `Les colonnes ${quoted(headers)} ne sont pas celles d’opérations, de rajustements en espèces, d’évaluations, de positions ou de prix. Renommez-les ou désignez-les avec --column.`,
  "received-not-comparable": () =>
    "Ce fichier d’exécution ne contient rien à comparer. Donnez les opérations, les rajustements, les évaluations, positions-after ou les prix, ou le dossier entier.",
  "received-nothing": () =>
    "Aucune ligne reçue n’a pu être comparée; rien n’est donc prouvé. Vérifiez --received; les évaluations ne se comparent que s’il y a des prix précédents.",
  "marks-not-computed": () =>
    "--kinds exige les évaluations à la valeur de marché, mais aucun prix précédent ne permet de les calculer. Ajoutez les prix de règlement BAX de la veille, ou retirez mark-to-market de --kinds.",
  "received-one-trade-kind": ({ absent }) =>
    `Aucune opération ${absent === "opening" ? "d’ouverture" : "de liquidation"} n’a été reçue; elles n’ont donc pas été comparées. Ajoutez-les ou exigez-les avec --kinds.`,
  "received-other-members": ({ rows, member }) =>
    `${count(rows)} ${rows === 1 ? "ligne n’est pas du" : "lignes ne sont pas du"} membre ${quote(member)} et ${rows === 1 ? "a été écartée" : "ont été écartées"}. Retirez --member pour les voir comme écarts.`,
  "amount-contradiction": ({ value, direction }) =>
    `${quote(value)} marqué ${quote(direction)} se contredit. Corrigez l’un ou l’autre, ou vérifiez --received-sign : credit vise un fichier où un montant positif est reçu.`,
  "amount-mixed-signs": ({ value, otherLine }) =>
    `${quote(value)} et le montant de la ligne ${otherLine} vont dans le même sens avec des signes opposés. Signez tous les montants, ou aucun.`,

  "control-failed": (facts) =>
    `${controlNames[facts.control]} : ce n’est pas le cas pour ${
      facts.control === "market-balanced"
        ? `${facts.subject}, avec ${number(facts.expected)} du côté acheteur et ${number(facts.found)} du côté vendeur; écart ${number(decimal(facts.found).minus(facts.expected).abs().toFixed())}. Vérifiez que les positions de tous les membres y sont; pour une partie du marché, utilisez dry-run`
        : `${compared(facts)}${facts.control === "published-price" ? ". Comparez les prix CRA et BAX à ceux de la Bourse" : ""}`
    }.`,
  "fingerprint-differs": ({ expected, found }) =>
    `L’empreinte est ${found}, et non ${expected} comme prévu. Les données ou les options diffèrent de celles qui ont été approuvées : refaites la simulation et comparez.`,
  "breaks-found": (facts) =>
    `Ce qui a été reçu diffère des positions : ${count(facts.count)} ${facts.count === 1 ? "écart" : "écarts"}. Le sommaire donne chaque cause et la marche à suivre.`,
  "folder-occupied": () =>
    "Quelque chose s’y trouve déjà, et ce n’est pas le dossier achevé de cette même exécution. Rien n’est jamais écrasé : donnez un nouveau dossier à --out.",
  "folder-touched": () =>
    "Le dossier d’une exécution antérieure s’y trouve, et des fichiers y ont été modifiés, ajoutés ou retirés. Il n’est jamais écrasé : déplacez-le ou donnez un nouveau dossier à --out.",
  "folder-not-ours": () =>
    "Ce n’est pas le dossier d’une exécution ou d’un membre : il n’a ni manifest.json ni SHA256SUMS. Nommez le dossier qui les contient.",
  "format-newer": ({ version }) =>
    `Le dossier est au format ${version}, d’une version ultérieure. Mettez bax-cra à niveau pour le vérifier.`,
  "verify-changed": () => "Le fichier a changé depuis son écriture. Redemandez le dossier à sa source.",
  "verify-missing": () => "Le fichier est manquant. Redemandez le dossier à sa source.",
  "verify-added": () => "Ceci a été ajouté après l’exécution. Sortez-le du dossier.",
  "verify-malformed": () =>
    "Ce contenu n’est pas tel que bax-cra l’écrit : le fichier a été modifié. Redemandez le dossier à sa source.",
  "verify-manifest": ({ key }) =>
    `La clé ${quote(key)} du manifeste ne concorde pas avec les fichiers. Redemandez le dossier à sa source.`,
  "verify-figures": () =>
    "Le fichier n’est pas celui que donnent les positions, les prix et les modalités du dossier : quelque chose a été modifié. Redemandez le dossier à sa source.",

  "system-failed": ({ code, detail }) =>
    `${SYSTEM_CAUSES[code] ?? "Le système a échoué"} (${printable(detail)}). Corrigez la cause et relancez la même commande.`,
  interrupted: () => "Interrompu. Rien n’a été écrit : relancez la même commande.",
  "internal-error": ({ detail }) =>
    `bax-cra a échoué à cause d’une défaillance interne (${printable(detail)}). Veuillez la signaler avec la commande et ses fichiers.`,
};
