// Compare's table. Work comes first, since it is the same on every machine and in every run.

import { el, fill } from "../../lib/dom.js";
import { number, t } from "../../lib/strings.js";
import { withTerms } from "../../lib/terms.js";
import { isProven, ruleText } from "../../model/play/best.js";
import { sourceTitle } from "../../playback/sources.js";
import { areComparable, timeText } from "../../playback/timing.js";

/** @import { Best } from "../../model/common/types.js" */
/** @import { Track } from "../../playback/track.js" */
/** @import { App } from "../../shell/types.js" */

/** How far from the lower bound. @param {Track} track @param {Best | null} best */
function distance({ timeline, result }, best) {
  if (result?.fault) return t("compare.faulty");
  if (!timeline) return "–";
  const { replay } = timeline;
  if (!result && !replay.frameAt(replay.length).solved) return t("compare.unfinished");
  if (!(best || result?.optimal)) return "–";
  const extra = replay.cost - Math.max(best?.lower_bound ?? 0, result?.lower_bound ?? 0);
  return extra ? `+${number(extra)}` : t("compare.optimal");
}

export class ResultsTable {
  element = el("table");
  #drawn = "";

  /** @param {App} app */
  constructor(app) {
    this.app = app;
  }

  /** @param {Track[]} tracks @param {string} clock @param {number} time */
  update(tracks, clock, time) {
    const { app } = this;
    const { name } = app.game;
    const best = app.best.value;
    // A lesson does not tell the end.
    const heldBack = tracks.map(({ timeline }) =>
      Boolean(app.address.lesson && timeline && time < timeline.extent(clock)),
    );
    const state = JSON.stringify([
      best,
      clock,
      heldBack,
      tracks.map((track) => [track.source, track.isWaiting, track.timeline?.count]),
    ]);
    if (state === this.#drawn) return;
    this.#drawn = state;
    const results = tracks.flatMap(({ result }) => result ?? []);
    const isTimed = !app.address.lesson && areComparable(results);
    /** @type {([string, (track: Track) => string] | false)[]} */
    const all = [
      (!app.address.lesson || clock === "work") && [
        `${name}.work`,
        ({ result }) => (result ? number(result.work) : "–"),
      ],
      [
        `${name}.score`,
        ({ timeline, isWaiting }) =>
          timeline
            ? number(timeline.replay.cost)
            : t(isWaiting ? "compare.waiting" : "compare.failed"),
      ],
      ["compare.above", (track) => distance(track, best)],
      isTimed && ["compare.time", ({ result }) => (result ? timeText(result) : "–")],
    ];
    const columns = all.filter((column) => column !== false);
    const headings = ["compare.source", ...columns.map(([key]) => key)].map((key) =>
      el("th", { scope: "col" }, ...withTerms(name, t(key))),
    );
    const listed = tracks.map(({ source }) => source);
    const rows = tracks.map((track, rank) =>
      el(
        "tr",
        {},
        el("th", { scope: "row" }, sourceTitle(app, track.source, listed)),
        ...columns.map(([, text]) => el("td", {}, heldBack[rank] ? "?" : text(track))),
      ),
    );
    const note = [
      ruleText(app),
      t(isTimed ? "compare.timed_once" : "compare.untimed"),
      best?.isFromBrowser && !isProven(best) && t("computing.further"),
    ]
      .filter(Boolean)
      .join(" ");
    fill(
      this.element,
      !app.address.lesson && el("caption", { class: "muted" }, note),
      el("thead", {}, el("tr", {}, ...headings)),
      el("tbody", {}, ...rows),
    );
  }
}
