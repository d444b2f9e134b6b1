import { find } from "../lib/dom.ts";

/** Writes only what has changed: most of the page stays as it is while a slider moves. */
export function setText(target: Element, text: string): void {
  if (target.textContent === text) return;
  // Rewriting a text node is cheaper than replacing it, which restyles all that depends on the children.
  if (target.firstChild instanceof Text && target.firstChild === target.lastChild && text !== "")
    target.firstChild.data = text;
  else target.textContent = text;
}

export function setShown(target: HTMLElement, isShown: boolean): void {
  if (target.hidden === isShown) target.hidden = !isShown;
}

/** Text for an element that is there only when it has something to say. */
export function setNote(target: HTMLElement, text: string): void {
  setText(target, text);
  setShown(target, text !== "");
}

export function onClick(selector: string, act: () => void): void {
  find(selector).addEventListener("click", act);
}

const TOAST_MS = 5000;
let toastTimer: number | undefined;

/** Confirms an action that changes nothing in sight. */
export function toast(text: string): void {
  const target = find("#toast");
  target.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout((): void => target.replaceChildren(), TOAST_MS);
}
