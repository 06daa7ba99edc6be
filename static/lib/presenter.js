// Presenter mode: full screen and large type.

import { ink } from "./theme.js";

const root = document.documentElement;

export const isPresenting = () => root.classList.contains("presenting");

/** In CSS pixels: what can be read from the back of the room. */
export const leastTextSize = () =>
  isPresenting() && !ink.isPrinted ? Math.min(innerWidth / 71.1, innerHeight / 40) : 0;

/** @param {boolean} isOn */
export function present(isOn) {
  root.classList.toggle("presenting", isOn);
  if (isOn) root.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
  dispatchEvent(new Event("repaint"));
}

document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
