// Small strokes of the pen, shared by every painter and panel.

import { leastTextSize } from "../lib/presenter.js";
import { t } from "../lib/strings.js";
import { isLit } from "../lib/terms.js";
import { ink } from "../lib/theme.js";

/** @import { Camera } from "./camera.js" */
/** @import { Pen } from "./types.js" */
/** @typedef {number[]} Point */
/** @typedef {{fill?: string, stroke?: string, width?: number, dash?: number[]}} Look */

const NEARLY = 0.62;

/** Fill and stroke the current path. @param {Pen} pen @param {Look} look */
export function finish(pen, { fill, stroke, width = 1.5, dash }) {
  if (fill) {
    pen.fillStyle = fill;
    pen.fill();
  }
  if (stroke) {
    [pen.strokeStyle, pen.lineWidth] = [stroke, width];
    if (dash) pen.setLineDash(dash);
    pen.stroke();
    if (dash) pen.setLineDash([]);
  }
}

/** @param {Pen} pen @param {number[]} bounds x, y, width, height @param {number} radius @param {Look} look */
export function box(pen, [x, y, width, height], radius, look) {
  pen.beginPath();
  pen.roundRect(x, y, width, height, Math.max(0, radius));
  finish(pen, look);
}

/** @param {Pen} pen @param {Point} centre @param {number} radius @param {Look} look */
export function disc(pen, [x, y], radius, look) {
  pen.beginPath();
  pen.arc(x, y, Math.max(0, radius), 0, 2 * Math.PI);
  finish(pen, look);
}

/** @param {Pen} pen @param {Point[]} points @param {Look} look */
export function line(pen, points, look) {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  finish(pen, look);
}

/** The smallest size of text that may be drawn, at the pen's present scale. @param {Pen} pen */
const leastSize = (pen) =>
  leastTextSize() && (leastTextSize() * devicePixelRatio) / pen.getTransform().a;

/**
 * On a projector, text that is nearly large enough is enlarged, and smaller text is left out.
 * @param {Pen} pen @param {string | number} text @param {Point} place
 * @param {{size?: number, colour?: string, align?: CanvasTextAlign, weight?: number, most?: number}} look
 *   `most` is a width, which the text shrinks to fit.
 */
export function write(
  pen,
  text,
  [x, y],
  { size = 13, colour = ink.text, align = "center", weight = 500, most } = {},
) {
  const least = leastSize(pen);
  if (size < least * NEARLY) return;
  const font = (/** @type {number} */ pixels) =>
    `${weight} ${Math.max(least, Math.floor(pixels * 2) / 2)}px Inter, system-ui, sans-serif`;
  let shown = String(text);
  const excess = () => (most ? pen.measureText(shown).width / most : 1);
  pen.font = font(size);
  if (excess() > 1) pen.font = font(size / excess());
  while (least && excess() > 1 / NEARLY) {
    if (!shown.includes(" ")) return;
    shown = `${shown.slice(0, shown.lastIndexOf(" "))}…`;
  }
  [pen.fillStyle, pen.textAlign, pen.textBaseline] = [colour, align, "middle"];
  pen.fillText(shown, x, y + size * 0.04, most);
}

/** Lights a part of a picture while one of some terms is pointed at.
 * @param {Pen} pen @param {string} terms Between spaces. @param {number[]} bounds */
export function highlight(pen, terms, [x, y, width, height]) {
  if (!terms.split(" ").some(isLit)) return;
  box(pen, [x - 2, y - 2, width + 4, height + 4], 7, {
    fill: "#ffd23f1c",
    stroke: "#f0a800",
    width: 3,
  });
}

/** A quiet line of text, from the left.
 * @param {Pen} pen @param {string | number} text @param {Point} place @param {number} [most] */
export function caption(pen, text, place, most) {
  write(pen, text, place, { size: 12, colour: ink.muted, align: "left", most });
}

