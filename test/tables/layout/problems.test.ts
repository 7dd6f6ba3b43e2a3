import { profileMessages } from "../../../src/tables/layout/problems.en.js";
import { HEADER, POSITIONS } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { DRY, file, given } from "../../support/problem-examples.js";

const COLUMNS = { member: "member", account: "account", contract: "contract", long: "long", short: "short" };
const entry = (keys, positions = POSITIONS) =>
  given(
    {
      "positions.csv": positions,
      "profile.json": JSON.stringify({ files: [{ match: "positions*.csv", columns: COLUMNS, ...keys }] }),
    },
    [...DRY, "--profile", "profile.json"],
  );

testProblems(profileMessages, {
  "profile-invalid": entry({ ignore: "Trader" }),
  "profile-wrong-kind": entry({ match: "*.csv" }),
  "profile-column-absent": entry({ where: { Level: ["Summary"] } }),
  "profile-column-unlisted": entry({}, `${HEADER},Status\n0101,A,BAXU24,1,0,Open`),
  "profile-unused": entry({ match: "book.csv" }),
  "profile-decimals-unused": entry({ impliedDecimals: { quantity: 2 } }),
  "known-layout": file(
    "PACCT,PCTYM,PBS,PQTY,PTDATE,PTPRIC,PSDSC1\nA,202409,1,5,20240312,95.1,SEP 24 BAX",
    "--member",
    "1",
  ),
  "table-absent": entry({ table: 2 }),
  "where-not-found": () => [...DRY, "--where", "Level=Summary"],
  "where-ambiguous": file(`${HEADER},Type,Type\n0101,A,BAXU24,1,0,x,y`, "--where", "Type=x"),
  "where-value-absent": () => [...DRY, "--where", "account=FIRM", "--where", "account=CLINET"],
  "account-unused": () => [...DRY, "--account", "FIRM"],
  "where-cell-error": given(
    { "positions.csv": "member,account,contract,quantity,Status\n0101,A,BAXU24,5,Live\n0101,B,BAXU24,2,#N/A" },
    [...DRY, "--where", "Status=Live"],
  ),
  "profile-entry-unused": given({ "p.json": JSON.stringify({ files: [{ where: { Level: "1" } }] }) }, [
    ...DRY,
    "--profile",
    "p.json",
  ]),
});
