import { expect, test } from "vitest";
import { baxJson, convert, dryRun, filesUnder, HEADER, read } from "../../support/cli.js";

const positions = [
  `${HEADER},previous_price`,
  "0101,ALPHA,BAXU24,10,0,",
  "0101,ALPHA,BAXU24,2,0,95.08",
  "0101,BRAVO,BAXU24,1,0,95.09",
  "0101,BRAVO,BAXZ24,0,4,",
  "0101,../x,CGBM24,1,0,",
  "0215,CHARLIE,BAXU24,0,13,",
  "0215,CHARLIE,BAXZ24,4,0,",
].join("\n");
const prices =
  "contract,settlement_price,previous_price\nCRAU24,95.395,\nCRAZ24,95.565,\nBAXU24,95.0736,95.065\nBAXZ24,95.2436,95.235";

/** The rows of the table under a heading, as text. */
function rowsUnder(page, heading) {
  const [section] = page.slice(page.indexOf(`<h2>${heading}`)).split("</section>");
  return [...section.matchAll(/<tr><td.*?<\/tr>/g)].map(([row]) => row.replace(/(<[^>]+>)+/g, " ").trim());
}

test("a statement has totals by account, and the marks by month with their prices", async () => {
  await convert({ positions, prices });
  const page = read("out/members/0101/statement.en.html");
  // A contract's cash is 0.05. Its mark is −21.50 from the day before, +16.00 from 95.08 and +41.00 from 95.09.
  expect(rowsUnder(page, "Totals by account")).toEqual([
    "../x 0 0 0.00 0.00",
    "ALPHA 12 0 -0.60 receives -183.00",
    "BRAVO 1 4 0.15 pays 127.00",
    "Total 13 4 -0.45 receives -56.00",
  ]);
  expect(rowsUnder(page, "Mark-to-market of 26 April 2024")).toEqual([
    "BAXU24 95.0650 95.0736 10 0 -215.00",
    "BAXU24 trade prices 95.0736 3 0 73.00",
    "BAXZ24 95.2350 95.2436 0 4 86.00",
    "Total -56.00",
  ]);
  expect(page).toMatch(/\$56\.00 credited by the daily run.*do not pay or book it again/);
});

test("past 200 accounts, the page says where the rest are, and its total is still of all", async () => {
  await dryRun({ positions: [HEADER, ...Array.from({ length: 201 }, (_, n) => `1,A${n},BAXU24,1,0`)].join("\n") });
  const page = read("out/members/1/statement.en.html");
  expect(rowsUnder(page, "Totals by account").slice(200)).toEqual(["Total 201 0 -10.05 receives"]);
  expect(page).toContain("Only the first 200 accounts");
});

test("the sign-off names the member and its fingerprint, and has a preparer and an approver", async () => {
  const { members } = await dryRun({ positions, prices });
  const [, footer] = read("out/members/0215/statement.en.html").split("<footer>");
  expect(footer).toMatch(
    new RegExp(`DRY RUN.*member 0215.*INCOMPLETE.*UTC.*${members[1].fingerprint}.*Prepared by.*Approved by`, "s"),
  );
});

test("each account has its own page, which shows no other, and the fingerprint is unchanged", async () => {
  const { fingerprint } = await convert({ positions, prices });
  const run = await convert({ positions, prices, args: ["--account-statements"] });
  expect([run.fingerprint, (await baxJson("verify", "out")).exit]).toEqual([fingerprint, 0]);
  const folder = "out/members/0101/accounts";
  expect(filesUnder(folder).join(" ")).toMatch(
    /^ALPHA.en.html ALPHA.fr.html BRAVO.en.html BRAVO.fr.html _x-\w+.en.html _x-\w+.fr.html$/,
  );
  expect(read(`${folder}/BRAVO.en.html`)).toContain("Account BRAVO pays a cash adjustment of $0.15.");
  for (const language of ["en", "fr"])
    expect(read(`${folder}/BRAVO.${language}.html`)).not.toMatch(/ALPHA|CHARLIE|CGBM24|\.csv|0[.,]45/);
});

test("the French has the plan's own words", async () => {
  await dryRun({ positions, prices, args: ["--account-statements"] });
  const french = filesUnder("out")
    .flatMap((path) => (/fr\.html|txt/.test(path) ? read(`out/${path}`) : []))
    .join();
  for (const words of [
    "Ajustement d’écart (ISDA)",
    "Prix ajusté non tronqué",
    "base brute",
    "à verser",
    "sont saisis",
    "pour chaque échéance",
  ])
    expect(french).toContain(words);
  expect(french).not.toMatch(
    /prix exact|(?<!chambre de )compensation|compensé|répétition|chaque mois|inscrits|hachage|côté|l’écart/i,
  );
});
