import { readFile } from "node:fs/promises";
import type { Locator, Page } from "playwright-core";
import { shownNumber } from "./site.ts";

/** The file that a click saves. */
export async function savedBy(button: Locator): Promise<{ name: string; text: string }> {
  const [file] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}

/** The numbers of the tables within `holder`, row by row. */
export async function numbersIn(holder: Locator): Promise<(number | null)[][]> {
  const rows = await holder
    .locator("tbody tr")
    .evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent)));
  return rows.map((cells) => cells.map(shownNumber));
}

/** Opens a figure's data table, and reads it. */
export async function dataOf(figure: Locator): Promise<(number | null)[][]> {
  if ((await figure.locator("details[open]").count()) === 0) await figure.locator("summary").click();
  await figure.locator("table").waitFor();
  return numbersIn(figure);
}

/** The headline numbers within `holder`. */
export async function readoutsIn(holder: Locator): Promise<(number | null)[]> {
  return (await holder.locator(".readout").allTextContents()).map(shownNumber);
}

/** Presses Tab until `target` has the focus. Throws if it never does. */
export async function tabTo(page: Page, target: Locator): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`The keyboard does not reach ${target}.`);
}
