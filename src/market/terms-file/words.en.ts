// The terms, as `terms` names them.

export const termNames = {
  spread: "Spread, in price points",
  priceDecimals: "Decimals of a BAX price",
  multiplier: "Dollars a price point",
  cessationDate: "CDOR's last publication",
  counterparty: "CDCC's account",
  notConverted: "not converted",
};
