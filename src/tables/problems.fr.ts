import { LIMITS } from "../shared/limits.js";
import { FRENCH_FORMATS } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { ForeignFormat, TableFacts } from "./problems.js";
import { looksOverpunched } from "./values/coded-figures.js";

const { count, list, number, quote, quoted } = FRENCH_FORMATS;

const MIB = LIMITS.fileBytes / 2 ** 20;

const SAVE_AS = "Enregistrez le tableau en CSV ou dans un simple classeur .xlsx.";

const FORMATS: Record<ForeignFormat, string> = {
  pdf: "est un PDF. Demandez le tableau en CSV, ou enregistrez le PDF en texte avec sa mise en page, qui se lit comme un rapport imprimé.",
  json: `est du JSON, et non un tableau. S’il a été téléchargé, choisissez sa version CSV. ${SAVE_AS}`,
  tar: "est une archive tar (.tar ou .tar.gz). Décompressez-la, et fournissez son contenu.",
  nested: "est une archive dans une archive. Décompressez-la et fournissez le tableau qu’elle contient.",
  protected:
    "est un classeur verrouillé, par mot de passe ou seulement contre les modifications. Enregistrez-en une copie sans protection, ou en CSV.",
  document: `est un document bureautique, mais pas un classeur. ${SAVE_AS}`,
  markup: `est un document HTML ou XML sans tableau lisible. ${SAVE_AS}`,
  binary: `n’est pas du texte. ${SAVE_AS}`,
};

const NEVER_CALCULATED =
  "Cette cellule contient une formule qui n’a jamais été calculée. Ouvrez le classeur dans un tableur, recalculez-le en entier, puis enregistrez-le.";

