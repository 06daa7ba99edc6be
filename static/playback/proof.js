// "Prove it": a longer search with larger tables, offered when the best score is only a range.

import { CATALOGUE, preparingText } from "../backend/backend.js";
import { button, card, el, fill, row, setText } from "../lib/dom.js";
import { explain, t } from "../lib/strings.js";
import { isProven } from "../model/play/best.js";

/** @import { App } from "./types.js" */

/** Seeks the best score. Its card stays hidden unless the backend offers a proof, or a server could. */
export class Proof {
  element = card("proof");
  #news = el("p", { role: "status" });
  #bar = el("progress", { "aria-label": t("prove.start") });
  #stage = "";

  /** @param {App} app @param {() => void} onChange */
  constructor(app, onChange) {
    this.app = app;
    this.best = app.best;
    this.close = this.best.listen(() => {
      this.#draw();
      onChange();
    });
    this.best.seek();
    this.#draw();
  }

  /** @param {string} stage @param {string} news @param {() => HTMLElement[]} controls The last takes the focus. */
  #show(stage, news, controls) {
    setText(this.#news, news);
    if (stage === this.#stage) return;
    this.#stage = stage;
    const hadFocus = this.element.contains(document.activeElement);
    fill(this.element, this.#news, ...controls());
    if (hadFocus) this.element.querySelector("button")?.focus();
  }

  #draw() {
    const { app, best } = this;
    const { value, progress, problem } = best;
    const goesFurther = value?.isFromBrowser && !isProven(value);
    this.element.hidden = !value?.proof && !goesFurther && !this.#stage;
    if (!value || this.element.hidden) return;
    if (goesFurther) {
      this.#show("further", `${t("best.between", value)} ${t("computing.further")}`, () => []);
    } else if (best.isProving) {
      if (progress.preparing) this.#bar.value = progress.preparing;
      else this.#bar.removeAttribute("value");
      const waiting = progress.place ? t("track.place", progress) : preparingText(progress);
      this.#show("proving", waiting || t("prove.searching", value), () => [
        this.#bar,
        row(button(t("prove.stop"), () => best.stop())),
      ]);
    } else if (value.proof) {
      const values = { ...value.proof, minutes: value.proof.time_limit / 60 };
      const price = `${t("prove.time", values)} ${values.is_built ? "" : t("prove.tables", values)}`;
      this.#show("offered", problem ? explain(problem) : t("best.between", value), () => [
        el("p", { class: "muted" }, price),
        row(button(t("prove.start"), () => best.prove())),
      ]);
    } else {
      const algorithm = CATALOGUE[app.game.name].default_algorithm;
      this.#show("done", t(isProven(value) ? "prove.proven" : "prove.too_hard", value), () => [
        row(button(t("prove.watch"), () => app.show({ view: "watch", algorithm }))),
      ]);
    }
  }
}
