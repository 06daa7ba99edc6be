// What Watch or Compare shows, put together in one picture with its titles and its sentence.

import { write } from "../board/draw.js";
import { el } from "../lib/dom.js";
import { ink } from "../lib/theme.js";

/** @import { Drawing, Pen } from "../board/types.js" */
/** @typedef {{columns: {title: string, surfaces: Drawing[]}[], caption: string}} Arrangement */

const [GAP, TITLE, LINE, TEXT] = [14, 30, 24, 18];
const CAPTION_LINES = 2; // of a wide picture. Every frame of a film has the same size.

/** @param {Pen} pen @param {string} text @param {number} width */
function wrap(pen, text, width) {
  pen.font = `500 ${TEXT}px Inter, system-ui, sans-serif`;
  const lines = [""];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    if (pen.measureText(longer).width > width) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

/** @param {Arrangement} arrangement @returns {Drawing} */
export function arrange({ columns, caption }) {
  const sizes = columns.map(({ surfaces }) => ({
    width: Math.max(...surfaces.map((surface) => surface.width)),
    height: surfaces.reduce((sum, surface) => sum + surface.height + GAP, 0),
  }));
  const width = sizes.reduce((sum, size) => sum + size.width + GAP, GAP);
  const top = GAP + (columns.some(({ title }) => title) ? TITLE : 0);
  const bottom = top + Math.max(...sizes.map((size) => size.height));
  const lines = caption ? Math.max(CAPTION_LINES, Math.ceil(1800 / width)) : 0;
  const height = bottom + (lines && lines * LINE + GAP / 2);
  const paintOn = (/** @type {Pen} */ pen) => {
    pen.fillStyle = ink.paper;
    pen.fillRect(0, 0, width + 1, height + 1);
    let left = GAP;
    for (const [rank, { title, surfaces }] of columns.entries()) {
      write(pen, title, [left, GAP + 10], {
        size: TEXT,
        weight: 700,
        align: "left",
        most: sizes[rank].width,
      });
      pen.save();
      pen.translate(left, top);
      for (const surface of surfaces) {
        surface.paintOn(pen);
        pen.translate(0, surface.height + GAP);
      }
      pen.restore();
      left += sizes[rank].width + GAP;
    }
    for (const [rank, line] of wrap(pen, caption, width - 2 * GAP).entries())
      write(pen, line, [GAP, bottom + (rank + 0.5) * LINE], { size: TEXT, align: "left" });
  };
  return { width, height, paintOn };
}

/** @param {Arrangement} arrangement @param {(width: number) => number} scaleFor */
export function compose(arrangement, scaleFor) {
  const { width, height, paintOn } = arrange(arrangement);
  const scale = scaleFor(width);
  const canvas = el("canvas", {
    width: Math.round(width * scale),
    height: Math.round(height * scale),
  });
  const pen = /** @type {Pen} */ (canvas.getContext("2d", { willReadFrequently: true }));
  pen.scale(scale, scale);
  paintOn(pen);
  return canvas;
}
