// Watch: one algorithm, step by step, with its inside beside the board.

import { CATALOGUE } from "../../backend/backend.js";
import { el, row, select, toggle } from "../../lib/dom.js";
import { notify } from "../../lib/notices.js";
import { hasString, t } from "../../lib/strings.js";
import { reducedMotion } from "../../lib/theme.js";
import { baseOf } from "../../model/common/algorithm-names.js";
import { unrevealedId } from "../../model/room/poll.js";
import { dialogButton, exportButton } from "../../playback/export.js";
import { Inside } from "../../playback/inside.js";
import { momentFinder, nameMoment, Opening, readMoment } from "../../playback/opening.js";
import { sources, sourceTitle } from "../../playback/sources.js";
import { Stage } from "../../playback/stage.js";
import { Track } from "../../playback/track.js";
import { ONWARD, Transport } from "../../playback/transport.js";
import { variantPicker, withBase } from "../../playback/variant-picker.js";
import { shareTools } from "../../shell/share.js";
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

/** What a parameter names among those of a game.
 * @template Thing @param {Record<string, Thing>} known @param {string} parameter @param {string} [name] */
function named(known, parameter, name) {
  if (name === undefined) return null;
  if (Object.hasOwn(known, name)) return known[name];
  notify("problem", t("moment.unknown", { parameter, name }), { isBad: true });
  return null;
}

class Watch {
  /** @type {Timeline | null} */ #loaded = null;
  /** @type {ReturnType<typeof momentFinder> | null} */ #findOpening = null;
  #hasEnded = false;

