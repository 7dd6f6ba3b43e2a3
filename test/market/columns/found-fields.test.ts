// Fields that no header names. Every file here is invented, and says the same as the plain one.
import { beforeEach, describe, expect, test } from "vitest";
import { dryRun, workspace } from "../../support/cli.js";
import { book, prices } from "../../support/reading.js";
import { reconciled } from "../../support/reconciling.js";

beforeEach(() => void workspace());

const HELD = ["1 A7 BAXU24 12 0", "1 B9 BAXZ24 0 5"];
const ofMember = (...lines) => book(lines.join("\n"), { member: "1" });

describe("in a book", () => {
  // biome-ignore format: a table
  test.each([
    ["small words", ["No du compte;Code du contrat;Quantité", "A7;BAXU24;12", "B9;BAXZ24;-5"], 0],
    ["one word of each header", ["Account display name,Futures contract,Closing qty", "A7,BAXU24,12", "B9,BAXZ24,-5"], 3],
    ["long and short by a word", ["Compte;Contrat;Qté longue;Qté courte", "A7;BAXU24;12;", "B9;BAXZ24;;5"], 2],
    ["values", ["Account,Titre,Taille,Pupitre", "A7,BAXU24,12,Taux", "B9,BAXZ24,-5,Taux"], 2],
    ["values, beside other meanings", ["Account,Account Type,Item,Position ID,Prior Quantity,Size,Market Value", "A7,F,BAXU24,71,9,12,2852208", "B9,F,BAXZ24,72,-5,-5,-1190545"], 2],
    ["two columns that say the same", ["Account,Item,Label,Qty,Lots", "A7,BAXU4,BAX SEP 24,12,12.0", "B9,BAXZ4,BAX DEC 24,-5,-5.0"], 1],
    ["the one of two that fits", ["Compte,Contrat,Position,Qté", "A7,BAXU24,Ouverte,12", "B9,BAXZ24,Ouverte,-5"], 1],
    ["a symbol in a description", ["Account,Contract,Qty", "A7,Three-month BA (BAXU24),12", 'B9,"Acceptations 3 mois, déc. 2024 (BAXZ4)",-5'], 0],
    ["sides that agree with the signs", ["Account,Contract,Qty,Opération", "'A7',BAX 09-24,12,Achat", "'B9,BAX 12/24,-5,Vente"], 0],
    ["BAX rows far down", ["Account,Titre,Qty", ...Array(300).fill("Z,CGBM24,0"), "A7,BAXU24,12", "B9,BAXZ24,-5"], 1],
  ])("%s", async (_, lines, guesses) => {
    const { outcome, notes } = await ofMember(...lines);
    expect(outcome.filter((holding) => !holding.includes("CGB"))).toEqual(HELD);
    expect(notes.filter((note) => note.startsWith("column-guessed"))).toHaveLength(guesses);
  });

  // biome-ignore format: a table
  test.each([
    ["two columns of whole numbers", ["Account,Contract,X,Y", "A7,BAXU24,12,0", "B9,BAXZ24,0,5"], "column-missing@1"],
    ["whole numbers beside an empty column", ["Account,Contract,X,Y", "A7,BAXU24,12,"], "column-missing@1"],
    ["only yesterday's quantity", ["Account,Contract,Prior Quantity", "A7,BAXU24,12"], "column-missing@1"],
    ["only the shorts", ["Compte,Contrat,Qté courte totale", "A7,BAXU24,12"], "column-missing@1"],
    ["only the account's type", ["Account Type,Contract,Qty", "F,BAXU24,12"], "column-missing@1"],
    ["two contracts that differ", ["Account,From,To,Qty", "A7,BAXU24,CRAU24,12"], "column-twice@1"],
    ["sides that the signs do not give", ["Compte,Contrat,Qté,Opération", "A7,BAXU24,12,BTO", "B9,BAXZ24,5,STO"], "column-of-sides@1"],
    ["sides that the signs contradict", ["Compte,Contrat,Qté,Opération", "A7,BAXU24,12,Vente", "B9,BAXZ24,-5,Vente"], "column-of-sides@1"],
    ["a late row on which two columns differ", ["Account,Contract,Qty,Lots", ...Array.from({ length: 250 }, (_, n) => `A${n},BAXU24,1,1`), "Z,BAXU24,1,2"], "row-contradicts@252"],
  ])("%s is refused", async (_, lines, error) => expect((await ofMember(...lines)).errors).toEqual([error]));

  test.each([
    "Call on BAXU24",
    "BA spread BAXU24/Z24",
    "BA (BAXU24) 95.25",
    "BA Dec 24 (BAXU24)",
    "Short BAXU24",
    "BA BAXU24 to CRAU24",
  ])("%s is not taken for the future", async (text) =>
    expect((await ofMember("Account,Contract,Qty", `A7,${text},1`)).errors).toHaveLength(1),
  );

  test.each([
    ["Relevé des positions\nDossier;Titre;Taille\nA7;BAXU24;12\n", "Dossier"],
    ["Relevé des positions\nA7;BAXU24;12\nB9;BAXZ24;-5\n", "#1"],
  ])("the account of %j is asked for, and then all is found", async (positions, name) => {
    const { problems } = await dryRun({ positions, args: ["--member", "1"] });
    expect(problems).toMatchObject([{ message: expect.stringContaining(`"${name}" (A7`) }]);
    expect(problems[0].message).not.toContain("Relevé");
    expect((await dryRun({ positions, args: ["--member", "1", "--column", `account=${name}`] })).totals.long).toBe(12);
  });
});

