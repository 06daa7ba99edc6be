// An experiment's charts, its table of exponents, and their exports.

import { backend } from "../../backend/backend.js";
import { swatch } from "../../board/palette.js";
import { button, el, fill, row, setText, toggle } from "../../lib/dom.js";
import { download } from "../../lib/files.js";
import { semicolonsChoice, wantsSemicolons } from "../../lib/semicolons.js";
import { number, t } from "../../lib/strings.js";
import { isProgram } from "../../model/programs/programs.js";
import { Chart, DASHES } from "./chart.js";
import { csvFile, pngFile, svgFile } from "./exports.js";
import {
  axisText,
  curveName,
  exponentText,
  seedsText,
  settingsText,
  theoryText,
} from "./wording.js";

/** @import { Notebook } from "../../model/lab/experiment.js" */
/** @import { Curve, Measure, Spread } from "../../model/lab/types.js" */
/** @import { App } from "../../shell/types.js" */

/** Processor time, unless the system's clock for it is too coarse for these runs.
 * @param {Curve[]} curves @returns {Measure} */
const timeMeasure = (curves) =>
  curves.every(({ seconds, cpu_seconds }) => !seconds || cpu_seconds?.low.every(Boolean))
    ? "cpu_seconds"
    : "seconds";

export class Results {
  #charts = ["time", "work", "cost"].map(
    (name) => new Chart(name, (chart, format) => this.#save([chart], `trieur-lab-${name}`, format)),
  );
  #table = el("table");
  #switches = row();
  #note = el("p", { class: "muted lab-note" });
  #csv = button(
    t("lab.csv"),
    () => download(csvFile(this.notebook.columns, this.notebook.rows, wantsSemicolons())),
    {
      icon: "save",
    },
  );
  #image = button(t("lab.image"), () => this.#save(this.#charts, "trieur-lab", "png"), {
    icon: "save",
  });

  /** @param {App} app @param {Notebook} notebook @param {HTMLElement} status @param {() => void} onDraw */
  constructor(app, notebook, status, onDraw) {
    this.onDraw = onDraw;
    this.app = app;
    this.notebook = notebook;
    const bar = el(
      "div",
      { class: "lab-bar" },
      status,
      this.#switches,
      row(semicolonsChoice(), this.#csv, this.#image),
    );
    const fits = el(
      "section",
      { class: "card fits", tabindex: 0, "aria-label": t("lab.fits") },
      el("h2", {}, t("lab.fits")),
      this.#table,
      this.#note,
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
    const flag = (/** @type {"isLog" | "isDivided"} */ name, /** @type {string} */ key) => {
      const control = toggle(t(key), this.notebook[name], (isOn) => {
        this.notebook[name] = isOn;
        this.draw();
      });
      control.title = t(`${key}_about`);
      return control;
    };
    fill(this.#switches, flag("isLog", "lab.log"), flag("isDivided", "lab.divided"));
  }

  get #hasTheory() {
    return this.notebook.curves.some(({ theory }) => theory);
  }

  get #isDivided() {
    return this.notebook.isDivided && this.#hasTheory;
  }

  #drawCharts() {
    const { curves, isLog } = this.notebook;
    const game = this.app.game.name;
    const timed = timeMeasure(curves);
    /** @type {[Measure, string][]} */
    const measures = [
      [timed, t(timed === "seconds" ? "lab.elapsed" : "lab.cpu_seconds")],
      ["work", t(`${game}.work`)],
      ["cost", t(`${game}.score`)],
    ];
    const theories = [...new Set(curves.map(theoryText).filter(Boolean))];
    const divisor = theories.length === 1 ? theories[0] : t("lab.own_theory");
    for (const [rank, [measure, name]] of measures.entries()) {
      const isDivided = this.#isDivided && measure !== "cost";
      const title = isDivided ? t("lab.divided_by", { name, divisor }) : name;
      this.#charts[rank].draw(curves, {
        measure,
        title,
        isLog,
        isDivided,
        xLabel: axisText(this.notebook),
      });
    }
  }

  #drawTable() {
    const { curves, fields, unfinished, varies } = this.notebook;
    const growth = (/** @type {Spread | null | undefined} */ spread) =>
      exponentText(spread)
        ? [t(`lab.symbol_${varies}`), el("sup", {}, exponentText(spread))]
        : ["–"];
    const headings = [
      "compare.source",
      "lab.time",
      "lab.work",
      "lab.theory",
      ...(fields.largest ? ["lab.reached"] : []),
    ];
    const body = curves.map((curve, rank) => {
      const key = el("i", { class: `key dash-${rank % DASHES.length}` });
      key.style.color = swatch(rank).line;
      const cells = [
        growth(curve[timeMeasure(curves)]),
        growth(curve.work),
        [theoryText(curve) || "–"],
        [`${curve.algorithm === unfinished ? "≥ " : ""}${number(curve.x.at(-1) ?? 0)}`],
      ].slice(0, headings.length - 1);
      const name = el("th", { scope: "row" }, key, curveName(this.app, curve, this.notebook));
      return el("tr", {}, name, ...cells.map((parts) => el("td", {}, ...parts)));
    });
    const head = el("tr", {}, ...headings.map((key) => el("th", { scope: "col" }, t(key))));
    fill(this.#table, el("thead", {}, head), el("tbody", {}, ...body));
  }

  draw = () => {
    const { curves, rows, fields } = this.notebook;
    this.element.classList.toggle("blank", !curves.length);
    this.#drawCharts();
    this.#drawTable();
    const notes = [
      curves.length && seedsText(this.notebook),
      curves.length && backend.isInterpreted && t("lab.interpreted"),
      this.#isDivided && t("lab.divided_about"),
      curves.length &&
        !this.#hasTheory &&
        (fields.rows || fields.colours?.length > 1 || fields.colours?.[0] === "all") &&
        t("lab.no_theory"),
      curves.some(({ algorithm }) => isProgram(algorithm)) && t("code.untimed"),
    ];
    setText(this.#note, notes.filter(Boolean).join(" "));
    this.#csv.disabled = !rows.length;
    this.#image.disabled = !curves.length;
    this.onDraw();
  };

  /** @param {Chart[]} charts @param {string} name @param {string} format */
  async #save(charts, name, format) {
    const { app, notebook } = this;
    const legend = (/** @type {Curve} */ curve, /** @type {Measure} */ measure) => {
      const [symbol, exponent] = [t(`lab.symbol_${notebook.varies}`), exponentText(curve[measure])];
      const theory = measure !== "cost" && theoryText(curve);
      const parts = [
        exponent && t("lab.grows", { symbol, exponent }),
        theory && t("lab.in_theory", { theory }),
      ];
      return [curveName(app, curve, notebook), ...parts].filter(Boolean).join(" · ");
    };
    const notes = [settingsText(app, notebook), seedsText(notebook)];
    if (backend.isInterpreted) notes.push(t("lab.interpreted_short"));
    const figures = charts.flatMap((chart) => chart.figure(legend, notes) ?? []);
    download(format === "svg" ? svgFile(figures[0], name) : await pngFile(figures, name));
  }

  close() {
    removeEventListener("repaint", this.draw);
    for (const chart of this.#charts) chart.close();
  }
}
