// Compare: two to four solutions of one puzzle, on one clock.

import { button, el, fill, relabel, toggle } from "../../lib/dom.js";
import { keepingFocus } from "../../lib/keys.js";
import { clamp } from "../../lib/numbers.js";
import { number, t } from "../../lib/strings.js";
import { reducedMotion } from "../../lib/theme.js";
import { NO_MOMENT, PLAYER } from "../../model/common/address.js";
import { baseOf } from "../../model/common/algorithm-names.js";
import { exportButton } from "../../playback/export.js";
import { Opening, pastTheEnd } from "../../playback/opening.js";
import { partingOf, tellingClock } from "../../playback/parting.js";
import { sources } from "../../playback/sources.js";
import { Transport } from "../../playback/transport.js";
import { shareTools } from "../../shell/share.js";
import { Pane } from "./pane.js";
import { ResultsTable } from "./results-table.js";

/** @import { Found, Wanted } from "../../playback/opening.js" */
/** @import { Step, Tape } from "../../playback/transport.js" */
/** @import { App, View } from "../../shell/types.js" */

const [FEWEST, MOST] = [2, 4];
const PATIENCE_MS = 4000; // for a slow pane, before the others start without it

class Compare {
  /** @type {Pane[]} */ panes = [];
  #grid = el("div", { class: "panes" });
  #parter = button("", () => this.#goToParting(), { look: "parting" });
  /** @type {number | null} The cost at which the solutions part. */
  #partingCost = null;
  /** @type {unknown[]} What that was found from. */
  #compared = [];
  #adder = button(t("compare.add"), () => this.#add(), { icon: "plus" });
  #marked = "";

  /** @param {App} app */
  constructor(app) {
    const { game, puzzle, address } = app;
    this.app = app;
    this.names = sources(app).map(([name]) => name);
    const asked = (address.algorithms ?? "")
      .split(",")
      .filter((name) => this.names.includes(baseOf(name)));
    this.table = new ResultsTable(app);
    this.transport = new Transport(
      address.clock === "work" ? "work" : "cost",
      () => this.#draw(),
      (clock) => {
        this.choosesClock = false;
        app.remember({ clock });
      },
    );
    this.opening = new Opening(app, this.transport);
    this.choosesClock = !address.clock && !this.opening.wanted;
    this.panes = (
      asked.length ? asked.slice(0, MOST) : game.favourites(puzzle.rows * puzzle.columns).compare
    ).map((source) => this.#paneFor(source));
    while (this.panes.length < FEWEST) this.panes.push(this.#paneFor(this.#unused()));
    this.showsInside = address.inside ? address.inside === "1" : !asked.length;
    this.insideToggle = toggle(
      t("watch.inside"),
      this.showsInside,
      (isOn) => this.#setInside(isOn),
      { icon: "code", keys: "I" },
    );
    this.startsItself = address.paused !== "1" && !this.opening.isNamed && !reducedMotion.matches;
    this.patienceEnds = performance.now() + PATIENCE_MS;
    this.impatience = setTimeout(this.transport.refresh, PATIENCE_MS + 1);
    this.stopSearch = app.best.listen(this.transport.refresh);
    app.best.seek();

    const back =
      asked.includes(PLAYER) &&
      !app.room?.isTeacher &&
      button(t("compare.back"), () => app.show({ view: "play" }), { look: "primary" });
    const table = el(
      "section",
      { class: "standings card", tabindex: 0, "aria-label": t("compare.table") },
      this.table.element,
      el("div", { class: "actions" }, back, this.#adder, this.insideToggle),
    );
    this.#parter.hidden = true;
    this.transport.element.append(this.#parter, shareTools(app, this) ?? "");
    this.element = el("div", { class: "compare" }, this.#grid, this.transport.element, table);
    this.#arrange();
  }

  /** @param {boolean} isOn */
  #setInside(isOn) {
    this.showsInside = isOn;
    this.app.remember({ inside: isOn ? "1" : "0" });
    this.transport.refresh();
  }

  /** @param {string} source @returns {Pane} */
  #paneFor(source) {
    /** @type {Pane} */
    const pane = new Pane(this.app, source, this.transport, (replacement) => {
      pane.close();
      const heirs = replacement ? [this.#paneFor(replacement)] : [];
      this.panes.splice(this.panes.indexOf(pane), 1, ...heirs);
      keepingFocus(pane.element, () => this.#onChange(), heirs[0]?.element ?? this.#grid);
    });
    return pane;
  }

  /** @returns {string} */
  #unused() {
    return (
      this.names.find((name) => this.panes.every(({ track }) => track.source !== name)) ??
      this.names[0]
    );
  }

  #add() {
    this.panes.push(this.#paneFor(this.#unused()));
    this.#onChange();
  }

  #onChange() {
    this.opening.drop();
    const algorithms = this.panes.map(({ track }) => track.source).join(",");
    this.app.remember({
      algorithms,
      inside: this.showsInside ? "1" : "0",
      varied: this.app.address.lesson ? "1" : undefined,
    });
    this.transport.seek(0);
    this.choosesClock = !this.app.address.clock;
    this.#arrange();
  }

  #arrange() {
    const { panes } = this;
    const { rows, columns } = this.app.puzzle;
    fill(this.#grid, ...panes.map((pane) => pane.element));

    this.#grid.dataset.count = String(panes.length);
    this.#grid.classList.toggle("stacked", columns >= 4 * rows);
    this.#adder.hidden = panes.length === MOST;
    for (const pane of panes) pane.remover.hidden = panes.length === FEWEST;
    this.transport.refresh();
  }

  /** @param {string} clock */
  #extent = (clock) =>
    Math.max(
      0,
      ...this.panes.map(({ track }) =>
        track.timeline ? Math.max(1, track.timeline.extent(clock)) : 0,
      ),
    );

  #load() {
    const extent = this.#extent;
    /** @type {Tape} */
    const tape = {
      extent,
      ticks: extent,
      advance: (clock, time, ticks, isStep) =>
        clamp((isStep ? Math.round(time) : time) + ticks, extent(clock)),
      convert: (from, to, time) => Math.round((time / (extent(from) || 1)) * extent(to)),
    };
    this.transport.load(
      tape,
      t("compare.clock"),
      ["cost", "work"].map((clock) => [clock, t(`clock.${clock}`)]),
    );
  }

  #draw() {
    const { panes, transport } = this;
    const longest = this.#extent(transport.clock);
    if (longest && transport.element.disabled) this.#load();
    const areAllHere = panes.every(({ track }) => !track.isWaiting);
    if (longest) this.opening.update((wanted) => this.#findOpening(wanted, areAllHere));
    const isReady = areAllHere || performance.now() > this.patienceEnds;
    if (this.choosesClock && longest && isReady && !transport.time && !transport.mirrored)
      this.#chooseClock();
    if (this.startsItself && longest && isReady) {
      this.startsItself = false;
      if (!transport.isPlaying && !transport.time && !transport.mirrored) transport.toggle();
    }
    this.#findParting();
    const extent = this.#extent(transport.clock);
    this.#markScrubber(extent);
    this.element.classList.toggle("opened", this.showsInside);
    for (const pane of panes) pane.draw(extent, this.showsInside);
    this.table.update(
      panes.map(({ track }) => track),
      transport.clock,
      transport.time,
    );
    this.app.noteStep(transport.position);
  }

  /** @param {Wanted} wanted @param {boolean} areAllHere @returns {Found | null} */
  #findOpening({ at, chapter, skips }, areAllHere) {
    const end = this.#extent(this.transport.clock);
    if (typeof at !== "number" || chapter !== null || skips)
      return { time: 0, fault: t("moment.watch_only") };
    if (at <= end) return { time: at };
    return areAllHere ? pastTheEnd(end, end) : null;
  }

  #chooseClock() {
    const runs = this.panes.flatMap(({ track: { timeline, result } }) =>
      timeline ? [{ cost: timeline.replay.cost, work: result?.work }] : [],
    );
    [this.choosesClock, this.transport.clock] = [false, tellingClock(runs)];
    this.#load();
  }

