// Watch's figures, and its verdict on the solution.

import { card, el, setText } from "../../lib/dom.js";
import { explain, number, t } from "../../lib/strings.js";
import { FILE } from "../../model/common/address.js";
import { bestText, standing } from "../../model/play/best.js";
import { Figures } from "../../playback/figures.js";
import { Proof } from "../../playback/proof.js";
import { isTimedWell, timeText } from "../../playback/timing.js";

/** @import { Best } from "../../model/common/types.js" */
/** @import { Stage } from "../../playback/stage.js" */

export class Summary {
  #verdict = el("p", { class: "verdict" });

  /** @param {Stage} stage @param {string} chapterName @param {() => void} onChange */
  constructor(stage, chapterName, onChange) {
    const { app, isAlgorithm } = stage.track;
    const { game } = app;
    const counters = isAlgorithm && { chapter: chapterName, work: t(`${game.name}.work`) };
    const labels = { cost: t(`${game.name}.score`), best: t("best.label"), ...counters };
    const goal = (app.described.data.goal || app.address.lesson) && game.goalPicture?.(app.puzzle);
    this.stage = stage;
    this.figures = new Figures(labels, game.name);
    this.element = card("summary", goal, this.figures.element, this.#verdict);
    this.proof = new Proof(app, onChange);
  }

  /** The run on show may be the first to know it. @returns {Best | null} */
  get #best() {
    const { app, result } = this.stage.track;
    return result?.optimal ? { cost: result.cost, lower_bound: result.cost } : app.best.value;
  }

  #verdictText() {
    const { app, source, result } = this.stage.track;
    const check = source === FILE ? app.file?.check : null;
    if (check?.fault) return explain(check.fault);
    if (result?.playback) return result.playback.verdict(app, this.#best);
    const cost = check?.cost ?? result?.cost;
    if (cost === undefined) return "";
    const isTimed = result && isTimedWell(result);
    const values = {
      cost: t(`${app.game.name}.cost`, { count: cost }),
      time: isTimed && timeText(result),
    };
    const key = check ? "file_solves" : isTimed ? "found" : "found_untimed";
    const against = this.#best ? standing(app, cost, this.#best) : "";
    return `${t(`watch.${key}`, values)} ${against}`;
  }

  update() {
    const { figures } = this;
    const { track, moment, hidesTotals } = this.stage;
    const { result, timeline } = track;

    if (this.#best || hidesTotals)
      figures.set("best", this.#best && !hidesTotals ? bestText(this.#best) : "?");
    setText(this.#verdict, hidesTotals ? "" : this.#verdictText());
    this.#verdict.classList.toggle(
      "bad",
      track.source === FILE && Boolean(track.app.file?.check?.fault),
    );
    if (!moment || !timeline) return;
    const { replay, count } = timeline;
    const soFar = (/** @type {number} */ done, /** @type {number} */ total) =>
      hidesTotals ? number(done) : `${number(done)} / ${number(total)}`;
    figures.set("cost", soFar(replay.costAt(moment.position), replay.cost));
    if (!track.isAlgorithm) return;
    figures.set("chapter", soFar(moment.index + 1, count));
    figures.set("work", number(count ? moment.work : (result?.work ?? 0)));
  }
}
