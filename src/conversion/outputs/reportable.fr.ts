import type { Wording } from "../../languages/english.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";

const { count } = FRENCH_FORMATS;

export const reportable: Wording["reportable"] = {
  heading: "Comptes au-dessus du seuil de déclaration",
  summary: (threshold, accounts, newly) =>
    `Comptes ayant plus de ${count(threshold)} CRA, en position acheteur ou vendeur, après la conversion : ${count(accounts)}. Nouveaux dépassements : ${count(newly)}.`,
  firstOnly: (shown) => [
    `Les ${count(shown)} premiers figurent ici.`,
    "Les positions de tous sont dans positions-after.csv.",
    "--json les donne tous.",
  ],
  since: "Dépassement",
  newly: "NOUVEAU",
  already: "antérieur",
};
