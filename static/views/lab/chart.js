// One measure of an experiment: a curve for each algorithm, with the spread of its seeds.

import "./language-tag.js";
import uPlot from "uplot";
import { swatch } from "../../board/palette.js";
import { card, el } from "../../shell/dom.js";
import { compact, duration, language, t } from "../../shell/strings.js";
import { ink } from "../../shell/theme.js";

/** @typedef {"seconds" | "work" | "cost"} Measure */
/** @typedef {{median: number[], low: number[], high: number[], exponent: number | null}} Spread */
/** @typedef {{algorithm: string, size: number | null, theory: number | null, x: number[]} & Record<Measure, Spread>} Curve */
/** @typedef {{isLog: boolean, isDivided: boolean, xLabel: string}} Look */

const MOST_X_LABELS = 7;
/** So that curves differ by more than colour. */
export const DASHES = [[], [9, 5], [2, 5], [10, 4, 2, 4]];

/** In pixels, so that axes grow with the page's type on a projector. @param {number} count */
const rems = (count) =>
  Math.round(count * Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
const font = () => `${rems(0.85)}px Inter, system-ui, sans-serif`;

/** @param {(value: number) => string} text @returns {uPlot.Axis} */
const axis = (text) => ({
  stroke: ink.muted,
  font: font(),
  labelFont: font(),
  grid: { stroke: ink.wash, width: 1 },
  ticks: { show: false },
  values: (_, splits) => splits.map((value) => (value == null ? "" : text(value))),
});

export class Chart {
  /** @type {uPlot | null} */ plot = null;
  #box = el("div", { class: "plot", "data-empty": t("lab.no_curve") });
  #observer = new ResizeObserver(() => this.plot?.setSize(this.#size));
  title = el("h2");
  #readout = el("p", { class: "readout muted" });

  /** @param {Measure} measure */
  constructor(measure) {
    this.measure = measure;
    this.element = card(
      "chart",
      el("header", {}, this.title, this.#readout),
      el("div", { class: "surface" }, this.#box),
    );
    this.#observer.observe(this.#box);
  }

  get #size() {
    return { width: this.#box.clientWidth, height: this.#box.clientHeight };
  }

  /** @param {number} value */
  #format = (value) => {
    if (this.measure === "seconds" && value) return duration(value);
    return value > 0 && value < 1e-3
      ? value.toLocaleString(language, { notation: "scientific" })
      : compact(value);
  };

  /** @param {Curve[]} curves @param {Look} look */
  draw(curves, { isLog, isDivided, xLabel }) {
    this.plot?.destroy();
    this.plot = null;
    if (!curves.length) return;
    const xs = [...new Set(curves.flatMap((curve) => curve.x))].sort((one, other) => one - other);
    const column = (/** @type {Curve} */ curve, /** @type {number[]} */ values) =>
      xs.map((x) => {
        const value = values[curve.x.indexOf(x)] / (isDivided ? x ** (curve.theory ?? 0) : 1);
        return Number.isNaN(value) || (isLog && value <= 0) ? null : value;
      });
    // Three series to a curve: its median, and the two edges of its band.
    const columns = curves.flatMap((curve) => {
      const { median, high, low } = curve[this.measure];
      return [median, high, low].map((values) => column(curve, values));
    });
    const showValues = (/** @type {uPlot} */ { cursor: { idx } }) => {
      const values = curves
        .map((_, rank) => columns[3 * rank][idx ?? 0])
        .map((value) => (value === null ? "–" : this.#format(value)));
      this.#readout.textContent = idx == null ? "" : `${compact(xs[idx])} → ${values.join(" · ")}`;
    };
    const edge = () => ({ spanGaps: true, stroke: "transparent", points: { show: false } });
    const series = curves.flatMap((_, rank) => {
      const stroke = swatch(rank).line;
      const dash = DASHES[rank % DASHES.length];
      return [
        { spanGaps: true, stroke, width: 2, dash, points: { show: true, size: 6, fill: stroke } },
        edge(),
        edge(),
      ];
    });
    const spread = Math.log(xs[xs.length - 1] / xs[0]) / MOST_X_LABELS;
    const labelled = xs.reduce(
      (kept, x) => (Math.log(x / (kept.at(-1) ?? 0)) >= spread ? kept.concat(x) : kept),
      [xs[0]],
    );
    /** @type {uPlot.Axis} */
    const atPoints = isLog ? { splits: () => labelled, filter: (_, splits) => splits } : {};
    /** @type {uPlot.Options} */
    const options = {
      ...this.#size,
      legend: { show: false },
      cursor: { y: false, drag: { x: false }, points: { show: false } },
      hooks: { setCursor: [showValues] },
      scales: {
        x: {
          time: false,
          distr: isLog ? 3 : 1,
          range: () =>
            isLog ? [xs[0] / 1.15, xs[xs.length - 1] * 1.15] : [0, xs[xs.length - 1] * 1.04],
        },
        y: isLog ? { distr: 3 } : { range: (_, __, high) => [0, high * 1.08 || 1] },
      },
      axes: [
        { ...axis(compact), ...atPoints, label: xLabel, size: rems(1.85), labelSize: rems(1.3) },
        { ...axis(this.#format), size: rems(4.4) },
      ],
      series: [{}, ...series],
      bands: curves.map((_, rank) => ({
        series: [3 * rank + 2, 3 * rank + 3],
        fill: swatch(rank).line.replace(")", " / 0.16)"),
      })),
    };
    this.plot = new uPlot(options, [xs, ...columns], this.#box);
  }

  close() {
    this.#observer.disconnect();
    this.plot?.destroy();
  }
}
