// A game's levels, numbered from 1 across their groups.

import { keepStars, keptStars } from "../../shell/stars.js";
import { t } from "../../shell/strings.js";

/** @import { Game, Mode } from "../../games/types.js" */

/** @param {Game} game */
export function levelsOf({ name, levels }) {
  return Object.entries(levels)
    .flatMap(([group, list]) => list.map((level) => ({ ...level, group })))
    .map((level, rank) => {
      const id = `level-${rank + 1}`;
      return { ...level, id, number: rank + 1, stars: keptStars(`${name}.${id}`) };
    });
}

/** The first that is not won; failing that, the first that could be won better. @param {Game} game */
export const nextLevel = (game) =>
  levelsOf(game).reduce((first, level) => (level.stars < first.stars ? level : first));

/** @param {Game} game @param {string} detail Its number, or nothing for the next. @returns {Mode | null} */
export function levelMode(game, detail) {
  const levels = levelsOf(game);
  const level = detail ? levels.find(({ number }) => String(number) === detail) : nextLevel(game);
  if (!level) return null;
  const { id, number, group, data, best, guide } = level;
  const following = levels[number];
  const texts = `${game.name}.level.${group}`;
  return {
    id,
    puzzle: { data },
    title: `${t("levels.named", { number })} · ${t(`${texts}.title`)}`,
    text: levels[0].group === group ? undefined : t(`${texts}.idea`),
    best,
    guide,
    startsAfresh: true,
    onWin: ({ stars }) => keepStars(`${game.name}.${id}`, stars),
    next: () => ({
      label: t(following ? "levels.next" : "levels.all"),
      go: (app) => app.show(following ? { play: following.id } : { view: "levels" }),
    }),
  };
}