export const tableMessages: Messages<TableFacts> = {
  "file-missing": () => "Ce fichier ou dossier n’existe pas. Vérifiez le nom.",
  "file-unreadable": ({ cause }) =>
    cause === "EBUSY"
      ? "Le fichier est ouvert dans un autre programme, comme Excel. Fermez-le et réessayez."
      : cause === "chosen"
        ? "Le fichier est verrouillé, ou il a été modifié ou déplacé depuis sa sélection. Fermez-le dans Excel ou tout autre programme, puis choisissez-le de nouveau."
        : `Impossible d’ouvrir le fichier (${cause}). Vérifiez ses droits d’accès et fermez-le dans tout autre programme.`,
  "file-empty": () => "Le fichier est vide. Exportez-le de nouveau.",
  "file-format": ({ format }) => `Ce fichier ${FORMATS[format]}`,
  "file-too-large": () => `Le fichier dépasse la limite de ${MIB} Mio. Retirez les colonnes inutiles ou scindez-le.`,
  "encoding-invalid": ({ encoding }) =>
    `Le fichier n’est pas du ${encoding} valide : il est endommagé ou tronqué. Exportez-le de nouveau.`,
  "encoding-guessed": ({ value }) => [
    `Le fichier n’est pas en UTF-8; il a été lu en Windows-1252, ce qui donne ${quote(value)}.`,
    "Si c’est exact, indiquez que c’est bien son encodage. Sinon, choisissez-en un autre.",
    "Si c’est inexact, nommez l’encodage avec --encoding.",
  ],
  "sheet-missing": ({ wanted, present }) => [
    "",
    `Le classeur n’a pas de feuille ${quoted(wanted)} avec les colonnes requises. Choisissez une autre feuille.`,
    `Aucun classeur n’a de feuille ${quoted(wanted)} contenant les colonnes requises. ${present.length > 0 ? `Les feuilles sont ${quoted(present)}. Corrigez` : "Retirez"} --sheet.`,
  ],
  "sheet-ambiguous": ({ sheets, takesOne }) => [
    `Plusieurs feuilles ont les colonnes requises : ${quoted(sheets)}.`,
    "Choisissez celles qu’il faut lire.",
    takesOne
      ? "Ce type de fichier n’a qu’un tableau. N’en nommez qu’une."
      : "Nommez chaque feuille à lire avec --sheet.",
  ],
  "sheets-all-ignored": () => [
    "Toutes les feuilles qui contiennent quelque chose sont exclues.",
    "Choisissez une feuille à lire.",
    'Nommez celle qu’il faut lire avec --sheet, ou retirez-la de "ignoreSheets" dans le profil.',
  ],
  "quote-unclosed": ({ hasTextAfter }) =>
    hasTextAfter
      ? 'Une cellule de cette ligne a du texte après son guillemet fermant, comme "A"B. Mettez toute la cellule entre guillemets, et doublez ceux qu’elle contient.'
      : "Un guillemet de cette ligne n’est jamais refermé, ou ne l’est que sur une ligne suivante. Retirez-le, ou doublez-le dans une cellule entre guillemets.",
  "line-too-long": () =>
    "Cette ligne dépasse la limite de 1 Mio par ligne ou par cellule. Vérifiez que le fichier est un tableau et exportez-le de nouveau.",
  "too-many-rows": () =>
    `Le nombre de lignes dépasse la limite de ${count(LIMITS.rows)} par exécution. Additionnez les lignes de chaque lot ou traitez un membre à la fois.`,
  "too-many-columns": () =>
    `Le nombre de colonnes dépasse la limite de ${count(LIMITS.columns)}. Ne gardez que les colonnes utiles.`,
  "row-above-header": ({ value }) =>
    `Cette ligne, pour ${quote(value)}, se trouve au-dessus de l’en-tête, où ne vont que les titres. Remontez l’en-tête.`,
  "figure-cut": ({ value }) =>
    `Le fichier s’arrête avant la fin de la colonne, dans ${quote(value)}. Son dernier nombre a peut-être perdu des chiffres. Exportez de nouveau le rapport.`,
  "row-width": ({ expected, found, value }) => [
    `L’en-tête a ${expected} cellules et cette ligne en a ${found} : ${quote(value)}.`,
    found > expected
      ? "Une virgule dans un nombre ou un nom a peut-être scindé une cellule : exportez le fichier avec cette cellule entre guillemets, ou avec des points-virgules."
      : "Si elle est tronquée, exportez le fichier de nouveau. Si ce ne sont pas des données, écartez la ligne.",
    `${found > expected ? "Une virgule dans un nombre ou un nom a peut-être scindé une cellule : mettez celle-ci entre guillemets ou enregistrez avec des points-virgules" : 'Si elle est tronquée, exportez le fichier de nouveau. Si ce ne sont pas des données, inscrivez-la sous "skip" dans un profil'}.`,
  ],
  "total-disagrees": ({ stated, counted }) => [
    `Le total indique ${number(stated.toFixed())}, mais les lignes qui le précèdent donnent ${number(counted.toFixed())}.`,
    "Des lignes ont pu être perdues ou filtrées : exportez le fichier de nouveau. Si cette ligne totalise autre chose, indiquez que le fichier n’a pas de lignes de total, et excluez-la d’après sa valeur.",
    `Des lignes ont pu être perdues ou filtrées : exportez le fichier de nouveau, ou, si cette ligne totalise autre chose, écartez-la dans un profil avec "totals": false et "drop".`,
  ],
  "id-invalid": ({ value }) =>
    value === "#FORMULA"
      ? NEVER_CALCULATED
      : `${quote(value)} contient un caractère de contrôle, ou est une erreur ou une date de tableur. Saisissez l’identifiant de nouveau, comme texte.`,
  "id-scientific": ({ value }) =>
    `${quote(value)} est un long identifiant qu’Excel a mis en notation scientifique, et ses chiffres sont perdus. Exportez de nouveau, la colonne étant du texte.`,
  "id-too-long": ({ value }) =>
    `${quote(value)} dépasse la limite de ${LIMITS.idLength} caractères. Vérifiez qu’il s’agit de la bonne colonne.`,
  "number-invalid": ({ value }) =>
    value === "#FORMULA"
      ? NEVER_CALCULATED
      : looksOverpunched(value)
        ? [
            `${quote(value)} n’est pas un nombre.`,
            "Si son dernier caractère porte le signe, indiquez-le dans les valeurs de sa colonne.",
            'Si son dernier caractère porte le signe, indiquez "overpunch": true dans un profil.',
          ]
        : [
            `${quote(value)} n’est pas un nombre.`,
            "Écrivez-le en chiffres, comme 1250 ou 95,395, ou indiquez ce qu’il représente.",
            'Écrivez-le en chiffres, comme 1250 ou 95,395, ou indiquez ce qu’il représente sous "values" dans un profil.',
          ],
  "number-ambiguous": ({ value }) => [
    `Dans ${quote(value)}, le séparateur peut marquer les décimales ou les milliers, et le fichier ne permet pas de trancher.`,
    "Choisissez le séparateur décimal.",
    "Donnez --decimal-mark , ou --decimal-mark . ou écrivez le nombre sans séparateur.",
  ],
  "date-invalid": ({ value }) => `${quote(value)} n’est pas une date. Écrivez-la sous la forme 2024-04-26.`,
  "date-ambiguous": ({ value }) => [
    `Dans ${quote(value)}, l’ordre du jour, du mois et de l’année est incertain, et la colonne ne permet pas de trancher.`,
    "Choisissez l’ordre des dates.",
    `Indiquez-le dans un profil, avec "dateOrder": "dmy", "mdy" ou "ymd".`,
  ],
  "word-invalid": ({ value, allowed }) =>
    allowed.includes("CAD")
      ? [
          `La devise est ${quote(value)}, et seuls les dollars canadiens peuvent être comparés. Excluez les lignes en d’autres devises.`,
          "Si votre système désigne ainsi le dollar canadien, indiquez-le.",
          'Si votre système désigne ainsi le CAD, indiquez-le sous "values" dans un profil.',
        ]
      : [
          `${quote(value)} n’est pas compris ici.`,
          "Indiquez ce qu’il veut dire.",
          `Il faut l’un de ces mots : ${list(allowed)}. Indiquez lequel il représente sous "values" dans un profil.`,
        ],
  "second-table": ({ table, line }) => [
    `Un autre tableau commence ici, sous un nouvel en-tête. C’est le tableau ${table} du fichier, et la ligne ${line} appartient à un tableau précédent.`,
    "Choisissez le tableau à lire.",
    `Indiquez lequel lire avec la clé "table" d’un profil, que bax-cra inspect --save-profile ébauche, ou retirez l’autre.`,
  ],
  "row-count-disagrees": ({ stated, counted }) => [
    `Le fichier annonce ${quote(stated)} lignes, mais il y en a ${count(counted)}. Des lignes ont pu être perdues ou ajoutées : exportez le fichier de nouveau.`,
    "Si cette ligne compte autre chose, indiquez qu’il n’y a pas de compte final des lignes.",
    'Si cette ligne compte autre chose, indiquez "trailers": false dans un profil.',
  ],
  "row-count-doubtful": ({ stated, counted }) =>
    `L’enregistrement de fin compte ${quote(stated)} lignes, et il y en a ${count(counted)} de données. Ce n’est exact que s’il compte aussi l’en-tête et lui-même. Si c’est le cas, retirez-le; sinon, exportez le fichier de nouveau.`,
  "trailer-total-disagrees": ({ value }) =>
    `L’enregistrement de fin donne le total ${quote(value)}, et aucune colonne n’a cette somme. Des lignes ont pu être modifiées : exportez le fichier de nouveau, ou retirez cet enregistrement s’il totalise autre chose.`,
  "cell-merged": ({ value }) =>
    `${quote(value)} est dans une cellule fusionnée; ce chiffre peut donc valoir pour chaque ligne ou être partagé entre elles. Annulez la fusion et donnez à chaque ligne son chiffre.`,
  "rows-after-trailer": () =>
    "Cette ligne termine un tableau, mais d’autres lignes la suivent, et elles ont été lues aussi. S’il s’agit d’une seconde exportation des mêmes chiffres, retirez l’une des deux. Sinon, retirez cette ligne.",
  "table-in-one-column": ({ value }) =>
    `Chaque ligne tient dans une seule cellule, comme ${quote(value)}. Un tableur a ouvert le tableau en une seule colonne et l’a enregistré ainsi. Donnez le fichier tel qu’il a été exporté, ou répartissez la colonne avec Données, Convertir.`,
  "record-length": ({ expected, found }) =>
    `Cet enregistrement a ${count(found)} caractères, et les autres en ont ${count(expected)}. Il est tronqué, ou ses champs sont décalés : exportez le fichier de nouveau.`,
  "decimal-mark-unexpected": ({ value, field, decimals }) => [
    `${quote(value)} a un séparateur décimal, alors que cette colonne est censée l’omettre et avoir ${decimals} ${decimals < 2 ? "décimale implicite" : "décimales implicites"}.`,
    "Corrigez la cellule, ou retirez les décimales implicites.",
    `Corrigez la cellule, ou retirez ${field} de "impliedDecimals" dans le profil.`,
  ],
  "cut-crossed": ({ value }) => [
    `Cette ligne ne suit pas les colonnes du rapport : ${quote(value)}.`,
    "Si ses colonnes se touchent, déplacez les coupures. Si ce ne sont pas des données, écartez la ligne.",
    `Si ses colonnes se touchent, indiquez où chacune commence sous "columnStarts" dans un profil. Si ce ne sont pas des données, inscrivez-la sous "skip".`,
  ],
  "heading-differs": ({ value, stated }) => [
    `Cette ligne annonce les lignes de ${quote(value)}, alors que toutes devaient être celles de ${quote(stated)}.`,
    "Retirez la valeur donnée à toutes les lignes, et chaque groupe aura la sienne.",
    `Retirez --account, ou la clé "set" du profil, et chaque groupe aura le sien.`,
  ],
  "footer-trouble": ({ value }) => [
    `Le pied de page indique ${quote(value)}; le rapport est donc peut-être incomplet.`,
    "Exportez-le de nouveau, ou écartez cette ligne si elle est sans conséquence.",
    `Exportez-le de nouveau, ou inscrivez cette ligne sous "skip" dans un profil si elle est sans conséquence.`,
  ],
  "page-missing": ({ page, of }) =>
    `Le rapport compte ${count(of)} pages, et aucun fichier ne contient la page ${count(page)}. Exportez-les toutes.`,
  "row-hidden": () => [
    "Cette ligne a été lue bien qu’elle soit masquée, ou sur une feuille masquée.",
    "Affichez-la si elle compte. Sinon, excluez-la d’après l’une de ses valeurs, ou choisissez une autre feuille.",
    "Affichez-la si elle compte, et supprimez-la sinon; ou choisissez les lignes avec --where, ou la feuille avec --sheet.",
  ],
};
