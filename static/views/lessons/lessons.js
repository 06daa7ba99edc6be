// The list of a game's lessons.

import { el } from "../../shell/dom.js";
import { appLink } from "../../shell/header.js";
import { t } from "../../shell/strings.js";

/** @import { App } from "../../shell/app.js" */
/** @import { View } from "../registry.js" */

/** @param {App} app @returns {View} */
export function view(app) {
  const { name, lessons } = app.game;
  const cards = Object.entries(lessons).map(([lesson, pages], index) =>
    appLink(
      app,
      { lesson, page: "1" },
      { class: "card" },
      el("span", { class: "rank" }, index + 1),
      el("h3", {}, t(`${name}.lesson.${lesson}.title`)),
      el("p", {}, t(`${name}.lesson.${lesson}.summary`)),
      el("span", { class: "muted" }, t("lessons.pages", { count: pages.length })),
    ),
  );
  const list = el("ol", {}, ...cards.map((link) => el("li", {}, link)));
  return {
    element: el(
      "div",
      { class: "lessons" },
      el("h2", {}, t("view.lessons")),
      el("p", { class: "muted" }, t("lessons.about")),
      list,
    ),
  };
}
