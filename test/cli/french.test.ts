import { describe, expect, test } from "vitest";
import { bax, dryRun, HEADER, MARKET } from "../support/cli.js";

describe("French", () => {
  test("a summary has Canadian French words, numbers and dates", async () => {
    const { stdout } = await bax("dry-run", MARKET, "--lang", "fr");
    for (const text of [
      "26 avril 2024",
      "95,0736",
      "-1\u00a0257\u00a0440,00",
      "Rajustement en espèces",
      "Prix de règlement",
      "position acheteur",
    ])
      expect(stdout).toContain(text);
  });

  test("a problem keeps its code", async () => {
    const { problems } = await dryRun({ positions: `${HEADER}\n1,A,BAXU24,2.5,0`, args: ["--lang", "fr"] });
    expect(problems).toMatchObject([
      {
        code: "quantity-fraction",
        line: 2,
        column: "long",
        message: expect.stringContaining("«\u00a02.5\u00a0» n’est pas un nombre entier"),
      },
    ]);
  });
});
