import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/browser.js";
import { ROOT, read } from "../support/cli.js";
import { EXAMPLE } from "../support/library.js";

test("the library runs in a browser, as one module and with no bundler", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await (await browser.newContext({ offline: true })).newPage();
  const code = JSON.stringify(read(join(ROOT, "dist/library/index.js")));
  const found = await page.evaluate(`(async () => {
    const { convert, ConversionError } = await import(URL.createObjectURL(new Blob([${code}], { type: "text/javascript" })));
    const input = ${JSON.stringify(EXAMPLE)};
    const cashOf = (terms) => convert({ ...input, terms }).cashAdjustments[0].cashAdjustment;
    try {
      cashOf({ spread: 0.3 });
    } catch (error) {
      return [cashOf(undefined), cashOf({ spread: "0.32136" }), error instanceof ConversionError];
    }
  })()`);
  expect(found).toEqual(["-0.05", "-0.10", true]);
});
