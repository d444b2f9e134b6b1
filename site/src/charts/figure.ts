import { find } from "../lib/dom.ts";
import { type DataTable, renderTable } from "./data-table.ts";
import { downloadPng, type Picture } from "./png.ts";

/** Makes a Figure.astro's PNG button save what `picture` gives. */
export function connectPngButton(figure: HTMLElement, picture: () => Picture | Promise<Picture>): void {
  find("[data-figure-png]", figure).addEventListener("click", async (): Promise<void> => {
    downloadPng(await picture(), find("[data-figure-title]", figure).textContent.trim());
  });
}

/** Fills a Figure.astro's data table only while it is open. Call what this returns when the data have changed. */
export function connectDataTable(figure: HTMLElement, table: () => DataTable): () => void {
  const details = find<HTMLDetailsElement>("[data-figure-data]", figure);
  const region = find(".scroll-region", details);
  const refresh = (): void => {
    if (details.open) region.replaceChildren(renderTable(table()));
  };
  details.addEventListener("toggle", refresh);
  return refresh;
}
