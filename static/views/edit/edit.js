// The editor: the game's own tools round a board, with undo. The draft lives in the address.

import { Board } from "../../board/board.js";
import { ringCell } from "../../board/draw.js";
import { clamp } from "../../player/timeline.js";
import { fetchPuzzle } from "../../shell/api.js";
import { button, card, el, fill, row, setText } from "../../shell/dom.js";
import { download } from "../../shell/files.js";
import { ARROWS, keepingFocus } from "../../shell/keys.js";
import { explain, t } from "../../shell/strings.js";
import { ink } from "../../shell/theme.js";

/** @import { Camera } from "../../board/camera.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { View } from "../registry.js" */
/** @import { Pen } from "../../games/types.js" */

class Edit {
  #stage = el("div", { class: "stage" });
  #tools = card("editor-tools");
  #undo = button(t("play.undo"), () => this.#show(this.#drafts.slice(0, -1)), {
    icon: "undo",
    keys: "Z",
  });
  /** @type {any[]} */ #drafts = [];
  /** @type {Board | null} */ #board = null;
  /** @type {(pen: Pen, camera: Camera) => void} */ #paint = () => {};
  #cursor = -1;
  #warning = el("p", { class: "bad", role: "status" });

  /** @param {App} app */
  constructor(app) {
    this.app = app;
    this.editor = app.game.editor();
    const use = (/** @type {string} */ view, look = "") =>
      button(t(`edit.${view}`), () => app.show({ view, puzzle: { data: this.#data } }), { look });
    const save = button(t("edit.download"), () => download(app.game.puzzleFile(this.#data)), {
      icon: "save",
    });
    const actions = card(
      "",
      this.#warning,
      row(this.#undo, save),
      row(use("play", "primary"), use("watch")),
    );
    this.element = el(
      "div",
      { class: "play-view" },
      this.#stage,
      el("div", { class: "side" }, this.#tools, actions),
    );
    this.#show([app.described.data]);
  }

  get #data() {
    return this.#drafts.at(-1);
  }

  /** @param {any} data The same as before when only the tool or the selection has changed. */
  #change = (data) => this.#show(data === this.#data ? this.#drafts : [...this.#drafts, data]);

  /** Say at once if the draft has no solution. @param {any} data */
  async #check(data) {
    const described = await fetchPuzzle(this.app.game.name, { data }).catch(() => null);
    if (data === this.#data)
      setText(this.#warning, described?.unsolvable ? explain(described.unsolvable) : "");
  }

  /** @param {any[]} drafts */
  #show(drafts) {
    const { game } = this.app;
    const data = drafts.at(-1);
    if (this.#drafts.length && data !== this.#data) this.app.remember({ puzzle: { data } });
    if (data !== this.#data) this.#check(data);
    this.#drafts = drafts;
    this.#undo.disabled = drafts.length < 2;
    keepingFocus(this.#tools, () =>
      fill(this.#tools, el("h2", {}, t("view.edit")), ...this.editor.tools(data, this.#change)),
    );

    const puzzle = game.puzzle({ settings: null, data, annotations: {} });
    const [paint, frame] = [game.painter(puzzle), game.replay(puzzle, []).frameAt(0)];
    this.#paint = (pen, camera) => {
      paint(pen, camera, { ...frame, isDraft: true });
      this.editor.paint(pen, camera);
      if (this.#cursor >= 0) ringCell(pen, camera, this.#cursor, ink.text, [5, 6]);
    };
    if (
      this.#board?.camera.rows !== puzzle.rows ||
      this.#board?.camera.columns !== puzzle.columns
    ) {
      this.#board?.surface.close();
      this.#cursor = -1;
      this.#board = new Board(puzzle, (pen, camera) => this.#paint(pen, camera), {
        pick: (cell, x, y) => this.#change(this.editor.pick(this.#data, cell, x, y)),
      });
      fill(this.#stage, this.#board.element);
    }
    this.#board?.surface.redraw();
  }

  /** Arrows move a cursor, Space uses the tool there, and Shift with an arrow on that side of it.
   * @param {string} key */
  onKey(key) {
    if (!this.#board) return false;
    const { rows, columns } = this.#board.camera;
    const [down, across] = ARROWS[key.replace("Shift+", "")] ?? [0, 0];
    const cell = Math.max(this.#cursor, 0);
    if (key === "z" || key === "Ctrl+z") this.#undo.click();
    else if (key === " " || (key.startsWith("Shift+") && (down || across))) {
      this.#change(this.editor.pick(this.#data, cell, 0.5 + across * 0.45, 0.5 + down * 0.45));
    } else if (down || across) {
      const next =
        clamp(Math.floor(cell / columns) + down, rows - 1) * columns +
        clamp((cell % columns) + across, columns - 1);
      this.#cursor = this.#cursor < 0 ? 0 : next;
      this.#board.follow(this.#cursor);
      this.#board.surface.redraw();
    } else return false;
    return true;
  }

  close() {
    this.#board?.surface.close();
  }
}

/** @param {App} app @returns {View} */
export const view = (app) => new Edit(app);
