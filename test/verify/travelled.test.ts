// Folders that went through another program on their way.
import { describe, expect, test } from "vitest";
import { baxJson, dryRun, filesUnder, put, read } from "../support/cli.js";
import { keyFiles } from "../support/keys.js";
import { edit } from "../support/tamper.js";

describe("a signed folder whose line ends became CRLF", () => {
  async function converted(names) {
    await dryRun({ files: keyFiles("k"), args: ["--sign", "k.pem", "--xlsx"] });
    for (const path of filesUnder("out").filter((each) => names.test(each)))
      put({ [`out/${path}`]: read(`out/${path}`).replaceAll("\n", "\r\n") });
  }
  const TEXT = /(csv|json|html|txt|SUMS)$/;

  test.each([
    ["in all its text", TEXT, "out"],
    ["in all of a member's text", TEXT, "out/members/0101"],
    ["in its CSV files", /csv$/, "out"],
    ["in its checksums", /SUMS$/, "out"],
  ])("%s fails with one message", async (_, names, folder) => {
    await converted(names);
    expect(await baxJson("verify", folder, "--key", "k.pub")).toMatchObject({
      exit: 1,
      codes: ["verify-line-ends"],
      signature: "not-checked",
    });
  });

  test("still has a file that was also edited named", async () => {
    await converted(TEXT);
    edit("out/opening-trades.csv", ",10,", ",11,");
    expect((await baxJson("verify", "out")).codes).toEqual(["verify-line-ends", "verify-changed"]);
  });
});
