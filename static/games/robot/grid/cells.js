// The cells and their pieces, kept on a canvas of their own where only what changed is redrawn.

import { box, disc, line, write } from "../../../board/draw.js";
import { ON_SOLID, swatch } from "../../../board/palette.js";
import { el } from "../../../lib/dom.js";
import { ink } from "../../../lib/theme.js";
import { NONE } from "./rules.js";

/** @import { Camera } from "../../../board/camera.js" */
/** @import { Pen } from "../../../board/types.js" */
/** @import { Grid } from "./rules.js" */

const SMALLEST_SHAPED = 6; // CSS pixels; smaller cells are plain pixels
const SMALLEST_PIECE_NUMBER = 15;
const SMALLEST_CELL_NUMBER = 27;
const UNDRAWN = -2;
const SMALLEST_VECTOR = 2; // Smaller cells are sampled, which bounds the size of an SVG.

const black = () => (ink.isPrinted ? [212, 212, 212] : ink.isDark ? [5, 6, 9] : [34, 37, 46]);

/** Where a piece rests, from its cell's centre, and its radius: aside if the cell shows a number.
 * @param {number} size */
export function pieceShape(size) {
  return size >= SMALLEST_CELL_NUMBER
    ? { shift: size * 0.07, radius: size * 0.26 }
    : { shift: 0, radius: size * 0.33 };
}

/** @param {Pen} pen @param {number[]} centre @param {number} radius @param {number} colour */
export function drawPiece(pen, centre, radius, colour, isNumbered = true) {
  const stroke = ink.outline ?? (radius > 4 ? (ink.isDark ? "#14161c" : "#ffffff") : undefined);
  disc(pen, centre, radius, {
    fill: swatch(colour).solid.css,
    stroke,
    width: ink.outline ? 1 : Math.max(1, radius * 0.1),
  });
  const size = Math.min(radius * 1.35, 8 + radius * 0.62);
  if (isNumbered && String(colour).length * 2.2 < radius)
    write(pen, colour, centre, { size, colour: ON_SOLID, weight: 700, most: radius * 1.6 });
}

/** @param {Pen} pen @param {Camera} camera @param {number} cell @param {number} colour @param {number} piece @param {boolean} isBlack */
function drawCell(pen, camera, cell, colour, piece, isBlack) {
  const { size } = camera;
  const [x, y] = camera.centre(cell);
  const bounds = camera.bounds(cell, size >= 12 ? Math.max(0.03, 0.5 / size) : 0);
  const radius = size >= 12 ? size * 0.14 : 0;
  const { solid, tint } = swatch(colour);
  if (isBlack) {
    box(pen, bounds, radius, { fill: `rgb(${black().join(" ")})`, stroke: ink.outline, width: 1 });
    if (size >= 12 && ink.isDark)
      box(pen, camera.bounds(cell, 0.03 + 0.5 / size), radius, { stroke: ink.wash, width: 1 });
    const tick = [
      [-0.15, 0.02],
      [-0.04, 0.13],
      [0.16, -0.11],
    ].map(([across, down]) => [x + across * size, y + down * size]);
    if (size >= 12)
      line(pen, tick, { stroke: ink.outline ?? solid.css, width: Math.max(1.2, size * 0.055) });
  } else {
    box(pen, bounds, radius, { fill: tint.css, stroke: ink.outline, width: 1 });
    const { shift, radius: reach } = pieceShape(size);
    if (piece !== NONE)
      drawPiece(pen, [x + shift, y + shift], reach, piece, size >= SMALLEST_PIECE_NUMBER);
    else
      disc(pen, [x + shift, y + shift], reach * 0.85, {
        stroke: ink.text,
        width: Math.max(1, size / 70),
        dash: [size / 30, size / 14],
      });
  }
  if (size >= SMALLEST_CELL_NUMBER) {
    const look = {
      size: 5.5 + size * 0.115,
      colour: isBlack && !ink.isPrinted ? "#a3aab9" : ink.text,
      weight: 650,
      most: size * 0.5,
    };
    write(pen, colour, [x - size * 0.39, y - size * 0.29], { ...look, align: "left" });
  }
}

/** For a pen that has no pixels to keep.
 * @param {Pen} pen @param {Camera} camera @param {Grid} grid @param {Int32Array} pieces @param {boolean} isDraft */
export function drawCells(pen, camera, { cells, columns }, pieces, isDraft) {
  const [top, bottom, left, right] = camera.visible();
  const stride = Math.ceil(SMALLEST_VECTOR / camera.size);
  const side = stride * camera.size;
  for (let row = top; row < bottom; row += stride) {
    for (let cell = row * columns + left; cell < row * columns + right; cell += stride) {
      const [colour, piece] = [cells[cell], pieces[cell]];
      const isBlack = !isDraft && piece === colour;
      if (camera.size >= SMALLEST_SHAPED) {
        drawCell(pen, camera, cell, colour, piece, isBlack);
        continue;
      }
      const [x, y] = camera.bounds(cell);
      const fill = isBlack ? `rgb(${black().join(" ")})` : swatch(colour).tint.css;
      box(pen, [x, y, side, side], 0, { fill });
      const corner = [x + side / 2, y + side / 2, side / 2, side / 2];
      if (!isBlack && piece !== NONE) box(pen, corner, 0, { fill: swatch(piece).solid.css });
    }
  }
}

