// A lesson's page: some text, in a bar above a prepared view.

import { ONWARD } from "../../player/transport.js";
import { button, el, row } from "../../shell/dom.js";
import { t } from "../../shell/strings.js";

/** @import { Address } from "../../shell/address.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { View } from "../registry.js" */
/** @import { Game } from "../../games/types.js" */

/** @param {Game} game @param {Address} address */
export function lessonPage(game, { lesson = "", page = "1" }) {
  if (!Object.hasOwn(game.lessons, lesson)) return null;
  const pages = game.lessons[lesson];
  const number = pages[Number(page) - 1] ? Number(page) : 1;
  return { ...pages[number - 1], page: String(number) };
}

/** The text above a lesson's view. @param {App} app @param {(key: string) => boolean} passOn @returns {View} */
export function lessonBar(app, passOn) {
  const { name, lessons } = app.game;
  const lesson = app.address.lesson ?? "";
  const [number, pages] = [Number(app.address.page), lessons[lesson]];
  const following = Object.keys(lessons)[Object.keys(lessons).indexOf(lesson) + 1];
  const onward = (/** @type {string} */ key, /** @type {Partial<Address>} */ changes) =>
    button(t(`lessons.${key}`), () => app.show(changes), { look: "primary" });
  const afterLast = following
    ? onward("next_lesson", { lesson: following, page: "1" })
    : onward("all", { view: "lessons" });
  const next =
    number < pages.length ? onward("next", { lesson, page: String(number + 1) }) : afterLast;
  const back = button(t("lessons.back"), () => app.show({ lesson, page: String(number - 1) }), {
    icon: "back",
    look: "bare",
  });
  back.disabled = number === 1;
  const title = el(
    "h2",
    {},
    t(`${name}.lesson.${lesson}.title`),
    el("span", { class: "muted" }, ` ${number} / ${pages.length}`),
  );
  const text = el("p", {}, t(`${name}.lesson.${lesson}.pages`).split("\n")[number - 1]);
  return {
    element: el(
      "section",
      { class: "lesson-bar", "aria-label": t("view.lessons") },
      el("div", {}, title, text),
      row(back, next),
    ),
    onKey(key) {
      const turner = { PageDown: next, PageUp: back }[key];
      // A clicker gets to the end of the run, by steps if the page asks, and then turns the page.
      const isPassed = !turner || pages[number - 1].stepwise;
      if (isPassed ? passOn(key) : turner === next && passOn(ONWARD)) return true;
      turner?.click();
      return Boolean(turner);
    },
  };
}
