import { find } from "./dom.ts";

/** Works a Tabs.astro by pointer and arrow keys. What it returns opens a tab without calling `onChoose`. */
export function connectTabs<Name extends string>(
  list: HTMLElement,
  onChoose: (name: Name) => void,
): (name: Name) => void {
  const tabs = [...list.querySelectorAll<HTMLElement>("[data-tab]")];
  const open = (name: Name): void => {
    for (const tab of tabs) {
      const isOpen = tab.dataset.tab === name;
      tab.setAttribute("aria-selected", String(isOpen));
      tab.tabIndex = isOpen ? 0 : -1;
      find(`#${tab.getAttribute("aria-controls")}`).hidden = !isOpen;
    }
  };
  for (const [i, tab] of tabs.entries()) {
    tab.addEventListener("click", (): void => {
      if (tab.getAttribute("aria-selected") === "true") return;
      open(tab.dataset.tab as Name);
      onChoose(tab.dataset.tab as Name);
    });
    tab.addEventListener("keydown", (event: KeyboardEvent): void => {
      const place = { ArrowLeft: i - 1, ArrowRight: (i + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      // Alt with an arrow is the browser's Back or Forward.
      if (place === undefined || event.altKey) return;
      event.preventDefault();
      tabs.at(place)?.focus();
      tabs.at(place)?.click();
    });
  }
  return open;
}
