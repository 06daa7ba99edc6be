// `bfs`: the stop table, the frontier by depth, the cells reached, and the hash table's load.

import { arrow, askToPlay, box, caption, disc, faded, highlight, write } from "../../board/draw.js";
import { cellName } from "../../lib/grid.js";
import { compact, language, t } from "../../lib/strings.js";
import { ink } from "../../lib/theme.js";

/** @import { Camera } from "../../board/camera.js" */
/** @import { Pen } from "../../board/types.js" */
/** @import { Panel, Scene } from "../../playback/types.js" */
/**
 * @typedef {object} Model
 * @property {number[][]} stops By cell and direction.
 * @property {number[]} levels States by depth.
 * @property {Map<number, number>} reached Depth by cell.
 * @property {number[]} buckets The first chains' lengths.
 * @property {number} count
 * @property {number} width
 * @property {number} depth
 * @property {number[]} robots The cells of the state being expanded.
 */

const MOST_PER_BUCKET = 3;
const LOWEST_PART = 95;

/** The cell whose stops show: the one pointed at, else the one that moves. @param {Scene<Model>} scene */
const subject = ({ focus, event, puzzle }) =>
  focus >= 0 ? focus : (event?.cell ?? puzzle.robots[puzzle.chosen ?? 0]);

/** A number on each of some cells. @param {Pen} pen @param {Camera} camera @param {Iterable<number[]>} numbers @param {number[]} skipped */
export function numberCells(pen, camera, numbers, skipped) {
  for (const [cell, value] of numbers) {
    if (skipped.includes(cell)) continue;
    faded(pen, 0.42 / (1 + value * 0.35), () =>
      box(pen, camera.bounds(cell, 0.1), 4, { fill: ink.accent }),
    );
    if (camera.size >= 13)
      write(pen, value, camera.centre(cell), { size: camera.size * 0.42, weight: 600 });
  }
}

/** @param {Pen} pen @param {Camera} camera @param {Scene<Model>} scene */
function overlay(pen, camera, scene) {
  const { model, puzzle, event, position, focus } = scene;
  if (position > 0) return;
  numberCells(pen, camera, model.reached, [
    ...(model.robots.length ? model.robots : puzzle.robots),
    puzzle.target,
  ]);
  const look = { width: 2.5, halo: ink.paper, trim: camera.size * 0.15 };
  for (const cell of model.robots) highlight(pen, "state", camera.bounds(cell));
  if (focus >= 0 || event?.name === "stops") {
    const from = subject(scene);
    for (const stop of model.stops[from] ?? [])
      arrow(pen, camera.centre(from), camera.centre(stop), {
        ...look,
        colour: ink.text,
      });
  } else if (event?.other !== undefined && !scene.coming) {
    if (event.end !== undefined)
      arrow(pen, camera.centre(event.other), camera.centre(event.end), {
        ...look,
        colour: ink.bad,
        dash: [3, 6],
      });
    arrow(pen, camera.centre(event.cell), camera.centre(event.other), {
      ...look,
      colour: event.name === "old" ? ink.muted : ink.good,
    });
  }
}

/** @param {Pen} pen @param {number} width @param {number} top @param {number} height @param {Model} model */
function drawFrontier(pen, width, top, height, { levels, depth }) {
  caption(pen, t("ricochet.panel.frontier"), [0, top + 8], width);
  const stride = Math.min(52, width / Math.max(1, levels.length));
  const scale = (height - 60) / Math.log10(Math.max(100, ...levels));
  for (const [level, count] of levels.entries()) {
    const [x, tall] = [(level + 0.5) * stride, count ? 3 + Math.log10(count) * scale : 0];
    box(pen, [x - stride * 0.38, top + height - 20 - tall, stride * 0.76, tall], 3, {
      fill: level === depth ? ink.accent : ink.faint,
    });
    highlight(pen, level === depth ? "frontier depth" : "depth", [
      x - stride * 0.42,
      top + height - 36 - tall,
      stride * 0.84,
      tall + 33,
    ]);
    write(pen, compact(count), [x, top + height - 29 - tall], { size: 11, most: stride - 2 });
    write(pen, level, [x, top + height - 9], { size: 11, colour: ink.muted });
  }
}

