// Watch: one algorithm, step by step, with its inside beside the board.

import { bestText, findBest, standing } from "../../player/best.js";
import { Figures } from "../../player/figures.js";
import { Inside } from "../../player/inside.js";
import { Stage } from "../../player/stage.js";
import { timeText, whyUntimed } from "../../player/timing.js";
import { sources, Track } from "../../player/track.js";
import { ONWARD, Transport } from "../../player/transport.js";
import { FILE } from "../../shell/address.js";
import { button, card, el, row, select, setText, toggle } from "../../shell/dom.js";
import { download } from "../../shell/files.js";
import { explain, hasString, number, t } from "../../shell/strings.js";
import { reducedMotion } from "../../shell/theme.js";

/** @import { Best } from "../../player/best.js" */
/** @import { Timeline } from "../../player/timeline.js" */
/** @import { Step } from "../../player/transport.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { View } from "../registry.js" */

const CLOCKS = ["move", "event", "search"];
const WIDE = 3.5; // columns for each row: the structure then goes under the board
const FEW_CELLS = 256;
const FEW_CHAPTERS = 40;

class Watch {
  /** @type {Timeline | null} */ #loaded = null;
  /** @type {Best | null} */ #best = null;
  #verdict = el("p", { class: "verdict" });

  /** @param {App} app */
  constructor(app) {
    const { game, puzzle, address } = app;
    const choices = sources(app);
    const source =
      choices.find(([name]) => name === address.algorithm)?.[0] ??
      game.favourites(puzzle.rows * puzzle.columns).watch;
    this.app = app;
    this.transport = new Transport(
      "move",
      () => this.#draw(),
      (clock) => app.remember({ clock }),
    );
    this.track = new Track(app, source, this.transport.refresh);
    this.stage = new Stage(this.track, this.transport.refresh);
    this.inside = new Inside(this.stage);
    this.showsInside = this.track.isAlgorithm && address.inside !== "0";
    this.stage.layer = (address.layer === "1" && !app.isCompeting && game.layer?.()) || null;
    this.stopSearch = findBest(app, (best) => {
      this.#best = best;
      this.transport.refresh();
    });

    const own = `${game.name}.algorithm.${source}.chapter`;
    this.chapterName = t(hasString(own) ? own : "clock.search");
    const counters = this.track.isAlgorithm
      ? { chapter: this.chapterName, work: t(`${game.name}.work`) }
      : null;
    this.figures = new Figures({
      cost: t(`${game.name}.score`),
      best: t("best.label"),
      ...counters,
    });
    this.insideToggle = toggle(
      t("watch.inside"),
      this.showsInside,
      (isOn) => this.#setInside(isOn),
      { icon: "code", keys: "I" },
    );
    this.insideToggle.hidden = this.insideToggle.disabled = !this.track.isAlgorithm;
    this.layerToggle =
      (app.isCompeting ? undefined : game.layer) &&
      toggle(t(`${game.name}.layer`), Boolean(this.stage.layer), (isOn) => this.#setLayer(isOn), {
        icon: "graph",
        keys: "G",
      });
    this.saver = button(t("watch.download"), () => this.#download(), {
      icon: "save",
      look: "bare",
    });

    const choose = (/** @type {string} */ algorithm) => app.show({ algorithm, clock: undefined });
    const chooser = el(
      "div",
      { class: "chooser" },
      select(t("watch.source"), choices, source, choose),
      row(this.insideToggle, this.layerToggle, this.saver),
    );
    const goal = app.described.data.goal && game.goalPicture?.(puzzle);
    const summary = card("summary", goal, this.figures.element, this.#verdict);
    this.element = el(
      "div",
      { class: `watch ${puzzle.columns >= WIDE * puzzle.rows ? "wide" : ""}` },
      this.stage.element,
      this.transport.element,
      this.inside.structure,
      el("div", { class: "side" }, chooser, summary, this.inside.commentary),
    );
    this.transport.refresh();
  }

  /** @param {boolean} isOn */
  #setInside(isOn) {
    this.showsInside = isOn;
    this.app.remember({ inside: isOn ? undefined : "0" });
    this.transport.refresh();
  }

  /** @param {boolean} isOn */
  #setLayer(isOn) {
    this.stage.layer = (isOn && this.app.game.layer?.()) || null;
    this.app.remember({ layer: isOn ? "1" : undefined });
    this.transport.refresh();
  }

  solutionFile() {
    const replay = this.#loaded?.replay;
    return replay ? this.app.game.solutionFile(this.app.described, replay, replay.length) : null;
  }

  #download() {
    const file = this.solutionFile();
    if (file) download(file);
  }

  /** @param {Timeline} timeline */
  #load(timeline) {
    const { transport, app } = this;
    const clocks = timeline.count ? CLOCKS : CLOCKS.slice(0, 1);
    if (!this.#loaded) {
      // A run that thinks before it moves would otherwise skip all its thinking.
      const thinking = timeline.count <= FEW_CHAPTERS ? "event" : "search";
      const isTellable =
        timeline.thinksFirst &&
        this.showsInside &&
        app.puzzle.rows * app.puzzle.columns <= FEW_CELLS;
      const usual = isTellable ? thinking : "move";
      transport.clock = clocks.find((clock) => clock === app.address.clock) ?? usual;
      transport.isPlaying = app.address.paused !== "1" && !reducedMotion.matches;
    }
    this.#loaded = timeline;
    const title = (/** @type {string} */ clock) =>
      clock === "search" ? this.chapterName : t(`clock.${clock}`);
    transport.load(
      timeline,
      t("watch.step_by"),
      clocks.map((clock) => [clock, title(clock)]),
    );
  }

  #verdictText() {
    const { app, track } = this;
    const check = track.source === FILE ? app.file?.check : null;
    if (check?.fault) return explain(check.fault);
    const cost = check?.cost ?? track.result?.cost;
    if (cost === undefined) return "";
    const values = {
      cost: t(`${app.game.name}.cost`, { count: cost }),
      time: timeText(track.result),
    };
    const isUntimed = track.result && whyUntimed(track.result);
    const key = check ? "file_solves" : isUntimed ? "found_untimed" : "found";
    const against = this.#best ? standing(app, cost, this.#best) : "";
    return `${t(`watch.${key}`, values)} ${against}`;
  }

  #draw() {
    const { transport, track, stage, inside, figures } = this;
    if (track.timeline && track.timeline !== this.#loaded) this.#load(track.timeline);
    inside.structure.hidden = !this.showsInside && !stage.layer;
    inside.commentary.hidden = !this.showsInside;
    this.element.classList.toggle("plain", inside.structure.hidden);
    this.saver.disabled = !track.timeline;
    stage.show(transport.clock, transport.time, this.showsInside || transport.clock === "event");
    inside.update(transport.isPlaying);
    this.app.room?.link.onStep();

    if (track.result?.optimal)
      this.#best = { cost: track.result.cost, lower_bound: track.result.cost };
    if (this.#best) figures.set("best", bestText(this.#best));
    setText(this.#verdict, this.#verdictText());
    this.#verdict.title = track.result ? whyUntimed(track.result) : "";
    this.#verdict.classList.toggle(
      "bad",
      track.source === FILE && Boolean(this.app.file?.check?.fault),
    );
    const { moment } = stage;
    if (!moment || !track.timeline) return;
    const { replay, count } = track.timeline;
    figures.set("cost", `${number(replay.costAt(moment.position))} / ${number(replay.cost)}`);
    this.element.dataset.solved = String(stage.scene.frame.solved);
    if (!track.isAlgorithm) return;
    figures.set("chapter", `${number(moment.index + 1)} / ${number(count)}`);
    figures.set("work", number(count ? moment.work : (track.result?.work ?? 0)));
  }

  step() {
    return this.transport.position;
  }

  place() {
    return this.transport.position;
  }

  /** @param {Step} step */
  resume(step) {
    this.transport.resume(step);
  }

  /** @param {Step | null} step */
  mirror(step) {
    this.transport.mirror(step);
  }

  /** @param {string} key */
  onKey(key) {
    // A clicker need not step through a walk that the thinking has already settled.
    const skipsWalk =
      key === "PageDown" && this.transport.clock === "event" && this.stage.moment?.isWalking;
    if (skipsWalk && !this.stage.scene.frame.solved) return this.transport.onKey(ONWARD);
    const control = { i: this.insideToggle, g: this.layerToggle }[key];
    control?.click();
    return Boolean(control) || this.transport.onKey(key, this.#loaded?.count ? "search" : "move");
  }

  close() {
    this.stopSearch();
    this.transport.close();
    this.stage.close();
    this.inside.surface.close();
  }
}

/** @param {App} app @returns {View} */
export const view = (app) => new Watch(app);
