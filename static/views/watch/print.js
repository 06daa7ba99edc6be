// The dialog that prints or saves a worksheet and its key.

import { CATALOGUE } from "../../backend/backend.js";
import { showDialog } from "../../lib/dialog.js";
import { button, el, field, row, select, setText } from "../../lib/dom.js";
import { download } from "../../lib/files.js";
import { explain, t } from "../../lib/strings.js";
import { baseOf } from "../../model/common/algorithm-names.js";
import { MOST_VARIANTS, makeSheets, offersOf } from "../../paper/sheets.js";
import { STYLE } from "../../paper/style.js";

/** @import { Paper } from "../../paper/types.js" */
/** @import { App } from "../../shell/types.js" */
/** @typedef {"worksheet" | "key"} Which */

export { paperOf } from "../../paper/sheets.js";

/** From a frame, so that the page's own style stays out. @param {string} html */
function print(html) {
  document.querySelector("iframe.printed")?.remove();
  const frame = el("iframe", { class: "printed", "aria-hidden": true, tabindex: -1 });
  document.body.append(frame);
  const inner = /** @type {Window & typeof globalThis} */ (frame.contentWindow);
  // The page's security policy refuses a <style> element, but not a constructed sheet.
  inner.document.write(html.replace(`<style>${STYLE}</style>`, ""));
  inner.document.close();
  const style = new inner.CSSStyleSheet();
  style.replaceSync(STYLE);
  inner.document.adoptedStyleSheets = [style];
  inner.print();
}

/** @param {App} app @param {Paper} paper @param {string} source The algorithm on show. */
export function showPrint({ game, puzzle, described }, paper, source) {
  const offers = offersOf(game, paper, source);
  const opening = Math.max(
    0,
    offers.findIndex(({ algorithm }) => algorithm === source),
  );
  const chosen = () => offers[Number(tasks.value)];
  const titles = offers.map(({ title }, rank) => [String(rank), title]);
  const tasks = select(t("paper.task"), titles, String(opening), () => suggestPuzzle());
  const puzzles = ["shown", "suited"].map((name) => [name, t(`paper.${name}`)]);
  const origin = select(t("paper.puzzle"), puzzles, "shown", () => {});
  const suggestPuzzle = () => {
    const suits = chosen().algorithm === source && chosen().task.fits(puzzle);
    origin.value = suits ? "shown" : "suited";
  };
  const variants = el("input", { type: "number", min: 1, max: MOST_VARIANTS, value: 1 });
  const bar = el("progress", { hidden: true, "aria-label": t("paper.print") });
  const news = el("p", { role: "status" });

  const make = () => {
    const offer = chosen();
    const { settings, data } = described;
    const own = paper.settings(baseOf(offer.algorithm), offer.isTask);
    const suited = { ...CATALOGUE[game.name].settings, ...own, seed: settings?.seed ?? 1 };
    const first = origin.value === "shown" ? { settings, data } : { settings: suited };
    return makeSheets(game, offer, first, Number(variants.value), {
      onProgress: (share) => bar.setAttribute("value", String(share)),
      goesOn: () => dialog.open,
    });
  };
  /** Kept, so that the key is that of the worksheet. @type {{asked: string, sheets: Awaited<ReturnType<typeof make>>} | undefined} */
  let made;
  const deliver = async (/** @type {Which} */ which, /** @type {boolean} */ isSaved) => {
    const asked = [tasks.value, origin.value, variants.value].join();
    const pressed = /** @type {HTMLElement | null} */ (document.activeElement);
    [bar.hidden, choices.disabled] = [false, true];
    bar.removeAttribute("value");
    setText(news, "");
    try {
      if (made?.asked !== asked) made = { asked, sheets: await make() };
      const { stem, about, [which]: html } = made.sheets;
      setText(news, about);
      if (!dialog.open) return;
      if (isSaved) download(new File([html], `${stem}${which === "key" ? "-key" : ""}.html`));
      else print(html);
    } catch (problem) {
      setText(news, explain(problem));
    } finally {
      [bar.hidden, choices.disabled] = [true, false];
      pressed?.focus();
    }
  };
  const actions = (/** @type {Which} */ which) =>
    row(
      button(t(`paper.print_${which}`), () => deliver(which, false), {
        icon: "printer",
        look: which === "worksheet" ? "primary" : "",
      }),
      button(t(`paper.save_${which}`), () => deliver(which, true), { icon: "save", look: "bare" }),
    );
  const choices = el(
    "fieldset",
    { class: "exports" },
    field(t("paper.task"), tasks),
    field(t("paper.puzzle"), origin),
    field(t("paper.variants"), variants),
    actions("worksheet"),
    actions("key"),
  );
  suggestPuzzle();
  const dialog = showDialog(t("paper.print"), choices, bar, news);
}
