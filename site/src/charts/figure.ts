import { find } from "../lib/dom.ts";
import { type DataTable, renderTable } from "./data-table.ts";
import { downloadPng, type Picture } from "./png.ts";

/** Makes a Figure.astro's PNG button save what `picture` gives. The figure's `data-subject` joins its title. */
export function connectPngButton(figure: HTMLElement, picture: () => Picture | Promise<Picture>): void {
  find("[data-figure-png]", figure).addEventListener("click", async (): Promise<void> => {
    const title = find("[data-figure-title]", figure).textContent.trim();
    const { subject } = figure.dataset;
    downloadPng(await picture(), subject ? `${title}: ${subject}` : title);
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
