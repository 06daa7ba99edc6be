// Terms of art. Each is marked wherever it appears, gives its meaning, and lights what it names.
//
// A term is the string `GAME.term.NAME`, or `term.NAME` for every game: on its first line the
// words that stand for it, between bars, and on its second the meaning.

import { el, fill } from "./dom.js";
import { keysUnder, language, t } from "./strings.js";
import { ink } from "./theme.js";

/** @typedef {{name: string, meaning: string}} Term */

/** @type {Map<string, {pattern: RegExp, byWord: Map<string, Term>}>} */
const glossaries = new Map();
/** @type {string[]} Those that the address lights. */
let standing = [];
/** @type {string[]} Those that it hides. */
let withheld = [];
/** @type {string | undefined} */
let pointed;

/** @param {string} name */
export const isLit = (name) =>
  !ink.isPrinted && (pointed ? pointed === name : standing.includes(name));

/** Whether a picture should leave out what a term names. @param {string} name */
export const isWithheld = (name) => !ink.isPrinted && withheld.includes(name);

/** @param {string[]} lit @param {string[]} hidden */
export function stageTerms(lit, hidden) {
  [standing, withheld] = [lit, hidden];
  point(null);
}

/** @param {string} game */
function readGlossary(game) {
  /** @type {Map<string, Term>} */
  const byWord = new Map();
  for (const key of [...keysUnder("term."), ...keysUnder(`${game}.term.`)]) {
    const [words, meaning] = t(key).split("\n");
    const term = { name: key.slice(key.lastIndexOf(".") + 1), meaning };
    for (const word of words.split("|")) {
      byWord.set(word, term);
      if (word.length > 1) byWord.set(word[0].toUpperCase() + word.slice(1), term);
    }
  }
  const words = [...byWord.keys()].sort((one, other) => other.length - one.length).join("|");
  const pattern = new RegExp(`(?<![\\p{L}\\d])(${words})(?![\\p{L}\\d]|’(?!s\\b))`, "u");
  return { pattern, byWord };
}

/** A text with its terms marked. @param {string} game @param {string} text */
export function withTerms(game, text) {
  const glossary = glossaries.get(game + language) ?? readGlossary(game);
  glossaries.set(game + language, glossary);
  return text.split(glossary.pattern).map((part, rank) => {
    const term = rank % 2 ? glossary.byWord.get(part) : null;
    if (!term) return part;
    const data = { "data-term": term.name, "aria-description": term.meaning };
    return el("span", { class: "term", ...data }, part);
  });
}

/** For a word that a lesson has marked with the key of a term. One that it defines, in bold, takes the focus.
 * @param {Element} word */
export function describeTerm(word) {
  const key = word.getAttribute("data-key") ?? "";
  word.setAttribute("data-term", key.slice(key.lastIndexOf(".") + 1));
  word.setAttribute("aria-description", t(key).split("\n")[1] ?? "");
  if (word.closest("strong")) word.setAttribute("tabindex", "0");
}

/** Like `setText`. @param {Element} element @param {string} game @param {string} text */
export function setTerms(element, game, text) {
  if (element.textContent !== text) fill(element, ...withTerms(game, text));
}

/** @param {HTMLElement | null} word */
function point(word) {
  document.querySelector(".meaning")?.remove();
  pointed = word?.dataset.term;
  dispatchEvent(new Event("repaint"));
  if (!word) return;
  const note = el(
    "p",
    { class: "meaning", role: "tooltip" },
    word.getAttribute("aria-description"),
  );
  document.body.append(note);
  const { left, top, bottom } = word.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = note;
  // Above the word where there is room, since what it lights is usually below.
  note.style.top = `${scrollY + (top > height + 12 ? top - height - 6 : bottom + 6)}px`;
  note.style.left = `${Math.max(6, Math.min(left, innerWidth - width - 6))}px`;
}

export function listenForTerms() {
  /** @param {Event} event */
  const follow = (event) => {
    // A finger that scrolls towards what is lit must not put it out.
    if (event instanceof PointerEvent && event.type !== "click" && event.pointerType === "touch")
      return;
    const word = event.target instanceof Element ? event.target.closest(".term") : null;
    if (word || pointed) point(/** @type {HTMLElement | null} */ (word));
  };
  for (const type of ["pointerover", "click", "focusin"]) addEventListener(type, follow);
  addEventListener("keydown", ({ key }) => key === "Escape" && pointed && point(null));
}
