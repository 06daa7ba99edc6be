// The competition's card: its puzzles, and for the teacher its start and end.

import { bestText } from "../../player/best.js";
import { puzzleTitle } from "../../shell/dialogs.js";
import { button, card, el, field, fill, row, setText } from "../../shell/dom.js";
import { fileChooser } from "../../shell/files.js";
import { confirmFirst } from "../../shell/notices.js";
import { phaseText } from "../../shell/room-client/status-bar.js";
import { t } from "../../shell/strings.js";
import { thumbnail } from "./thumbnail.js";

/** @import { Surface } from "../../board/surface.js" */
/** @import { Room, SetPuzzle } from "../../shell/room-client/room.js" */
/** @import { PuzzleSpec } from "../../games/types.js" */

/** @param {SetPuzzle} puzzle */
export const targetText = ({ cost, lower_bound }) =>
  cost === null ? "…" : bestText({ cost, lower_bound: lower_bound ?? 0 });

export class Contest {
  /** @type {Map<number, Surface>} */ #thumbnails = new Map();
  #phase = el("span", { class: "tag" });
  #minutes = el("input", { type: "number", min: 0, step: "any", name: "minutes" });
  #puzzles = el("ol", { class: "listing" });
  #note = el("p", { class: "muted" });
  #switches = el("div", { class: "row" });

  /** @param {Room} room */
  constructor(room) {
    this.room = room;
    this.#minutes.placeholder = t("room.no_limit");
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      this.#schedule(this.#minutes.valueAsNumber * 60 || null);
    };
    // The form is never rebuilt, since the teacher may be typing in it.
    const fields = [field(t("room.minutes"), this.#minutes), this.#switches];
    this.element = card(
      "contest",
      el("header", {}, el("h2", {}, t("room.competition")), this.#phase),
      this.#puzzles,
      this.#note,
      room.isTeacher && el("form", { class: "row", onsubmit }, ...fields),
    );
  }

  tick() {
    setText(this.#phase, phaseText(this.room));
  }

  /** @param {{id: number, game: string, puzzle: PuzzleSpec}} set @param {string} title @param {string} note
   * @param {(HTMLElement | false)[]} controls */
  #item({ id, game, puzzle }, title, note, ...controls) {
    const picture = this.#thumbnails.get(id) ?? thumbnail(game, puzzle);
    this.#thumbnails.set(id, picture);
    const about = [puzzleTitle(game, puzzle), note].map((text) =>
      el("p", { class: "muted" }, text),
    );
    const text = el("div", {}, el("strong", {}, title), ...about);
    return el("li", {}, picture.element, text, row(...controls));
  }

  /** @param {SetPuzzle} set @param {number} index */
  #setItem(set, index) {
    const { room } = this;
    const { id, game, puzzle } = set;
    const title = `${index + 1}. ${t(`${game}.title`)}`;
    const isProven = set.cost !== null && set.cost === set.lower_bound;
    const note = t(isProven ? "room.optimum" : "room.best", { cost: targetText(set) });
    const play = button(t("view.play"), () => room.app.show({ game, view: "play", puzzle }), {
      look: room.isTeacher ? "" : "primary",
    });
    if (!room.isTeacher) {
      const chooser = fileChooser((file) => room.entries.upload(set, file));
      const upload = button(t("room.upload"), () => chooser.click(), { icon: "open" });
      return this.#item(set, title, note, play, room.phase === "open" && upload, chooser);
    }
    const label = t("room.remove_puzzle", { number: index + 1 });
    const remove = () => room.command("DELETE", `/puzzles/${id}`);
    const hasEntries = () => room.standings.rows.some(({ scores }) => id in scores);
    const ask = () => (hasEntries() ? confirmFirst(label, t("room.entries_go"), remove) : remove());
    return this.#item(set, title, note, play, button(label, ask, { icon: "close", look: "bare" }));
  }

  /** The puzzle that the bar above has made. */
  #candidate() {
    const { room } = this;
    const set = { id: 0, game: room.app.game.name, puzzle: room.app.spec };
    const add = button(t("room.add"), () => room.command("POST", "/puzzles", set), {
      icon: "plus",
    });
    const item = this.#item(set, t(`${set.game}.title`), t("room.candidate"), add);
    item.classList.add("candidate");
    return item;
  }

  /** @param {number | null} seconds */
  #schedule(seconds) {
    this.room.command("PUT", "/competition", { seconds });
  }

  #showSwitches() {
    const { phase, state } = this.room;
    const isOpen = phase === "open";
    const start = button(t(`room.start_${phase}`), () => {}, { look: isOpen ? "" : "primary" });
    start.type = "submit";
    start.disabled = !state?.puzzles.length;
    const askToEnd = () =>
      confirmFirst(t("room.end"), t("room.end_about"), () => this.#schedule(0));
    const end = isOpen && button(t("room.end"), askToEnd, { look: "primary" });
    fill(this.#switches, start, end);
  }

  update() {
    const { room } = this;
    const puzzles = room.state?.puzzles ?? [];
    const items = puzzles.map((set, index) => this.#setItem(set, index));
    const shown = JSON.stringify([room.app.game.name, room.app.spec]);
    const isSet = puzzles.some(({ game, puzzle }) => JSON.stringify([game, puzzle]) === shown);
    const note = room.isTeacher ? isSet && "another" : `student_${room.phase}`;
    this.tick();
    fill(this.#puzzles, ...items, room.isTeacher && !isSet && this.#candidate());
    setText(this.#note, note ? t(`room.${note}`) : "");
    this.#showSwitches();
  }

  close() {
    for (const picture of this.#thumbnails.values()) picture.close();
  }
}
