// `shortest`: the matching, its circuits, their joins, and the walk against the bound.

import {
  arrow,
  badge,
  box,
  disc,
  faded,
  highlight,
  ringCell,
  tagCell,
  write,
} from "../../../board/draw.js";
import { swatch } from "../../../board/palette.js";
import { t } from "../../../lib/strings.js";
import { ink } from "../../../lib/theme.js";
import { NONE } from "../grid/rules.js";
import { drawArc, MOST_ARCS } from "./arcs.js";
import { CHIP_HEIGHT, cellInLoops, chipWidth, drawLoop, layOutLoops, showsAll } from "./loops.js";
import { BARS_HEIGHT, drawBars } from "./plan-bars.js";
import { drawMatching } from "./plan-matching.js";
import { foldModel, groupsOf, startModel } from "./plan-model.js";

/** @import { Camera } from "../../../board/camera.js" */
/** @import { Pen } from "../../../board/types.js" */
/** @import { Panel, Scene } from "../../../playback/types.js" */
/** @import { Loop } from "./loops.js" */
/** @import { Arc, Model } from "./plan-model.js" */

const HEADING = 22;
const ZOOMS = [1.5, 1.35, 1.2];

/** @param {Pen} pen @param {Camera} camera @param {Scene<Model>} scene */
function overlay(pen, camera, { model, puzzle, event, position, coming }) {
  if (position > 0 || !event || coming) return;
  const isByColour = model.stage === "matching";
  const groupOf = (/** @type {Arc} */ arc) => (isByColour ? puzzle.cells[arc.other] : arc.circuit);
  const circuitAt = model.arcs.get(event.cell)?.circuit;
  const current = event.colour ?? event.circuit ?? circuitAt;
  const isSparse = model.arcs.size <= MOST_ARCS;
  if (event.name === "greedy_first") return;

  if (event.name.startsWith("join_")) {
    const [from, to] = [camera.bounds(event.other), camera.bounds(event.end ?? event.cell)];
    const bounds = [
      Math.min(from[0], to[0]),
      Math.min(from[1], to[1]),
      Math.abs(from[0] - to[0]) + from[2],
      Math.abs(from[1] - to[1]) + from[2],
    ];
    faded(pen, 0.22, () => box(pen, bounds, 8, { fill: ink.accent }));
    box(pen, bounds, 8, { stroke: ink.accent, width: 2.5, dash: [7, 7] });
  }
  let drawn = 0;
  for (const arc of model.arcs.values()) {
    const group = groupOf(arc);
    const isCurrent = current === undefined ? isSparse : group === current;
    if ((!isCurrent && !(isSparse && group < current)) || drawn++ > 2 * MOST_ARCS) continue;
    faded(pen, isCurrent ? 1 : 0.35, () =>
      drawArc(pen, camera, arc.cell, arc.other, swatch(group).line),
    );
  }
  if (event.name.startsWith("join_")) {
    const colour = event.steps ? ink.warm : ink.good;
    ringCell(pen, camera, event.cell, colour);
    tagCell(pen, camera, event.cell, `+${event.steps ?? 0}`, colour);
  }
}

/** An arrow from where the robot breaks off to where it enters each circuit, with the steps that this adds.
 * @param {Pen} pen @param {Loop[]} loops @param {Scene<Model>} scene @returns {(() => void)[]} what goes over the loops */
function drawJoins(pen, loops, { model, event }) {
  const spots = new Map(
    loops.flatMap((loop) => loop.cells.map((cell, rank) => [cell, loop.spots[rank]])),
  );
  spots.delete(NONE);
  return model.joins.flatMap(({ cell, other, host, steps }, rank) => {
    const entry = spots.get(cell);
    if (!entry) return [];
    const leg = host === NONE ? [other, other] : [host, model.arcs.get(host)?.other ?? NONE];
    const [one, two] = leg.map((end) => spots.get(end));
    const colour = steps ? ink.warm : ink.good;
    const text = rank
      ? `+${steps}`
      : t(`robot.panel.${steps ? "start_after" : "start"}`, { steps });
    const label = [entry[0], entry[1] - CHIP_HEIGHT / 2 - 8];
    const isLatest = event?.cell === cell;
    const from = rank > 0 && one && two && [(one[0] + two[0]) / 2, (one[1] + two[1]) / 2];
    if (from)
      arrow(pen, from, [label[0] + (from[0] < label[0] ? -14 : 14), label[1] - 2], {
        colour,
        width: isLatest ? 4 : 2.5,
        bend: from[0] < label[0] ? 13 : -13,
        halo: ink.paper,
      });
    return () => {
      if (from && host !== NONE) disc(pen, from, 4.5, { fill: colour, stroke: ink.paper });
      if (isLatest) highlight(pen, "detour", [label[0] - 22, label[1] - 11, 44, 42]);
      badge(pen, text, label, colour);
    };
  });
}

