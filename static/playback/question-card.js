// A question, answered alone or by a class, with the score so far. question-parts.js draws it.

import { card, fill } from "../lib/dom.js";
import { keepingFocus } from "../lib/keys.js";
import { complain } from "../lib/notices.js";
import { t } from "../lib/strings.js";
import {
  isClassRight,
  noteAnswerInClass,
  noteLessonScore,
  QUESTIONS_A_LESSON,
  RIGHT_TO_PASS,
} from "../model/play/lesson-progress.js";
import { questionParts } from "./question-parts.js";

/** @import { PuzzleSpec } from "../backend/types.js" */
/** @import { Poll } from "../model/room/poll.js" */
/** @import { Room } from "../model/room/room.js" */
/** @import { App, Question } from "./types.js" */
/** @typedef {{asked: number, right: number}} Score */
/** @typedef {{picked: number | null, poll: Poll | null, score: Score, isOver: boolean}} CardStep */
/**
 * @typedef {object} Source Where the questions come from.
 * @property {string} subject
 * @property {() => void} onChange
 * @property {() => void} [onReveal]
 * @property {() => void} next
 * @property {(() => PuzzleSpec) | null} another
 */

export class QuestionCard {
  element = card("question");
  /** @type {Question | null} */ question = null;
  /** @type {number | null} */ picked = null;
  /** @type {Poll | null} */ poll = null;
  isOver = false;
  isMirrored = false;
  #drawn = "";
  #isClosed = false;

  /** @param {App} app @param {Source} source */
  constructor(app, source) {
    this.app = app;
    this.source = source;
    /** @type {Score} */
    this.score = app.visit.carried ?? { asked: 0, right: 0 };
    this.stopListening = app.room?.listen((what) =>
      what === "poll" ? this.#set({ poll: this.#latest(this.poll) }) : this.#draw(),
    );
    this.#draw();
  }

