import type { Wording } from "../../languages/english.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";

const { date } = FRENCH_FORMATS;

export const riskFile: Wording["riskFile"] = {
  title: (day) => `Fichier de la grille de risques du ${date(day)}`,
  checks: {
    "price-decimals": "Dès T−7, les prix BAX ont le nouveau nombre de décimales (enregistrement P)",
    "price-scale": "Dès T−7, les prix BAX concordent et sont plausibles à cette échelle (enregistrements 81 et 82)",
    "conversion-prices":
      "Le jour T, le prix de chaque BAX converti est celui de son CRA moins l’ajustement d’écart, tronqué",
    expiries: "Le jour T+1, chaque BAX converti échoit, et aucun autre (enregistrement B)",
    "point-value": "Le BAX et le CRA ont la bonne valeur du point (enregistrements P et B)",
  },
  failure: (subject, expected, found) =>
    `${subject} : attendu ${expected}; ${found ? `trouvé ${found}` : "rien trouvé"}`,
};