/** @param {Pen} pen @param {Loop[]} loops @param {Scene<Model>} scene */
function drawCircuits(pen, loops, scene) {
  const { model, puzzle, frame, focus, event } = scene;
  const joined = new Set(model.joins.map(({ circuit }) => circuit));
  const current = event?.circuit ?? model.arcs.get(event?.cell)?.circuit;
  const labels = drawJoins(pen, loops, scene);
  for (const loop of loops) {
    const { line: colour, tint } = swatch(loop.number);
    const isIn = model.stage === "joins" ? joined.has(loop.number) : loop.number < model.listed;
    drawLoop(pen, puzzle, loop, {
      colour,
      fillOf: (cell) => (isIn && frame.pieces[cell] !== puzzle.cells[cell] ? tint.css : ink.paper),
      focus: focus === NONE && scene.position > 0 ? frame.followed : focus,
      isLit: loop.number === current,
      strength: isIn ? 1 : 0.55,
    });
  }
  for (const drawLabel of labels) drawLabel();
}

/** @returns {Panel<Model>} */
export function planPanel() {
  /** @type {Loop[]} */
  let loops = [];
  let [chip, zoom] = [0, 1];
  return {
    title: "robot.panel.plan",
    start: startModel,
    fold: foldModel,
    overlay,
    cellAt: (x, y) => cellInLoops(loops, x / zoom, y / zoom, chip),
    draw(pen, width, height, scene) {
      const { model, puzzle } = scene;
      const { colours, circuits } = groupsOf(model, puzzle.cells);
      [loops, chip] = [[], chipWidth(puzzle)];
      const barsTop = circuits.length ? height - BARS_HEIGHT + 3 : 4;
      if (!scene.isBare) drawBars(pen, [0, barsTop, width], model, colours);
      if (!circuits.length) return;
      const values = { count: circuits.length, joined: model.joins.length };
      write(pen, t(`robot.panel.stage_${model.stage}`, values), [0, 8], {
        align: "left",
        weight: 700,
        most: width,
      });
      const down = height - HEADING - BARS_HEIGHT - 4;
      /** @param {string} key @param {number} count @param {number} total */
      const sayIfPart = (key, count, total) => {
        const look = { size: 12, colour: ink.muted, align: /** @type {const} */ ("right") };
        if (count < total) write(pen, t(key, { count, total }), [width, HEADING + 4], look);
      };
      if (model.stage === "matching") {
        const shown = drawMatching(pen, [0, HEADING + 12, width, down - 12], colours, scene);
        return sayIfPart("robot.panel.colours_part", shown, colours.length);
      }
      const latest = "cost" in model.totals ? 0 : (model.joins.at(-1)?.circuit ?? model.listed - 1);
      const room = [0, HEADING + 20, width, down - 24];
      const layOut = (/** @type {number} */ by, /** @type {number} */ air) =>
        layOutLoops(
          circuits,
          latest,
          room.map((side) => side / by),
          chip,
          air,
        );
      zoom = ZOOMS.find((by) => showsAll(layOut(by, 1.7), circuits)) ?? 1;
      loops = layOut(zoom, zoom > 1 ? 1.7 : circuits.length > 1 ? 1.5 : 1);
      sayIfPart("robot.panel.circuits_part", loops.length, circuits.length);
      pen.scale(zoom, zoom);
      drawCircuits(pen, loops, scene);
    },
  };
}
