// The moments of one run, and what its board shows at each. There is no DOM here, so paper uses it too.

import { box, ringCell } from "../board/draw.js";
import { ink, reducedMotion } from "../lib/theme.js";
import { variantOf } from "../model/common/algorithm-names.js";
import { isProgram } from "../model/programs/programs.js";
import { ModelBuilder } from "./chapters.js";
import { drawChoices } from "./choices.js";
import { logPanel } from "./log-panel.js";

/** @import { Camera } from "../board/camera.js" */
/** @import { Pen } from "../board/types.js" */
/** @import { Asker } from "./choices.js" */
/** @import { Moment } from "./timeline.js" */
/** @import { Track } from "./track.js" */
/** @import { Panel, Scene, Shown } from "./types.js" */
/** @typedef {{app: Shown} & Pick<Track, "source" | "timeline" | "result">} Replayed */

const BADGE_INSET = 9;

/** A program's panel comes with its result. @param {Replayed} track @returns {Panel | null} */
function programPanel(track) {
  if (!isProgram(track.source)) return null;
  const panel = () => track.result?.playback?.panel;
  return {
    title: "view.code",
    start: () => ({ cells: [], node: -1 }),
    fold: (model, event) => panel()?.fold(model, event),
    frame: (scene) => panel()?.frame?.(scene),
    overlay: (pen, camera, scene) => panel()?.overlay?.(pen, camera, scene),
    draw: (pen, width, height, scene) => panel()?.draw(pen, width, height, scene),
  };
}

/** @template {Replayed} [Source=Replayed] */
export class Scenes {
  /** @type {Moment | null} */ moment = null;
  /** @type {Panel | null} What is laid over the board, in place of the algorithm's own marks. */
  layer = null;
  /** @type {((pen: Pen, camera: Camera) => void) | null} */ decorate = null;
  /** @type {Asker | null} */ asker = null;
  hidesTotals = false;
  isBare = false;
  focus = -1;

  /** @param {Source} track */
  constructor(track) {
    const { game, puzzle } = track.app;
    this.track = track;
    this.variant = variantOf(game.name, track.source);
    this.panel =
      game.panels[this.variant.base]?.(this.variant) ?? programPanel(track) ?? logPanel(track.app);
    this.modelBuilder = new ModelBuilder(this.panel);
    this.blank = game.replay(puzzle, []);
    this.paint = game.painter(puzzle);
    /** @type {Scene} */
    this.scene = this.sceneAt(null);
  }

  /** @param {Pen} pen @param {Camera} camera */
  drawBoard(pen, camera) {
    const { scene, asker } = this;
    if (scene.isBare) return this.paint(pen, camera, scene.frame);
    const panel = this.layer ?? (this.moment?.chapter ? this.panel : null);
    const thought = scene.position === 0 && panel?.frame?.(scene);
    this.paint(pen, camera, thought || scene.frame);
    panel?.overlay?.(pen, camera, scene);
    this.decorate?.(pen, camera);
    if (scene.focus >= 0 && panel?.cellAt) ringCell(pen, camera, scene.focus, ink.text);
    const boundsOf = this.boundsOn(camera);
    // What a question starts from: the cell that its text names besides the answer.
    for (const cell of asker?.question?.marks ?? [])
      box(pen, boundsOf(cell), 8, { stroke: ink.warm, width: 4 });
    if (asker?.question?.on === "board")
      drawChoices(pen, asker, boundsOf, this.#isFramedAtEdge ? BADGE_INSET : undefined);
  }

  /** @param {Pen} pen @param {number} width @param {number} height @returns {unknown} True while it moves. */
  drawPanel(pen, width, height) {
    const { asker } = this;
    const panel = this.layer ?? this.panel;
    pen.save();
    const isMoving = panel.draw(pen, width, height, this.scene);
    pen.restore();
    if (asker?.question?.on === "diagram")
      drawChoices(pen, asker, (value) => panel.boundsOf?.(value));
    return isMoving;
  }

  get #isFramedAtEdge() {
    return Boolean(this.track.app.game.numbersCorners);
  }

  /** A choice's frame: inside its cell, where it hides no wall, or round it, where it hides no number.
   * @param {Camera} camera */
  boundsOn(camera) {
    return (/** @type {number} */ cell) => camera.bounds(cell, this.#isFramedAtEdge ? 0.03 : 0.13);
  }

  /** @param {Moment | null} moment @returns {Scene} */
  sceneAt(moment) {
    const replay = this.isBare ? this.blank : (this.track.timeline?.replay ?? null);
    const exact = moment?.position ?? 0;
    const position = reducedMotion.matches ? Math.floor(exact) : exact;
    const [chapter, told] = [moment?.chapter ?? null, moment?.told ?? 0];
    return {
      puzzle: this.track.app.puzzle,
      variant: this.variant,
      frame: (replay ?? this.blank).frameAt(position),
      model: this.layer ? this.layer.start() : this.modelBuilder.modelAt(chapter, told),
      event: chapter?.latest(told) ?? null,
      replay,
      position,
      focus: this.isBare ? -1 : this.focus,
      coming: (!this.asker?.isRevealed && this.asker?.question?.event) || null,
      hidesTotals: this.hidesTotals || this.isBare,
      isBare: this.isBare,
    };
  }

  /** For a picture. An open question is shown before or after its answer. Otherwise the answer is
   * whatever the run has shown, and without it there is only the puzzle.
   * @template Drawn @param {boolean} hasAnswer @param {() => Drawn} draw
   * @param {Asker["question"] | undefined} question */
  posed(hasAnswer, draw, question = this.asker?.question) {
    const { moment, asker } = this;
    const at = (time = 0) => this.track.timeline?.momentAt("event", time, true) ?? null;
    if (question) {
      this.asker = { question, picked: null, isRevealed: hasAnswer, pick() {} };
      this.moment = at(hasAnswer ? question.answerTime : question.time);
    } else if (!hasAnswer) [this.isBare, this.moment] = [true, at()];
    this.scene = this.sceneAt(this.moment);
    try {
      return draw();
    } finally {
      [this.moment, this.asker, this.isBare] = [moment, asker, false];
      this.scene = this.sceneAt(moment);
    }
  }
}
