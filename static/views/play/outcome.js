// The card that tells of a win, and sets it against the computer's scores.

import { isProven, standing } from "../../player/best.js";
import { Run } from "../../player/run.js";
import { sourceTitle } from "../../player/track.js";
import { anotherSeed, CATALOGUE, PLAYER } from "../../shell/address.js";
import { button, el, fill, row, setText } from "../../shell/dom.js";
import { MOST_STARS, starRow, starsFor, twoStarLimit } from "../../shell/stars.js";
import { t } from "../../shell/strings.js";

/** @import { Best } from "../../player/best.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { Win } from "../../games/types.js" */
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

/** What would earn another star. @param {Win} win @param {(count: number) => string} cost */
function starAdvice({ stars, helped, best }, cost) {
  if (helped) return t("stars.unaided");
  if (stars === MOST_STARS || !best || !isProven(best)) return "";
  return stars === 1 ? t("stars.for_two", { cost: cost(twoStarLimit(best.cost)) }) : "";
}

/** @param {App} app @param {Win} win */
function wayOn(app, win) {
  const { settings } = app.described;
  if (app.isCompeting) return { label: t("room.show"), go: () => app.show({ view: "room" }) };
  if (app.mode) return app.mode.next(win);
  if (app.address.lesson) return null; // The lesson has its own.
  if (!settings) return { label: t("daily.to_levels"), go: () => app.show({ play: "level" }) };
  const go = () =>
    app.changePuzzle({ settings: { ...settings, seed: anotherSeed(settings.seed) } });
  return { label: t("play.next"), go };
}

export class Outcome {
  element = el("section", { class: "outcome card", role: "status", hidden: true });
  /** @type {Run | null} */ #rivalRun = null;
  #rival = el("p", { class: "muted" });

  #told = "";
  /** @type {HTMLElement | null} The button that leads on. */ next = null;

  /** @param {App} app @param {() => void} retry */
  constructor(app, retry) {
    this.app = app;
    this.retry = retry;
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
    const { isCompeting, mode } = app;
    const { cost, helped } = session;
    const win = { cost, helped, best, stars: starsFor(session, best) };
    const entry = entryNote(app, session);
    // Building it again would take the focus, and start the stars' animation anew.
    if (this.#told === JSON.stringify([win, entry])) return;
    this.#told = JSON.stringify([win, entry]);
    session.noteStars(win.stars);
    mode?.onWin?.(win);
    const hasRival = !isCompeting && !mode && app.game.rival !== CATALOGUE[name].default_algorithm;
    if (hasRival && !this.#rivalRun) this.#askRival();
    const review = () =>
      app.show({ view: "compare", algorithms: `${PLAYER},${CATALOGUE[name].default_algorithm}` });
    const way = wayOn(app, win);
    this.next = way && button(way.label, () => way.go(app), { look: "primary" });
    const advice = starAdvice(win, (count) => this.#cost(count));
    const title = t(helped ? "play.won_helped" : "play.won", { cost: this.#cost(cost) });
    fill(
      element,
      el("header", {}, starRow(win.stars), el("h2", {}, title)),
      el("p", {}, best ? `${standing(app, cost, best)} ${advice}`.trim() : t("play.thinking")),
      entry && el("p", {}, t(`room.${entry}`)),
      hasRival && this.#rival,
      ...(mode?.summary?.(win) ?? []),
      this.next,
      row(
        button(t("play.retry"), this.retry, { icon: "restart", keys: "R" }),
        !isCompeting && button(t("play.review"), review, { icon: "columns" }),
      ),
    );
  }

  close() {
    this.#rivalRun?.cancel();
  }
}
