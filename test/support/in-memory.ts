// The core with no disk at all: named bytes in, and a folder kept in a map.

import { publisherTo } from "../../src/folders/publish/publish.js";
import { english } from "../../src/languages/english.js";
import { nodeHost } from "../../src/node/host.js";
import { reconciliationJson } from "../../src/reconcile/outputs/json.js";
import { reconcileBook } from "../../src/reconcile/pipeline.js";
import { bytesInput } from "../../src/shared/inputs.js";

const host = nodeHost(async () => {});
const inputsOf = (files) => Object.entries(files).map(([name, content]) => bytesInput(name, Buffer.from(content)));

/** Gives the breaks, and the corrections as files. */
export async function reconcileInMemory(files, received, options = {}) {
  const written = {};
  const staged = {
    ...Object.fromEntries(["begin", "makeFolder", "keepUp", "syncAll", "discard"].map((step) => [step, () => {}])),
    publish: () => true,
    create(path) {
      written[path] = "";
      return { write: (bytes) => Object.assign(written, { [path]: written[path] + Buffer.from(bytes) }), close() {} };
    },
  };
  const { result, problems } = await reconcileBook(
    {
      positions: inputsOf({ book: files["positions.csv"] }),
      prices: inputsOf({ prices: files["prices.csv"] }),
      received: inputsOf(received),
      reading: { columns: [], sheets: [] },
      out: publisherTo({ name: "out", prepare: () => "free", stage: () => staged }, host),
      ...options,
    },
    host,
  );
  if (!result) throw new Error(JSON.stringify(problems.shown));
  const corrections = Object.fromEntries(Object.entries(written).filter(([path]) => path.startsWith("corrections/")));
  return {
    breaks: result.reconciliation.breaks,
    corrections,
    json: reconciliationJson(result, result.delivery, english),
  };
}
