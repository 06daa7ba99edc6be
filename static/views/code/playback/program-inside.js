// A program in Watch: its code where the pseudocode would be, and its variables beside the board.

import { el, fill, setText } from "../../../shell/dom.js";
import { t } from "../../../shell/strings.js";
import { Inspector } from "./inspector.js";

/** @import { Scene } from "../../../games/types.js" */
/** @import { Inside } from "../../../player/inside.js" */
/** @import { Playback } from "./playback.js" */

export class ProgramInside {
  /** @type {HTMLElement | undefined} */ #lit;

  /** @param {Playback} playback @param {Inside} inside */
  constructor(playback, inside) {
    this.inside = inside;
    this.isSearch = playback.isSearch;
    this.inspector = new Inspector(playback);
    this.lines = playback.lines.map((text) => el("li", {}, text));
    const attributes = { class: "pseudocode source", tabindex: 0, "aria-label": t("code.editor") };
    this.listing = el("ol", attributes, ...this.lines);
    this.title = el("h2");
    fill(inside.commentary, this.inspector.sentence, this.listing);
    fill(inside.structure, this.title, inside.surface.element, this.inspector.element);
  }

  /** @param {Scene} scene @param {boolean} isPlaying */
  update(scene, isPlaying) {
    const { surface, stage } = this.inside;
    const { line, isBad } = this.inspector.update(scene, isPlaying);
    setText(this.title, t(stage.layer?.title ?? (this.isSearch ? "code.tree" : "code.cells")));
    surface.drawNow();
    this.listing.classList.toggle("failed", isBad);
    const lit = this.lines[line - 1];
    if (lit === this.#lit) return;
    this.#lit?.removeAttribute("aria-current");
    this.#lit = lit;
    lit?.setAttribute("aria-current", "step");
    if (lit) this.listing.scrollTop = lit.offsetTop - this.listing.clientHeight / 2;
  }
}
