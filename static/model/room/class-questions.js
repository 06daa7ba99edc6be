// The written questions of one lesson's page, while a class is at it.
//
// The teacher's page says how far each has got. A student's shows that, and sends its own vote.

import { complain } from "../../lib/notices.js";
import { noteAnswer } from "../lessons/answers.js";
import { withFigures } from "../lessons/figures.js";
import { unrevealedId } from "./poll.js";

/** @import { WrittenPage } from "../../backend/types.js" */
/** @import { Figures } from "../lessons/figures.js" */
/** @import { Lesson } from "../lessons/library.js" */
/** @import { Router } from "../routing/router.js" */
/** @import { Poll } from "./poll.js" */
/** @import { Room } from "./room.js" */
/** `shown` is the teacher's own answer, which reveals a question that was not put to the class.
 * @typedef {{poll?: Poll, shown?: number[]}} Progress */
/** `picked` is this page's choices. @typedef {{poll?: Poll, picked: number[], isRevealed: boolean}} Asked */

export class ClassQuestions {
  /** @type {Figures} Those of the page, once they are known. */
  figures = {};
  /** @type {Progress[]} The teacher's, by rank. */
  #progress;
  /** @type {Map<number, number[]>} A student's, by poll. */
  #votes = new Map();
  /** @type {Set<number>} The polls whose result is noted towards the lesson's tick. */
  #marked = new Set();
  #sending = Promise.resolve();

  /** @param {Router} router @param {Room} room @param {Lesson} lesson @param {WrittenPage} page
   * @param {() => void} onChange Also told of what changes nothing. */
  constructor(router, room, lesson, page, onChange) {
    this.router = router;
    this.room = room;
    this.lesson = lesson;
    this.page = page;
    this.onChange = onChange;
    this.#progress = page.questions.map(() => ({}));
    this.close = room.listen((what) => {
      if (what === "poll") this.#takePoll();
      if (what === "step") this.#markRevealed();
      if (what !== "tick") onChange();
    });
    this.#takePoll();
  }

  /** What tells a poll of this question from any other. @param {number} rank */
  #nameOf(rank) {
    const { choices, rights } = this.page.questions[rank];
    return JSON.stringify([
      this.lesson.course,
      this.lesson.name,
      this.page.id,
      rank,
      choices.length,
      rights,
    ]);
  }

  /** The room keeps the teacher's latest poll, through reloads. */
  #takePoll() {
    if (!this.room.leader) return;
    const { current } = this.room.polls;
    this.#progress = this.#progress.map((progress, rank) => {
      if (current?.about !== this.#nameOf(rank)) return unrevealedId(progress.poll) ? {} : progress;
      const { id, stage, counts, answered } = current;
      return { poll: { id, stage, counts, answered } };
    });
    this.#publish();
  }

  /** Followers see how the answers fell only once the question is closed. */
  #publish() {
    const written = this.#progress.map(({ poll, shown }) =>
      poll?.stage === "open"
        ? { poll: { id: poll.id, stage: poll.stage, counts: [] } }
        : { poll, shown },
    );
    const question = this.#progress.map(({ poll }) => unrevealedId(poll)).find(Boolean);
    this.router.noteQuestions({ written, question });
  }

  /** Null while this page answers alone. A student who has left the class cannot look at the answer
   * that it awaits. @param {number} rank @returns {Progress | null} */
  #progressOf(rank) {
    const { leader, follower, isFollowing } = this.room;
    const progress = leader
      ? this.#progress[rank]
      : follower?.questionsAt(this.router.address)?.[rank];
    const isTogether = leader ? leader.isShowing : isFollowing;
    return isTogether || unrevealedId(progress?.poll) ? (progress ?? {}) : null;
  }

  /** @param {number} rank @returns {Asked | null} */
  stateOf(rank) {
    const progress = this.#progressOf(rank);
    if (!progress) return null;
    const { poll, shown } = progress;
    if (!poll) return { picked: shown ?? [], isRevealed: Boolean(shown) };
    const picked = this.#votes.get(poll.id) ?? [this.room.polls.ownAnswer(poll) ?? []].flat();
    return { poll, picked, isRevealed: poll.stage === "truth" };
  }

  #markRevealed() {
    for (const rank of this.page.questions.keys()) {
      const { poll, picked = [] } = this.stateOf(rank) ?? {};
      if (poll?.stage !== "truth" || !picked.length || this.#marked.has(poll.id)) continue;
      this.#marked.add(poll.id);
      noteAnswer(this.lesson, this.page, rank, picked);
    }
  }

  /** A student's. It shows at once, and is taken back if it is refused.
   * @param {Poll} poll @param {number[]} picked */
  vote(poll, picked) {
    this.#votes.set(poll.id, picked);
    this.onChange();
    const takeBack = (/** @type {unknown} */ problem) => {
      if (this.#votes.get(poll.id) === picked) this.#votes.delete(poll.id);
      complain(problem);
      this.onChange();
    };
    this.#sending = this.#sending.then(() => this.room.polls.answer(poll, picked).catch(takeBack));
  }

  /** The teacher answers in front of the class. Null covers the answer again.
   * @param {number} rank @param {number[] | null} shown */
  show(rank, shown) {
    const { polls } = this.room;
    this.#progress[rank] = shown ? { shown } : {};
    if (polls.current?.about === this.#nameOf(rank)) polls.forget();
    this.#publish();
    this.onChange();
  }

  /** What the teacher can do next with a question, as the last word of its label's key.
   * @param {number} rank */
  nextStage(rank) {
    const state = this.room.leader && this.stateOf(rank);
    if (!state || state.isRevealed) return null;
    if (state.poll) return state.poll.stage === "open" ? "show_votes" : "show_truth";
    return this.room.polls.unrevealed ? null : "ask_class";
  }

  /** Takes that step. @param {number} rank */
  async advance(rank) {
    const { polls } = this.room;
    const stage = this.nextStage(rank);
    if (!stage) return;
    if (stage !== "ask_class") return polls.advance();
    const { text, choices, rights } = this.page.questions[rank];
    const worded = (/** @type {string} */ words) => withFigures(words, this.figures);
    const question = {
      text: worded(text),
      choices: choices.map(({ label }) => ({ label: worded(label) })),
      right: rights,
    };
    const subject = `${this.lesson.title} · ${worded(this.page.title)}`;
    const poll = await polls.ask(subject, question, this.#nameOf(rank));
    if (poll && this.router.step?.question !== poll.id) polls.withdraw(); // The page was turned meanwhile.
  }
}
