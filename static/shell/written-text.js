// What a course's file says, as elements: with its terms, formulas and links at work.

import { el } from "../lib/dom.js";
import { typeset } from "../lib/formulas.js";
import { describeTerm } from "../lib/terms.js";
import { withFigures } from "../model/lessons/figures.js";

/** @import { Figures } from "../model/lessons/figures.js" */
/** @import { App } from "./types.js" */

/** @param {App} app @param {MouseEvent} event */
function followLink(app, event) {
  const link = event.target instanceof Element && event.target.closest("a[href^='?']");
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey)
    return;
  event.preventDefault();
  const url = new URL(link.href);
  const { embed, lang } = app.address;
  for (const [name, value] of Object.entries({ embed, lang })) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  app.open(url, {}, true);
}

/** @param {App} app @param {string} html The backend's parser wrote it, and lets no HTML through.
 * @param {"div" | "span"} tag */
export function writtenText(app, html, tag = "div") {
  const onclick = (/** @type {MouseEvent} */ event) => followLink(app, event);
  const element = el(tag, { class: "written", onclick });
  element.innerHTML = html;
  for (const word of element.querySelectorAll("span[data-key]")) describeTerm(word);
  // A keyboard must be able to scroll them.
  for (const wide of element.querySelectorAll("pre, table")) wide.setAttribute("tabindex", "0");
  typeset(element);
  return element;
}

/** @param {Element} root @param {Figures} figures */
export function showFigures(root, figures) {
  for (const place of root.querySelectorAll("[data-figure]"))
    place.textContent = withFigures(place.getAttribute("data-figure") ?? "", figures);
}
