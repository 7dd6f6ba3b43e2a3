import type { Input } from "../../domain/inputs.js";
import { withSource } from "../containers/source.js";
import type { Loaded, ReadContext, ReadSettings } from "./context.js";
import { load } from "./context.js";
import type { Shape } from "./match-header.js";
import type { Table } from "./table.js";
import { openTable } from "./table.js";

/** Reads a file that holds one table, and puts it on record. The value is undefined after any error. */
export function readSingleTable<Value>(
  file: Input,
  shape: Shape,
  settings: ReadSettings,
  read: (table: Table, context: ReadContext) => Promise<Value>,
): Promise<Loaded<Value | undefined>> {
  return load(settings, async (context) => {
    const value = await context.problems.attempt(file.name, () =>
      withSource(file, context.host, async (source) => {
        const table = await openTable(source, shape, context);
        context.inputs.push({ role: shape.role, name: file.name, sha256: source.sha256() });
        return read(table, context);
      }),
    );
    return context.problems.errorCount === 0 ? value : undefined;
  });
}
