import { clientMessages } from "../../../src/reconcile/clients/problems.en.js";
import { INPUTS, POSITIONS } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { given, received } from "../../support/problem-examples.js";

testProblems(clientMessages, {
  "clients-several-members": given(
    { "positions.csv": `${POSITIONS}0102,FIRM,BAXU24,0,10\n`, sent: "member,account,amount\n0101,FIRM,-0.50\n" },
    ["reconcile", ...INPUTS, "--received", "sent", "--account-statements"],
  ),
  "clients-withheld": received("account,contract,amount\nFIRM,BAXU24,-0.50", "--account-statements"),
});
