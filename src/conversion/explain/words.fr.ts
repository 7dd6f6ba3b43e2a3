import type { Wording } from "../../languages/english.js";
import { directionOf } from "../../shared/amount.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import { timeline, word } from "../outputs/words.fr.js";

const { amount, count, date } = FRENCH_FORMATS;

export const explanation: Wording["explanation"] = {
  title: (side, quantity, bax, cra) =>
    `Position ${side === "LONG" ? "acheteur" : "vendeur"} de ${count(quantity)} ${bax}, convertie en ${cra}`,
  step: (step) => `Étape ${step}`,
  decimals: timeline.decimals,
  price: "Le prix de règlement du BAX est celui du CRA moins l’ajustement d’écart, tronqué.",
  truncated: "tronqué à",
  mark: "Le traitement quotidien habituel fait l’évaluation à la valeur de marché.",
  noMark: "Omise : donnez --previous-price pour la voir.",
  liquidation: "Une opération de liquidation dénoue le BAX.",
  opening: "Une opération d’ouverture établit le CRA.",
  trade: (side, quantity, contract, price) => `${word.side[side]} de ${count(quantity)} ${contract} à ${price}`,
  cash: "La décimale retranchée donne lieu à un rajustement en espèces.",
  report: "Les opérations figurent dans les rapports. Il ne reste aucun BAX converti.",
  expiry: (bax, day, price) => `${bax} échoit le ${date(day)}, à ${price}.`,
  outcome: (figure) =>
    ({
      PAY: `le membre verse ${amount(figure)} $`,
      RECEIVE: `le membre reçoit ${amount(figure.abs())} $`,
      NONE: "rien à verser",
    })[directionOf(figure)],
};
