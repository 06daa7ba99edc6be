// The teacher's form that starts a competition, sets its time, and locks the solvers.

import { button, el, field, row, setText } from "../../shell/dom.js";
import { t } from "../../shell/strings.js";

/** @import { Room } from "../../shell/room-client/room.js" */

/** @type {WeakMap<Room, {minutes: string, lock: boolean | null}>} Outlasts a change of puzzle. */
const typed = new WeakMap();

/** It is never rebuilt, since the teacher may be typing in it. */
export class Schedule {
  #minutes = el("input", { type: "number", min: 0.1, step: "any", name: "minutes" });
  #lock = el("input", { type: "checkbox", name: "lock" });
  #start = button("", () => {}, { look: "primary" });
  #unapplied = el("p", { class: "advice" });
  /** @type {boolean | null} Until the teacher chooses, a time limit locks. */ #lockChoice = null;

  /** @param {Room} room */
  constructor(room) {
    this.room = room;
    this.#minutes.value = typed.get(room)?.minutes ?? "";
    this.#lockChoice = typed.get(room)?.lock ?? null;
    this.#start.type = "submit";
    this.#minutes.addEventListener("input", () => this.update());
    this.#lock.addEventListener("change", async () => {
      this.#lockChoice = this.#lock.checked;
      if (room.phase !== "open") return this.update();
      const isDone = await room.command("PUT", "/lock", { locked: this.#lock.checked });
      if (!isDone) this.update();
    });
    const reach = room.state?.hosted
      ? el("label", { class: "check", title: t("room.lock_about") }, this.#lock, t("room.lock"))
      : el("p", { class: "muted" }, t("room.members_only"));
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      this.#submit();
    };
    const time = row(field(t("room.minutes"), this.#minutes), this.#start);
    this.element = el("form", { onsubmit }, time, this.#unapplied, reach);
  }

  async #submit() {
    const seconds = this.#minutes.valueAsNumber * 60 || null;
    const locked = this.#lock.checked;
    if (await this.room.command("PUT", "/competition", { seconds, locked }))
      this.#minutes.value = "";
    this.update();
  }

  update() {
    const { phase, state } = this.room;
    const [isOpen, isTyped] = [phase === "open", this.#minutes.value !== ""];
    const label = t(`room.start_${phase}`);
    this.#start.setAttribute("aria-label", label);
    setText(this.#start, label);
    // A second click on Start must do nothing.
    this.#start.disabled = !state?.puzzles.length || (isOpen && !isTyped);
    this.#minutes.placeholder = t(isOpen && state?.deadline ? "room.as_it_is" : "room.no_limit");
    setText(this.#unapplied, isOpen && isTyped ? t("room.time_unapplied") : "");
    const isImplied = Boolean(state?.hosted) && this.#minutes.valueAsNumber > 0;
    this.#lock.checked = isOpen
      ? Boolean(state?.locked) || (isImplied && this.#lockChoice === null)
      : (this.#lockChoice ?? isImplied);
    typed.set(this.room, { minutes: this.#minutes.value, lock: this.#lockChoice });
  }
}