  /** @param {App} app */
  constructor(app) {
    const { game, puzzle, address } = app;
    const isInLesson = Boolean(address.lesson);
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
    this.transport.onSeek = () =>
      this.track.timeline?.momentAt(this.transport.clock, this.transport.time, this.#wantsTrace);
    this.opening = new Opening(app, this.transport);
    this.isStill = address.still === "1";
    this.track = new Track(app, source, this.transport.refresh);
    this.stage = new Stage(this.track, this.transport.refresh);
    this.inside = new Inside(this.stage);
    this.showsInside = this.track.isAlgorithm && address.inside !== "0";
    this.predict =
      address.predict === "1" && canPredict(app, source)
        ? new Predict(
            app,
            this.stage,
            this.transport,
            named(game.others, "another", address.another),
          )
        : null;
    this.stage.asker = this.predict?.card ?? null;
    const hasLayer = !app.isCompeting && !this.predict && game.layer;
    this.stage.layer = (address.layer === "1" && hasLayer && hasLayer()) || null;
    this.exchange = named(game.exchanges, "exchange", address.exchange);
    if (this.exchange) allowExchanges(this.stage, this.exchange);

    const own = `${game.name}.algorithm.${baseOf(source)}.chapter`;
    this.chapterName = t(hasString(own) ? own : "clock.search");
    this.summary = new Summary(this.stage, t("watch.stage"), this.transport.refresh);
    this.toggles = this.#toggles(Boolean(hasLayer));
    const choose = (/** @type {string} */ algorithm) => app.show({ algorithm, clock: undefined });
    const vary = (/** @type {string} */ algorithm) => app.vary({ algorithm });
    const chooseBase = (/** @type {string} */ base) => choose(withBase(game.name, source, base));
    const chooser = el(
      "div",
      { class: "chooser", hidden: isInLesson },
      select(t("watch.source"), choices, baseOf(source), chooseBase),
    );
    const options = el(
      "div",
      { class: "options", hidden: isInLesson },
      !isInLesson && variantPicker(game.name, source, vary),
      row(...Object.values(this.toggles)),
    );

    const offered =
      address.offers &&
      (isInLesson || this.isStill) &&
      variantPicker(game.name, source, vary, address.offers === "weight");
    this.transport.element.append(shareTools(app, this) ?? "");
    const { element: asked } = this.predict?.card ?? {};
    this.element = el(
      "div",
      { class: `watch ${puzzle.columns >= WIDE * puzzle.rows ? "wide" : ""}` },
      offered || null,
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
    if (!isInLesson) this.element.dataset.title = sourceTitle(app, source);
    this.element.classList.toggle("small", puzzle.rows * puzzle.columns <= SMALL);
    this.element.classList.toggle("still", this.isStill);
    this.inside.code.hidden = address.code ? address.code === "0" : isInLesson;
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

  /** @param {string} look @returns {HTMLElement[]} */
  exporters(look) {
    const { app, track } = this;
    const loadPrint = async () => {
      const { paperOf, showPrint } = await import("./print.js");
      const paper = await paperOf(app.game);
      return () => showPrint(app, paper, track.source);
    };
    const controls = [this.#exportButton(look)];
    if (CATALOGUE[app.game.name].asking.length && !app.isCompeting)
      controls.push(dialogButton(t("paper.print"), { icon: "printer", look }, loadPrint));
    // They would give a class the answers.
    for (const control of controls)
      control.disabled = Boolean(this.predict && app.room && !app.room.isTeacher);
    return controls;
  }

  /** @param {string} look @returns {HTMLButtonElement} */
  #exportButton(look) {
    const { app, stage, inside, track } = this;
    return exportButton(app, look, {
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
      const { wanted, isNamed } = this.opening;
      const isAtMove = typeof wanted?.at === "number" && wanted.chapter === null;
      const ofMoment = wanted && (isAtMove || !timeline.count ? "move" : "event");
      const usual = ofMoment ?? (isTellable ? thinking : clocks[0]);
      transport.clock =
        clocks.find((clock) => clock === app.address.clock) ?? (predict ? "event" : usual);
      const waits = app.address.paused === "1" || isNamed || this.isStill || predict;
      transport.isPlaying = !waits && !reducedMotion.matches;
    }
    [this.#loaded, this.#findOpening] = [timeline, null];
    const title = (/** @type {string} */ clock) =>
      clock === "search" ? this.chapterName : t(`clock.${clock}`);
    transport.load(
      timeline,
      t("watch.step_by"),
      clocks.map((clock) => [clock, title(clock)]),
    );
  }

  #open() {
    const timeline = this.#loaded;
    if (!timeline) return;
    const hasMoved = this.opening.update((wanted) => {
      this.#findOpening ??= momentFinder(timeline, wanted);
      return this.#findOpening(this.transport.clock);
    });
    if (hasMoved) this.predict?.startHere();
  }

  get #wantsTrace() {
    return this.showsInside || this.transport.clock === "event";
  }

  #draw() {
    const { transport, track, stage, inside, predict, app } = this;
    if (track.timeline && track.timeline !== this.#loaded) this.#load(track.timeline);
    this.#open();
    if (!this.opening.isPending) predict?.update();
    const isAsking = Boolean(predict?.card.question);
    // Some questions can be answered only on the diagram.
    inside.structure.hidden =
      !this.showsInside && !stage.layer && predict?.card.question?.on !== "diagram";
    inside.commentary.hidden = !this.showsInside;
    this.element.classList.toggle("plain", inside.structure.hidden);
    this.element.classList.toggle("asking", isAsking);
    if (predict) predict.card.element.hidden = !track.timeline;
    this.element.dataset.asksOn = predict?.card.question?.on ?? "";
    this.#hasEnded = transport.isAtEnd || (this.#hasEnded && !predict && !app.address.lesson);
    // The result of an algorithm is not told before its run. A failure is, and so is a file's verdict.
    stage.hidesTotals =
      track.isAlgorithm && !this.#hasEnded && !track.result?.fault && !this.exchange;
    stage.show(transport.clock, transport.time, this.#wantsTrace);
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

  moment() {
    const { transport, track, inside } = this;
    const { clock, time } = transport;
    if (!track.timeline) return null;
    const fields = nameMoment(track.timeline, clock, time);
    // A pause falls between two steps, and the page must show the one that the link names.
    const wanted = readMoment(fields);
    transport.seek((wanted && momentFinder(track.timeline, wanted)(clock)?.time) ?? time);
    return {
      ...fields,
      algorithm: track.source,
      clock: clock === "move" ? undefined : clock,
      code: this.showsInside ? String(Number(!inside.code.hidden)) : undefined,
    };
  }

  place() {
    return this.isStill ? null : this.#step();
  }

  /** @param {WatchStep} step */
  resume(step) {
    [this.opening.isOverridden, this.#hasEnded] = [true, Boolean(step.hasEnded)];
    this.transport.resume(step);
    if (step.predict) this.predict?.resume(step.predict);
  }

  /** @param {WatchStep | null} step */
  mirror(step) {
    this.opening.isOverridden ||= Boolean(step);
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
    const { lesson } = this.app.address;
    if (this.exchange && /^\d$/.test(key)) this.stage.onPick?.(Number(key));
    if (this.isStill) return false;
    if (this.predict?.card.onKey(key)) return true;
    if (this.predict && lesson && key === "PageDown") return false;
    // A clicker need not step through a walk that the thinking has already settled.
    const skipsWalk =
      key === "PageDown" && this.transport.clock === "event" && this.stage.moment?.isWalking;
    if (skipsWalk && !this.stage.scene.frame.solved) return this.transport.onKey(ONWARD);
    const control = !lesson && this.toggles[key];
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