  /** A teacher's question as the room now has it, which is null once it is withdrawn. @param {Poll | null} poll */
  #latest(poll) {
    if (!poll || this.isMirrored || poll.stage === "truth") return poll;
    const current = this.app.room?.polls.current;
    return current?.id === poll.id
      ? { id: current.id, stage: current.stage, counts: current.counts }
      : null;
  }

  /** Whether this is a student's page that a question of the teacher's has yet to let go. */
  get isPolled() {
    return this.isMirrored && Boolean(this.poll) && !this.isRevealed;
  }

  get isRevealed() {
    return this.poll ? this.poll.stage === "truth" : this.picked !== null;
  }

  /** Whether a lesson has had all its questions. */
  get isFull() {
    return Boolean(this.app.address.lesson) && this.score.asked >= QUESTIONS_A_LESSON;
  }

  get canPick() {
    return this.isMirrored ? this.poll?.stage === "open" : !this.poll && !this.isRevealed;
  }

  /** The one button that leads on, which a clicker presses too. @returns {[string, () => void] | null} */
  get action() {
    const { app, poll, question, source } = this;
    const { room } = app;
    if (this.isMirrored) return null;
    const again = this.isFull && this.score.right < RIGHT_TO_PASS ? "try_again" : "another";
    if (this.isOver) return source.another && [t(`predict.${again}`), () => this.goToAnother()];
    if (!question || this.isRevealed)
      return [t(this.isFull ? "predict.score" : "predict.next"), source.next];
    if (!room?.leader || !(poll || room.leader.isShowing)) return null;
    if (!poll) return [t("predict.ask_class"), () => this.#askClass(room, question)];
    return [
      t(poll.stage === "votes" ? "predict.show_truth" : "predict.show_votes"),
      () => this.#advance(room),
    ];
  }

  /** @param {Room} room @param {Question} question */
  async #askClass({ polls }, question) {
    const poll = await polls.ask(`${this.app.game.name} ${this.source.subject}`, question);
    if (!poll) return;
    if (this.#isClosed || question !== this.question) polls.withdraw();
    else this.#set({ poll: this.#latest(poll) });
  }

  /** @param {Room} room */
  #advance({ polls }) {
    polls.advance();
    if (this.isRevealed) this.#reveal({});
  }

  goToAnother() {
    const { app } = this;
    const puzzle = this.source.another?.() ?? app.spec;
    app.vary({ puzzle }, app.address.lesson && !this.isFull ? this.score : null);
  }

  /** @param {Partial<QuestionCard>} changes */
  #set(changes) {
    Object.assign(this, changes);
    this.#draw();
    this.source.onChange();
  }

  /** @param {Partial<QuestionCard>} changes */
  #reveal(changes) {
    const { asked, right } = this.score;
    const truth = this.question?.right ?? -1;
    const isRight = this.poll ? isClassRight(this.poll.counts, truth) : changes.picked === truth;
    this.#set({ ...changes, score: { asked: asked + 1, right: right + Number(isRight) } });
    const { lesson } = this.app;
    if (lesson) noteLessonScore(lesson.course, lesson.name, this.score);
    this.source.onReveal?.();
  }

  /** @param {Question | null} question */
  show(question) {
    if (question !== this.question) this.#set({ question, picked: null, poll: null });
  }

  /** There is no more to ask on this puzzle. */
  finish() {
    this.#set({ question: null, picked: null, poll: null, isOver: true });
  }

  /** @param {number} rank */
  pick(rank) {
    const { poll, app } = this;
    if (!this.canPick || !this.question?.choices[rank]) return;
    if (!poll || !app.room) return this.#reveal({ picked: rank });
    app.room.polls.answer(poll, rank).then(
      () => poll.id === this.poll?.id && this.#set({ picked: rank }),
      (problem) => complain(problem),
    );
  }

  /** Followers see how the answers fell only once the question is closed. @returns {CardStep} */
  step() {
    const { picked, poll, score, isOver } = this;
    return { picked, poll: poll?.stage === "open" ? { ...poll, counts: [] } : poll, score, isOver };
  }

  /** The teacher's, or this page's before a reload. @param {Question | null} question @param {CardStep} step */
  adopt(question, { picked, poll, score, isOver }) {
    const isNews = score.asked !== this.score.asked;
    Object.assign(this, { question, poll: this.#latest(poll), score, isOver });
    this.picked = poll && this.isMirrored ? (this.app.room?.polls.ownAnswer(poll) ?? null) : picked;
    const { lesson } = this.app;
    if (isNews && lesson && this.isMirrored && question && this.isRevealed) {
      const isRight = Boolean(poll) && this.picked === question.right;
      noteAnswerInClass(lesson.course, lesson.name, score.asked, isRight);
    }
    this.#draw();
  }

  /** @param {boolean} isMirrored */
  setMirrored(isMirrored) {
    if (isMirrored === this.isMirrored) return;
    const own = {
      picked: this.poll ? null : this.picked,
      poll: null,
      score: { asked: 0, right: 0 },
    };
    this.#set({ isMirrored, ...own });
  }

  /** @param {string} key @returns {boolean} whether it was an answer */
  onAnswerKey(key) {
    const isAnswer = /^[1-4]$/.test(key) && this.canPick && Boolean(this.question);
    if (isAnswer) this.pick(Number(key) - 1);
    return isAnswer;
  }

  /** @param {string} key */
  onKey(key) {
    const isOnward = key === "Enter" || (key === "PageDown" && !(this.isOver && this.isFull));
    if (isOnward && !(this.poll && this.app.room?.polls.hasJustMoved)) this.action?.[1]();
    return isOnward && Boolean(this.action);
  }

  close() {
    this.#isClosed = true;
    this.stopListening?.();
  }

  #draw() {
    const { question, picked, poll, score, isOver, isMirrored } = this;
    const state = JSON.stringify([
      question,
      picked,
      poll,
      score,
      isOver,
      isMirrored,
      this.action?.[0],
    ]);
    if (state === this.#drawn) return;
    this.#drawn = state;
    keepingFocus(this.element, () => fill(this.element, ...questionParts(this)));
  }
}
