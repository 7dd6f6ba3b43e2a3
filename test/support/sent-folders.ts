// Folders and archives of each kind that a member could be sent, and what verifying each must say.
import fs from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { expect } from "vitest";
import { bax, baxJson, filesUnder, HEADER, INPUTS, put, workspace } from "./cli.js";
import { keyFiles } from "./keys.js";
import { edit } from "./tamper.js";

const book = (contracts) => `${HEADER}\n0478,FIRM,BAXU24,${contracts},0\n0101,FIRM,BAXU24,0,${contracts}\n`;
/** The BAX price of day T is the CRA price less 0.32138, truncated. */
const prices = (bax) =>
  `date,contract,settlement_price\n2024-04-26,CRAU24,95.395\n2024-04-26,BAXU24,${bax}\n2024-04-25,BAXU24,95.05\n`;
const SIGNED = ["--sign", "cdcc.pem"];
const CONFIRMED = [...INPUTS, "--open-interest", "interest.csv"];

async function run(out, verdict, ...args) {
  expect(await baxJson(...args, "--out", out)).toMatchObject({ verdict });
}

let made = null;

/** Puts them in a new working folder, with the keys `cdcc` and `other`. They are made once for each test file. */
export async function makeSentFolders() {
  if (made) return void workspace(made);
  await makeAfresh();
  made = Object.fromEntries(filesUnder(".").map((path) => [path, fs.readFileSync(path)]));
}

async function makeAfresh() {
  workspace({
    ...keyFiles("cdcc"),
    ...keyFiles("other"),
    "positions.csv": book(10),
    "earlier.csv": book(9),
    "prices.csv": prices("95.0736"),
    "wrong-prices.csv": prices("95.0737"),
    "interest.csv": "contract,open_interest\nBAXU24,10\n",
    "terms.json": JSON.stringify({ spread: "0.32139" }),
  });
  await run("live", "complete", "convert", CONFIRMED, SIGNED);
  await run("unsigned", "complete", "convert", CONFIRMED);
  await run("dry", "complete", "dry-run", CONFIRMED, "--whole-market", SIGNED);
  await run("incomplete", "incomplete", "convert", "--positions", "earlier.csv", "--prices", "prices.csv", SIGNED);
  await run("failed", "failed", "dry-run", "--positions", "positions.csv", "--prices", "wrong-prices.csv", SIGNED);
  await run("changed", "incomplete", "convert", CONFIRMED, "--terms", "terms.json", SIGNED);
  await run("reconciled", "complete", "reconcile", INPUTS, "--received", "live", SIGNED);
  await bax("compare", "incomplete", "live", "--out", "amended", SIGNED);
  await bax("compare", "live", "incomplete", "--out", "amended-to-incomplete", SIGNED);
  await bax("compare", "incomplete", "dry", "--out", "amended-to-dry", SIGNED);

  fs.cpSync("live/members/0478", "edited", { recursive: true });
  edit("edited/manifest.json", /"time": "\d{4}/, '"time": "1999');

  await bax("pack", "live", "--out", "sent");
  const packed = unzipSync(fs.readFileSync("sent/0478.zip"));
  put(Object.fromEntries(Object.entries(packed).map(([path, bytes]) => [`0478/${path}`, bytes])));
  put({ "0478/desktop.ini": "", "added.zip": zipSync({ ...packed, "pay-here.txt": Buffer.from("added") }) });
}

/** The folder, the key, the colour, and the headline in English and in French. */
export const HEADLINES = [
  ["live/members/0478", "cdcc.pub", "good", /^VERIFIED\..*a complete live run/, /^VÉRIFIÉ\..*réelle complète/],
  ["amended/members/0478", "cdcc.pub", "good", /^VERIFIED\..*amendment/, /^VÉRIFIÉ\..*rectificatif/],
  ["0478", "cdcc.pub", "good", /^VERIFIED\./, /^VÉRIFIÉ\./],
  [
    "dry/members/0478",
    "cdcc.pub",
    "unsure",
    /^DRY RUN\. The signature is valid, but/,
    /^SIMULATION\. La signature est/,
  ],
  ["amended-to-dry", "cdcc.pub", "unsure", /^DRY RUN\./, /^SIMULATION\./],
  ["incomplete", "cdcc.pub", "unsure", /^INCOMPLETE\./, /^INCOMPLET\./],
  ["amended-to-incomplete/members/0478", "cdcc.pub", "unsure", /^INCOMPLETE\./, /^INCOMPLET\./],
  ["failed", "cdcc.pub", "bad", /^FAILED RUN\..*failed and.*dry run/, /^EXÉCUTION EN ÉCHEC\..*échoué et.*simulation/],
  ["changed", "cdcc.pub", "unsure", /^CHANGED TERMS\./, /^MODALITÉS MODIFIÉES\./],
  ["reconciled", "cdcc.pub", "unsure", /^RECONCILIATION\./, /^RAPPROCHEMENT\./],
  ["live/members/0478", "", "unsure", /^SIGNATURE NOT CHECKED\./, /^SIGNATURE NON VÉRIFIÉE\./],
  ["dry", "", "unsure", /^DRY RUN\..*signature was not checked/, /^SIMULATION\..*signature n’a pas été vérifiée/],
  ["unsigned", "", "unsure", /^NOT SIGNED\./, /^NON SIGNÉ\./],
];

/** Member 0478's live folder with a key that did not sign it, and with its manifest edited. */
export const ONLY_CLAIMS = [
  ["live/members/0478", "other.pub"],
  ["edited", "cdcc.pub"],
  ["edited", ""],
];

export const UNSOUND = {
  en: { headline: /^DOES NOT VERIFY\./, claim: "only claims to be member 0478's folder", passed: /passed|is valid/i },
  fr: {
    headline: /^ÉCHEC DE LA VÉRIFICATION\./,
    claim: "prétend seulement être le dossier du membre 0478",
    passed: /réussi|est valide/i,
  },
};

export const CAUSES = {
  en: {
    several: /2 archives or folders here: "0101.zip", "0478.zip"\. Give one at a time/,
    key: /"cdcc.pub" is a key/,
    extra: /added beside the folder "0478".*"pay-here.txt"/,
  },
  fr: {
    several: /2 archives ou dossiers.*0101.zip.*0478.zip.*un seul à la fois/,
    key: /cdcc.pub.» est une clé/,
    extra: /ajouté à côté du dossier «.0478.*pay-here.txt/,
  },
};
