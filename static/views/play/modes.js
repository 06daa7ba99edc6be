// The ways to play that choose their own puzzles. An address names one as KIND or KIND-DETAIL.

import { t } from "../../shell/strings.js";
import { dailyMode, dayName } from "./daily.js";
import { levelMode } from "./level.js";

/** @import { Game, Mode } from "../../games/types.js" */

/** @param {string} id */
function split(id) {
  const [kind, ...rest] = id.split("-");
  return [kind, rest.join("-")];
}

/** Rejects with a Problem if there is no such thing. @param {Game} game @param {string} id
 * @returns {Promise<Mode>} */
export async function openMode(game, id) {
  const [kind, detail] = split(id);
  const open = new Map([
    ["level", levelMode],
    ["daily", dailyMode],
  ]).get(kind);
  const mode = kind === "match" ? await game.match?.(detail) : open?.(game, detail);
  if (!mode) throw { key: "page.bad_link" };
  return mode;
}

/** For a list of saved games. @param {string} id */
export function modeTitle(id) {
  const [kind, detail] = split(id);
  if (kind === "daily") return t("daily.named", { day: dayName(detail) });
  return t(kind === "level" ? "levels.named" : "modes.match", { number: detail });
}
