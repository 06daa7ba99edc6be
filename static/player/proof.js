// "Prove it": a longer search with larger tables, offered when the best score is only a range.

import { button, card, el, fill, row, setText } from "../shell/dom.js";
import { explain, t } from "../shell/strings.js";
import { findBest, isProven, keepBest } from "./best.js";
import { preparingText, Run } from "./run.js";

/** @import { App } from "../shell/app.js" */
/** @import { Best } from "./best.js" */
/** @import { Progress, ProofCost } from "./run.js" */

/** `findBest`, with a card that stays hidden unless the server offers a proof. */
export class Proof {
  element = card("proof");
  /** @type {Run | null} */ #run = null;
  #news = el("p", { role: "status" });
  #stopFinding;

  /** @param {Parameters<typeof findBest>} search */
  constructor(...search) {
    const [app, onBest, ...listeners] = search;
    /** @type {App} */
    this.app = app;
    this.onBest = onBest;
    this.element.hidden = true;
    const hear = (/** @type {Best} */ best) => {
      onBest(best);
      if (best.proof) this.#offer(best, best.proof);
    };
    this.#stopFinding = findBest(app, hear, ...listeners);
  }

  /** @param {string} news @param {HTMLElement[]} controls The last one takes over the focus. */
  #show(news, ...controls) {
    const hadFocus = this.element.contains(document.activeElement);
    this.element.hidden = false;
    setText(this.#news, news);
    fill(this.element, this.#news, ...controls);
    if (hadFocus) controls.at(-1)?.querySelector("button")?.focus();
  }

  /** @param {Best} best @param {ProofCost} cost */
  #offer(best, cost, news = t("prove.range", best)) {
    const values = { ...cost, minutes: cost.time_limit / 60 };
    const price = `${t("prove.time", values)} ${cost.is_built ? "" : t("prove.tables", values)}`;
    const start = button(t("prove.start"), () => this.#prove(best, cost));
    this.#show(news, el("p", { class: "muted" }, price), row(start));
  }

  /** @param {Best} best @param {ProofCost} cost */
  async #prove(best, cost) {
    const { game, spec, described } = this.app;
    const bar = el("progress", { "aria-label": t("prove.start") });
    const improve = (/** @type {Progress} */ found) => {
      best = {
        cost: Math.min(best.cost, found.cost ?? Infinity),
        lower_bound: Math.max(best.lower_bound, found.lower_bound ?? 0),
      };
      keepBest(described, { ...best, proof: isProven(best) ? undefined : cost });
      this.onBest(best);
    };
    const onProgress = (/** @type {Progress} */ progress) => {
      if (progress.preparing === 1) cost = { ...cost, is_built: true };
      improve(progress);
      if (progress.preparing) bar.value = progress.preparing;
      else bar.removeAttribute("value");
      const waiting = progress.place ? t("track.place", progress) : preparingText(progress);
      setText(this.#news, waiting || t("prove.searching", best));
    };
    const stop = () => {
      run.cancel();
      this.#offer(best, cost);
    };

    const run = new Run({ game: game.name, puzzle: spec, time_limit: cost.time_limit }, onProgress);
    this.#run = run;
    this.#show(t("prove.searching", best), bar, row(button(t("prove.stop"), stop)));
    try {
      const result = await run.finish();
      improve({ cost: result.cost, lower_bound: result.lower_bound ?? 0 });
      // Watch will ask for the same run, which the server has kept.
      keepBest(described, { ...best, time_limit: cost.time_limit });
      const watch = () => this.app.show({ view: "watch", algorithm: "shortest" });
      const news = t(isProven(best) ? "prove.proven" : "prove.too_hard", best);
      this.#show(news, row(button(t("prove.watch"), watch)));
    } catch (problem) {
      this.#offer(best, cost, explain(problem));
    }
  }

  close() {
    this.#stopFinding();
    this.#run?.cancel();
  }
}
