// The list of a game's levels, by the idea that each group brings.

import { thumbnail } from "../../board/thumbnail.js";
import { card, el } from "../../shell/dom.js";
import { appLink } from "../../shell/header.js";
import { starRow } from "../../shell/stars.js";
import { t } from "../../shell/strings.js";
import { levelsOf, nextLevel } from "../play/level.js";

/** @import { App } from "../../shell/app.js" */
/** @import { View } from "../registry.js" */

/** @param {App} app @returns {View} */
export function view(app) {
  const { game } = app;
  const next = nextLevel(game).id;
  const levels = levelsOf(game).map((level) => ({
    ...level,
    picture: thumbnail(game.name, { data: level.data }),
  }));
  const item = (/** @type {typeof levels[0]} */ { id, number, stars, picture }) => {
    const title = el("span", {}, t("levels.named", { number }));
    const parts = [picture.element, title, starRow(stars)];
    return el("li", {}, appLink(app, { play: id }, { "aria-current": id === next }, ...parts));
  };
  const groups = Object.keys(game.levels).map((group) =>
    card(
      "level-group",
      el("h2", {}, t(`${game.name}.level.${group}.title`)),
      el("p", { class: "muted" }, t(`${game.name}.level.${group}.idea`)),
      el("ol", {}, ...levels.filter((level) => level.group === group).map(item)),
    ),
  );
  return {
    element: el(
      "div",
      { class: "levels" },
      ...groups,
      el("p", { class: "muted" }, t("stars.about")),
    ),
    close() {
      for (const { picture } of levels) picture.close();
    },
  };
}
