import { decimal } from "../../shared/money.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Advised, Messages } from "../../shared/wording/messages.js";
import { compared } from "../../tables/phrases.fr.js";
import { controlNames } from "../outputs/words.fr.js";
import type { FoundInstead, ResultFacts } from "./problems.js";

const { count, figures, list, number, quote } = FRENCH_FORMATS;

function failure(facts: ResultFacts["control-failed"]): [fact: string, advice: string] {
  const { control, subject, expected, found } = facts;
  if (control === "market-balanced")
    return [
      `${subject}, avec ${number(expected)} en position acheteur et ${number(found)} en position vendeur; écart ${number(decimal(found).minus(expected).abs().toFixed())}`,
      "Vérifiez que les positions de tous les membres y sont. Une partie du marché peut être simulée, mais pas comme s’il s’agissait du tout.",
    ];
  if (control === "cleared-positions")
    return [
      `${subject}, avec ${figures(found)} dans vos positions et ${figures(expected)} à la chambre de compensation`,
      "Cherchez une opération tardive, un transfert ou une cession, et vérifiez que les deux fichiers sont du même jour.",
    ];
  if (control === "open-interest")
    return [
      `${subject}, avec ${figures(found)} convertis et ${expected ? `un intérêt en cours de ${number(expected)}` : "aucun intérêt en cours donné pour ce jour"}`,
      "Vérifiez que les positions de tous les membres y sont et que les deux fichiers sont du même jour.",
    ];
  return [compared(facts), control === "published-price" ? "Comparez les prix CRA et BAX à ceux de la Bourse." : ""];
}

function notOurs(facts: FoundInstead): string | Advised {
  switch (facts.found) {
    case "several":
      return `Il y a ici ${count(facts.names.length)} archives ou dossiers : ${list(facts.names.map(quote), 5)}. Donnez-en un seul à la fois.`;
    case "extra":
      return `Quelque chose a été ajouté à côté du dossier ${quote(facts.name)}, et aucune empreinte ne le couvre : ${list(facts.extra.map(quote), 5)}. Donnez ce dossier seul, ou redemandez l’archive à sa source.`;
    case "key":
      return [
        `${quote(facts.name)} est une clé, et non un dossier à vérifier.`,
        "Donnez seulement le dossier ou son archive zip, et mettez la clé publique dans sa propre case.",
        "Nommez le dossier ou son archive zip, et donnez la clé publique avec --key.",
      ];
    case "archive":
      return `L’archive ${quote(facts.name)} est ici, mais pas le dossier d’une exécution. Donnez cette archive seule.`;
    case "nothing":
      return "Ce n’est pas le dossier d’une exécution ou d’un membre : il n’a ni manifest.json ni SHA256SUMS. Nommez le dossier qui les contient.";
  }
}

export const resultMessages: Messages<ResultFacts> = {
  "control-failed": (facts) => {
    const [fact, advice] = failure(facts);
    if (facts.control === "cleared-positions")
      return [`Vos positions diffèrent de celles de la chambre de compensation pour ${fact}.`, advice];
    return [`${controlNames[facts.control]} : ce n’est pas le cas pour ${fact}.`, advice];
  },
  "fingerprint-differs": ({ expected, found }) =>
    `L’empreinte est ${found}, et non ${expected} comme prévu. Les données ou les options diffèrent de celles qui ont été approuvées. Pour voir ce qui a changé, lancez bax-cra dry-run --whole-market --out NOUVEAU avec les mêmes fichiers et options, sauf --expect, puis bax-cra compare APPROUVÉ NOUVEAU, où APPROUVÉ est le dossier de la simulation.`,
  "folder-not-ours": notOurs,
  "format-newer": ({ version }) =>
    `Le dossier est au format ${version}, d’une version ultérieure. Mettez bax-cra à niveau pour le vérifier.`,
  "verify-changed": () => "Le fichier a changé depuis son écriture. Redemandez le dossier à sa source.",
  "verify-line-ends": (facts) =>
    `Les fins de ligne sont devenues celles de Windows (CRLF) dans ${count(facts.count)} des fichiers, comme le fait git ou un transfert en mode texte. Redemandez le dossier, sous forme d’archive zip.`,
  "verify-missing": () => "Le fichier est manquant. Redemandez le dossier à sa source.",
  "verify-added": () => "Ceci a été ajouté après l’exécution. Sortez-le du dossier.",
  "verify-malformed": () =>
    "Ce contenu n’est pas tel que bax-cra l’écrit : le fichier a été modifié. Redemandez le dossier à sa source.",
  "verify-manifest": ({ key }) =>
    `La clé ${quote(key)} du manifeste ne concorde pas avec les fichiers. Redemandez le dossier à sa source.`,
  "verify-figures": () =>
    "Le fichier n’est pas celui que donnent les positions, les prix et les modalités du dossier : quelque chose a été modifié. Redemandez le dossier à sa source.",
  "published-price-missing": ({ contracts }) =>
    `Les fichiers de prix ont des prix BAX du jour T, mais aucun pour ${list(contracts)}. Rien n’y confirme le prix du CRA; le contrôle 6 ne peut donc pas réussir. Ajoutez le prix de la Bourse pour chaque échéance.`,
  "open-interest-conflict": ({ contract, otherLine, otherFile }) =>
    `${contract} a un autre intérêt en cours à la ligne ${otherLine}${otherFile ? ` de ${otherFile}` : ""}. Gardez une seule ligne par contrat et par jour.`,
  "verify-notice": () =>
    "Ce fichier et le manifeste ne s’entendent pas : est-ce une simulation? Ne comptabilisez rien de ce dossier et redemandez-le à sa source.",
  "verify-litter": () =>
    "Windows, macOS ou un tableur a laissé ce fichier. Il ne fait pas partie de l’exécution et a été ignoré.",
  "key-unusable": ({ wanted, found }) =>
    ({
      "no-key": `Ce n’est pas une clé ${wanted === "private" ? "privée" : "publique"} au format PEM, telle qu’OpenSSL l’écrit. Le guide d’exploitation montre comment en créer une.`,
      "other-half":
        wanted === "private"
          ? "C’est une clé publique, et il faut la clé privée pour signer."
          : ([
              "C’est une clé privée, qui doit rester chez son titulaire.",
              "Demandez la clé publique.",
              "Donnez la clé publique, que produit openssl pkey -pubout.",
            ] as const),
      encrypted:
        "La clé a une phrase de passe. Faites-la déverrouiller par OpenSSL dans un tube : openssl pkey -in CLÉ | bax-cra … --sign -.",
      "other-kind":
        "La clé n’est pas du type Ed25519, le seul qui serve ici. Le guide d’exploitation montre comment en créer une.",
    })[found],
  "signature-missing": () =>
    "Le dossier n’est pas signé; la clé ne prouve donc rien à son sujet. Demandez le dossier signé à sa source.",
  "signature-wrong": () =>
    "Cette clé n’a pas signé le dossier tel qu’il est. Vérifiez que c’est bien la clé publiée par l’expéditeur. Si oui, n’utilisez rien du dossier et avisez l’expéditeur.",
  "folder-unsigned": () =>
    "Cette conversion est déjà ici, mais cette clé ne l’a pas signée, et un dossier terminé n’est jamais modifié. Choisissez un autre --out.",
  "cleared-is-book": () =>
    "Ce sont vos propres positions; qu’elles concordent ne prouverait donc rien. Donnez celles que détient la chambre de compensation.",
  "verdict-incomplete": () =>
    "--complete a été donné, et le verdict n’est pas complet. Réglez chaque point en suspens, puis relancez la commande.",
};
