// Predict mode: it stops the run before each decision, and lets it go on once that is answered.

import { CATALOGUE } from "../../backend/backend.js";
import { anotherSeed } from "../../model/common/address.js";
import { baseOf } from "../../model/common/algorithm-names.js";
import { decisionAt } from "../../playback/decisions.js";
import { EventSearch } from "../../playback/event-search.js";
import { QuestionCard } from "../../playback/question-card.js";

/** @import { PuzzleSpec } from "../../backend/types.js" */
/** @import { Place } from "../../playback/event-search.js" */
/** @import { CardStep } from "../../playback/question-card.js" */
/** @import { Stage } from "../../playback/stage.js" */
/** @import { Transport } from "../../playback/transport.js" */
/** @import { App } from "../../shell/types.js" */
/** @import { Decision } from "../../playback/decisions.js" */
/** @typedef {{place: Place | null, card: CardStep}} PredictStep */

const SAME = 1e-8; // of a chapter

/** @param {App} app @param {string} source */
export const canPredict = (app, source) => CATALOGUE[app.game.name].asking.includes(baseOf(source));

export class Predict {
  /** @type {EventSearch | null} */ #search = null;
  /** @type {Decision | null} The one being asked, or the next. */ #decision = null;
  /** @type {Place | null} Where to look from; null for wherever the run stands. */ #from = null;
  /** @type {PredictStep | null} To go to, once its chapter is here. */ #wanted = null;
  #seen = 0; // How far an answer has shown the run. Nothing before that is asked.
  #skipsAhead = true;

  /** @param {App} app @param {Stage} stage @param {Transport} transport
   * @param {(() => PuzzleSpec) | null} another In place of another seed. */
  constructor(app, stage, transport, another) {
    this.app = app;
    const { settings } = app.described;
    this.stage = stage;
    this.transport = transport;
    this.card = new QuestionCard(app, {
      subject: stage.track.source,
      onChange: transport.refresh,
      onReveal: () => this.#decision && transport.seek(this.#decision.answerTime),
      next: () => this.#goOn(true),
      another:
        another ??
        (settings ? () => ({ settings: { ...settings, seed: anotherSeed(settings.seed) } }) : null),
    });
  }

  /** @param {boolean} skipsAhead */
  #goOn(skipsAhead) {
    if (this.card.isRevealed) {
      this.#seen = this.#decision?.answerTime ?? 0;
      [this.#from, this.#decision, this.#search] = [this.#decision?.place ?? null, null, null];
      this.card.show(null);
    }
    this.#skipsAhead = skipsAhead;
    this.transport.refresh();
  }

  /** Nothing before the present moment is asked. */
  startHere() {
    this.#seen = this.transport.time;
  }

  /** Before each frame is drawn. */
  update() {
    const { transport, card, app } = this;
    const { timeline } = this.stage.track;
    if (!timeline) return;
    if (this.#wanted) return this.#goTo(this.#wanted);
    if (card.isRevealed && transport.time > (this.#decision?.answerTime ?? 0) + SAME)
      this.#goOn(false);
    if (card.isRevealed || card.isOver) return;
    if (!this.#decision) {
      this.#from ??= { index: transport.isAtEnd ? 0 : Math.floor(transport.time), told: 0 };
      this.#search ??= new EventSearch(timeline, this.#from);
      this.#decision = card.isFull
        ? null
        : this.#search.next((chapter, place) => {
            const found = decisionAt(app, this.stage, timeline, chapter, place, app.address.asks);
            return found && found.time > this.#seen - SAME && found;
          });
      if (card.isFull || this.#search.isExhausted) return card.finish();
    }
    if (!this.#decision) {
      transport.time = Math.min(transport.time, this.#search?.place.index ?? 0);
      return;
    }
    const { time } = this.#decision;
    if (this.#skipsAhead || transport.time > time) transport.seek(time);
    this.#skipsAhead = false;
    // An earlier event may be looked at again while the question stays up.
    if (transport.time > time - SAME) card.show(this.#decision);
  }

  /** @param {PredictStep} step */
  #goTo({ place, card }) {
    const { timeline } = this.stage.track;
    const chapter = place && timeline?.chapters?.get(place.index);
    if (place && !chapter) return;
    if (JSON.stringify(place) !== JSON.stringify(this.#decision?.place ?? null)) {
      const isThere = timeline && chapter && place.told > 0 && place.told <= chapter.count;
      this.#decision = isThere ? decisionAt(this.app, this.stage, timeline, chapter, place) : null;
    }
    this.card.adopt(this.#decision, card);
    [this.#skipsAhead, this.#search, this.#from] = [false, null, null];
    if (!this.card.isMirrored) this.#wanted = null;
    else if (this.card.isPolled && this.#decision)
      this.transport.time = Math.min(this.transport.time, this.#decision.time);
  }

  /** @returns {PredictStep} */
  step() {
    const place = this.card.question && this.#decision?.place;
    return this.#wanted ?? { place: place || null, card: this.card.step() };
  }

  /** After a reload. @param {PredictStep} step */
  resume(step) {
    this.#wanted = step;
  }

  /** @param {PredictStep | null} step */
  mirror(step) {
    this.#wanted = step;
    this.card.setMirrored(Boolean(step));
  }

  close() {
    this.card.close();
  }
}
