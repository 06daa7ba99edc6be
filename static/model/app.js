// The page's state: where it is, the game in play there, and the room. Views draw it, and it outlives them.

import { BestScore } from "./play/best.js";
import { Session } from "./play/session.js";
import { TimedRound } from "./play/timed-round.js";
import { Room } from "./room/room.js";
import { Router } from "./routing/router.js";

/** @import { Described } from "../backend/types.js" */
/** @import { Mode, Rules } from "./common/types.js" */
/** @import { Membership } from "./room/memberships.js" */
/** @import { Parts } from "./routing/router.js" */

/**
 * Besides what a Router tells, it tells "room" when entering or leaving one, or a competition,
 * changes what the page may show.
 * @template {Rules} G
 * @extends {Router<G>}
 */
export class AppModel extends Router {
  /** @type {Room | null} */
  #room = null;
  /** @type {{described: Described, mode: Mode | null, contest?: number, best: BestScore, session: Session, timed: TimedRound | null} | null} */
  #play = null;
  #isLocked = false;

  /** @param {Parts<G>} parts */
  constructor(parts) {
    super(parts);
    this.listen((what) => what === "visit" && this.#followVisit());
  }

  get room() {
    return this.#room;
  }

  get #current() {
    if (!this.#play) throw new Error("No address has been opened.");
    return this.#play;
  }

  get session() {
    return this.#current.session;
  }

  get best() {
    return this.#current.best;
  }

  /** Null where the clock is not offered. */
  get timed() {
    return this.address.lesson ? null : this.#current.timed;
  }

  /** Whether the puzzle on show is in a competition that this page is a student in. */
  get isCompeting() {
    return Boolean(this.room?.inPlay && !this.room.isTeacher);
  }

  /** @returns {boolean} whether it took a new game in play */
  #followVisit() {
    const { visit, room } = this;
    const { described, mode, game } = visit;
    const [old, set] = [this.#play, room?.inPlay];
    this.#isLocked = Boolean(room?.isLocked && !room.isTeacher);
    if (old?.described === described && old.mode === mode && old.contest === set?.id) {
      // A search that nobody is waiting for would slow Lab's measurements.
      if (!this.traits.showsPuzzle && !old.session.win) old.best.stop();
      return false;
    }
    for (const part of [old?.timed, old?.session, old?.best]) part?.close();
    const best = new BestScore(visit, set);
    const session = new Session(visit, best);
    const timed = game.isTimed && !mode && !set ? new TimedRound(session, best) : null;
    this.#play = { described, mode, contest: set?.id, best, session, timed };
    session.listen((what) => {
      if (what === "outdated" && this.address.play) this.redirect({ play: this.address.play });
      if (what === "won" && set && this.isCompeting && !session.helped)
        room?.entries.offer(set, session.cost, () => session.file());
    });
    return true;
  }

  /** Hints and solutions go when a competition starts, and come back when it ends. */
  #followCompetition() {
    const wasLocked = this.#isLocked;
    const isChanged = this.#followVisit() || wasLocked !== this.#isLocked;
    if (this.room?.inPlay) this.best.takeFrom(this.room.inPlay);
    if (isChanged && this.traits.showsPuzzle) this.tell("room");
  }

  /** @param {Membership} membership @param {boolean} isLinked Leading, or following. */
  enterRoom(membership, isLinked) {
    this.#room?.close(true);
    const room = new Room(this, membership, isLinked);
    this.#room = room;
    room.listen((what) => {
      if (what === "state") this.#followCompetition();
      if (what !== "closed") return;
      this.#room = null;
      this.#followVisit();
      this.tell("room");
    });
    this.remember({ room: undefined, invite: undefined });
    this.tell("room");
  }
}