export class CellLayer {
  #canvas = el("canvas");
  #pen = /** @type {Pen} */ (this.#canvas.getContext("2d"));
  /** @type {ImageData | null} Two pixels square for each cell, when cells are too small for shapes. */
  #pixels = null;
  #view = "";
  #density = 1;
  #ink = ink;

  /** @param {Grid} grid */
  constructor(grid) {
    this.grid = grid;
    this.drawn = new Int32Array(grid.cells.length);
  }

  /** @param {Pen} pen @param {Camera} camera @param {Int32Array} pieces @param {boolean} isDraft */
  paint(pen, camera, pieces, isDraft) {
    const isShaped = camera.size >= SMALLEST_SHAPED;
    this.#density = Math.max(devicePixelRatio, pen.getTransform().a); // An exported picture is finer than the screen.
    const [width, height] = [camera.width, camera.height].map((side) =>
      Math.round(side * this.#density),
    );
    const view = isShaped ? [camera.left, camera.top, camera.size, width, height].join() : "pixels";
    if (view !== this.#view || ink !== this.#ink) {
      [this.#view, this.#ink] = [view, ink];
      this.#reset(isShaped ? { width, height } : null);
    }
    if (isShaped) this.#paintShapes(pen, camera, pieces, isDraft);
    else this.#paintPixels(pen, camera, pieces);
  }

  /** @param {{width: number, height: number} | null} like In device pixels; null for plain pixels. */
  #reset(like) {
    const { rows, columns } = this.grid;
    this.drawn.fill(UNDRAWN);
    // A canvas cannot be much longer than this, so a longer grid's cells are sampled.
    const [width, height] = like
      ? [like.width, like.height]
      : [columns, rows].map((count) => Math.min(2 * count, 8192));
    Object.assign(this.#canvas, { width, height });
    this.#pixels = like ? null : new ImageData(width, height);
    if (like) this.#pen.scale(this.#density, this.#density);
    this.#pen.lineCap = this.#pen.lineJoin = "round";
  }

  /** @param {Pen} pen @param {Camera} camera @param {Int32Array} pieces @param {boolean} isDraft */
  #paintShapes(pen, camera, pieces, isDraft) {
    const { cells, columns } = this.grid;
    const [top, bottom, left, right] = camera.visible();
    for (let row = top; row < bottom; row++) {
      for (let cell = row * columns + left; cell < row * columns + right; cell++) {
        if (this.drawn[cell] === pieces[cell]) continue;
        const [x, y, side] = camera.bounds(cell);
        if (this.drawn[cell] !== UNDRAWN) this.#pen.clearRect(x, y, side, side);
        drawCell(
          this.#pen,
          camera,
          cell,
          cells[cell],
          pieces[cell],
          !isDraft && pieces[cell] === cells[cell],
        );
        this.drawn[cell] = pieces[cell];
      }
    }
    pen.drawImage(
      this.#canvas,
      0,
      0,
      this.#canvas.width / this.#density,
      this.#canvas.height / this.#density,
    );
  }

  /** @param {Pen} pen @param {Camera} camera @param {Int32Array} pieces */
  #paintPixels(pen, camera, pieces) {
    const { cells, rows, columns } = this.grid;
    const image = /** @type {ImageData} */ (this.#pixels);
    const { data, width, height } = image;
    const put = (/** @type {number} */ pixel, /** @type {number[]} */ [red, green, blue]) => {
      [data[4 * pixel], data[4 * pixel + 1], data[4 * pixel + 2], data[4 * pixel + 3]] = [
        red,
        green,
        blue,
        255,
      ];
    };
    const dark = black();
    let hasChanged = false;
    for (let cell = 0; cell < cells.length; cell++) {
      const piece = pieces[cell];
      if (this.drawn[cell] === piece) continue;
      const x = 2 * Math.floor(((cell % columns) * width) / columns / 2);
      const corner = 2 * Math.floor((Math.floor(cell / columns) * height) / rows / 2) * width + x;
      const ground = piece === cells[cell] ? dark : swatch(cells[cell]).tint.rgb;
      for (const pixel of [corner, corner + 1, corner + width]) put(pixel, ground);
      put(
        corner + width + 1,
        piece === cells[cell] || piece === NONE ? ground : swatch(piece).solid.rgb,
      );
      [this.drawn[cell], hasChanged] = [piece, true];
    }
    if (hasChanged) this.#pen.putImageData(image, 0, 0);
    pen.imageSmoothingEnabled = camera.size * devicePixelRatio < 4;
    const [across, down] = [columns, rows].map((count) => Math.max(count * camera.size, 3));
    pen.drawImage(this.#canvas, camera.left, camera.top, across, down);
  }
}
