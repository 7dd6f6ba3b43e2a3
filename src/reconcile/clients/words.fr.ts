import { directionOf } from "../../shared/amount.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { clients as english } from "./words.en.js";

const { count, date, dollars } = FRENCH_FORMATS;
const contractsText = (contracts: number): string => `${count(contracts)} contrat${contracts < 2 ? "" : "s"} BAX`;

export const clients: typeof english = {
  tieOut: "Clients et comptes de compensation",
  tieOutMeans:
    "La différence est le chiffre regroupé moins celui des clients. Elle vient de la base nette et des arrondis, et revient à la firme, qui verse un montant positif et conserve un montant négatif.",
  feeRounding: "Les frais de chaque compte sont arrondis au cent, mais la CDCC n’arrondit que le total du membre.",
  clearingAccount: "Compte de compensation",
  figuresOf: "Chiffres",
  clientSide: (clients) => `${count(clients)} ${clients < 2 ? "client" : "clients"}`,
  clearedSide: "Regroupés",
  difference: "Différence",
  written: (clients) =>
    `Les écritures à comptabiliser pour ${count(clients)} ${clients < 2 ? "client, et sa confirmation" : "clients, et leurs confirmations"}, sont dans clients/.`,

  confirmation: (account, member) => `Confirmation pour le compte ${account}, chez le membre ${member}`,
  converted: (account, contracts, day) =>
    `Dans le compte ${account}, ${contractsText(contracts)} ${contracts < 2 ? "a été converti" : "ont été convertis"} en CRA, aux prix du ${date(day)}.`,
  cash: (cash) =>
    ({
      PAY: `Le compte a été débité d’un rajustement en espèces de ${dollars(cash)}.`,
      RECEIVE: `Le compte a été crédité d’un rajustement en espèces de ${dollars(cash)}.`,
      NONE: "Son rajustement en espèces a été nul.",
    })[directionOf(cash)],
  fee: (fee) => `Des frais de ${dollars(fee)} lui ont été facturés.`,
  direction: { PAY: "débité", RECEIVE: "crédité", NONE: "" },
  signs: "Les montants sont en dollars canadiens.",
  dated: (day) => `Les opérations et le rajustement ont été datés du ${date(day)}.`,
  why: "Comme le taux CDOR allait disparaître, la Corporation canadienne de compensation de produits dérivés (CDCC) a liquidé chacune de ces positions sur BAX et a ouvert la même position sur le contrat à terme de trois mois sur le taux CORRA (CRA). Le rajustement en espèces a tenu lieu de la décimale retranchée du prix du BAX.",
  netted:
    "Ce compte est tenu sur une base nette : ses positions acheteur et vendeur d’une même échéance se sont d’abord annulées.",
  feeArithmetic: (contracts, rate, fee) => `${contractsText(contracts)} × ${rate} $ = ${dollars(fee)}, au cent près.`,
};
