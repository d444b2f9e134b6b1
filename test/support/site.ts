import type { Browser, BrowserContextOptions } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { launchBrowser, openPage, type Visit } from "./browser.ts";
import { type RunningWorker, startWorker } from "./worker.ts";

export interface Site {
  url(path: string): string;
  /** Opens a page that closes when the test ends. */
  visit(path: string, options?: BrowserContextOptions): Promise<Visit>;
}

/** One Worker and one browser for all the tests of a file. */
export function useSite(): Site {
  let worker: RunningWorker;
  let browser: Browser;
  beforeAll(async () => {
    worker = await startWorker();
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    await worker?.stop();
  });
  return {
    url: (path) => worker.url + path,
    async visit(path, options) {
      const visit = await openPage(browser, worker.url + path, options);
      onTestFinished(visit.close);
      return visit;
    },
  };
}

/** A number as the site typesets it, or null for a dash. */
export function shownNumber(text: string): number | null {
  const digits = /[−+]?\d[\d\u202f]*(\.\d+)?/.exec(text)?.[0];
  return digits === undefined ? null : Number(digits.replace("−", "-").replaceAll("\u202f", ""));
}

export function toDigits(value: number | null, digits: number): number | null {
  return value === null ? null : Number(value.toPrecision(digits));
}
