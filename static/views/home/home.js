// The first page: the games as pictures, where the visitor left off, and the ways to the rest.

import { thumbnail } from "../../board/thumbnail.js";
import { CATALOGUE, loadGame } from "../../shell/address.js";
import { button, el } from "../../shell/dom.js";
import { appLink } from "../../shell/header.js";
import { icon } from "../../shell/icons.js";
import { addressOf, saveTitle, showSaves } from "../../shell/my-games.js";
import { listSaves } from "../../shell/saves.js";
import { MOST_STARS } from "../../shell/stars.js";
import { t } from "../../shell/strings.js";
import { dailyStars, streak } from "../play/daily.js";
import { levelsOf, nextLevel } from "../play/level.js";

/** @import { Surface } from "../../board/surface.js" */
/** @import { Game } from "../../games/types.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { View } from "../registry.js" */

const PICTURED_LEVEL = 12;
const WAYS = { watch: "play", lessons: "book", room: "people" }; // Each view's icon.

const games = await Promise.all(Object.keys(CATALOGUE).map(loadGame));

/** The game that is under way, or else the next level of the one last played. @param {App} app */
function whereLeftOff(app) {
  const [save] = listSaves();
  const game = games.find(({ name }) => name === save?.game);
  if (!game) return null;
  const isOver = save.solved && !save.play?.startsWith("match");
  const { id, data } = nextLevel(game);
  const place = isOver ? { ...save, play: id, puzzle: { data } } : save;
  return appLink(
    app,
    addressOf(place),
    { class: "card resume" },
    el("span", {}, el("strong", {}, t("home.continue")), el("span", {}, saveTitle(place))),
    icon("forward"),
  );
}

/** @param {App} app @param {Game} game @param {Surface} picture */
function gameCard(app, game, picture) {
  const { name } = game;
  const levels = levelsOf(game);
  const stars = levels.reduce((sum, level) => sum + level.stars, 0);
  const { id, number } = nextLevel(game);
  const start = stars ? t("levels.named", { number }) : t("view.play");
  const score = stars > 0 && el("small", {}, `★ ${stars} / ${levels.length * MOST_STARS}`);
  const days = streak(name);
  return el(
    "li",
    { class: "card" },
    appLink(
      app,
      { game: name, play: id },
      { class: "game" },
      picture.element,
      el("h3", {}, t(`${name}.title`)),
      el("p", {}, t(`${name}.pitch`)),
      el("span", { class: "start" }, start, score),
    ),
    appLink(
      app,
      { game: name, play: "daily" },
      { class: "daily" },
      dailyStars(name) > 0 && icon("tick"),
      days ? t("home.daily_streak", { count: days }) : t("home.daily"),
    ),
  );
}

/** @param {App} app @returns {View} */
export function view(app) {
  const pictures = games.map((game) =>
    thumbnail(game.name, { data: levelsOf(game)[PICTURED_LEVEL - 1].data }),
  );
  const puzzle = { settings: CATALOGUE[app.game.name].opening };
  const ways = Object.entries(WAYS).map(([name, picture]) => {
    const text = el("span", {}, el("strong", {}, t(`view.${name}`)), t(`home.${name}`));
    return el(
      "li",
      {},
      appLink(app, { view: name, puzzle }, { class: "card" }, icon(picture), text),
    );
  });
  return {
    element: el(
      "div",
      { class: "home" },
      whereLeftOff(app) ?? el("h2", {}, t("home.title")),
      el("ul", { class: "games" }, ...games.map((game, at) => gameCard(app, game, pictures[at]))),
      el("ul", { class: "ways" }, ...ways),
      button(t("bar.saves"), () => showSaves(app), { icon: "star", look: "quiet" }),
    ),
    close() {
      for (const picture of pictures) picture.close();
    },
  };
}
