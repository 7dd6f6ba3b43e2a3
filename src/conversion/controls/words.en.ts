// The controls, each as the statement that it proves.

export const controlNames = {
  "contracts-accounted": "Every contract is converted, offset or listed",
  "trades-paired": "Every position has one liquidation and one opening",
  "value-kept": "Value is kept, to the cent",
  "no-bax-left": "No converted BAX remains",
  "market-balanced": "Longs equal shorts in every month",
  "published-price": "Published BAX prices equal the computed ones",
  "open-interest": "Contracts converted equal the open interest",
  "cleared-positions": "The book agrees with the clearing house's",
};
