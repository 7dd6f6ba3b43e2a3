import { termsFileMessages } from "../../../src/market/terms-file/problems.en.js";
import { testProblems } from "../../support/problem-documented.js";
import { given } from "../../support/problem-examples.js";

testProblems(termsFileMessages, {
  "terms-invalid": given({ "terms.json": '{"spread":0.3}' }, ["terms", "--terms", "terms.json"]),
});
