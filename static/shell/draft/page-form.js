// The fields of one page of the draft. Each key typed is stored.

import { button, el, field, fill, row } from "../../lib/dom.js";
import { t } from "../../lib/strings.js";
import { changePage } from "../../model/draft/draft.js";

/** @import { DraftPage, DraftQuestion } from "../../model/draft/draft.js" */

const MOST_CHOICES = 8;

/** @param {string} value @param {(value: string) => unknown} onEdit
 * @param {Record<string, any>} attributes With `rows`, it takes several lines. */
export function textBox(value, onEdit, attributes = {}) {
  const box = el(attributes.rows ? "textarea" : "input", { autocomplete: "off", ...attributes });
  box.value = value;
  box.addEventListener("input", () => onEdit(box.value));
  return box;
}

const newChoice = () => ({ text: "", isRight: false });

/** @param {DraftQuestion} question @param {() => void} keep @param {() => void} remove */
function questionForm(question, keep, remove) {
  /** @template {object} Part @param {Part} part @param {Partial<Part>} changes */
  const edit = (part, changes) => {
    Object.assign(part, changes);
    keep();
  };
  /** @param {DraftQuestion["choices"][0]} choice @param {number} index */
  const choiceRow = (choice, index) => {
    const rank = index + 1;
    const label = t("draft.choice", { rank });
    const tick = el("input", {
      type: "checkbox",
      checked: choice.isRight,
      "aria-label": t("draft.is_right", { rank }),
    });
    tick.addEventListener("change", () => edit(choice, { isRight: tick.checked }));
    const attributes = { "aria-label": label, placeholder: label };
    const box = textBox(choice.text, (text) => edit(choice, { text }), attributes);
    return el("li", {}, box, el("label", { class: "check" }, tick, t("draft.right")));
  };
  const list = el("ol", { class: "draft-choices" }, ...question.choices.map(choiceRow));
  const addChoice = () => {
    const choice = newChoice();
    list.append(choiceRow(choice, question.choices.push(choice) - 1));
    list.lastElementChild?.querySelector("input")?.focus();
    adder.disabled = question.choices.length >= MOST_CHOICES;
  };
  const adder = button(t("draft.add_choice"), addChoice, { icon: "plus", look: "quiet" });
  adder.disabled = question.choices.length >= MOST_CHOICES;
  return [
    field(
      t("draft.question"),
      textBox(question.text, (text) => edit(question, { text })),
    ),
    list,
    row(adder, button(t("draft.remove_question"), remove, { icon: "close", look: "quiet" })),
    field(
      t("draft.reason"),
      textBox(question.reason, (reason) => edit(question, { reason })),
    ),
  ];
}

/** @param {DraftPage} page */
export function pageForm(page) {
  const asking = el("div", { class: "draft-question" });
  /** @type {DraftQuestion} Kept once it is removed, so that adding it again undoes that. */
  const question = page.question ?? { text: "", choices: [newChoice(), newChoice()], reason: "" };
  /** @param {boolean} isAsked */
  const setAsked = (isAsked) => {
    changePage(page, { question: isAsked ? question : null });
    draw();
    asking.querySelector(isAsked ? "input" : "button")?.focus();
  };
  const keep = () => changePage(page, { question });
  const adder = button(t("draft.add_question"), () => setAsked(true), { icon: "help" });
  const draw = () =>
    fill(
      asking,
      ...(page.question ? questionForm(question, keep, () => setAsked(false)) : [adder]),
    );
  draw();
  const attributes = { rows: 3, placeholder: t("draft.text_hint") };
  return el(
    "div",
    { class: "draft-form" },
    field(
      t("draft.page_title"),
      textBox(page.title, (title) => changePage(page, { title })),
    ),
    field(
      t("draft.text"),
      textBox(page.text, (text) => changePage(page, { text }), attributes),
    ),
    asking,
  );
}
