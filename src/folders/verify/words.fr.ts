import type { Wording } from "../../languages/english.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";

const { count } = FRENCH_FORMATS;

const thisIs = (isSound: boolean): string => (isSound ? "Ceci est" : "Ceci prétend seulement être");

export const verification: Wording["verification"] = {
  identity: (isSound, mode, member) =>
    mode === "reconcile"
      ? `${thisIs(isSound)} le dossier d’un rapprochement, et non d’une exécution réelle.`
      : `${thisIs(isSound)} le dossier ${member === null ? "principal" : `du membre ${member},`} ${mode === "convert" ? "issu de l’exécution réelle" : "issu d’une simulation"}${isSound && member === null ? ". Il en montre tous les membres" : ""}.`,
  amendment: (isSound, member, isDryRun, from, to) =>
    `${thisIs(isSound)} ${member === null ? "le dossier principal d’un rectificatif" : `le rectificatif du membre ${member}`}, ${isDryRun ? "établi à partir d’une simulation" : "entre deux exécutions réelles"}. Il ${isSound ? "mène" : "prétend mener"} ${from ? `de l’empreinte ${from}` : "d’un portefeuille vide"} à ${to ? `l’empreinte ${to}` : "un portefeuille vide"}.`,
  rollCall: (isSound, member, run) =>
    `${thisIs(isSound)} le dossier ${member === null ? "principal" : `du membre ${member},`} issu d’un appel des membres${run ? ` portant sur l’empreinte ${run}` : ""}.`,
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
