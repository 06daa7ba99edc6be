// A frame on the board: the cells, the trail, and the robot.

import { box, disc, faded, line, write } from "../../board/draw.js";
import { ON_SOLID, swatch } from "../../board/palette.js";
import { ink } from "../../lib/theme.js";
import { ease } from "../common/steps.js";
import { CellLayer, drawCells, drawPiece, pieceShape } from "./grid/cells.js";
import { NONE } from "./grid/rules.js";

/** @import { Camera } from "../../board/camera.js" */
/** @import { Pen } from "../../board/types.js" */
/** @import { Frame, Grid } from "./grid/rules.js" */

const SMALLEST_FACE = 34;
const TRAIL_FADES = 4;

/** Thinner and fainter with age. @param {Pen} pen @param {Camera} camera @param {number[][]} trail */
function drawTrail(pen, camera, trail) {
  const points = trail.map(([row, column]) => camera.point(row, column));
  const width = Math.max(1.5, Math.min(camera.size * 0.06, 5));
  // It runs beside the pieces' numbers, not over them.
  const aside = camera.size >= SMALLEST_FACE ? camera.size * 0.4 : 0;
  const shifted = points.map(([x, y]) => [x + aside, y + aside]);
  for (let fade = 1; fade <= TRAIL_FADES; fade++) {
    const part = shifted.slice(0, Math.max(3, Math.ceil((points.length * fade) / TRAIL_FADES)));
    faded(pen, 0.3, () => line(pen, part, { stroke: ink.isDark ? "#ffffff" : "#5b74f0", width }));
  }
}

/** A head with an aerial, filled with the colour that it carries.
 * @param {Pen} pen @param {number[]} centre @param {number} side @param {number} held */
function drawHead(pen, [x, y], side, held) {
  const bounds = [x - side / 2, y - side / 2, side, side];
  const aerial = [
    [x, y - side / 2],
    [x, y - side * 0.72],
  ];
  for (const [stroke, width] of /** @type {const} */ ([
    [ON_SOLID, side * 0.2],
    ["#ffffff", side * 0.1],
  ])) {
    line(pen, aerial, { stroke, width: width * 0.8 });
    disc(pen, aerial[1], width * 0.8, { fill: stroke });
    box(pen, bounds, side * 0.26, { stroke, width });
  }
  const inner = [x - side * 0.45, y - side * 0.45, side * 0.9, side * 0.9];
  box(pen, inner, side * 0.22, { fill: held === NONE ? "#3b4152" : swatch(held).solid.css });
  const eyeLevel = held === NONE ? y - side * 0.06 : y - side * 0.26;
  for (const across of [-0.19, 0.19]) {
    disc(pen, [x + across * side, eyeLevel], side * (held === NONE ? 0.09 : 0.06), {
      fill: held === NONE ? "#ffffff" : ON_SOLID,
    });
  }
  if (held === NONE)
    line(
      pen,
      [
        [x - side * 0.13, y + side * 0.22],
        [x + side * 0.13, y + side * 0.22],
      ],
      { stroke: "#ffffff", width: side * 0.06 },
    );
  else
    write(pen, held, [x, y + side * 0.13], {
      size: side * 0.56,
      colour: ON_SOLID,
      weight: 750,
      most: side * 0.8,
    });
}

/** @param {Pen} pen @param {Camera} camera @param {Frame} frame */
function drawRobot(pen, camera, { place, held, swapping, pieces, followed }) {
  const { size } = camera;
  const [x, y] = camera.point(place[0], place[1]);
  const side = Math.max(size * 0.94, 9);
  const frame = [x - side / 2, y - side / 2, side, side];
  const width = Math.max(1.5, Math.min(size * 0.04, 4));
  box(pen, frame, side * 0.15, { stroke: ON_SOLID, width: width * 2.2 });
  if (size < SMALLEST_FACE) {
    box(pen, frame, side * 0.15, {
      fill: held === NONE ? undefined : swatch(held).solid.css,
      stroke: "#ffffff",
      width,
    });
    if (held !== NONE && size >= 15)
      write(pen, held, [x, y], {
        size: size * 0.55,
        colour: ON_SOLID,
        weight: 750,
        most: size * 0.8,
      });
    return;
  }
  box(pen, frame, side * 0.15, { stroke: "#ffffff", width });
  const head = [x + size * 0.29, y - size * 0.28];
  drawHead(pen, head, size * 0.36, swapping ? NONE : held);
  if (!swapping) return;
  const { shift, radius } = pieceShape(size);
  const lift = ease(swapping);
  for (const [colour, height] of [
    [pieces[followed], lift],
    [held, 1 - lift],
  ]) {
    const centre = [
      x + shift + (head[0] - x - shift) * height,
      y + shift + (head[1] - y - shift) * height,
    ];
    if (colour !== NONE) drawPiece(pen, centre, radius * (1 - 0.4 * height), colour);
  }
}

/** @param {Grid} grid */
export function painter(grid) {
  /** @type {CellLayer | undefined} */
  let layer;
  return (/** @type {Pen} */ pen, /** @type {Camera} */ camera, /** @type {Frame} */ frame) => {
    const { pieces, followed, isDraft = false } = frame;
    const resting = pieces[followed];
    if (frame.swapping && camera.size >= SMALLEST_FACE) pieces[followed] = NONE; // It is in the air.
    if (pen.canvas) {
      layer ??= new CellLayer(grid);
      layer.paint(pen, camera, pieces, isDraft);
    } else drawCells(pen, camera, grid, pieces, isDraft);
    pieces[followed] = resting;
    if (isDraft) return;
    drawTrail(pen, camera, frame.trail);
    drawRobot(pen, camera, frame);
  };
}
