import { decimal } from "../../domain/money.js";
import type { ResultFacts } from "../../domain/problems/result-facts.js";
import { FRENCH_FORMATS } from "../common/formats.js";
import type { Messages } from "../common/messages.js";
import { compared } from "./phrases.js";
import { controlNames } from "./results.js";

const { number, quote } = FRENCH_FORMATS;

export const resultMessages: Messages<ResultFacts> = {
  "control-failed": (facts) =>
    `${controlNames[facts.control]} : ce n’est pas le cas pour ${
      facts.control === "market-balanced"
        ? `${facts.subject}, avec ${number(facts.expected)} du côté acheteur et ${number(facts.found)} du côté vendeur; écart ${number(decimal(facts.found).minus(facts.expected).abs().toFixed())}. Vérifiez que les positions de tous les membres y sont; pour une partie du marché, utilisez dry-run`
        : `${compared(facts)}${facts.control === "published-price" ? ". Comparez les prix CRA et BAX à ceux de la Bourse" : ""}`
    }.`,
  "fingerprint-differs": ({ expected, found }) =>
    `L’empreinte est ${found}, et non ${expected} comme prévu. Les données ou les options diffèrent de celles qui ont été approuvées : refaites la simulation et comparez.`,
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
};
