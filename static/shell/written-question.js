// A question that a lesson's file asks. It looks like Predict's, but may have several right answers.

import { button, card, el, fill, setText } from "../lib/dom.js";
import { t } from "../lib/strings.js";
import { answerTo, isRightAnswer, noteAnswer } from "../model/lessons/answers.js";
import { writtenText } from "./written-text.js";

/** @import { WrittenPage } from "../backend/types.js" */
/** @import { Lesson } from "../model/lessons/library.js" */
/** @import { App } from "./types.js" */

export class WrittenQuestionCard {
  /** @type {number[]} The choices made so far, of a question that takes several. */
  #ticked = [];
  #verdict = el("strong");
  #actions = el("div", { class: "actions" });

  /** @param {App} app @param {Lesson} lesson @param {WrittenPage} page @param {number} rank */
  constructor(app, lesson, page, rank) {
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
      this.#actions,
    );
    this.#draw();
  }

  get answer() {
    return answerTo(...this.place);
  }

  /** @param {number} rank */
  pick(rank) {
    if (this.answer || !this.buttons[rank]) return;
    if (!this.takesSeveral) return this.#give([rank]);
    const others = this.#ticked.filter((each) => each !== rank);
    this.#ticked = this.#ticked.includes(rank) ? others : [...others, rank];
    this.#draw();
  }

  /** With what is ticked, which may be nothing: a clicker only shows the right answer. */
  reveal() {
    this.#give(this.#ticked);
  }

  /** @param {number[] | null} picked */
  #give(picked) {
    const hadFocus = this.#actions.contains(document.activeElement);
    this.#ticked = [];
    noteAnswer(...this.place, picked);
    this.#draw();
    if (hadFocus) this.buttons[0].focus({ preventScroll: true });
    this.element.scrollIntoView({ block: "nearest" });
  }

  #draw() {
    const { answer, question } = this;
    for (const [rank, control] of this.buttons.entries()) {
      const isPicked = (answer ?? this.#ticked).includes(rank);
      const mark = answer && (question.rights.includes(rank) ? "right" : isPicked && "wrong");
      control.className = mark || "";
      control.setAttribute("aria-pressed", String(isPicked));
      control.setAttribute("aria-disabled", String(Boolean(answer)));
      const box = this.takesSeveral && !answer ? (isPicked ? "☑ " : "☐ ") : "";
      const sign = control.querySelector(".mark");
      if (sign) setText(sign, mark ? (mark === "right" ? "✓ " : "✗ ") : box);
    }
    const isRight = answer && isRightAnswer(question, answer);
    setText(this.#verdict, answer?.length ? t(isRight ? "predict.right" : "predict.wrong") : "");
    this.reason.hidden = !answer;
    const check = button(t("lessons.check"), () => this.reveal());
    check.disabled = !this.#ticked.length;
    const again = button(t("predict.try_again"), () => this.#give(null), { look: "quiet" });
    fill(this.#actions, answer ? !isRight && again : this.takesSeveral && check);
  }
}
