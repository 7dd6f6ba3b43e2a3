/** `other` is a trade of the feed whose marker we do not know. */
export type TradeType = "regular" | "implied" | "cross" | "strategy" | "block" | "efp" | "efr" | "other";
