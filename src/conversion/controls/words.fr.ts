import type { Wording } from "../../languages/english.js";

export const controlNames: Wording["controlNames"] = {
  "contracts-accounted": "Chaque contrat est converti, annulé sur une base nette ou répertorié",
  "trades-paired": "Chaque position a une liquidation et une ouverture",
  "value-kept": "La valeur est conservée, au cent près",
  "no-bax-left": "Il ne reste aucun BAX converti",
  "market-balanced": "Les positions acheteur et vendeur s’équilibrent pour chaque échéance",
  "published-price": "Les prix BAX publiés égalent les prix calculés",
  "open-interest": "Les contrats convertis égalent l’intérêt en cours",
  "cleared-positions": "Les positions concordent avec celles de la chambre de compensation",
};
