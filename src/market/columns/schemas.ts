// Each schema now lives beside its reader. This file goes once its last importers name them there.
export { clearedSchema, positionsSchema } from "../../conversion/inputs/book/schema.js";
export { SCHEMAS } from "../../inspect/kinds.js";
export { amountFields, kindsOf } from "../../reconcile/received/schema.js";
export { SWAP_SCHEMAS } from "../../rulebook/swaps/schemas.js";