/** @param {Pen} pen @param {number} width @param {number} top @param {number} height @param {Scene<Model>} scene */
function drawTable(pen, width, top, height, { model, event }) {
  const { count, buckets } = model;
  const load = count / model.width;
  caption(
    pen,
    t("ricochet.panel.table", {
      count,
      width: model.width,
      load: load.toLocaleString(language, { maximumFractionDigits: 2 }),
    }),
    [0, top + 8],
    width,
  );
  box(pen, [0, top + 21, width, 9], 4, { fill: ink.wash });
  box(pen, [0, top + 21, width * Math.min(1, load / MOST_PER_BUCKET), 9], 4, {
    fill: load > 2.5 || event?.name === "triple" ? ink.warm : ink.accent,
  });
  highlight(pen, "table bucket", [0, top + 36, width, height - 54]);
  const stride = Math.min(34, width / buckets.length);
  const radius = Math.min(stride * 0.36, 5, (height - 66) / Math.max(...buckets, 1) / 2.4);
  for (const [bucket, length] of buckets.entries()) {
    const fill = bucket === event?.bucket ? ink.good : ink.muted;
    box(pen, [bucket * stride, top + 38, stride - 1, 7], 1, {
      fill: bucket === event?.bucket ? fill : ink.faint,
    });
    for (let link = 0; link < length; link++)
      disc(pen, [(bucket + 0.5) * stride - 0.5, top + 49 + (link + 0.5) * radius * 2.4], radius, {
        fill,
      });
  }
  caption(pen, t("ricochet.panel.chains", { count: buckets.length }), [0, top + height - 8], width);
}

/** @returns {Panel<Model>} */
export const bfsPanel = () => ({
  title: "ricochet.panel.title",
  start: () => ({
    stops: [],
    levels: [],
    reached: new Map(),
    buckets: [],
    count: 0,
    width: 1,
    depth: -1,
    robots: [],
  }),
  overlay,
  cellAt: () => -1,
  frame({ model, puzzle, frame }) {
    // A state forgets which robot is which, so those that have not moved keep their places.
    const [first, ...rest] = model.robots;
    const others = puzzle.chosen === null ? model.robots : rest;
    const stays = (/** @type {number} */ cell, /** @type {number} */ robot) =>
      robot !== puzzle.chosen && others.includes(cell);
    const moved = others.filter(
      (cell) => !stays(cell, puzzle.robots.indexOf(cell)) || !puzzle.robots.includes(cell),
    );
    /** @type {number[]} */
    const start = puzzle.robots;
    const robots = start.map((cell, robot) =>
      robot === puzzle.chosen ? first : stays(cell, robot) ? cell : moved.pop(),
    );
    return model.robots.length > 0 && { ...frame, robots };
  },
  fold(model, { name, depth, count, cell, width, place, bucket, north, west, south, east }) {
    if (name === "stop_row") model.stops.push([north, west, south, east]);
    else if (name === "level") model.levels[depth] = count;
    else if (name === "reached") model.reached.set(cell, depth);
    else if (name === "load") Object.assign(model, { count, width, buckets: [] });
    else if (name === "bucket") model.buckets.push(count);
    else if (name === "robot") model.robots[place] = cell;
    else if (name === "frontier") model.depth = depth;
    else if (name === "bulk") model.robots = [];
    else if (name === "new") {
      model.count++;
      model.levels[model.depth + 1] = (model.levels[model.depth + 1] ?? 0) + 1;
      if (bucket < model.buckets.length) model.buckets[bucket]++;
    }
  },
  draw(pen, width, height, scene) {
    const { puzzle, model } = scene;
    if (!model.count) return askToPlay(pen, width);
    const from = subject(scene);
    caption(pen, t("ricochet.panel.stops", { cell: cellName(from, puzzle) }), [0, 8], width);
    for (const [direction, letter] of [..."↑←↓→"].entries()) {
      const side = width / 4;
      box(pen, [direction * side, 20, side - 5, 28], 6, { fill: ink.wash });
      write(
        pen,
        `${letter} ${scene.coming ? "?" : cellName(model.stops[from][direction], puzzle)}`,
        [(direction + 0.5) * side - 2.5, 34],
        { weight: 600, most: side - 12 },
      );
    }
    highlight(pen, "stops", [0, 19, width, 30]);
    const half = (height - 66) / 2;
    if (half < LOWEST_PART) return drawFrontier(pen, width, 58, height - 58, model);
    drawFrontier(pen, width, 58, half, model);
    drawTable(pen, width, 66 + half, half, scene);
  },
});
