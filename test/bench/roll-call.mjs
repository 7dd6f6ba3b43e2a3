// A roll call of 100 replies at the real event's size, against verify of the run alone.
import fs from "node:fs";
import { zipSync } from "fflate";
import { BAX_CRA, bookOf, cleared, head, inputs, inTurns, measure, OPTIONS, row, scratch } from "./measure.mjs";

const MEMBERS = 100;

/** The usual market, with its accounts dealt out among 100 members. Gives the header, and each member's rows. */
function booksOfMembers() {
  const [header, ...lines] = fs.readFileSync(bookOf(266_000), "utf8").trimEnd().split("\n");
  const books = Array.from({ length: MEMBERS }, () => []);
  for (const line of lines) {
    const [, account, ...rest] = line.split(",");
    const at = Number(account.slice(1)) % MEMBERS;
    books[at].push([`0${100 + at}`, account, ...rest].join());
  }
  return [header, books];
}

export function benchRollCall() {
  const [header, books] = booksOfMembers();
  const rehearse = (rows, out, ...more) => {
    fs.writeFileSync(scratch("book.csv"), `${header}\n${rows.join("\n")}\n`);
    measure([BAX_CRA, "dry-run", ...inputs(scratch("book.csv")), "--out", out, ...more]);
  };
  const [run, replies] = [cleared("run"), cleared("replies")];
  rehearse(books.flat(), run, "--whole-market");
  // A top folder is the largest form of reply, since it has each row twice. One member in ten has a wrong quantity.
  books.forEach((rows, at) => {
    rehearse(at % 10 === 0 ? rows.with(0, `${rows[0]}1`) : rows, `${replies}/${at}`);
  });
  const zips = cleared("zips");
  fs.mkdirSync(zips);
  for (const name of fs.readdirSync(replies)) fs.writeFileSync(`${zips}/${name}.zip`, zipOf(`${replies}/${name}`));

  const turns = Number(OPTIONS.turns ?? 5);
  const verify = () => measure([BAX_CRA, "verify", run]);
  const calling = (given) => () => measure([BAX_CRA, "roll-call", run, given, "--out", cleared("called")], 1);
  head("100 replies", "`roll-call` ÷ `verify`", "`roll-call`", "Peak", "`verify`", "Peak");
  row("Folders", ...inTurns(turns, calling(replies), verify));
  row("Zip archives", ...inTurns(turns, calling(zips), verify));
  const statuses = fs.readFileSync(scratch("called/roll-call.csv"), "utf8").match(/,agrees,/g);
  if (statuses?.length !== 90) throw new Error(`${statuses?.length} members agree, and not 90`);
}

/** As the web page makes it. */
function zipOf(folder) {
  const paths = fs.readdirSync(folder, { recursive: true }).filter((path) => fs.statSync(`${folder}/${path}`).isFile());
  return zipSync(Object.fromEntries(paths.map((path) => [path, fs.readFileSync(`${folder}/${path}`)])), { level: 1 });
}
