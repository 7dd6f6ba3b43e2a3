// Preloaded into the built command with --import. FAULT="SIGKILL rename 2" acts on the second rename;
// "ENOSPC * 40" fails the fortieth change to the disk of any kind. Every change is logged to FAULT_LOG.
import fs from "node:fs";

const [action, wanted, nth] = (process.env.FAULT ?? "").split(" ");
const { appendFileSync, readlinkSync } = fs;
let count = 0;
let isLogging = false;

for (const name of ["mkdirSync", "openSync", "writeSync", "fsync", "fsyncSync", "renameSync", "rmSync"]) {
  const original = fs[name];
  const operation = name.replace("Sync", "");
  fs[name] = (...args) => {
    if (isLogging || (operation === "write" && args[0] <= 2)) return original(...args);
    if (process.env.FAULT_LOG) {
      isLogging = true;
      const path = typeof args[0] === "number" ? readlinkSync(`/proc/self/fd/${args[0]}`) : args[0];
      appendFileSync(process.env.FAULT_LOG, `${operation} ${path}\n`);
      isLogging = false;
    }
    if ((wanted === "*" || wanted === operation) && ++count === Number(nth)) {
      if (action.startsWith("SIG")) process.kill(process.pid, action);
      else throw Object.assign(new Error(`${action}: injected, ${operation}`), { code: action, syscall: operation });
    }
    return original(...args);
  };
}
