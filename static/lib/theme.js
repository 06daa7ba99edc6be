// Light or dark, and the colours that canvases use. styles/base.css holds the page's own.

import { recall, store } from "./storage.js";

const LIGHT = {
  isDark: false,
  isOnScreen: true,
  isPrinted: false,
  /** @type {string | undefined} Round what only its colour would set apart. */
  outline: undefined,
  paper: "#ffffff",
  text: "#1b1e26",
  muted: "#5c6373",
  faint: "#c9cdd6",
  wash: "#eef0f4",
  accent: "#3451d1",
  good: "#157f45",
  bad: "#c62f3b",
  warm: "#b35c00",
};
const DARK = {
  ...LIGHT,
  isDark: true,
  paper: "#1f222b",
  text: "#eceef3",
  muted: "#a3aab9",
  faint: "#4a5060",
  wash: "#2c303c",
  accent: "#93a7ff",
  good: "#58d18e",
  bad: "#ff8088",
  warm: "#ffb454",
};
/** For a printer that may have only black. */
const PRINTED = {
  ...LIGHT,
  isPrinted: true,
  outline: "#333333",
  text: "#000000",
  muted: "#444444",
  faint: "#999999",
  wash: "#f2f2f2",
  accent: "#1d2f86",
};

const darkSystem = matchMedia("(prefers-color-scheme: dark)");
export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
export let ink = LIGHT;
let chosen = recall("theme");

function apply() {
  // A new object each time, by which painters know that what they cached is stale.
  ink = { ...((chosen ? chosen === "dark" : darkSystem.matches) ? DARK : LIGHT) };
  document.documentElement.dataset.theme = ink.isDark ? "dark" : "light";
  dispatchEvent(new Event("repaint"));
}

/** Draws in the colours of a file or of paper, whatever the theme.
 * @template Drawn @param {"light" | "printed"} name @param {() => Drawn} draw */
export function withInk(name, draw) {
  const before = ink;
  ink = { ...(name === "light" ? LIGHT : PRINTED), isOnScreen: false };
  try {
    return draw();
  } finally {
    ink = before;
  }
}

export function flipTheme() {
  chosen = ink.isDark ? "light" : "dark";
  store("theme", chosen);
  apply();
}

darkSystem.addEventListener("change", apply);
document.fonts.addEventListener("loadingdone", apply);
apply();
