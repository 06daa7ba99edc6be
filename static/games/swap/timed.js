// The timed game: the countdown is the best score times the pace.

import { isProven } from "../../player/best.js";
import { Run } from "../../player/run.js";
import { anotherSeed, CATALOGUE } from "../../shell/address.js";
import { button, card, el, field, fill, row, select, setText } from "../../shell/dom.js";
import { recall, store } from "../../shell/storage.js";
import { language, t } from "../../shell/strings.js";

/** @import { Best } from "../../player/best.js" */
/** @import { Challenge, PlayHost } from "../types.js" */

const PACES = [10, 5, 3, 2, 1, 0.5];
const USUAL_PACE = 3;
const TICK_MS = 50;
const PAUSE_MS = 1200; // between the result and the best solution

/** @param {number} seconds */
const tenths = (seconds) =>
  `${seconds.toLocaleString(language, { minimumFractionDigits: 1, maximumFractionDigits: 1 })}\u00a0s`;

/** @implements {Challenge} */
export class TimedGame {
  element = card("timed");
  /** @type {Challenge["stage"]} */ stage = "idle";
  #pace = PACES.includes(recall("pace")) ? recall("pace") : USUAL_PACE;
  #timer = 0;
  #endsAt = 0;
  /** @type {Best | null} As it was known before a reload. */ #bestBefore = null;
  /** @type {Run | null} */ #run = null;

  /** @param {PlayHost} host */
  constructor(host) {
    this.host = host;
  }

  get #best() {
    return this.host.best ?? this.#bestBefore;
  }

  get #seconds() {
    return (this.#best?.cost ?? 0) * this.#pace;
  }

  get #left() {
    return Math.max(0, (this.#endsAt - Date.now()) / 1000);
  }

  /** Called whenever the game or the best score has changed. */
  update() {
    if (this.stage === "idle") this.#offer();
    else if (this.stage === "running" && this.host.session.frame.solved) this.#end(this.#left > 0);
  }

  #offer() {
    const { best } = this.host;
    this.element.hidden = !best?.cost;
    if (!best) return;
    const paces = PACES.map((pace) => [String(pace), t("swap.timed.pace_of", { pace })]);
    const menu = select(t("swap.timed.pace"), paces, String(this.#pace), (pace) => {
      this.#pace = Number(pace);
      store("pace", this.#pace);
      this.#offer();
    });
    const start = button(t("swap.timed.start", { seconds: this.#seconds }), () => this.#start(), {
      icon: "clock",
    });
    fill(this.element, row(field(t("swap.timed.title"), menu), start));
  }

  place() {
    return this.stage === "running" && { endsAt: this.#endsAt, best: this.#best };
  }

  /** The clock has run meanwhile. @param {{endsAt: number, best: Best}} place */
  resume({ endsAt, best }) {
    [this.#bestBefore, this.element.hidden] = [best, false];
    this.#countDown(endsAt);
    this.host.refresh();
  }

  #start() {
    this.#countDown(Date.now() + this.#seconds * 1000, () => this.host.restart());
  }

  /** @param {number} endsAt */
  #countDown(endsAt, begin = () => {}) {
    this.close();
    const seconds = this.#seconds;
    const [clock, bar] = [
      el("p", { class: "countdown", role: "timer" }),
      el("progress", { max: seconds, "aria-hidden": true }),
    ];
    const tick = () => {
      setText(clock, tenths(this.#left));
      bar.value = this.#left;
      if (!this.#left) this.#end(false);
    };
    this.#endsAt = endsAt;
    this.#timer = setInterval(tick, TICK_MS);
    fill(
      this.element,
      row(
        clock,
        button(t("swap.timed.give_up"), () => this.#end(false)),
      ),
      bar,
    );
    this.stage = "running";
    begin();
    tick();
  }

  /** @param {boolean} isWon */
  async #end(isWon) {
    const [{ app, session }, best] = [this.host, this.#best];
    clearInterval(this.#timer);
    this.stage = "over";
    const cost = (/** @type {number} */ count) => t("swap.cost", { count });
    const settings = app.described.settings ?? CATALOGUE.swap.opening;
    const relax = () => {
      this.close();
      this.stage = "idle";
      this.host.refresh();
    };
    fill(
      this.element,
      el(
        "h2",
        { role: "status" },
        t(isWon ? "swap.timed.won" : "swap.timed.lost", {
          cost: cost(session.cost),
          left: tenths(this.#left),
        }),
      ),
      el(
        "p",
        {},
        t(best && isProven(best) ? "swap.timed.optimum" : "swap.timed.best_found", {
          cost: cost(best?.cost ?? 0),
        }),
      ),
      row(
        button(t("swap.timed.again"), () => this.#start(), { look: "primary" }),
        button(t("swap.timed.another"), () =>
          app.changePuzzle({ settings: { ...settings, seed: anotherSeed(settings.seed) } }),
        ),
      ),
      button(t("swap.timed.relax"), relax, { look: "quiet" }),
    );
    this.host.refresh();
    const run = new Run({ game: "swap", puzzle: app.spec });
    this.#run = run;
    const found = await run.finish(true).catch(() => null);
    if (found && run === this.#run)
      this.#timer = setTimeout(() => this.host.demonstrate(found.moves), PAUSE_MS);
  }

  close() {
    clearInterval(this.#timer);
    this.#run?.cancel();
    this.#run = null;
  }
}
