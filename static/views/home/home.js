// The first page: the games as pictures, where the visitor left off, and the ways to the rest.

import { CATALOGUE } from "../../backend/backend.js";
import { loadAllGames } from "../../games/load-game.js";
import { button, el } from "../../lib/dom.js";
import { icon } from "../../lib/icons.js";
import { t } from "../../lib/strings.js";
import { knownLessons, listLessons } from "../../model/lessons/library.js";
import { dailyStars, streak } from "../../model/play/daily.js";
import { hasLevels, levelsOf, moreToPlay, nextLevel } from "../../model/play/level.js";
import { listSaves, progressOf } from "../../model/play/saves.js";
import { MOST_STARS } from "../../model/play/stars.js";
import { appLink } from "../../shell/links.js";
import { addressOf, saveTitle, showSaves } from "../../shell/my-games.js";
import { progressView } from "../../shell/progress-view.js";
import { thumbnail } from "../../shell/thumbnail.js";

/** @import { Surface } from "../../board/surface.js" */
/** @import { Game } from "../../games/common/types.js" */
/** @import { App, MakeView, View } from "../../shell/types.js" */

const PICTURED_LEVEL = 12;
const WAYS = { watch: "play", lessons: "book", room: "people" }; // Each view's icon.

const MOST_TITLES = 3;

const [games] = await Promise.all([loadAllGames(), listLessons().catch(() => [])]);

/** The way to a teacher's course, if one is served. @param {App} app */
function courseLink(app) {
  const titles = (knownLessons() ?? []).filter(({ game }) => !game).map(({ title }) => title);
  const shown = [...titles.slice(0, MOST_TITLES), ...(titles.length > MOST_TITLES ? ["…"] : [])];
  const words = [el("strong", {}, t("lessons.course")), el("span", {}, shown.join(" · "))];
  const parts = [el("span", {}, ...words), icon("forward")];
  return titles.length
    ? appLink(app, { view: "lessons" }, { class: "card resume" }, ...parts)
    : null;
}

/** The game that is under way, or else the next level of the one last played. @param {App} app */
function whereLeftOff(app) {
  const [save] = listSaves();
  const game = games.find(({ name }) => name === save?.game);
  if (!game) return null;
  const { isOver } = progressOf(save, game);
  if (isOver && !hasLevels(game)) return null;
  const place = isOver ? { ...save, play: nextLevel(game).id } : save;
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
  const { id, number } = levels.length ? nextLevel(game) : { id: undefined, number: 0 };
  const start = stars ? t("levels.named", { number }) : t("view.play");
  const score = stars > 0 && el("small", {}, `★ ${stars} / ${levels.length * MOST_STARS}`);
  const days = streak(name);
  return el(
    "li",
    { class: "card" },
    appLink(
      app,
      { game: name, ...(id ? { play: id } : moreToPlay(game)) },
      { class: "game" },
      picture.element,
      el("h3", {}, t(`${name}.title`)),
      el("p", {}, t(`${name}.pitch`)),
      el("span", { class: "start" }, start, score),
    ),
    game.daily &&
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
function home(app) {
  const pictures = games.map((game) =>
    thumbnail(
      game.name,
      levelsOf(game)[PICTURED_LEVEL - 1] ?? { settings: CATALOGUE[game.name].opening },
    ),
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
  const starts = [courseLink(app), whereLeftOff(app)].filter(Boolean);
  const opening = starts.length
    ? el("div", { class: "starts" }, ...starts)
    : el("h2", {}, t("home.title"));
  return {
    element: el(
      "div",
      { class: "home" },
      opening,
      el("ul", { class: "games" }, ...games.map((game, at) => gameCard(app, game, pictures[at]))),
      el("ul", { class: "ways" }, ...ways),
      button(t("bar.saves"), () => showSaves(app), { icon: "star", look: "quiet" }),
    ),
    close() {
      for (const picture of pictures) picture.close();
    },
  };
}

/** @type {MakeView} */
export const view = (app) => progressView(() => home(app));
