import { entryOf } from "../../shared/collections.js";
import type { Grid } from "../values/grid.js";

/**
 * A store for what takes a whole grid to learn, so that each of its tables does not learn it again. `key` must list, as
 * plain data, all else that the value depends on.
 */
export function perGrid<Value>(): (grid: Grid, key: readonly unknown[], learn: () => Value) => Value {
  const stores = new WeakMap<Grid, Map<string, Value>>();
  return (grid, key, learn) => {
    const store = stores.get(grid) ?? new Map<string, Value>();
    stores.set(grid, store);
    return entryOf(store, JSON.stringify(key), learn);
  };
}
