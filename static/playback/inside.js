// Beside the board: the data structure, the pseudocode with its current line, and a sentence.

import { card, el, setText } from "../lib/dom.js";
import { explain, t } from "../lib/strings.js";
import { setTerms, withTerms } from "../lib/terms.js";
import { baseOf } from "../model/common/algorithm-names.js";
import { isProgram } from "../model/programs/programs.js";
import { diagram } from "./diagram.js";
import { narrate, pseudocodeOf } from "./narration.js";

/** @import { ProgramInside } from "./program-inside.js" */
/** @import { Stage } from "./stage.js" */

export class Inside {
  #title = el("h2");
  /** @type {ProgramInside | undefined} */
  #program;
  #sentence = el("p", { class: "narration" });

  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    const { app, source, isAlgorithm } = stage.track;
    const hasCode = isAlgorithm && !isProgram(source);
    const pseudocode = hasCode ? pseudocodeOf(app.game.name, stage.variant) : [];
    this.lines = pseudocode.map(({ text, depth, events }) => {
      const element = el("li", {}, ...withTerms(app.game.name, text));
      element.style.setProperty("--depth", String(depth));
      return { element, events };
    });
    this.surface = diagram(stage);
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

  /** What is happening, in a sentence. */
  tell() {
    const { moment, scene, track } = this.stage;
    if (isProgram(track.source)) return track.result?.playback?.tell(scene) ?? "";
    const problem = track.timeline?.chapters?.problem;
    if (problem) return explain(problem);
    if (scene.event) return narrate(track.app, scene.event);
    if (scene.coming) return "";
    if (moment && moment.index >= 0 && !moment.chapter) return t("inside.loading");
    return t(`${track.app.game.name}.algorithm.${baseOf(track.source)}.summary`);
  }

  /** @param {boolean} isPlaying A screen reader is told only of single steps. */
  update(isPlaying) {
    const { source, result } = this.stage.track;
    if (isProgram(source)) {
      this.#program ??= result?.makeInside?.(this);
      return this.#program?.update(this.stage.scene, isPlaying, this.stage.layer?.title);
    }
    setText(this.#title, t(this.#panel.title));
    if (this.stage.track.isAlgorithm) {
      this.#sentence.setAttribute("aria-live", isPlaying ? "off" : "polite");
      setTerms(this.#sentence, this.stage.track.app.game.name, this.tell());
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
