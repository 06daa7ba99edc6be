// A pen that writes plain SVG: the part of a canvas's 2D context that the painters use.
// It needs no DOM, so that `trieur sheet` can use it too.

import { tag } from "../lib/markup.js";
import { digest } from "../lib/numbers.js";

/** @import { Attributes, Markup } from "../lib/markup.js" */
/** @import { Pen } from "./types.js" */

const FONTS = "Inter, Helvetica, Arial, sans-serif";
const TO_BASELINE = 0.35; // from a line's middle, in ems. Converters ignore `dominant-baseline`.
/** In ems, and generous, since the reader's font is not known. @type {[RegExp, number][]} */
const WIDTHS = [
  [/[\s.,:;!'’|ijlI·]/, 0.28],
  [/[()[\]frt-]/, 0.38],
  [/[mwMW%…←→↑↓↔]/, 0.9],
  [/[A-Z]/, 0.7],
  [/[\d#+=×<>]/, 0.61],
];
const USUAL_WIDTH = 0.56;
/** @type {Record<string, string>} */
const ANCHORS = { center: "middle", right: "end" };

/** @param {number} value */
const short = (value) => Math.round(value * 100) / 100;

/** SVG 1.1 knows neither `rgb(1 2 3)` nor `#rrggbbaa`.
 * @param {"fill" | "stroke"} use @param {string} colour @param {number} alpha @returns {Attributes} */
function painted(use, colour, alpha) {
  const hasAlpha = /^#\w{8}$/.test(colour);
  const opacity = short(alpha * (hasAlpha ? Number.parseInt(colour.slice(7), 16) / 255 : 1));
  return {
    [use]: hasAlpha ? colour.slice(0, 7) : colour.replace(/(?<=\d) /g, ","),
    [`${use}-opacity`]: opacity < 1 && opacity,
  };
}

class SvgPen {
  fillStyle = "#000000";
  strokeStyle = "#000000";
  globalAlpha = 1;
  font = "";
  lineWidth = 1;
  lineCap = "round";
  textAlign = "";
  zoom = 1;
  origin = [0, 0];
  /** @type {number[]} */ dash = [];
  /** @type {Markup[]} Where shapes go: the picture itself, or the innermost clipped group. */
  shapes = [];
  /** @type {{id: string, outer: Markup[]}[]} */ #clips = [];
  /** @type {{state: object, clips: number}[]} */ #saved = [];
  /** @type {string[]} */ #path = [];

  save() {
    this.#saved.push({ state: { ...this }, clips: this.#clips.length });
  }

  restore() {
    const saved = this.#saved.pop();
    if (!saved) return;
    for (const { id, outer } of this.#clips.splice(saved.clips).reverse()) {
      outer.push(tag("g", { "clip-path": `url(#${id})` }, this.shapes));
      this.shapes = outer;
    }
    Object.assign(this, saved.state);
  }

  /** The same both ways. @param {number} factor */
  scale(factor) {
    this.zoom *= factor;
  }

  /** @param {number} x @param {number} y */
  translate(x, y) {
    this.origin = this.#placed(x, y);
  }

  getTransform() {
    return { a: this.zoom };
  }

  /** @param {number[]} dash */
  setLineDash(dash) {
    this.dash = dash;
  }

  /** @param {number} x @param {number} y */
  #placed(x, y) {
    return [this.origin[0] + x * this.zoom, this.origin[1] + y * this.zoom];
  }

  /** Like a canvas, it skips a point that is not finite. @param {string} command @param {number[]} pairs */
  #add(command, ...pairs) {
    if (!pairs.every(Number.isFinite)) return;
    const placed = pairs.map((at, rank) => short(this.origin[rank % 2] + at * this.zoom));
    this.#path.push(command + placed.join(" "));
  }

  beginPath() {
    this.#path = [];
  }

  /** @param {number} x @param {number} y */
  moveTo(x, y) {
    this.#add("M", x, y);
  }

  /** @param {number} x @param {number} y */
  lineTo(x, y) {
    this.#add(this.#path.length ? "L" : "M", x, y);
  }

  /** @param {number[]} pairs */
  quadraticCurveTo(...pairs) {
    this.#add("Q", ...pairs);
  }

  /** @param {number[]} pairs */
  bezierCurveTo(...pairs) {
    this.#add("C", ...pairs);
  }

  /** Clockwise, in halves, since SVG cannot draw a whole circle as one arc.
   * @param {number} x @param {number} y @param {number} radius @param {number} start @param {number} end */
  arc(x, y, radius, start, end) {
    const at = (/** @type {number} */ angle) =>
      /** @type {const} */ ([x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
    const reach = short(radius * this.zoom);
    const turn = Math.min(end - start, 2 * Math.PI);
    this.lineTo(...at(start));
    for (const share of turn > Math.PI / 2 ? [0.5, 1] : [1])
      this.#add(`A${reach} ${reach} 0 0 1 `, ...at(start + share * turn));
  }

  /** @param {number} x @param {number} y @param {number} width @param {number} height */
  rect(x, y, width, height) {
    this.#add("M", x, y, x + width, y, x + width, y + height, x, y + height);
    if (this.#path.length) this.#path.push("Z");
  }

  /** @param {number} x @param {number} y @param {number} width @param {number} height @param {number} wanted */
  roundRect(x, y, width, height, wanted) {
    const radius = Math.min(wanted, width / 2, height / 2);
    if (!(radius > 0)) return this.rect(x, y, width, height);
    const [left, right] = [x + radius, x + width - radius];
    const [top, bottom] = [y + radius, y + height - radius];
    this.moveTo(left, y);
    const corners = [right, top, right, bottom, left, bottom, left, top];
    for (let rank = 0; rank < 4; rank++) {
      const end = (rank * Math.PI) / 2;
      this.arc(corners[2 * rank], corners[2 * rank + 1], radius, end - Math.PI / 2, end);
    }
    this.#path.push("Z");
  }

  /** @param {Attributes} look */
  #draw(look) {
    if (this.#path.length) this.shapes.push(tag("path", { d: this.#path.join(""), ...look }));
  }

  fill() {
    this.#draw(painted("fill", this.fillStyle, this.globalAlpha));
  }

  stroke() {
    this.#draw({
      ...painted("stroke", this.strokeStyle, this.globalAlpha),
      "stroke-width": short(this.lineWidth * this.zoom),
      "stroke-linecap": this.lineCap !== "round" && this.lineCap,
      "stroke-dasharray": this.dash.map((part) => short(part * this.zoom)).join() || false,
    });
  }

  /** @param {number} x @param {number} y @param {number} width @param {number} height */
  fillRect(x, y, width, height) {
    const path = this.#path;
    this.beginPath();
    this.rect(x, y, width, height);
    this.fill();
    this.#path = path;
  }

  /** Named by its shape, so that pictures on one page cannot take each other's. */
  clip() {
    const d = this.#path.join("");
    const id = `clip-${digest(d)}`;
    this.shapes.push(tag("clipPath", { id }, tag("path", { d })));
    this.#clips.push({ id, outer: this.shapes });
    this.shapes = [];
  }

  get #font() {
    const [weight, size] = this.font.split(" ").map(Number.parseFloat);
    return { isBold: weight >= 600, size };
  }

  /** @param {string} text */
  measureText(text) {
    const { isBold, size } = this.#font;
    let ems = 0;
    for (const mark of text) ems += WIDTHS.find(([marks]) => marks.test(mark))?.[1] ?? USUAL_WIDTH;
    return { width: ems * size * (isBold ? 1.05 : 1) };
  }

  /** About its middle, as `write` asks. @param {string} text @param {number} x @param {number} y */
  fillText(text, x, y) {
    const { isBold, size } = this.#font;
    const place = this.#placed(x, y + size * TO_BASELINE).map(short);
    if (!text || !(size > 0) || !place.every(Number.isFinite)) return;
    const look = {
      "font-size": short(size * this.zoom),
      "font-weight": isBold && "bold",
      "text-anchor": ANCHORS[this.textAlign],
      ...painted("fill", this.fillStyle, this.globalAlpha),
    };
    this.shapes.push(tag("text", { x: place[0], y: place[1], ...look }, text));
  }
}

/** @param {number} width @param {number} height @param {(pen: Pen) => unknown} draw */
export function svgPicture(width, height, draw) {
  const pen = new SvgPen();
  pen.save();
  draw(/** @type {any} */ (pen));
  pen.restore();
  const size = { width: short(width), height: short(height) };
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${size.width} ${size.height}`,
  };
  const look = { "font-family": FONTS, "stroke-linecap": "round", "stroke-linejoin": "round" };
  return tag("svg", { ...frame, ...size, ...look, fill: "none" }, pen.shapes);
}
