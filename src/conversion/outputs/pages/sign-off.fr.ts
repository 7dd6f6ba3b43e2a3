import { FRENCH_FORMATS } from "../../../shared/wording/formats.js";
import type { signOff as english } from "./sign-off.en.js";

const { count, date } = FRENCH_FORMATS;

export const signOff: typeof english = {
  time: "Date et heure",
  moment: (time) => `${date(time.slice(0, 10))} à ${time.slice(11, 19)} UTC`,
  runOf: (moment) => `Exécution du ${moment}`,
  senderCloses:
    "Seul l’expéditeur de ce relevé peut régler ces points. Interrogez-le sur ceux qui touchent vos chiffres.",
  breaks: "Écarts",
  inputs: "Fichiers lus, avec le SHA-256 de chacun",
  digest: (files) => `Condensé des ${count(files)} fichiers lus`,
  breaksOnly:
    "L’empreinte d’un rapprochement ne couvre que les différences qu’il relève. Deux rapprochements de fichiers différents peuvent avoir la même.",
};
