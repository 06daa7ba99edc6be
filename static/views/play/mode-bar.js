// The line above Play that leads to its levels, the daily puzzle, free play and the saved games.

import { button, el } from "../../shell/dom.js";
import { appLink } from "../../shell/header.js";
import { showSaves } from "../../shell/my-games.js";
import { puzzleOf } from "../../shell/puzzle-bar.js";
import { listSaves } from "../../shell/saves.js";
import { t } from "../../shell/strings.js";

/** @import { Address } from "../../shell/address.js" */
/** @import { App } from "../../shell/app.js" */

/** @param {App} app */
export function modeBar(app) {
  const { game, address } = app;
  const current = address.view === "levels" ? "level" : (address.play?.split("-")[0] ?? "free");
  const latest = listSaves(game.name).find(({ play }) => !play);
  const begun = latest?.played && !latest.solved ? latest.puzzle : null;
  const free = current === "free" ? app.spec : (begun ?? puzzleOf(game, "easy"));
  /** @type {Record<string, Partial<Address>>} */
  const modes = {
    level: { view: "levels" },
    daily: { play: "daily" },
    ...(game.match && { match: { play: "match" } }),
    free: { view: "play", puzzle: free },
  };
  const links = Object.entries(modes).map(([name, changes]) =>
    appLink(app, changes, { "aria-current": name === current }, t(`modes.${name}`)),
  );
  return el(
    "section",
    { class: "mode-bar", "aria-label": t("modes.label") },
    ...links,
    button(t("bar.saves"), () => showSaves(app), {
      icon: "star",
      look: game.match ? "quiet shrinks" : "quiet",
    }),
  );
}
