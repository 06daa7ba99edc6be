// The card that tells of a win, and sets it against the computer's scores.

import { standing } from "../../player/best.js";
import { Run } from "../../player/run.js";
import { sourceTitle } from "../../player/track.js";
import { CATALOGUE, PLAYER } from "../../shell/address.js";
import { button, el, fill, setText } from "../../shell/dom.js";
import { t } from "../../shell/strings.js";

/** @import { Best } from "../../player/best.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { Session } from "./session.js" */

/** What a student is told of a win on one of the room's puzzles. @param {App} app @param {Session} session */
function entryNote({ room, isCompeting }, { isAsSaved, helped, cost }) {
  const set = room?.isTeacher ? null : room?.setOnShow;
  if (!set) return null;
  if (!isCompeting) return isAsSaved ? null : "too_late";
  const entered = helped || isAsSaved ? Infinity : cost;
  if (Math.min(entered, room?.ownCost(set.id) ?? Infinity) === set.lower_bound) return "unbeatable";
  if (helped) return "helped";
  return isAsSaved ? "earlier" : "improve";
}

export class Outcome {
  element = el("section", { class: "outcome card", role: "status", hidden: true });
  /** @type {Run | null} */ #rivalRun = null;
  #rival = el("p", { class: "muted" });

  /** @param {App} app */
  constructor(app) {
    this.app = app;
  }

  /** @param {number} count */
  #cost(count) {
    return t(`${this.app.game.name}.cost`, { count });
  }

  async #askRival() {
    const { app } = this;
    const algorithm = app.game.rival;
    this.#rivalRun = new Run({ game: app.game.name, puzzle: app.spec, algorithm });
    const result = await this.#rivalRun.finish().catch(() => null);
    if (result)
      setText(
        this.#rival,
        t("play.rival", { name: sourceTitle(app, algorithm), cost: this.#cost(result.cost) }),
      );
  }

  /** @param {Session} session @param {Best | null} best */
  tell(session, best) {
    const { app, element } = this;
    const { name } = app.game;
    if (!session.played)
      return fill(
        element,
        el("h2", {}, t("play.already_solved")),
        el("p", {}, t("play.ask_another")),
      );
    const { isCompeting } = app;
    if (!this.#rivalRun && !isCompeting && app.game.rival !== CATALOGUE[name].default_algorithm)
      this.#askRival();
    const entry = entryNote(app, session);
    const review = () =>
      app.show({ view: "compare", algorithms: `${PLAYER},${CATALOGUE[name].default_algorithm}` });
    fill(
      element,
      el(
        "h2",
        {},
        t(session.helped ? "play.won_helped" : "play.won", { cost: this.#cost(session.cost) }),
      ),
      el("p", {}, best ? standing(app, session.cost, best) : t("play.thinking")),
      entry && el("p", {}, t(`room.${entry}`)),
      !isCompeting && this.#rival,
      isCompeting
        ? button(t("room.show"), () => app.show({ view: "room" }), { look: "primary" })
        : button(t("play.review"), review, { icon: "columns", look: "primary" }),
    );
  }

  close() {
    this.#rivalRun?.cancel();
  }
}
