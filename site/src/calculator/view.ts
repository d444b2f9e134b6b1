import { find } from "../lib/dom.ts";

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
