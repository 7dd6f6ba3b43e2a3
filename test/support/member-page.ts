// The page in the hands of member 0478, with the sample's files and those of cases/page in the working folder.
import fs from "node:fs";
import { openPage } from "./browser.js";
import { cases } from "./cli.js";
import { sampleWorkspace } from "./transcripts.js";

export const PRICES = "input/prices.csv";
export const WHOLE_BOOK_PAYS = "$1,027.50";

const EXPORT_COLUMNS = {
  Portf: "Account",
  Instr: "Contract",
  "Lots A": "Long quantity",
  "Lots B": "Short quantity",
  Basis: "Gross or net",
};

export function memberWorkspace() {
  sampleWorkspace();
  fs.cpSync(cases("page"), ".", { recursive: true });
}

export async function openAsMember(browser, files, options) {
  const opened = await openPage(browser, options);
  const { page, card, settled } = opened;
  async function begin(given) {
    await opened.type("member", "0478");
    return opened.give(given);
  }
  async function setColumns(columns, within = page) {
    for (const [header, label] of Object.entries(columns))
      await within.getByLabel(`Read the column "${header}" as`).selectOption({ label });
    await settled();
  }
  const setExportColumns = (within) => setColumns(EXPORT_COLUMNS, within);
  await begin(files);
  return {
    ...opened,
    setColumns,
    setExportColumns,
    stateOf: (name) => card(name).getAttribute("data-state"),
    /** Each sheet in the card's list, with what became of it. */
    sheetsOf: (name) =>
      card(name)
        .locator(".sheets li")
        .evaluateAll((items) => Object.fromEntries(items.map((li) => [li.firstChild.textContent, li.dataset.fate]))),
    async confirmExport(name) {
      await setExportColumns(card(name));
      return opened.clickIn(name, "This is right");
    },
    async typeAccount(name, account) {
      await card(name).locator(".problems").getByLabel("The account of every row").fill(account);
      await page.keyboard.press("Enter");
      return settled();
    },
    /** Saves the profile, reloads the page, and gives the profile with the next day's files. */
    async nextDay(given) {
      const profile = await opened.save("#save-profile");
      await page.reload();
      await opened.drop("h1", [profile], profile);
      return begin(given);
    },
  };
}
