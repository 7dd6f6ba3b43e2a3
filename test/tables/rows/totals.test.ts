import { beforeEach, describe, expect, test } from "vitest";
import { HEADER, workspace } from "../../support/cli.js";
import { book } from "../../support/reading.js";

beforeEach(() => void workspace());

const SIDED = "member,account,contract,side,quantity";
const [A5, B2, AZ3] = ["1,A,BAXU24,5,1", "1,B,BAXU24,2,3", "1,A,BAXZ24,3,0"];
const read = (rows) => book((rows[0].startsWith("member") ? rows : [HEADER, ...rows]).join("\n"), { netting: "gross" });

describe("a total that agrees is skipped", () => {
  // Each is a file in which > marks the totals. It must mean the same as the file without them.
  // biome-ignore format: a table
  test.each([
    ["of everything", [A5, B2, ">Total,,,7,4"]],
    ["of negative shorts", ["1,A,BAXU24,5,-1", "1,B,BAXU24,2,-3", ">Grand total:,,,7,-4"]],
    ["of sizes", [SIDED, "1,A,BAXU24,L,5", "1,B,BAXU24,S,3", ">Total,,,,8"]],
    ["net of sides", [SIDED, "1,A,BAXU24,L,5", "1,B,BAXU24,S,3", ">,TOTAUX,,,2"]],
    ["of each side", [SIDED, "1,A,BAXU24,L,5", "1,B,BAXU24,S,3", ">Total,,,Long,5", ">Total vendeur,,,,3"]],
    ["at two levels", [A5, ">Sous-total,,,5,1", B2, ">Subtotal,,,2,3", ">Total,,,7,4"]],
    ["carried forward", [A5, ">Total,,,5,1", B2, ">Total,,,7,4"]],
    ["of each member", [A5, ">1,Total,,5,1", "2,A,BAXU24,4,0", ">2,Total,,4,0", ">Total général,,,9,1"]],
    ["of accounts with one name", [A5, ">,A Total,,5,1", "2,A,BAXU24,4,0", ">,A Total,,4,0"]],
    ["of each contract, at the foot", [A5, AZ3, B2, ">Total BAXU24,,,7,4", ">Total,,BAZ4 Comdty,3,0"]],
    ["of each product", [A5, "1,A,CGBM24,9,0", B2, ">Total BAX,,,7,4", ">Total CGB,,,9,0"]],
    ["of each account, at the foot", [A5, B2, AZ3, ">Total for account A,,,8,1", ">Total du compte B,,,2,3"]],
    ["of a firm that has an account FIRM", ["1,FIRM,BAXU24,5,1", B2, ">Firm Total,,,7,4"]],
    ["of a group that no key names", [A5, B2, ">Total rates desk,,,7,4"]],
    ["under a member filled down", [A5, "2,B,BAXU24,2,3", ">2,Total,,7,4"]],
    ["of two files joined", [A5, ">Grand total,,,5,1", B2, ">Grand total,,,2,3"]],
    ["that keeps its contract and names the row above", [A5, ">1,A Total,BAXU24,5,1", AZ3, ">1,Total BAXZ24,BAXZ24,3,0"]],
    ["marked in another column, with no contract", [`${HEADER},Type`, `${A5},Lot`, "1,A,BAXU24,2,0,Lot", ">1,A,,7,1,Subtotal"]],
    ["of each member and contract, at the foot", [A5, "2,A,BAXU24,4,0", B2, ">1,Total:,BAXU24,7,4", ">2,Total:,BAXU24,4,0"]],
    ["with no figures", [A5, ">Account Total,--,--,--,--"]],
    ...["Total:", "TOTAL :", "Grand Total", "** Total **", "Total compte", "Account total", "Sous-total"].map(
      (label) => [`that keeps its contract, as ${label}`, [A5, AZ3, B2, `>1,${label},BAXU24,7,4`]]),
    ["in the member's place", [A5, B2, ">Total:,All,BAXU24,7,4"]],
    ...["Sum", "Somme", "All accounts", "Tous les comptes"].map((label) => [`as ${label}`, [A5, B2, `>1,${label},,7,4`]]),
  ])("%s", async (_, rows) => {
    const { outcome, errors } = await read(rows.filter((row) => !row.startsWith(">")));
    expect(errors).toEqual([]);
    expect(await read(rows.map((row) => row.replace(/^>/, "")))).toMatchObject({ outcome, warnings: [] });
  });
});

