// The fuzzer's worker. It opens each file that it is sent, and answers with its rows or its refusal, and all that was printed.
import { parentPort } from "node:worker_threads";
import { sheets } from "../support/containers.js";

const printed = [];
for (const method of ["log", "info", "warn", "error"]) console[method] = (...words) => printed.push(words.join(" "));

parentPort.on("message", async (bytes) => {
  const found = await sheets(bytes);
  const rows =
    typeof found === "string"
      ? undefined
      : JSON.stringify(found.map((sheet) => sheet.filter(({ cells }) => cells.length > 0)));
  parentPort.postMessage({ rows, printed: printed.splice(0) });
});
