// One of Compare's boards.

import { ringCell, tagCell } from "../../board/draw.js";
import { button, card, el, fill, select, setText } from "../../lib/dom.js";
import { explain, number, t } from "../../lib/strings.js";
import { ink } from "../../lib/theme.js";
import { baseOf } from "../../model/common/algorithm-names.js";
import { diagram } from "../../playback/diagram.js";
import { sources, sourceTitle } from "../../playback/sources.js";
import { Stage } from "../../playback/stage.js";
import { Track } from "../../playback/track.js";
import { variantPicker, withBase } from "../../playback/variant-picker.js";
import { LossFinder } from "./losses.js";

/** @import { Camera } from "../../board/camera.js" */
/** @import { Pen } from "../../board/types.js" */
/** @import { Replay } from "../../model/common/types.js" */
/** @import { Transport } from "../../playback/transport.js" */
/** @import { App } from "../../shell/types.js" */
/** @import { Loss } from "./losses.js" */

const MOST_TRACED_WORK = 300_000; // Beyond, searches pass too fast to be seen.

export class Pane {
  /** @type {LossFinder | null} */ #finder = null;
  /** @type {Loss[]} */ losses = [];
  /** @type {(Loss & {cell: number})[]} */
  #marks = [];
  /** @type {{position: number, cell: number} | null} Where its moves leave those of the others. */
  #parting = null;
  #fault = el("p", { class: "bad", role: "status" });
  #figure = el("b");
  #figureName = el("span");
  #count = el("span", { class: "count" }, this.#figureName, " ", this.#figure);
  #bar = el("progress", { value: 0, "aria-hidden": true });

  #lossList = el("div", { class: "losses", hidden: true });

  /**
   * @param {App} app @param {string} source @param {Transport} transport
   * @param {(source: string | null) => void} replace Null removes the pane.
   */
  constructor(app, source, transport, replace) {
    this.app = app;
    this.transport = transport;
    this.track = new Track(app, source, transport.refresh);
    this.stage = new Stage(this.track, () => {});
    this.remover = button(t("compare.remove"), () => replace(null), {
      icon: "close",
      look: "bare quiet",
    });
    const head = el(
      "header",
      {},
      select(t("watch.source"), sources(app), baseOf(source), (base) =>
        replace(withBase(app.game.name, source, base)),
      ),
      this.#count,
      this.remover,
    );
    this.inside = diagram(this.stage);
    const body = el("div", { class: "pictures" }, this.stage.element, this.inside.element);
    this.element = card(
      "pane",
      head,
      variantPicker(app.game.name, source, replace),
      this.#bar,
      body,
      this.#fault,
      this.#lossList,
    );
    this.stage.decorate = (pen, camera) => this.#markBoard(pen, camera);
    if (!this.track.isAlgorithm && this.track.timeline)
      this.#findLosses(this.track.timeline.replay);
  }

  /** @param {Replay} replay */
  async #findLosses(replay) {
    if (this.app.isCompeting) return;
    this.#lossList.hidden = false;
    fill(this.#lossList, t("losses.seeking"));
    this.#finder = new LossFinder(this.app, replay);
    try {
      const { losses, isProven } = await this.#finder.find();
      const chips = losses.map(({ from, to, lost }) => {
        const ranks = [from + 1, to].map((position) => number(replay.costAt(position)));
        const place = t(`${this.app.game.name}.nth`, { rank: [...new Set(ranks)].join("–") });
        const label = t("losses.at", { place, lost });
        return button(
          label,
          () => this.transport.clock === "cost" && this.transport.seek(replay.costAt(to)),
        );
      });
      const title = `losses.${losses.length ? "title" : "none"}${isProven ? "" : "_unproven"}`;
      fill(this.#lossList, el("span", {}, t(title)), ...chips);
      this.losses = losses;
      this.#marks = losses.map((loss) => ({
        ...loss,
        cell: replay.frameAt(loss.to).followed ?? -1,
      }));
    } catch (problem) {
      fill(this.#lossList, explain(problem));
    }
    this.transport.refresh();
  }

  /** @param {number | null} position After which the solutions differ. */
  markParting(position) {
    const replay = this.track.timeline?.replay;
    const next = Math.min((position ?? 0) + 1, replay?.length ?? 0);
    this.#parting =
      replay && position !== null
        ? { position: next, cell: replay.frameAt(next).followed ?? -1 }
        : null;
  }

  /** @param {Pen} pen @param {Camera} camera */
  #markBoard(pen, camera) {
    const { position } = this.stage.scene;
    const parting = this.#parting;
    if (
      parting &&
      parting.cell >= 0 &&
      position >= parting.position &&
      this.transport.clock === "cost"
    ) {
      ringCell(pen, camera, parting.cell, ink.warm);
      if (!this.#marks.some(({ cell }) => cell === parting.cell))
        tagCell(pen, camera, parting.cell, "≠", ink.warm);
    }
    /** @type {Map<number, number>} */
    const lostAt = new Map();
    for (const { to, lost, cell } of this.#marks) {
      if (cell >= 0 && to <= position) lostAt.set(cell, lost + (lostAt.get(cell) ?? 0));
    }
    for (const cell of lostAt.keys()) ringCell(pen, camera, cell, ink.bad);
    for (const [cell, lost] of lostAt) tagCell(pen, camera, cell, `+${lost}`, ink.bad);
  }

  /** @param {number} longest The extent of the slowest pane. @param {boolean} showsInside */
  draw(longest, showsInside) {
    const { clock, time } = this.transport;
    const { timeline, result } = this.track;
    const own = timeline?.extent(clock) ?? 0;
    const isSearching = clock === "work" && time < own && longest <= MOST_TRACED_WORK;
    this.inside.element.hidden = !showsInside || !this.track.isAlgorithm;
    // With no work to count, a pane waits for the clock to start, and is then done at once.
    this.stage.show(time > 0 ? clock : "move", time, isSearching || !this.inside.element.hidden);
    this.inside.drawNow();
    const { moment, scene } = this.stage;
    this.element.classList.toggle("done", Boolean(timeline) && scene.frame.solved);
    this.#bar.value = time > 0 && timeline ? Math.min(1, time / (own || time)) : 0;
    setText(this.#fault, result?.fault ? explain(result.fault) : "");
    if (!timeline || !moment) return;
    const isWork = clock === "work" && result;
    setText(this.#figure, number(isWork ? moment.work : timeline.replay.costAt(moment.position)));
    setText(this.#figureName, t(`${this.app.game.name}.${isWork ? "work" : "score"}`));
  }

  /** For an exported picture. @param {boolean} hasAnswer */
  column(hasAnswer) {
    const { app, track, stage, inside } = this;
    const surfaces = [stage.board.surface, ...(inside.element.hidden ? [] : [inside])];
    const title = sourceTitle(app, track.source, app.address.algorithms?.split(","));
    return { title: hasAnswer ? `${title} · ${this.#count.textContent}` : title, surfaces };
  }

  close() {
    this.#finder?.close();
    this.stage.close();
    this.inside.close();
  }
}
