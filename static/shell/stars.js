// Stars: what a win earns, and those kept for levels and daily puzzles.

import { el } from "./dom.js";
import { icon } from "./icons.js";
import { recall, store, storedNames } from "./storage.js";
import { t } from "./strings.js";

/** @import { Best } from "../player/best.js" */

export const MOST_STARS = 3;
const PREFIX = "stars.";

/** @type {Map<string, number>} What a full or forbidden storage would not take. */
const unstored = new Map();

/** The highest cost that earns two stars. @param {number} best */
export const twoStarLimit = (best) => best + Math.max(2, Math.floor(best / 4));

/** @param {{cost: number, helped: boolean}} win @param {Best | null} best */
export function starsFor({ cost, helped }, best) {
  if (helped || !best) return 1;
  if (cost === best.lower_bound) return MOST_STARS;
  return cost <= twoStarLimit(best.cost) ? 2 : 1;
}

/** @param {unknown} stars @returns {stars is number} */
export const areStars = (stars) => [1, 2, MOST_STARS].includes(/** @type {number} */ (stars));

/** @param {string} name Such as "robot.level-3". */
export function keptStars(name) {
  const stars = unstored.get(name) ?? recall(PREFIX + name);
  return areStars(stars) ? stars : 0;
}

/** A worse win takes none away. @param {string} name @param {number} stars */
export function keepStars(name, stars) {
  if (stars > keptStars(name) && !store(PREFIX + name, stars)) unstored.set(name, stars);
}

export function allStars() {
  const names = [...storedNames(PREFIX).map((key) => key.slice(PREFIX.length)), ...unstored.keys()];
  return Object.fromEntries(names.filter(keptStars).map((name) => [name, keptStars(name)]));
}

/** @param {number} count */
export function starRow(count) {
  const stars = Array.from({ length: MOST_STARS }, (_, rank) => {
    const star = icon("star");
    star.classList.toggle("earned", rank < count);
    return star;
  });
  const label = t("stars.count", { count });
  return el("span", { class: "stars", role: "img", "aria-label": label }, ...stars);
}
