import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { PRESETS, predict, ratesByModel } from "../../core/index.ts";
import { shownNumber, toDigits, useSite } from "../support/site.ts";

const site = useSite();

describe("the cards, without JavaScript", () => {
  test("give the core's numbers beside the published ones", async () => {
    const { page } = await site.visit("/", { javaScriptEnabled: false });
    expect(await page.locator("article h3").allInnerTexts()).toEqual(PRESETS.map(({ name }) => name));
    for (const { id, published } of PRESETS) {
      const result = predict({ preset: id });
      const [catalog, ordem] = ratesByModel(result.scenario);
      const hasOffset = result.scenario.detection.sensitivityOffsetDb !== 0;
      const publishedArea = published?.areaKm2 ?? published?.binAreasKm2?.reduce((a, b) => a + b) ?? null;
      const rows = [
        [toDigits(result.minimumSizeMm, 3), published?.minimumSizeMm ?? null],
        hasOffset ? [toDigits(result.minimumSizeWithoutOffsetMm, 3), null] : [],
        [Number(result.minimumRcsDbsm?.toFixed(1)), published?.minimumRcsDbsm ?? null],
        [toDigits(result.areaKm2, 3), toDigits(publishedArea, 10)],
        [toDigits(catalog.detectionsPerHour, 2), published?.detectionsPerHour ?? null],
        [toDigits(ordem.detectionsPerHour, 2), null],
      ];
      const card = page.locator(`#${id}`);
      expect((await card.locator("td").allInnerTexts()).map(shownNumber), id).toEqual(rows.flat());
      expect(await card.locator("li.warning").allTextContents()).toEqual(result.warnings.map(({ message }) => message));
      expect(await card.getByText("Open in the calculator").getAttribute("href")).toBe(`/calculator?preset=${id}`);
    }
  });

  test("say what a number rests on, where the number is", async () => {
    const { page } = await site.visit("/", { javaScriptEnabled: false });
    const marks = (id: string) => page.locator(`#${id} table .mark`).allInnerTexts();
    expect(await marks("husir-75e")).toEqual(["unexplained"]);
    expect(await marks("lat-s-gbt")).toEqual(["assumed", "unexplained", "erratum", "fitted"]);
    expect(await marks("lat-uhf")).toEqual(["inferred", "unexplained", "fitted"]);
    expect(await marks("tira")).toEqual(["assumed", "inferred"]);
    expect(await page.locator("#goldstone-dss25").innerText()).toMatch(/700–850\skm only/);
    for (const { id, sources } of PRESETS) {
      const text = await page.locator(`#${id}`).textContent();
      for (const { kind, note } of Object.values(sources)) if (kind !== "published") expect(text).toContain(note);
    }
  });
});

describe("the size-gap chart", () => {
  test.each([1280, 360])("names every radar at %i px, clear of every other label and dot", async (width) => {
    const { page } = await site.visit("/", { viewport: { width, height: 900 } });
    const { ids, collisions, inGap, smallestTextPx } = await page
      .locator("#size-gap svg:visible")
      .evaluate(async (svg) => {
        await document.fonts.ready;
        const boxOf = (selector: string, within: Element) =>
          (within.querySelector(selector) as Element).getBoundingClientRect();
        const meet = (a: DOMRect, b: DOMRect) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const radars = [...svg.querySelectorAll<SVGElement>("[data-preset]")];
        const shapes = [...svg.querySelectorAll("text, circle")];
        const gap = boxOf(".gap", svg);
        return {
          ids: radars.map((radar) => radar.dataset.preset),
          collisions: radars.flatMap((radar) =>
            shapes
              .filter(
                (shape) =>
                  shape !== radar.querySelector("text") && meet(boxOf("text", radar), shape.getBoundingClientRect()),
              )
              .map((shape) => `${radar.dataset.preset} meets ${shape.outerHTML}`),
          ),
          inGap: radars
            .filter((radar) => {
              const { x, y, width, height } = boxOf(".catalog", radar);
              return meet(gap, new DOMRect(x + width / 2, y + height / 2, 0, 0));
            })
            .map((radar) => radar.dataset.preset),
          smallestTextPx: Math.min(...radars.map((radar) => boxOf("text", radar).height)),
        };
      });
    const allIds = PRESETS.map(({ id }) => id).sort();
    const sizeOf = (preset: string) => predict({ preset }).minimumSizeMm ?? 0;
    expect(ids.sort()).toEqual(allIds);
    expect(collisions).toEqual([]);
    expect(inGap.sort()).toEqual(allIds.filter((id) => sizeOf(id) > 1 && sizeOf(id) < 3));
    expect(smallestTextPx).toBeGreaterThanOrEqual(12);
  });

  test("is saved as a PNG, even from a phone, and leads to the cards by keyboard and pointer", async () => {
    const { page, problems } = await site.visit("/", { viewport: { width: 360, height: 740 } });
    await page.getByRole("button", { name: /Save PNG/ }).focus();
    const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
    const { widthPx, seeThrough, colours } = await page.evaluate(
      async (base64) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
        const context = new OffscreenCanvas(image.width, image.height).getContext(
          "2d",
        ) as OffscreenCanvasRenderingContext2D;
        context.drawImage(image, 0, 0);
        const pixels = new Set(new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer));
        return {
          widthPx: image.width,
          seeThrough: [...pixels].some((pixel) => pixel >>> 24 < 255),
          colours: pixels.size,
        };
      },
      await readFile(await download.path(), "base64"),
    );
    expect(widthPx).toBeGreaterThan(1600);
    expect(seeThrough).toBe(false);
    expect(colours).toBeGreaterThan(100);

    for (const key of ["Tab", "Enter", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await page.waitForURL(/#gbt-ka$/);
    await page.locator("#size-gap svg:visible [data-preset=tira] .catalog").click();
    expect(await page.locator(":target h3").innerText()).toBe("TIRA");
    expect(problems).toEqual([]);
  });
});
