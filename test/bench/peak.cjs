// Preloaded into each measured process: reports its peak resident memory, in KiB, on descriptor 3.
const fs = require("node:fs");

process.on("exit", () => {
  // On Linux, maxRSS starts from the parent's. VmHWM is the process's own.
  const status = fs.existsSync("/proc/self/status") ? fs.readFileSync("/proc/self/status", "utf8") : "";
  fs.writeSync(3, /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? `${process.resourceUsage().maxRSS}`);
});
