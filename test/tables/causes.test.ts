// Files that cannot be read, and whose message must name the cause.
import { expect, test } from "vitest";
import { dryRun, HEADER } from "../support/cli.js";
import { workbook } from "../support/workbooks.js";

test.each([
  ['[{"member": "1"}]', /is JSON/],
  ['\ufeff{\n  "rows": []\n}', /is JSON/],
  [`${HEADER}\n1,"A"B,BAXU24,1,0\n`, /text after its closing quotation mark/],
  [`${HEADER}\n1,"Fund "A" Inc",BAXU24,1,0\n`, /text after its closing quotation mark/],
  [`${HEADER}\n1,"A,BAXU24,1,0\n`, /never closed/],
  ['"membre;compte;contrat;quantité"\r\n"1;A;BAXU24;1"\r\n', /all in one cell/],
  [workbook({ Book: [[HEADER], ["1,A,BAXU24,1,0"]] }), /all in one cell/],
])("%j is refused for what it is", async (positions, message) =>
  expect((await dryRun({ positions })).problems).toMatchObject([{ message: expect.stringMatching(message) }]),
);