describe("in a price file", () => {
  test("dates are found only where they tell two prices apart", async () => {
    const rows = ["2024-04-25;CRAU24;95,38", "2024-04-26;CRAU24;95,395"];
    expect((await prices(["Coté le;Contrat;Règlement", ...rows].join("\n"))).outcome).toEqual(["CRAU24 95.395"]);
  });

  test("the settlement price is never taken from one word of a header", async () => {
    const { problems } = await dryRun({ prices: "Contract,Official settlement level\nCRAU24,95.395" });
    expect(problems).toMatchObject([{ message: expect.stringContaining('"Official settlement level" (95.395)') }]);
  });
});

describe("in a register", () => {
  const BOOK = ["A,BAXU24,10,0"];
  const kindsOf = async (lines, args = []) => {
    const { exit, compared = [], codes } = await reconciled(BOOK, lines, { args });
    return exit === 2 ? codes : [exit, ...compared.map(({ kind }) => kind)];
  };
  const rows = (end = "") => [`A;BAXU24;Vente;10;95,0736${end}`, `A;CRAU24;Achat;10;95,395${end}`];

  test.each([
    [
      ["Compte;Titre;Opération;Nombre;Cours moyen", ...rows()],
      [0, "liquidation", "opening"],
    ],
    [
      ["Compte;Contrat;Type;Qté;Prix unitaire;Montant net", ...rows(";0,00")],
      [0, "liquidation", "opening"],
    ],
    [["Compte;Contrat;Type;Qté;Prix unitaire;Niveau", ...rows(";95,1")], ["column-twice"]],
    [["Compte;Contrat;Type;Qté;Prix;Nature", ...rows(";Achat")], ["column-twice"]],
    [
      ["Account,Contract,Action,B or S,Qty,Price", "A,BAXU24,STC,S,10,95.0736", "A,CRAU24,BTO,B,10,95.395"],
      [0, "liquidation", "opening"],
    ],
  ])("%j gives %j", async (lines, outcome) => expect(await kindsOf(lines)).toEqual(outcome));

  test("sides given as codes are refused, and never taken for longs", async () => {
    const lines = ["Account(1),Symbol(55),Side(54),LastQty(32)", "A,BAXU24,2,10", "A,CRAU24,1,10"];
    expect(await kindsOf(lines)).toEqual(["word-invalid", "word-invalid"]);
  });

  test("no price is looked for where only positions are to be compared", async () => {
    const lines = ["Account,Contract,Side,Qty,Average Price", "A,CRAU24,Buy,10,95.395"];
    expect(await kindsOf(lines, ["--kinds", "position"])).toEqual([0, "position"]);
  });

  test("an account may be 9999", async () =>
    expect((await reconciled(["9999,BAXU24,20,0"], ["account,amount", "9999,-1"])).exit).toBe(0));
});