  #findParting() {
    const tracks = this.panes.map(({ track }) => track);
    const compared = tracks.map(({ timeline }) => timeline);
    if (
      compared.length === this.#compared.length &&
      compared.every((each, rank) => each === this.#compared[rank])
    )
      return;
    this.#compared = compared;
    const solutions = tracks.flatMap(({ timeline, moves, result }) =>
      timeline && !result?.fault ? [{ replay: timeline.replay, moves }] : [],
    );
    const position = partingOf(solutions);
    for (const pane of this.panes) pane.markParting(position);
    this.#parter.hidden = position === null;
    this.#partingCost = position === null ? null : solutions[0].replay.costAt(position) + 1;
    const place = t(`${this.app.game.name}.nth`, { rank: number(this.#partingCost ?? 0) });
    relabel(this.#parter, t("compare.parting", { place }), "fork");
  }

  #goToParting() {
    const { transport, app } = this;
    if (transport.clock !== "cost") app.remember({ clock: "cost" });
    transport.clock = "cost";
    this.#load();
    transport.seek(this.#partingCost ?? 0);
  }

  /** With the parting and the losses. @param {number} longest */
  #markScrubber(longest) {
    const isCost = this.transport.clock === "cost";
    const losses = this.panes.flatMap(({ losses, track }) =>
      losses.map(({ to }) => track.timeline?.replay.costAt(to) ?? 0),
    );
    const costs = isCost
      ? [...losses, ...(this.#partingCost === null ? [] : [this.#partingCost])]
      : [];
    if (this.#marked === `${longest} ${costs}`) return;
    this.#marked = `${longest} ${costs}`;
    const marks = costs.map((cost, rank) => {
      const mark = el("i", { class: rank >= losses.length && "parting" });
      mark.style.left = `${(100 * cost) / longest}%`;
      return mark;
    });
    fill(this.transport.marks, ...marks);
  }

  /** @param {string} look */
  exporters(look) {
    return [
      exportButton(this.app, look, {
        transport: this.transport,
        stages: () => this.panes.map(({ stage }) => stage),
        layout: (hasAnswer) => ({
          columns: this.panes.map((pane) => pane.column(hasAnswer)),
          caption: "",
        }),
      }),
    ];
  }

  moment() {
    const { tape, clock, time } = this.transport;
    this.startsItself = false;
    this.transport.seek(Math.floor(time));
    return (
      tape && {
        ...NO_MOMENT,
        at: String(Math.floor(time)),
        algorithms: this.panes.map(({ track }) => track.source).join(","),
        clock,
        inside: String(Number(this.showsInside)),
      }
    );
  }

  place() {
    return this.transport.position;
  }

  /** @param {Step} step */
  resume(step) {
    this.startsItself = this.choosesClock = false;
    this.opening.isOverridden = true;
    this.transport.resume(step);
  }

  /** @param {Step | null} step */
  mirror(step) {
    this.opening.isOverridden ||= Boolean(step);
    this.transport.mirror(step);
  }

  /** @param {string} key */
  onKey(key) {
    if (key === "i") this.insideToggle.click();
    return key === "i" || this.transport.onKey(key);
  }

  close() {
    clearTimeout(this.impatience);
    this.stopSearch();
    this.transport.close();
    for (const pane of this.panes) pane.close();
  }
}

/** @param {App} app @returns {View} */
export const view = (app) => new Compare(app);