describe("a total is refused", () => {
  // biome-ignore format: a table
  test.each([
    ["that is too large", [A5, "Total,,,6,1"], "total-disagrees@3"],
    ["above subtotals that agree", [A5, "Subtotal,,,5,1", B2, "Subtotal,,,2,3", "Total,,,9,4"], "total-disagrees@6"],
    ["that is grand, and covers only the last part", [A5, "Total,,,5,1", B2, "Total,,,2,3", "Grand total,,,2,3"], "total-disagrees@6"],
    ["that names an account, and fits only with another's rows", [A5, "1,A Total,,5,1", B2, "1,B Total,,7,4"], "total-disagrees@5"],
    ["that names a contract whose rows fall short", [A5, AZ3, "Total BAXU24,,,8,1"], "total-disagrees@4"],
    ["that keeps its contract, and falls short", [A5, "1,Total:,BAXU24,7,4"], "total-disagrees@3"],
    ["as an account called Tous, above its rows", ["1,Tous,BAXU24,7,4", A5, B2], "total-or-holding@2"],
    ["as an account called All, beside one other", [A5, "1,All,BAXU24,5,1"], "total-or-holding@3"],
    ["as a member called ALL", [A5, "2,B,BAXU24,2,3", "ALL,ALL,BAXU24,7,4"], "total-or-holding@4"],
    ["with no rows above it", ["Total,,,5,1", A5], "total-disagrees@2"],
    ["whose own figure is no number", [A5, "Total,,,x,1"], "number-invalid@3"],
    ...["Total", "Sum", "All accounts", "Desk Total"].map(
      (label) => [`that could be an account called ${label}`, [A5, AZ3, B2, `1,${label},BAXU24,7,4`], "total-or-holding@5"]),
  ])("%s", async (_, rows, error) => expect((await read(rows)).outcome).toEqual([error]));

  test("beside any other fault, unless that one spoils the sum", async () => {
    expect((await read(["1,,BAXU24,5,0", "Total,,,6,0"])).outcome).toEqual(["cell-empty@2", "total-disagrees@3"]);
    expect((await read(["1,A,BAXU24,x,0", "Total,,,6,0"])).outcome).toEqual(["number-invalid@2"]);
    expect((await read(["1,A,BAXU24,5", "Total,,,6,0"])).outcome).toEqual(["row-width@2"]);
  });
});

describe("a holding is kept", () => {
  test("in an account that is really called Total, with one warning", async () =>
    expect(await read([A5, "1,Total,BAXU24,5,1", "1,Total,BAXU24,10,2"])).toMatchObject({
      outcome: ["1 A BAXU24 5 1", "1 Total BAXU24 15 3"],
      warnings: ["id-like-total@3"],
    }));

  test.each(["Total Return Fund", "TOTALENERGIES", "Summit", "Sum Capital"])("in %s, whatever it holds", async (name) =>
    expect(await read([A5, B2, `1,${name},BAXU24,7,4`])).toMatchObject({
      errors: [],
      warnings: [],
      value: { length: 3 },
    }),
  );

  test("whatever an ignored column says, with a warning if it sums its lots", async () =>
    expect(await read([`${HEADER},Type`, `${A5},Lot`, "1,A,BAXU24,2,0,Lot", "1,A,BAXU24,7,1,Subtotal"])).toMatchObject({
      outcome: ["1 A BAXU24 14 2"],
      warnings: ["merged-summary@4"],
    }));

  test("in an account that is really called All, with only a note", async () =>
    expect(await read([A5, B2, "1,ALL,BAXU24,6,0"])).toMatchObject({
      errors: [],
      warnings: [],
      notes: ["id-like-total@4"],
    }));

  test("with a warning where only some of that account's rows are sums", async () =>
    expect(await read([A5, B2, AZ3, "1,Tous,BAXU24,7,4", "1,Tous,BAXZ24,9,0"])).toMatchObject({
      errors: [],
      warnings: ["id-like-total@5"],
    }));

  test("of a client called Total", async () =>
    expect((await read([`${HEADER},Client`, `${B2},Acme`, `${A5},Total`, `${AZ3},Total`])).value).toHaveLength(3));
});
