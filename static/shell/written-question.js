// A question that a lesson's file asks. It looks like Predict's, but may have several right answers.

import { button, card, el, fill, setText } from "../lib/dom.js";
import { keepingFocus } from "../lib/keys.js";
import { t } from "../lib/strings.js";
import { answerTo, isRightAnswer, noteAnswer } from "../model/lessons/answers.js";
import { pollNews, showVotes } from "../playback/poll-parts.js";
import { writtenText } from "./written-text.js";

/** @import { WrittenPage } from "../backend/types.js" */
/** @import { Lesson } from "../model/lessons/library.js" */
/** @import { ClassQuestions } from "../model/room/class-questions.js" */
/** @import { App } from "./types.js" */

export class WrittenQuestionCard {
  /** @type {number[]} The choices made so far, of a question that takes several. */
  #ticked = [];
  #verdict = el("strong");
  #news = el("p", { role: "status" });
  #drawn = "";
  /** @type {string | undefined} Of its poll, when it was last drawn. */
  #stage;
  #actions = el("div", { class: "actions" });

  /** @param {App} app @param {Lesson} lesson @param {WrittenPage} page @param {number} rank
   * @param {ClassQuestions | null} inClass */
  constructor(app, lesson, page, rank, inClass) {
    this.rank = rank;
    this.inClass = inClass;
    /** @type {[Lesson, WrittenPage, number]} */
    this.place = [lesson, page, rank];
    this.question = page.questions[rank];
    const { text, html, choices, rights, reason_html } = this.question;
    this.takesSeveral = rights.length > 1;
    this.buttons = choices.map((choice, at) =>
      el(
        "button",
        { type: "button", onclick: () => this.pick(at) },
        el("span", {}, el("span", { class: "mark" }), writtenText(app, choice.html, "span")),
      ),
    );
    this.reason = writtenText(app, reason_html);
    this.element = card(
      "question",
      html !== "" && el("p", { class: "asked" }, writtenText(app, html, "span")),
      this.takesSeveral && el("p", { class: "muted" }, t("lessons.several")),
      el("div", { class: "choices", role: "group", "aria-label": text }, ...this.buttons),
      el("div", { class: "reason", role: "status" }, this.#verdict, this.reason),
      this.#news,
      this.#actions,
    );
    this.draw();
  }

  /** Null unless a class is at it. */
  get #asked() {
    return this.inClass?.stateOf(this.rank) ?? null;
  }

  get answer() {
    const asked = this.#asked;
    if (!asked) return answerTo(...this.place);
    return asked.isRevealed ? asked.picked : null;
  }

  /** Whether the class has been asked, and awaits the answer. */
  get isPolled() {
    return Boolean(this.#asked?.poll) && !this.answer;
  }

  get #canPick() {
    const asked = this.#asked;
    if (this.answer) return false;
    return !asked || (this.inClass?.room.isTeacher ? !asked.poll : asked.poll?.stage === "open");
  }

  /** @param {number} rank */
  pick(rank) {
    if (!this.#canPick || !this.buttons[rank]) return;
    const { poll, picked } = this.#asked ?? {};
    const before = (poll && picked) || this.#ticked;
    const others = this.takesSeveral ? before.filter((each) => each !== rank) : [];
    const after = this.takesSeveral && before.includes(rank) ? others : [...others, rank];
    if (poll) return void (after.length && this.inClass?.vote(poll, after));
    if (!this.takesSeveral) return this.#give(after);
    this.#ticked = after;
    this.draw();
  }

  /** With what is ticked, which may be nothing: a clicker only shows the right answer. In class,
   * it takes the question one stage on. */
  reveal() {
    if (!this.#asked) this.#give(this.#ticked);
    else if (!(this.isPolled && this.inClass?.room.polls.hasJustMoved))
      this.inClass?.advance(this.rank);
  }

  /** @param {number[] | null} picked */
  #give(picked) {
    const hadFocus = this.#actions.contains(document.activeElement);
    this.#ticked = [];
    if (this.#asked) this.inClass?.show(this.rank, picked);
    else noteAnswer(...this.place, picked);
    this.draw();
    if (hadFocus) this.buttons[0].focus({ preventScroll: true });
    this.element.scrollIntoView({ block: "nearest" });
  }

  draw() {
    const { answer, question, inClass } = this;
    const [asked, stage] = [this.#asked, inClass?.nextStage(this.rank)];
    const state = JSON.stringify([answer, asked, stage, this.#ticked, inClass?.room.present]);
    if (state === this.#drawn) return;
    const isNews = Boolean(this.#drawn) && this.#stage !== asked?.poll?.stage;
    [this.#drawn, this.#stage] = [state, asked?.poll?.stage];
    const picked = answer ?? (asked?.poll ? asked.picked : this.#ticked);
    for (const [rank, control] of this.buttons.entries()) {
      const isPicked = picked.includes(rank);
      const mark = answer && (question.rights.includes(rank) ? "right" : isPicked && "wrong");
      control.className = mark || "";
      control.setAttribute("aria-pressed", String(isPicked));
      control.setAttribute("aria-disabled", String(!this.#canPick));
      showVotes(control, asked?.poll, rank);
      const box = this.takesSeveral && !answer ? (isPicked ? "☑ " : "☐ ") : "";
      const sign = control.querySelector(".mark");
      if (sign) setText(sign, mark ? (mark === "right" ? "✓ " : "✗ ") : box);
    }
    const isRight = answer && isRightAnswer(question, answer);
    // A follower is not told "Right!" for the teacher's own answer.
    const isFollower = Boolean(asked) && !inClass?.room.isTeacher;
    const isOwn = answer?.length && (!isFollower || asked?.poll);
    setText(this.#verdict, isOwn ? t(isRight ? "predict.right" : "predict.wrong") : "");
    this.reason.hidden = !answer;
    const check = button(t("lessons.check"), () => this.#give(this.#ticked));
    check.disabled = !this.#ticked.length;
    const again = button(t("predict.try_again"), () => this.#give(null), { look: "quiet" });
    const own = answer
      ? (!isRight || Boolean(asked)) && again
      : this.takesSeveral && this.#canPick && check;
    const onward =
      stage &&
      button(t(`predict.${stage}`), () => inClass?.advance(this.rank), { look: "primary" });
    keepingFocus(this.#actions, () => fill(this.#actions, !isFollower && own, onward));
    setText(
      this.#news,
      (inClass && asked && pollNews(inClass.room, asked.poll, picked.length > 0)) || "",
    );
    if (isNews) this.element.scrollIntoView({ block: "nearest" });
  }
}
