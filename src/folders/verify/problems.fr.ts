import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Advised, Messages } from "../../shared/wording/messages.js";
import type { FoundInstead, VerifyFacts } from "./problems.js";

const { count, list, quote } = FRENCH_FORMATS;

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

export const verifyMessages: Messages<VerifyFacts> = {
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
  "folder-unverified": () =>
    "Ceci échoue à la vérification; rien n’en a donc été tiré. Redemandez le dossier à sa source.",
  "archive-not-zip": () => [
    "Cette archive n’est pas un zip, le seul type qui se lit tel quel.",
    "Décompressez-la, et donnez le dossier.",
    "Décompressez-la, comme le fait tar -xf, et donnez le dossier.",
  ],
  "archive-unreadable": ({ isDamaged }) =>
    isDamaged
      ? "L’archive est endommagée ou tronquée. Obtenez-la de nouveau de sa source."
      : "L’archive a un mot de passe, ou sa compression est inhabituelle. Décompressez-la, puis vérifiez le dossier.",
};
