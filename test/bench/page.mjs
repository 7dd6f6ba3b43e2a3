// Times the built page on a book of each size: CHROMIUM=chromium-path node test/bench/page.mjs ROWS...
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const inProject = (path) => new URL(`../../${path}`, import.meta.url);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-background-networking", "--disable-component-update"],
});
for (const rows of process.argv.slice(2)) {
  const buffer = execFileSync("node", [fileURLToPath(inProject("test/bench/make-book.mjs")), rows], {
    maxBuffer: 2 ** 28,
  });
  const page = await browser.newPage({ offline: true });
  await page.goto(inProject("dist/bax-cra.html").href);
  await page.setInputFiles("[name=prices]", fileURLToPath(inProject("input/prices.csv")));
  await page.setInputFiles("[name=positions]", { name: "book.csv", mimeType: "text/csv", buffer });
  await page.locator("#files-positions li").waitFor();
  await page.locator('#status:not([data-state="working"])').waitFor({ timeout: 0 });
  // The button starts the work afresh, so handing the file over is not timed.
  const found = await page.evaluate(async () => {
    const start = performance.now();
    const status = document.getElementById("status");
    document.getElementById("start").click();
    let longestPause = 0;
    while (status.dataset.state === "working") {
      const before = performance.now();
      await new Promise((resolve) => setTimeout(resolve, 10));
      longestPause = Math.max(longestPause, performance.now() - before);
    }
    return {
      state: status.dataset.state,
      ms: Math.round(performance.now() - start),
      longestPause: Math.round(longestPause),
    };
  });
  console.log(rows, found);
  await page.close();
}
await browser.close();
