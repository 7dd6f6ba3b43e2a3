import type { Wording } from "../../languages/english.js";

export const termNames: Wording["termNames"] = {
  spread: "Ajustement d’écart (ISDA), en points de prix",
  priceDecimals: "Décimales d’un prix BAX",
  multiplier: "Dollars par point de prix",
  cessationDate: "Dernière publication du CDOR",
  counterparty: "Compte de la CDCC",
  notConverted: "non converti",
};
