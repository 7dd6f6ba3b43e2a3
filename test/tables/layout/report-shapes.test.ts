// The shapes of a report, in other words than the field cases have. Every file here is invented.
import { beforeEach, describe, expect, test } from "vitest";
import { workspace } from "../../support/cli.js";
import { book, prices } from "../../support/reading.js";

beforeEach(() => void workspace());

const HELD = ["1 A7 BAXU24 12 0", "1 A7 BAXZ24 0 5", "1 B9 BAXU24 3 0"];
const ofMember = (lines, options = {}) => book(lines.join("\n"), { member: "1", ...options });
const under = (entry) => ({ profile: { files: [{ match: "file", ...entry }] } });

const HEADER = "Compte;Contrat;Qté";
const [FIRST, SECOND, THIRD] = ["A7;BAXU24;12", "A7;BAXZ24;-5", "B9;BAXU24;3"];
const ROWS = [HEADER, FIRST, SECOND, THIRD];
const OUTLINE = under({ columns: { account: "Étiquettes", contract: "Étiquettes", quantity: "Somme" } });

describe("a book", () => {
  // biome-ignore format: a table
  test.each([
    ["a footer", [...ROWS, "", "Sauf erreur ou omission.", "Veuillez signaler tout écart; merci."]],
    ["a footer of labels", [...ROWS, "", "Produit par;ARRIERE-GUICHET", "Séance;2024-04-26"]],
    ["a footer cut by its commas", ["Account,Symbol,Qty", "A7,BAXU24,12", "A7,BAXZ24,-5", "B9,BAXU24,3", "", "Prices are indicative, unaudited, rounded, and may change"]],
    ["page breaks", ["Positions en cours", HEADER, FIRST, "Page 1 de 2", "Positions en cours", HEADER, SECOND, THIRD, "Page 2 de 2"]],
    ["accounts on heading rows", [HEADER, "A7;;", ";BAXU24;12", ";BAXZ24;-5", "B9;;", ";BAXU24;3"]],
    ["accounts on first rows, with totals", [HEADER, FIRST, ";BAXZ24;-5", "Total A7;;7", THIRD, "Total B9;;3", "Total général;;10"]],
    ["totals with no account", [HEADER, FIRST, ";BAXZ24;-5", ";Sous-total;7", THIRD, ";Sous-total;3"]],
    ["a heading row that goes on", [HEADER, "A7;;", ";BAXU24;12", HEADER, "A7 (suite);;", ";BAXZ24;-5", "B9;;", ";BAXU24;3"]],
    ["a first row that goes on", [HEADER, FIRST, HEADER, "A7 - suite;BAXZ24;-2", ";BAXZ24;-3", "Total;;7", THIRD, "Total;;3"]],
    ["a table for each account", ["No de compte : A7", "Contrat;Qté", "BAXU24;12", "BAXZ24;-5", "", "No de compte : B9", "Contrat;Qté", "BAXU24;3"]],
    ["a table that goes on", ["Account A7", "Symbol,Qty", "BAXU24,12", "Account A7 continued", "Symbol,Qty", "BAXZ24,-5", "Account B9", "Symbol,Qty", "BAXU24,3"]],
    ["a row for the product", [HEADER, "A7;BAX;7", FIRST, SECOND, "B9;BAX;3", THIRD]],
    ["a header on two rows", ["Compte;Contrat;Position;", ";;Acheteur;Vendeur", "A7;BAXU24;12;", "A7;BAXZ24;;5", "B9;BAXU24;3;"]],
    ["months across", ["Compte;BAX sept. 2024;BAX déc. 2024;Total", "A7;12;-5;7", "B9;3;;3", "Total;15;-5;10"]],
    ["months across, and a fuller row on a later page", ["Compte de gestion;BAXU24;BAXZ24", "B9;3;", "Page 1", "Compte de gestion;BAXU24;BAXZ24", "A7;12;-5"]],
    ["a row of cash", [HEADER, FIRST, "A7;ENCAISSE;", SECOND, THIRD]],
    ["aligned columns", ["Compte   Contrat        Qté", "A7       BAX SEP 24      12", "A7       BAX DEC 24      -5", "B9       BAX SEP 24       3"]],
    ["a box", ["+--------+---------+-----+", "| Compte | Contrat | Qté |", "+--------+---------+-----+", "| A7 | BAXU24 | 12 |", "| A7 | BAXZ24 | -5 |", "| B9 | BAXU24 | 3 |", "+--------+---------+-----+"]],
    ["Markdown", ["| Compte | Contrat | Qté |", "|:---|:---|---:|", "| A7 | BAXU24 | 12 |", "| A7 | BAXZ24 | -5 |", "| B9 | BAXU24 | 3 |"]],
    ["records of several types", ["Genre;Compte;Contrat;Qté", "DEB;A7", `POS;${FIRST}`, `POS;${SECOND}`, "FINC;A7;2", `POS;${THIRD}`], { where: [{ header: "Genre", value: "POS" }] }],
    ["a stated heading", ["Contrat;Qté", "Portefeuille A7", "BAXU24;12", "BAXZ24;-5", "Portefeuille B9", "BAXU24;3"], under({ heading: { account: "Portefeuille *" } })],
    ["a heading with words after its id", ["Contrat;Qté", "Groupe A7 Pupitre des taux", "BAXU24;12", "BAXZ24;-5", "Groupe B9", "BAXU24;3"], under({ heading: { account: "Groupe * *" } })],
    ["a stated fillDown, in a print report", ["Relevé", "Compte   Contrat   Qté", "A7       BAXU24     12", "         BAXZ24     -5", "B9       BAXU24      3"], under({ fillDown: ["account"] })],
    ["columns that touch", ["CpContraQt", "A7BAXU2412", "A7BAXZ24-5", "B9BAXU24 3"], under({ columnStarts: [1, 3, 9], columns: { account: "Cp", contract: "Contra", quantity: "Qt" } })],
    ["a skipped line", [HEADER, FIRST, "Pupitre des taux", SECOND, THIRD], under({ skip: ["Pupitre *"] })],
    ["sides above the months", ["Compte;Acheteur;;Vendeur;", ";BAXU24;BAXZ24;BAXU24;BAXZ24", "A7;12;;;5", "B9;3;;;"], under({ headerRows: 2, across: true, columns: { account: "Compte" } })],
    ["months across that name no product", ["Compte;Nom;sept-24;déc-24", "A7;Taux;12;-5", "B9;Caisse;3;"], under({ across: true, set: { product: "BAX" } })],
    ["an outline", ["Étiquettes;Somme", "A7;7", "BAXU24;12", "BAXZ24;-5", "B9;3", "BAXU24;3", "Total général;10"], OUTLINE],
    ["an outline with no subtotals", ["Étiquettes;Somme", "A7;", "BAXU24;12", "BAXZ24;-5", "B9;", "BAXU24;3"], OUTLINE],
  ])("is read with %s", async (_, lines, options = {}) => {
    const { outcome, warnings } = await ofMember(lines, options);
    expect([outcome, warnings]).toEqual([HELD, []]);
  });

  test("has an account of two columns filled down from the left, and never across a total", async () => {
    const joined = under({
      columns: { account: ["No", "Famille"], contract: "Contrat", quantity: "Qté" },
      fillDown: ["account"],
    });
    const rows = ["Famille;No;Contrat;Qté", "A;7;BAXU24;12", ";;BAXZ24;-5", ";8;BAXU24;3", "B;;BAXU24;4"];
    expect((await ofMember(rows, joined)).outcome).toEqual([
      "1 /B BAXU24 4 0",
      "1 7/A BAXU24 12 0",
      "1 7/A BAXZ24 0 5",
      "1 8/A BAXU24 3 0",
    ]);
    expect((await ofMember([...rows, "Total;;;14", ";;BAXZ24;1"], joined)).outcome).toEqual(["cell-empty@7"]);
  });

  // biome-ignore format: a table
  test.each([
    ["a line that changes what follows", [HEADER, FIRST, "Positions vendeur", "A7;BAXZ24;5"], "row-width@3"],
    ["a total of rows that have no month", [HEADER, "A7;CGBM24;2", "A7;BAX;12", "B9;BAX;3", "Total;;17"], "contract-unreadable@3"],
    ["only such rows", [HEADER, "A7;BAX;12", "Total;;12"], "contract-unreadable@2"],
    ["the same line, padded", ["Account,Symbol,Qty", "A7,BAXU24,12", "Short positions,,", "A7,BAXZ24,5"], "cell-empty@3"],
    ["sides for headings", [HEADER, "Acheteurs;;", ";BAXU24;12", "Vendeurs;;", ";BAXZ24;5"], "cell-empty@2"],
    ["two exports under other dates", ["Positions au 2024-04-25", ...ROWS, "Positions au 2024-04-26", ...ROWS], "second-table@7"],
    ["a summary after the accounts", ["Account A7", "Symbol,Qty", "BAXU24,12", "Account Summary", "Symbol,Qty", "BAXU24,12"], "column-missing@2"],
    ["a second pivot of more months", ["Compte de gestion;BAXU24;BAXZ24", "A7;12;", "", "Compte de gestion;BAXH25;BAXM25;BAXU25", "A7;1;2;3"], "row-width@4"],
    ["a pivot that counts rows", ["Nombre de Contrat", "Compte;BAXU24;BAXZ24", "A7;1;2"], "column-missing@2"],
    ["a last row cut short", [...ROWS, "B"], "row-width@5"],
    ["a gap in the accounts, and no totals", [HEADER, FIRST, ";BAXZ24;-5", THIRD], "cell-empty@3"],
    ["an account written twice", [HEADER, "A7;;", ";BAXU24;12", "B9;;", ";BAXU24;3", "A7;;", ";BAXZ24;-5"], "cell-empty@2"],
    ["a heading under another", [HEADER, "Clients;;", "A7;;", ";BAXU24;12"], "cell-empty@2"],
    ["a wrong total of a group", [HEADER, FIRST, ";BAXZ24;-5", "Total A7;;7", THIRD, "Total B9;;4"], "total-disagrees@6"],
    ["a total of another account", [HEADER, FIRST, "Total A7;;12", THIRD, "Total A7;;3"], "total-disagrees@5"],
    ["a grand total of the last group only", [HEADER, FIRST, "Total A7;;12", THIRD, "Total général;;3"], "total-disagrees@5"],
    ["a wrong Total row in a pivot", ["Compte;BAXU24;BAXZ24", "A7;12;-5", "B9;3;", "Total;16;-5"], "total-disagrees@4"],
    ["a wrong Total column in a pivot", ["Compte;BAXU24;BAXZ24;Total", "A7;12;-5;8"], "total-disagrees@2"],
    ["a pivot of money", ["Somme de Valeur marchande", "Compte;BAXU24;BAXZ24", "A7;12;-5"], "column-missing@2"],
    ["a row for the product that is not its sum", [HEADER, "A7;BAX;9", FIRST, SECOND], "contract-unreadable@2"],
    ["no months, above a total", [HEADER, "A7;BAX;12", "B9;BAX;3", "Total;;15"], "contract-unreadable@2"],
    ["another account's table", ["Compte : A7", "Contrat;Qté", "BAXU24;12", "Compte : B9", "Contrat;Qté", "BAXU24;3"], "heading-differs@4", { account: "A7" }],
    ["a record of another width that names a month", ["Genre;Compte;Contrat;Qté", `POS;${FIRST}`, "AJU;BAXZ24;5"], "row-width@3", { where: [{ header: "Genre", value: "POS" }] }],
    ["a figure across a cut", ["Compte Contrat  Long Short", "------ -------  ---- -----", "A7     BAXU24     12345   0"], "cut-crossed@3"],
    ["a skipped line that names a month", [...ROWS, "Note : BAXZ24 en suspens"], "skip-names-future@5", under({ skip: ["Note*"] })],
    ["a wrong subtotal in an outline", ["Étiquettes;Somme", "A7;8", "BAXU24;12", "BAXZ24;-5"], "total-disagrees@2", OUTLINE],
    ["an unknown contract in an outline", ["Étiquettes;Somme", "A7;17", "BAXU24;12", "ESM4;2", "BAXZ24;3"], "total-disagrees@2", OUTLINE],
  ])("is refused with %s", async (_, lines, error, options = {}) =>
    expect((await ofMember(lines, options)).errors).toContain(error));

  test("is warned of if its footer says that it is not whole", async () =>
    expect((await ofMember([...ROWS, "", "Résultat tronqué"])).warnings).toEqual(["footer-trouble@6"]));

  test("takes no account at the foot of a page for a trailer", async () => {
    const lines = [HEADER, "A7;;", ";BAXU24;12", "Z5;;", "Page 1", HEADER, ";BAXU24;3"];
    expect((await ofMember(lines, under({ fillDown: ["account"] }))).outcome).toEqual([
      "1 A7 BAXU24 12 0",
      "1 Z5 BAXU24 3 0",
    ]);
  });

  test("keeps Suite in the name of an account", async () =>
    expect((await ofMember([HEADER, "A7;;", ";BAXU24;12", "EXEC SUITE;;", ";BAXU24;3"])).outcome).toEqual([
      "1 A7 BAXU24 12 0",
      "1 EXEC SUITE BAXU24 3 0",
    ]));
});

test("a row of totals under a list of prices is set aside", async () =>
  expect(
    (await prices("Date;Contrat;Règlement;Volume\n2024-04-26;CRAU24;95,395;70\nTotal;;95,395;70")).outcome,
  ).toEqual(["CRAU24 95.395"]));

test("so is a total of its volumes, whatever its label", async () =>
  expect((await prices("Contrat;Règlement;Volume\nCRAU24;95,395;70\nTotal des volumes;;70")).outcome).toEqual([
    "CRAU24 95.395",
  ]));

describe("prices across", () => {
  const TABLE = "Date;CRAU24;CRAZ24\n2024-04-26;95,395;95,565";

  test("are read under a title that names the settlement", async () =>
    expect((await prices(`Prix de règlement\n${TABLE}`)).outcome).toEqual(["CRAU24 95.395", "CRAZ24 95.565"]));

  test.each(["Derniers cours", "Prix de règlement précédent"])("are refused under %s", async (title) =>
    expect((await prices(`${title}\n${TABLE}`)).errors).toEqual(["column-missing@2"]),
  );
});
