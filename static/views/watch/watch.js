// Watch: one algorithm, step by step, with its inside beside the board.

import { el, row, select, toggle } from "../../lib/dom.js";
import { hasString, t } from "../../lib/strings.js";
import { reducedMotion } from "../../lib/theme.js";
import { baseOf } from "../../model/common/algorithm-names.js";
import { unrevealedId } from "../../model/room/poll.js";
import { EventSearch } from "../../playback/event-search.js";
import { exportButton } from "../../playback/export.js";
import { Inside } from "../../playback/inside.js";
import { sources, sourceTitle } from "../../playback/sources.js";
import { Stage } from "../../playback/stage.js";
import { Track } from "../../playback/track.js";
import { ONWARD, Transport } from "../../playback/transport.js";
import { variantPicker, withBase } from "../../playback/variant-picker.js";
import { allowExchanges } from "./exchange.js";
import { canPredict, Predict } from "./predict.js";
import { Summary } from "./summary.js";

/** @import { Timeline } from "../../playback/timeline.js" */
/** @import { Step } from "../../playback/transport.js" */
/** @import { App, View } from "../../shell/types.js" */
/** @import { PredictStep } from "./predict.js" */
/** @typedef {Step & {predict?: PredictStep, question?: number, hasEnded?: boolean}} WatchStep */

const CLOCKS = ["move", "event", "search"];
const WIDE = 3.5; // columns for each row: the structure then goes under the board
const SMALL = 16; // cells: the structure then gets more room than the board
const FEW_CELLS = 256;
const FEW_CHAPTERS = 40;

class Watch {
  /** @type {Timeline | null} */ #loaded = null;
  /** @type {EventSearch | null} For the event at which a lesson's page opens. */ #opening = null;
  #passed = 0; // of those events
  #hasEnded = false;
  #isPlaced = false; // by a reload or by the teacher

  /** @param {App} app */
  constructor(app) {
    const { game, puzzle, address, page } = app;
    const choices = sources(app);
    const source =
      (choices.some(([name]) => name === baseOf(address.algorithm ?? "")) && address.algorithm) ||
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
    this.predict =
      address.predict === "1" && canPredict(app, source)
        ? new Predict(app, this.stage, this.transport)
        : null;
    this.stage.asker = this.predict?.card ?? null;
    const hasLayer = !app.isCompeting && !this.predict && game.layer;
    this.stage.layer = (address.layer === "1" && hasLayer && hasLayer()) || null;
    if (page?.exchange) allowExchanges(this.stage, page.exchange);

    const own = `${game.name}.algorithm.${baseOf(source)}.chapter`;
    this.chapterName = t(hasString(own) ? own : "clock.search");
    this.summary = new Summary(this.stage, t("watch.stage"), this.transport.refresh);
    this.toggles = this.#toggles(Boolean(hasLayer));
    const choose = (/** @type {string} */ algorithm) => app.show({ algorithm, clock: undefined });
    const vary = (/** @type {string} */ algorithm) => app.vary({ algorithm });
    const chooseBase = (/** @type {string} */ base) => choose(withBase(game.name, source, base));
    const chooser = el(
      "div",
      { class: "chooser", hidden: Boolean(page) },
      select(t("watch.source"), choices, baseOf(source), chooseBase),
    );
    const options = el(
      "div",
      { class: "options", hidden: Boolean(page) },
      !page && variantPicker(game.name, source, vary),
      row(...Object.values(this.toggles), this.#exportButton()),
    );

    const offered =
      page?.offers && variantPicker(game.name, source, vary, page.offers === "weight");
    const { element: asked } = this.predict?.card ?? {};
    this.element = el(
      "div",
      { class: `watch ${puzzle.columns >= WIDE * puzzle.rows ? "wide" : ""}` },
      offered,
      this.stage.element,
      this.transport.element,
      this.inside.structure,
      el(
        "div",
        { class: "side" },
        chooser,
        options,
        this.summary.element,
        this.summary.proof.element,
        asked,
        this.inside.commentary,
      ),
    );
    if (!page) this.element.dataset.title = sourceTitle(app, source);
    this.element.classList.toggle("small", puzzle.rows * puzzle.columns <= SMALL);
    this.element.classList.toggle("still", Boolean(page?.still));
    this.inside.code.hidden = Boolean(page && !page.code);
    this.transport.refresh();
  }

  /** By the key that presses each. @param {boolean} hasLayer @returns {Record<string, HTMLElement | false>} */
  #toggles(hasLayer) {
    const { app, stage, transport } = this;
    const setInside = (/** @type {boolean} */ isOn) => {
      this.showsInside = isOn;
      app.remember({ inside: isOn ? undefined : "0" });
      transport.refresh();
    };
    const setLayer = (/** @type {boolean} */ isOn) => {
      stage.layer = (isOn && app.game.layer?.()) || null;
      app.remember({ layer: isOn ? "1" : undefined });
      transport.refresh();
    };
    const setPredict = (/** @type {boolean} */ isOn) =>
      app.show({ predict: isOn ? "1" : undefined });
    const { isAlgorithm } = this.track;
    return {
      i:
        isAlgorithm &&
        toggle(t("watch.inside"), this.showsInside, setInside, { icon: "code", keys: "I" }),
      g:
        hasLayer &&
        toggle(t(`${app.game.name}.layer`), Boolean(stage.layer), setLayer, {
          icon: "graph",
          keys: "G",
        }),
      q:
        canPredict(app, this.track.source) &&
        toggle(t("predict.title"), Boolean(this.predict), setPredict, { icon: "help", keys: "Q" }),
    };
  }

