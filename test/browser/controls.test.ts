// Each button does what it says, whatever was done just before, and on a narrow screen too.
import fs from "node:fs";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { HEADER, put } from "../support/cli.js";
import { sampleWorkspace } from "../support/transcripts.js";

const PRICES = "input/prices.csv";
const PHONE = { width: 380, height: 700 };

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());
beforeEach(sampleWorkspace);

describe.each([
  ["en-CA", "will be lost", "Account"],
  ["fr-CA", "seront perdues", "Compte"],
])("in %s", (locale, warning, account) => {
  test("the way to the first error unfolds its card", async () => {
    put({ "book.csv": `${HEADER}\n1,A,BAXU24,3,0\n1,B,BAXU24,many,0\n` });
    const { page, give, card, text } = await openPage(browser, { locale });
    expect(await give({ positions: "book.csv", prices: PRICES })).toBe("refused");
    await card("book.csv").locator("h3 button").click();
    expect(await page.locator(".problems .error").count()).toBe(0);
    await page.click("#first-error");
    expect(await text(".error:focus")).toContain("number-invalid");
  });

  test("a download that is clicked straight after typing a fee has that fee, unless the fee is refused", async () => {
    put({ "book.csv": `${HEADER}\n1,A,BAXU24,30,0\n` });
    const { page, give, save, settled } = await openPage(browser, { locale });
    let downloads = 0;
    page.on("download", () => downloads++);
    await give({ positions: "book.csv", prices: PRICES });
    await page.fill("#option-fee", "0.25");
    const totals = unzipSync(fs.readFileSync(await save("#download")))["member-totals.csv"];
    expect(Buffer.from(totals).toString()).toContain(",7.50");

    await page.fill("#option-fee", "a lot");
    await page.click("#download");
    expect(await settled()).toBe("refused");
    await page.fill("#option-fee", "0.50");
    await page.keyboard.press("Enter");
    expect(await settled()).toBe("incomplete");
    await page.fill("#option-fee", "0.75");
    expect(await save("#download-workbook")).toMatch(/statement\.xlsx$/);
    expect(downloads).toBe(2);
  });

  test("a sample asks before it takes the place of the user's files, and not of another sample", async () => {
    const { page, give, text, settled } = await openPage(browser, { locale });
    await page.click("#sample-member");
    await page.click("#sample-market");
    expect(await text("#files-positions")).toContain("positions.csv");
    await give({ positions: "input/member/book.csv" });
    for (const decline of [() => page.click("#keep-mine"), () => page.keyboard.press("Escape")]) {
      await page.click("#sample-market");
      expect(await text("dialog")).toContain(warning);
      await decline();
      await page.locator("dialog").waitFor({ state: "detached" });
      expect(await text("#files-positions")).toContain("book.csv");
    }
    await page.click("#sample-market");
    await page.click("#load-sample");
    expect(await settled()).toBe("incomplete");
    expect(await text("#files-positions")).not.toContain("book.csv");
  });

  test("at 380 pixels, the verdict's bar hides nothing that has the focus", async () => {
    const { page, settled } = await openPage(browser, { locale, viewport: PHONE });
    await page.click("#sample-member");
    await settled();
    const focusedAndHidden = () =>
      page.evaluate(() => {
        const [focused, bar] = [document.activeElement, document.querySelector(".bar")];
        const { top, bottom, height } = focused.getBoundingClientRect();
        // A table that is taller than the window cannot be shown whole.
        const edge = height > innerHeight / 2 ? bottom - 100 : top;
        const isHidden = !!focused.closest(".step") && edge < bar.getBoundingClientRect().bottom - 1;
        return { id: focused.id, hidden: isHidden ? [focused.outerHTML.slice(0, 120)] : [] };
      });
    const hidden = [];
    for (const button of await page.locator("#see-result, #open-points button").all()) {
      await button.click();
      hidden.push(...(await focusedAndHidden()).hidden);
      expect((await page.locator(":focus").boundingBox()).y).toBeGreaterThanOrEqual(
        (await page.locator(".bar").boundingBox()).height,
      );
    }
    await page.focus("#full-report");
    let stops = 0;
    for (let at = ""; at !== "see-result"; stops++) {
      await page.keyboard.press("Shift+Tab");
      const found = await focusedAndHidden();
      hidden.push(...found.hidden);
      at = found.id;
    }
    expect(stops).toBeGreaterThan(50);
    expect(hidden).toEqual([]);
  });

  test("breaks and corrections stack at 380 pixels, each cell under its heading, and are tables in a wide window", async () => {
    const { page, settled } = await openPage(browser, { locale, viewport: PHONE });
    await page.click("#sample-member");
    await settled();
    await page.locator("#breaks td").first().waitFor();
    const shapeOf = (list) =>
      page.$eval(`${list} .scrolling`, (box) => ({
        scrolls: box.scrollWidth > box.clientWidth,
        labels: [...box.querySelectorAll("tbody tr:first-child td:not(:empty)")].map(
          (cell) => getComputedStyle(cell, "::before").content,
        ),
      }));
    for (const list of ["#breaks", "#corrections"]) {
      const { scrolls, labels } = await shapeOf(list);
      expect([scrolls, labels.includes(`"${account}"`), labels.includes("none")]).toEqual([false, true, false]);
    }
    await page.locator("#breaks th button", { hasText: account }).click();
    await page.locator('#breaks th[aria-sort="ascending"]').waitFor();
    await page.setViewportSize({ width: 1280, height: 800 });
    expect(new Set((await shapeOf("#breaks")).labels)).toEqual(new Set(["none"]));
  });
});
