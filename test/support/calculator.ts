import { readFile } from "node:fs/promises";
import type { Page } from "playwright-core";
import { shownNumber, toDigits } from "./site.ts";

export const field = (page: Page, name: string) => page.locator(`#inputs [name="${name}"]`);

export async function enter(page: Page, name: string, text: string) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

/** Waits until the tables and every figure show the present result. */
export async function drawn(page: Page) {
  await page.waitForFunction(() => document.querySelector('#calculator [aria-busy="true"]') === null);
}

export async function headline(page: Page) {
  const [size, rate, area] = await Promise.all(["#size", "#rate", "#area"].map((id) => page.innerText(id)));
  return { size: shownNumber(size), rate: shownNumber(rate), area: shownNumber(area) };
}

/** What the headline should show for a result. */
export function headlineOf({ minimumSizeMm, detectionsPerHour, areaKm2 }) {
  return { size: toDigits(minimumSizeMm, 3), rate: toDigits(detectionsPerHour, 2), area: toDigits(areaKm2, 3) };
}

export function shownInputs(page: Page) {
  return page.$$eval('#inputs :is(select, .input-row:not([hidden]) input[type="text"])', (controls) =>
    Object.fromEntries((controls as HTMLInputElement[]).map(({ name, value }) => [name, value])),
  );
}

export async function saved(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}