  #exportButton() {
    const { app, stage, inside, track } = this;
    const control = exportButton(app, {
      transport: this.transport,
      stages: () => [stage],
      solutionFile: () => this.solutionFile(),
      layout: (hasAnswer) => {
        const parts = [stage.board.surface, ...(inside.structure.hidden ? [] : [inside.surface])];
        const groups = this.element.classList.contains("wide")
          ? [parts]
          : parts.map((part) => [part]);
        const columns = groups.map((surfaces, rank) => ({
          title: rank ? "" : sourceTitle(app, track.source),
          surfaces,
        }));
        if (!hasAnswer) return { columns, caption: stage.asker?.question?.text ?? "" };
        return { columns, caption: this.showsInside ? inside.tell() : "" };
      },
    });
    // It would give a class the answers.
    control.disabled = Boolean(this.predict && app.room && !app.room.isTeacher);
    return control;
  }

  solutionFile() {
    const replay = this.#loaded?.replay;
    return replay ? this.app.game.solutionFile(this.app.described, replay, replay.length) : null;
  }

  /** @param {Timeline} timeline */
  #load(timeline) {
    const { transport, app, predict } = this;
    const clocks = predict ? ["event"] : timeline.count ? CLOCKS : CLOCKS.slice(0, 1);
    if (!this.#loaded) {
      // A run that thinks before it moves would otherwise skip all its thinking.
      const thinking = timeline.count <= FEW_CHAPTERS ? "event" : "search";
      const isTellable =
        timeline.thinksFirst &&
        this.showsInside &&
        app.puzzle.rows * app.puzzle.columns <= FEW_CELLS;
      const usual = isTellable ? thinking : clocks[0];
      transport.clock =
        clocks.find((clock) => clock === app.address.clock) ?? (predict ? "event" : usual);
      transport.isPlaying = app.address.paused !== "1" && !reducedMotion.matches && !predict;
      if (app.page?.at)
        this.#opening = new EventSearch(timeline, { index: app.page.chapter ?? 0, told: 0 });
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

  /** @param {EventSearch} search */
  #seekOpening(search) {
    const names = this.app.page?.at?.split(" ");
    const time = search.next(
      (chapter, { index, told }) =>
        names?.includes(chapter.latest(told)?.name ?? "") &&
        this.#passed++ >= (this.app.page?.skips ?? 0) &&
        search.timeline.timeOf(index, chapter, told),
    );
    if (time) this.transport.seek(time);
    if (time || search.isExhausted) this.#opening = null;
  }

  #draw() {
    const { transport, track, stage, inside, predict, app } = this;
    if (track.timeline && track.timeline !== this.#loaded) this.#load(track.timeline);
    if (this.#opening && !this.#isPlaced) this.#seekOpening(this.#opening);
    predict?.update();
    const isAsking = Boolean(predict?.card.question);
    // Some questions can be answered only on the diagram.
    inside.structure.hidden =
      !this.showsInside && !stage.layer && predict?.card.question?.on !== "diagram";
    inside.commentary.hidden = !this.showsInside;
    this.element.classList.toggle("plain", inside.structure.hidden);
    this.element.classList.toggle("asking", isAsking);
    if (predict) predict.card.element.hidden = !track.timeline;
    this.element.dataset.asksOn = predict?.card.question?.on ?? "";
    this.#hasEnded = transport.isAtEnd || (this.#hasEnded && !predict && !app.page);
    // The result of an algorithm is not told before its run. A failure is, and so is a file's verdict.
    stage.hidesTotals =
      track.isAlgorithm && !this.#hasEnded && !track.result?.fault && !app.page?.exchange;
    stage.show(transport.clock, transport.time, this.showsInside || transport.clock === "event");
    inside.update(transport.isPlaying);
    this.summary.update();
    app.noteStep(this.#step());
    if (stage.moment) this.element.dataset.solved = String(stage.scene.frame.solved);
  }

  /** @returns {WatchStep | null} */
  #step() {
    const [{ position }, predict] = [this.transport, this.predict?.step()];
    return (
      position && {
        ...position,
        predict,
        hasEnded: this.#hasEnded,
        question: unrevealedId(predict?.card.poll),
      }
    );
  }

  place() {
    return this.app.page?.still ? null : this.#step();
  }

  /** @param {WatchStep} step */
  resume(step) {
    [this.#isPlaced, this.#hasEnded] = [true, Boolean(step.hasEnded)];
    this.transport.resume(step);
    if (step.predict) this.predict?.resume(step.predict);
  }

  /** @param {WatchStep | null} step */
  mirror(step) {
    this.#isPlaced ||= Boolean(step);
    if (step) this.#hasEnded = Boolean(step.hasEnded);
    this.predict?.mirror(step?.predict ?? null);
    this.transport.mirror(step);
  }

  get isPolled() {
    return this.predict?.card.isPolled;
  }

  /** @param {string} key */
  onAnswerKey(key) {
    return this.predict?.card.onAnswerKey(key) ?? false;
  }

  /** @param {string} key */
  onKey(key) {
    const { page } = this.app;
    if (page?.exchange && /^\d$/.test(key)) this.stage.onPick?.(Number(key));
    if (page?.still) return false;
    if (this.predict?.card.onKey(key)) return true;
    if (this.predict && page && key === "PageDown") return false;
    // A clicker need not step through a walk that the thinking has already settled.
    const skipsWalk =
      key === "PageDown" && this.transport.clock === "event" && this.stage.moment?.isWalking;
    if (skipsWalk && !this.stage.scene.frame.solved) return this.transport.onKey(ONWARD);
    const control = !page && this.toggles[key];
    if (control) control.click();
    return Boolean(control) || this.transport.onKey(key, this.#loaded?.count ? "search" : "move");
  }

  close() {
    this.summary.proof.close();
    this.predict?.close();
    this.transport.close();
    this.stage.close();
    this.inside.surface.close();
  }
}

/** @param {App} app @returns {View} */
export const view = (app) => new Watch(app);
