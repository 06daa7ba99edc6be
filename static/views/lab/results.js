// An experiment's charts, its table of exponents, and their exports.

import { swatch } from "../../board/palette.js";
import { sourceTitle } from "../../player/track.js";
import { button, el, fill, row, setText, toggle } from "../../shell/dom.js";
import { download } from "../../shell/files.js";
import { language, number, t } from "../../shell/strings.js";
import { Chart, DASHES } from "./chart.js";
import { csvFile, imageFile } from "./exports.js";

/** @import { App } from "../../shell/app.js" */
/** @import { Curve } from "./chart.js" */
/** @typedef {{fields: Record<string, any>, rows: any[], columns: string[], curves: Curve[], varies: string, unfinished?: string, experiment?: string, isLog: boolean, isDivided: boolean}} Notebook */

/** @param {number | null} exponent */
const power = (exponent) => exponent?.toLocaleString(language, { maximumFractionDigits: 2 }) ?? "–";

export class Results {
  #charts = [new Chart("seconds"), new Chart("work"), new Chart("cost")];
  #table = el("table");
  #switches = row();
  #csv = button(t("lab.csv"), () => download(csvFile(this.notebook.columns, this.notebook.rows)), {
    icon: "save",
  });
  #image = button(t("lab.image"), () => this.#saveImage(), { icon: "save" });

  /** @param {App} app @param {Notebook} notebook @param {HTMLElement} status */
  constructor(app, notebook, status) {
    this.app = app;
    this.notebook = notebook;
    const bar = el(
      "div",
      { class: "lab-bar" },
      status,
      this.#switches,
      row(this.#csv, this.#image),
    );
    const fits = el(
      "section",
      { class: "card fits", tabindex: 0, "aria-label": t("lab.fits") },
      el("h2", {}, t("lab.fits")),
      this.#table,
    );
    this.element = el(
      "div",
      { class: "results" },
      bar,
      ...this.#charts.map((chart) => chart.element),
      fits,
    );
    addEventListener("repaint", this.draw);
    this.showSwitches();
  }

  showSwitches() {
    const flag = (/** @type {"isLog" | "isDivided"} */ name, /** @type {string} */ label) =>
      toggle(label, this.notebook[name], (isOn) => {
        this.notebook[name] = isOn;
        this.draw();
      });
    fill(this.#switches, flag("isLog", t("lab.log")), flag("isDivided", t("lab.divided")));
  }

  /** The table's headings and, for each curve, its name and cells. */
  #fits() {
    const { curves, fields } = this.notebook;
    const headings = [
      "lab.time",
      "lab.work",
      "lab.theory",
      ...(fields.largest ? ["lab.reached"] : []),
    ].map((key) => t(key));
    const lines = curves.map(({ algorithm, size, seconds, work, theory, x }) => ({
      name: sourceTitle(this.app, algorithm) + (size ? `, n = ${number(size)}` : ""),
      cells: [
        power(seconds.exponent),
        power(work.exponent),
        power(theory),
        `${algorithm === this.notebook.unfinished ? "≥ " : ""}${number(x.at(-1) ?? 0)}`,
      ].slice(0, headings.length),
    }));
    return { headings, lines };
  }

  draw = () => {
    const { curves, rows, varies, isLog, isDivided } = this.notebook;
    const { name: game } = this.app.game;
    const titles = { seconds: t("lab.time"), work: t(`${game}.work`), cost: t(`${game}.score`) };
    const powers = new Set(curves.map(({ theory }) => theory));
    const divisor = powers.size === 1 ? `n${"⁰¹²³⁴"[[...powers][0] ?? 0]}` : t("lab.own_power");
    for (const chart of this.#charts) {
      const title = titles[chart.measure];
      const divides = isDivided && varies === "size" && chart.measure !== "cost";
      setText(chart.title, divides ? `${title} ÷ ${divisor}` : title);
      chart.draw(curves, { isLog, isDivided: divides, xLabel: t(`lab.axis_${varies}`) });
    }
    const { headings, lines } = this.#fits();
    const body = lines.map(({ name, cells }, rank) => {
      const key = el("i", { class: `key dash-${rank % DASHES.length}` });
      key.style.color = swatch(rank).line;
      return el(
        "tr",
        {},
        el("th", { scope: "row" }, key, name),
        ...cells.map((text) => el("td", {}, text)),
      );
    });
    const head = el(
      "tr",
      {},
      ...[t("compare.source"), ...headings].map((text) => el("th", { scope: "col" }, text)),
    );
    fill(this.#table, el("thead", {}, head), el("tbody", {}, ...body));
    this.#csv.disabled = !rows.length;
    this.#image.disabled = !curves.length;
    this.app.room?.link.onStep();
  };

  async #saveImage() {
    const { headings, lines } = this.#fits();
    const legend = lines.map(({ name, cells }) =>
      [name, ...cells.map((text, column) => `${headings[column]} ${text}`)].join("  ·  "),
    );
    download(await imageFile(this.#charts, legend));
  }

  close() {
    removeEventListener("repaint", this.draw);
    for (const chart of this.#charts) chart.close();
  }
}
