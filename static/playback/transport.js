// One set of controls: play, pause, step, scrub and speed, by hand or by key.

import { button, el, fill, relabel, segments, setText } from "../lib/dom.js";
import { compact, t } from "../lib/strings.js";

/** @import { Timeline } from "./timeline.js" */
/** @typedef {Pick<Timeline, "extent" | "ticks" | "advance" | "convert">} Tape What it drives. */

/** @typedef {{clock: string, time: number, isPlaying: boolean, rate: number}} Step */

/** No real key: it plays a paused run, and skips to the end of one that is playing. */
export const ONWARD = "Onward";

const SCRUB_STEPS = 1000;
const SPEED_STEPS = 100;
const QUICKEST_SECONDS = 2;
const USUAL_SECONDS = 40;
const LONGEST_FRAME_MS = 100;
/** Ticks a second, unless that would take longer than USUAL_SECONDS. @type {Record<string, number>} */
const SLOWEST_USUAL = { search: 1, move: 3, cost: 3, work: 5 };
const EVENT_RATE = 2;

export class Transport {
  time = 0;
  isPlaying = false;
  /** @type {Tape | null} */ tape = null;
  /** @type {Record<string, number>} Ticks a second, by clock, once the user has chosen. */
  #rates = {};
  /** @type {Step | null} The teacher's, while following. */ mirrored = null;
  /** @type {Step | null} */ #resumed = null;
  /** Called at once, so that what the next frame needs can be asked for meanwhile. */
  onSeek = () => {};
  #showClocks = () => {};
  #request = 0;
  #owed = 0; // Steps that wait for their chapter to arrive.
  #scrubber = el("input", {
    type: "range",
    class: "scrubber",
    max: SCRUB_STEPS,
    value: 0,
    "aria-label": t("transport.scrub"),
  });
  #speed = el("input", { type: "range", max: SPEED_STEPS, "aria-label": t("transport.speed") });
  #rateText = el("span", { class: "rate" });
  #clockChoice = el("div", { class: "clock" });
  #play = button("", () => this.toggle(), { look: "bare primary play" });
  marks = el("div", { class: "marks" });

  /**
   * @param {string} clock
   * @param {() => void} draw Called at most once a frame, when something has changed.
   * @param {(clock: string) => void} onClock
   */
  constructor(clock, draw, onClock) {
    this.clock = clock;
    this.draw = draw;
    this.onClock = onClock;
    const control = (
      /** @type {string} */ icon,
      /** @type {string} */ keys,
      /** @type {() => void} */ act,
    ) => button(t(`transport.${icon}`), act, { icon, keys, look: "bare quiet" });
    this.#scrubber.addEventListener("input", () =>
      this.#seekShare(this.#scrubber.valueAsNumber / SCRUB_STEPS),
    );
    this.#speed.addEventListener("input", () =>
      this.#setRate(this.#topRate ** (this.#speed.valueAsNumber / SPEED_STEPS)),
    );
    this.element = el(
      "fieldset",
      { class: "transport card", "aria-label": t("transport.label"), disabled: true },
      el(
        "div",
        { class: "buttons" },
        control("first", t("transport.home"), () => this.seek(0)),
        control("back", "←", () => this.step(-1)),
        this.#play,
        control("forward", "→", () => this.step(1)),
        control("last", t("transport.end"), () => this.seek(this.#extent)),
      ),
      el("div", { class: "track" }, this.marks, this.#scrubber),
      this.#clockChoice,
      el(
        "label",
        { class: "speed" },
        el("span", {}, t("transport.speed")),
        this.#speed,
        this.#rateText,
      ),
    );
    this.#showControls();
  }

  get #extent() {
    return this.tape?.extent(this.clock) ?? 0;
  }

  get #topRate() {
    return Math.max(30, (this.tape?.ticks(this.clock) ?? 0) / QUICKEST_SECONDS);
  }

  get #rate() {
    const usual =
      this.clock === "event"
        ? EVENT_RATE
        : Math.max(SLOWEST_USUAL[this.clock], this.#extent / USUAL_SECONDS);
    return Math.min(this.#rates[this.clock] ?? usual, this.#topRate);
  }

  /** @param {number} rate */
  #setRate(rate) {
    this.#rates[this.clock] = Math.max(1, Math.min(rate, this.#topRate));
    this.#showControls();
  }

  /** @param {Tape | null} tape @param {string} label @param {string[][]} clocks Each with its title. */
  load(tape, label, clocks) {
    this.tape = tape;
    this.element.disabled = !tape;
    const choose = (/** @type {string} */ clock) => {
      this.time = this.tape?.convert(this.clock, clock, this.time) ?? 0;
      this.clock = clock;
      this.onClock(clock);
      this.refresh();
    };
    this.#showClocks = () =>
      fill(this.#clockChoice, el("span", {}, label), segments(label, clocks, this.clock, choose));
    this.#showClocks();
    this.#clockChoice.hidden = clocks.length < 2;
    this.#goTo(this.mirrored ?? this.#resumed);
    if (tape) this.#resumed = null;
  }

  /** As it was before a reload, once there is something to play. @param {Step} step */
  resume(step) {
    this.#resumed = step;
  }

  /** @returns {Step | null} */
  get position() {
    const { clock, time, isPlaying } = this;
    return this.tape ? { clock, time, isPlaying, rate: this.#rate } : this.#resumed;
  }

  /** @param {Step | null} step */
  mirror(step) {
    this.mirrored = step;
    this.#goTo(step);
  }

  /** @param {Step | null} step */
  #goTo(step) {
    if (step && this.tape) {
      const { clock, time, isPlaying, rate } = step;
      const isOtherClock = clock !== this.clock;
      [this.clock, this.time, this.isPlaying, this.#rates[clock]] = [clock, time, isPlaying, rate];
      if (isOtherClock) this.#showClocks();
    }
    this.refresh();
  }

  /** Draw on the next frame. */
  refresh = () => {
    const asked = performance.now();
    this.#request ||= requestAnimationFrame((now) => this.#onFrame(now, asked));
  };

  /** @param {number} now @param {number} before */
  #onFrame(now, before) {
    this.#request = 0;
    if (this.#owed) this.#payOwed();
    if (this.isPlaying && this.tape) {
      const seconds = Math.max(0, Math.min(now - before, LONGEST_FRAME_MS)) / 1000;
      this.time = this.tape.advance(this.clock, this.time, this.#rate * seconds, false);
      this.isPlaying = this.time < this.#extent;
      if (this.isPlaying) this.#request = requestAnimationFrame((next) => this.#onFrame(next, now));
    }
    this.#showControls();
    this.draw();
  }

  #payOwed() {
    while (this.#owed && this.tape) {
      const tick = Math.sign(this.#owed);
      const time = this.tape.advance(this.clock, this.time, tick, true);
      if (time === this.time && !this.#isAtEnd(tick)) return;
      this.time = time;
      this.#owed -= tick;
    }
  }

  #showControls() {
    relabel(
      this.#play,
      t(this.isPlaying ? "transport.pause" : "transport.play"),
      this.isPlaying ? "pause" : "play",
    );
    this.#scrubber.valueAsNumber = (this.time / (this.#extent || 1)) * SCRUB_STEPS;
    this.#speed.valueAsNumber = (Math.log(this.#rate) / Math.log(this.#topRate)) * SPEED_STEPS;
    setText(this.#rateText, t("transport.rate", { rate: compact(Math.round(this.#rate)) }));
  }

  toggle() {
    if (!this.isPlaying && this.#isAtEnd(1)) this.time = 0;
    this.isPlaying = !this.isPlaying;
    this.refresh();
  }

  /** @param {number} time */
  seek(time) {
    [this.time, this.isPlaying, this.#owed] = [time, false, 0];
    this.onSeek();
    this.refresh();
  }

  /** @param {number} share */
  #seekShare(share) {
    this.seek(this.clock === "event" ? share * this.#extent : Math.round(share * this.#extent));
  }

  get isAtEnd() {
    return Boolean(this.tape) && this.#isAtEnd(1);
  }

  /** @param {number} direction */
  #isAtEnd(direction) {
    return direction > 0 ? this.time >= this.#extent : this.time <= 0;
  }

  /** @param {number} direction @returns {boolean} whether there was anywhere to go */
  step(direction) {
    const canGo = !this.#isAtEnd(direction);
    this.isPlaying = false;
    this.#owed += direction;
    this.#payOwed();
    this.refresh();
    return canGo;
  }

  /** One step of another clock. @param {number} direction @param {string} clock */
  #leap(direction, clock) {
    const tape = this.tape;
    if (!tape) return;
    const time = tape.advance(clock, tape.convert(this.clock, clock, this.time), direction, true);
    this.seek(tape.convert(clock, this.clock, time));
  }

  /** @param {string} key @param {string} leap The clock that Shift steps by. @returns {boolean} */
  onKey(key, leap = this.clock) {
    if (key === ONWARD) return !this.#isAtEnd(1) && this.onKey(this.isPlaying ? "End" : " ");
    if (key === "PageDown" || key === "PageUp") return this.step(key === "PageDown" ? 1 : -1);
    /** @type {Record<string, () => unknown>} */
    const actions = {
      " ": () => this.toggle(),
      ".": () => this.toggle(), // A clicker's "blank screen" button sends one of these two.
      b: () => this.toggle(),
      ArrowRight: () => this.step(1),
      ArrowLeft: () => this.step(-1),
      "Shift+ArrowRight": () => this.#leap(1, leap),
      "Shift+ArrowLeft": () => this.#leap(-1, leap),
      Home: () => this.seek(0),
      End: () => this.seek(this.#extent),
      ArrowUp: () => this.#setRate(this.#rate * 2),
      ArrowDown: () => this.#setRate(this.#rate / 2),
    };
    const act = /^\d$/.test(key) ? () => this.#seekShare(Number(key) / 10) : actions[key];
    if (!this.tape || !act) return false;
    act();
    return true;
  }

  close() {
    cancelAnimationFrame(this.#request);
    this.#request = -1; // No frame is asked for again.
  }
}
