import { glossaryMessages } from "../../../src/market/columns/table-problems.en.js";
import { testProblems } from "../../support/problem-documented.js";
import { columns, DRY, file, given, rows, SHEET } from "../../support/problem-examples.js";
import { workbook } from "../../support/workbooks.js";

const entry = (keys) =>
  given({ "p.json": JSON.stringify({ files: [{ match: "positions*.csv", ...keys }] }) }, [
    ...DRY,
    "--profile",
    "p.json",
  ]);

testProblems(glossaryMessages, {
  "file-twice": () => [...DRY, "--positions", "positions.csv"],
  "sheet-ignored": file(workbook({ Firm: SHEET, Clients: SHEET.slice(1) })),
  "column-missing": file("member,portefeuille,contract,quantity\n"),
  "column-twice": columns("contract,quantity,Qty", "BAXU24,1,2"),
  "column-not-found": () => [...DRY, "--column", "account=Portefeuille"],
  "column-guessed": columns("Titre,quantity", "BAXU24,1"),
  "row-contradicts": columns("contract,qty,lots", ...Array(200).fill("BAXU24,1,1"), "BAXU24,1,2"),
  "cell-empty": rows("0101,,BAXU24,1,0"),
  "total-or-holding": rows("0101,A,BAXU24,5,0", "0101,B,BAXU24,2,0", "0101,Total,BAXU24,7,0"),
  "id-like-total": rows("0101,Total,BAXU24,1,0"),
  "quantity-fraction": rows("0101,A,BAXU24,2.5,0"),
  "quantity-too-large": rows("0101,A,BAXU24,25000000,0"),
  "quantity-is-money": rows("0101,A,BAXU24,$2500,0"),
  "profile-field-missing": entry({
    columns: { member: "member", account: "", contract: "contract", long: "long", short: "short" },
  }),
  "skip-names-future": entry({ skip: ["0101*"] }),
});