/** What an empty panel says, where it can be obeyed. @param {Pen} pen @param {number} width */
export function askToPlay(pen, width) {
  if (ink.isOnScreen) caption(pen, t("inside.waiting"), [0, 10], width);
}

/**
 * @param {Pen} pen @param {Point} from @param {Point} to
 * @param {{colour: string, width?: number, bend?: number, trim?: number, dash?: number[], halo?: string}} look
 *   `bend` is how far its middle bows to the left, and `trim` how short of each point it stops.
 */
export function arrow(pen, from, to, { colour, width = 2, bend = 0, trim = 0, dash, halo }) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < 1) return;
  const pull = [
    (from[0] + to[0]) / 2 + ((to[1] - from[1]) / length) * 2 * bend,
    (from[1] + to[1]) / 2 - ((to[0] - from[0]) / length) * 2 * bend,
  ];
  const towardsPull = (/** @type {Point} */ [x, y], /** @type {number} */ by) => {
    const apart = Math.hypot(pull[0] - x, pull[1] - y);
    return [x + ((pull[0] - x) / apart) * by, y + ((pull[1] - y) / apart) * by];
  };
  const head = Math.min(3 + width * 2.4, length / 3);
  const [start, tip, neck] = [
    towardsPull(from, trim),
    towardsPull(to, trim),
    towardsPull(to, trim + head),
  ];
  const [sideX, sideY] = [(neck[1] - tip[1]) * 0.5, (tip[0] - neck[0]) * 0.5];
  const stroke = (/** @type {string} */ paint, /** @type {number} */ extra) => {
    pen.beginPath();
    pen.moveTo(start[0], start[1]);
    pen.quadraticCurveTo(pull[0], pull[1], neck[0], neck[1]);
    finish(pen, { stroke: paint, width: width + extra, dash });
    const corners = [
      tip,
      [neck[0] + sideX, neck[1] + sideY],
      [neck[0] - sideX, neck[1] - sideY],
      tip,
    ];
    line(pen, corners, { fill: paint, stroke: paint, width: 1 + extra });
  };
  if (halo) stroke(halo, 2.5);
  stroke(colour, 0);
}

/** Draw at less than full strength. @param {Pen} pen @param {number} alpha @param {() => void} draw */
export function faded(pen, alpha, draw) {
  const before = pen.globalAlpha;
  pen.globalAlpha *= alpha;
  draw();
  pen.globalAlpha = before;
}

/** A frame round a cell that shows on any colour.
 * @param {Pen} pen @param {Camera} camera @param {number} cell @param {string} colour @param {number[]} [dash] */
export function ringCell(pen, camera, cell, colour, dash, weight = 1) {
  const bounds = camera.bounds(cell, Math.min(0.02, 0.5 - 3.5 / camera.size));
  const width = Math.max(2, Math.min(4, bounds[2] / 14)) * weight;
  box(pen, bounds, bounds[2] * 0.16, { stroke: ink.paper, width: width + 2.5 });
  box(pen, bounds, bounds[2] * 0.16, { stroke: colour, width, dash });
}

/** A word on a coloured pill.
 * @param {Pen} pen @param {string | number} text @param {Point} centre @param {string} fill */
export function badge(pen, text, [x, y], fill, wanted = 12) {
  const size = Math.max(wanted, leastSize(pen));
  const width = Math.max(size * 1.6, String(text).length * size * 0.62 + size * 0.8);
  box(pen, [x - width / 2, y - size * 0.8, width, size * 1.6], size, { fill, stroke: ink.paper });
  write(pen, text, [x, y], { size, colour: ink.paper, weight: 700 });
}

/** A badge on a cell's top edge.
 * @param {Pen} pen @param {Camera} camera @param {number} cell @param {string | number} text @param {string} fill */
export function tagCell(pen, camera, cell, text, fill) {
  const [x, y] = camera.centre(cell);
  badge(
    pen,
    text,
    [x + camera.size * 0.22, Math.max(10, y - camera.size * 0.46)],
    fill,
    camera.size > 60 ? 13 : 11,
  );
}
