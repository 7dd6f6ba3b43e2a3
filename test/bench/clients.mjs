// A member with 10,000 clients in one omnibus account: reconcile, and write each client's two pages.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { BAX_CRA, cleared, head, inputs, measure, receivedIn, repeated, row, scratch, shown } from "./measure.mjs";

const CLIENTS = 10_000;
const MONTHS = ["U24", "Z24", "H25", "M25", "U25", "Z25", "H26"];

/** Each client holds one to seven months. Every other one is net, and every third has a lot traded on day T. */
function clientRows(client) {
  const [account, netting] = [`C${client}`, client % 2 ? "net" : "gross"];
  const held = MONTHS.slice(0, 1 + (client % 7)).map(
    (month, at) => `0101,${account},BAX${month},${400 + ((client * 31 + at) % 997)},${(client * 17) % 389},${netting},`,
  );
  const lot = `0101,${account},BAXU24,0,${1 + (client % 9)},${netting},95.${100 + 5 * (client % 40)}`;
  return client % 3 ? held : [...held, lot];
}

export function benchClients() {
  const clients = Array.from({ length: CLIENTS }, (_, client) => client);
  const [book, map] = [scratch("clients.csv"), scratch("clearing.csv")];
  const write = (path, header, rows) => fs.writeFileSync(path, `${[header, ...rows].join("\n")}\n`);
  write(book, "member,account,contract,long,short,netting,previous_price", clients.flatMap(clientRows));
  write(
    map,
    "account,clearing_account",
    clients.map((client) => `C${client},OMNIBUS`),
  );
  const options = [...inputs(book), "--accounts", map, "--fee", "0.125"];
  execFileSync(process.execPath, [BAX_CRA, "dry-run", ...options, "--out", cleared("sent")]);
  // Beside this notice, the files would be known as a rehearsal's, which no client is confirmed from.
  for (const name of ["DRY-RUN.txt", "manifest.json"]) fs.rmSync(join(scratch("sent"), name));
  const reconcile = [BAX_CRA, "reconcile", ...options, "--received", ...receivedIn(scratch("sent"))];
  const confirmed = repeated(3, () => measure([...reconcile, "--account-statements", "--out", cleared("confirmed")]));
  const pages = fs.readdirSync(join(scratch("confirmed"), "clients")).filter((name) => name.endsWith(".html"));
  if (pages.length !== 2 * CLIENTS) throw new Error(`${pages.length} pages were written`);
  head("10,000 clients", "Time", "Peak");
  row("`reconcile --account-statements`", ...shown(confirmed));
  row("`verify`", ...shown(measure([BAX_CRA, "verify", scratch("confirmed")])));
}
