// Beside the board: the data structure, the pseudocode with its current line, and a sentence.

import { Surface } from "../board/surface.js";
import { card, el, setText } from "../shell/dom.js";
import { isPresenting } from "../shell/presenter.js";
import { explain, t } from "../shell/strings.js";
import { narrate } from "./narration.js";

/** @import { Stage } from "./stage.js" */

const NEEDED_HEIGHT = 360;

/** Panels are laid out for a laptop, and grow with a larger screen or for a projector, as far as
 * their room allows. @param {number} height */
function magnification(height) {
  const wanted = Math.max(1, Math.min(innerWidth / 1440, innerHeight / 800));
  return Math.max(0.8, Math.min(wanted * (isPresenting() ? 1.2 : 1), height / NEEDED_HEIGHT));
}

export class Inside {
  #title = el("h2");
  #sentence = el("p", { class: "narration" });

  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    const { app, source, isAlgorithm } = stage.track;
    const pseudocode = isAlgorithm ? t(`${app.game.name}.algorithm.${source}.pseudocode`) : "";
    // A line ends with the events that light it: "keep it @better".
    this.lines = (pseudocode ? pseudocode.split("\n") : []).map((line) => {
      const [text, ...events] = line.split(" @");
      const element = el("li", {}, text.trim());
      element.style.setProperty("--depth", String((text.length - text.trimStart().length) / 2));
      return { element, events };
    });
    this.surface = new Surface((pen, width, height) => {
      const scale = magnification(height);
      pen.scale(scale, scale);
      return this.#panel.draw(pen, width / scale, height / scale, stage.scene);
    });
    const { canvas } = this.surface;
    const cellAt = (/** @type {MouseEvent} */ event) => {
      const scale = magnification(this.surface.height);
      return this.#panel.cellAt?.(event.offsetX / scale, event.offsetY / scale) ?? -1;
    };
    canvas.addEventListener("pointermove", (event) => stage.hover(cellAt(event)));
    canvas.addEventListener("pointerleave", () => stage.hover(-1));
    canvas.addEventListener("click", (event) => stage.select(cellAt(event)));
    canvas.setAttribute("aria-hidden", "true"); // The sentence tells the same.

    this.structure = card("structure", this.#title, this.surface.element);
    this.code = el(
      "ol",
      { class: "pseudocode", tabindex: 0, "aria-label": t("inside.pseudocode") },
      ...this.lines.map((line) => line.element),
    );
    this.commentary = card("commentary", this.#sentence, this.lines.length > 0 && this.code);
  }

  get #panel() {
    return this.stage.layer ?? this.stage.panel;
  }

  #tell() {
    const { moment, scene, track } = this.stage;
    const problem = track.timeline?.chapters?.problem;
    if (problem) return explain(problem);
    if (scene.event) return narrate(track.app, scene.event);
    if (moment && moment.index >= 0 && !moment.chapter) return t("inside.loading");
    return t(`${track.app.game.name}.algorithm.${track.source}.summary`);
  }

  /** @param {boolean} isPlaying A screen reader is told only of single steps. */
  update(isPlaying) {
    setText(this.#title, t(this.#panel.title));
    if (this.stage.track.isAlgorithm) {
      this.#sentence.setAttribute("aria-live", isPlaying ? "off" : "polite");
      setText(this.#sentence, this.#tell());
    }
    const name = this.stage.scene.event?.name ?? "";
    for (const { element, events } of this.lines) {
      const current = events.includes(name) ? "step" : "false";
      if (element.getAttribute("aria-current") === current) continue;
      element.setAttribute("aria-current", current);
      if (current === "step") this.code.scrollTop = element.offsetTop - this.code.clientHeight / 2;
    }
    this.surface.drawNow();
  }
}
