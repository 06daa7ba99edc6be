// Graph H: the whole of it as a ring, the circuits peeled from it beside that, and their arcs on the grid.

import { caption, faded, highlight, ringCell, write } from "../../../board/draw.js";
import { swatch } from "../../../board/palette.js";
import { t } from "../../../lib/strings.js";
import { isLit } from "../../../lib/terms.js";
import { ink } from "../../../lib/theme.js";
import { NONE } from "../grid/rules.js";
import { drawArc } from "./arcs.js";
import { glide } from "./gliding.js";
import {
  foldModel,
  graphOf,
  outsideCircuits,
  remainingArcs,
  startModel,
  successors,
} from "./graph-model.js";
import { Ring } from "./graph-ring.js";
import { spread } from "./groups.js";
import { cellInLoops, chipWidth, drawLoop, layOutLoops } from "./loops.js";

/** @import { Camera } from "../../../board/camera.js" */
/** @import { Pen } from "../../../board/types.js" */
/** @import { Panel, Scene } from "../../../playback/types.js" */
/** @import { Grid } from "../grid/rules.js" */
/** @import { Model } from "./graph-model.js" */
/** @import { Loop } from "./loops.js" */
/**
 * What is to be shown at one moment.
 * @typedef {object} Peeling
 * @property {(cell: number) => boolean} remains Whether a vertex is still in H.
 * @property {number} done The circuits found.
 * @property {number} lit The circuit that stands out.
 * @property {number[][]} arcs Those of that circuit, as far as they are known.
 * @property {number} current The cell of the moment.
 */

const MOST_DRAWN = 1000; // arcs of H
const MOST_FANNED = 60; // arcs of one vertex
const MOST_STRONG = 10; // arcs of one circuit
const LINE = 18;

/** @param {number[]} cells @param {boolean} isClosed @param {number} [around] A long one is cut to the arcs near this cell. */
function arcsAlong(cells, isClosed, around = NONE) {
  const count = Math.max(0, cells.length - Number(!isClosed));
  const length = Math.min(count, MOST_STRONG);
  const first = Math.max(0, Math.min(cells.indexOf(around) - 1, count - length));
  return Array.from({ length }, (_, rank) => [
    cells[first + rank],
    cells[(first + rank + 1) % cells.length],
  ]);
}

/** `circuits`: a circuit leaves H when it closes. @param {Scene<Model>} scene @returns {Peeling} */
function byTrace({ puzzle, model, event, frame, focus }) {
  const { done, path } = model;
  const remains = outsideCircuits(puzzle, model);
  const current = path.at(-1) ?? NONE;
  if (path.length)
    return { remains, done, lit: done, arcs: arcsAlong(path, false, current), current };
  const pointed = graphOf(puzzle).circuitOf[focus] ?? NONE;
  const lit = pointed !== NONE && pointed < done ? pointed : done - 1;
  const around = event?.name === "close_circuit" ? event.other : frame.followed;
  const arcs = arcsAlong(puzzle.circuits[lit] ?? [], true, lit === pointed ? focus : around);
  // For one more event it stays in the ring, so that it is seen whole.
  const before = outsideCircuits(puzzle, { done: done - 1, path });
  const isClosing = event?.name === "close_circuit";
  return {
    remains: isClosing ? before : remains,
    done: done - Number(isClosing),
    lit,
    arcs,
    current,
  };
}

/** Over any algorithm: a cell leaves H when it turns black. @param {Scene} scene @returns {Peeling} */
function byWalk({ puzzle, frame, focus, isBare }) {
  const { circuitOf } = graphOf(puzzle);
  const { circuits, cells } = /** @type {Grid} */ (puzzle);
  const remains = (/** @type {number} */ cell) => frame.pieces[cell] !== cells[cell];
  if (isBare) return { remains, done: 0, lit: NONE, arcs: [], current: NONE };
  const around = circuitOf[focus] >= 0 ? focus : remains(frame.followed) ? frame.followed : NONE;
  const lit = circuitOf[around] ?? circuits.findIndex((circuit) => circuit.some(remains));
  const arcs = arcsAlong(circuits[lit] ?? [], true, around);
  return { remains, done: circuits.length, lit, arcs, current: NONE };
}

/** All the arcs of the vertex that is pointed at, or that the search has come to.
 * @param {Scene} scene @param {Peeling} peeling */
function fanOf({ puzzle, focus, coming }, { remains, current }) {
  const from = focus !== NONE ? focus : coming ? NONE : current;
  if (from === NONE || !remains(from)) return [];
  return spread(successors(puzzle, from), MOST_FANNED)
    .filter(remains)
    .map((to) => [from, to]);
}

/** @param {Pen} pen @param {Ring} ring @param {Scene} scene @param {Peeling} peeling @param {number[][]} all */
function drawGraph(pen, ring, scene, peeling, all) {
  const { remains, current } = peeling;
  const fan = fanOf(scene, peeling);
  const strong = peeling.arcs.filter((arc) => arc.every(remains));
  const marked = new Set([...strong.flat(), ...(scene.model.path ?? [])]);
  const [strength, width] = all.length > 300 ? [0.4, 0.6] : all.length > 40 ? [0.6, 1] : [0.9, 1.8];
  highlight(pen, "graph", ring.bounds);
  ring.drawBands(pen, remains);
  faded(pen, strength * (fan.length > 2 ? 0.55 : 1), () => ring.drawColouredArcs(pen, all, width));
  ring.drawColouredArcs(pen, fan, fan.length > 12 ? 1.2 : 2.4);
  if (isLit("arc")) ring.drawArcs(pen, strong, { colour: "#f0a800", width: 7 });
  for (const arc of strong) ring.drawArcs(pen, [arc], { colour: ink.text, width: 3, halo: true });
  const pointed = [current, scene.focus].filter((cell) => cell !== NONE && remains(cell));
  const raised = [...strong.flat(), ...pointed].filter(
    (cell) => successors(ring.grid, cell).length,
  );
  for (const cell of new Set([...ring.dots, ...raised]))
    ring.drawVertex(pen, cell, {
      isGone: !remains(cell),
      isMarked: marked.has(cell),
      isCurrent: pointed.includes(cell),
    });
}

/** How to read the ring, where the circuits will go. @param {Pen} pen @param {number[]} room */
function drawKey(pen, [left, top, width, height]) {
  const parts = t("robot.panel.graph_key").split("\n");
  const lines = width < 290 ? parts : [parts.slice(0, 2).join(" "), parts.slice(2).join(" ")];
  if (lines.length * LINE > height) return;
  for (const [rank, text] of lines.entries()) {
    const y = top + height / 2 + (rank - (lines.length - 1) / 2) * LINE;
    write(pen, text, [left + width / 2, y], { size: 12, colour: ink.muted, most: width });
  }
}

/** The ring takes a square, and the circuits what is left beside or under it. @param {number} width @param {number} height */
function divide(width, height) {
  if (width > height * 1.1) {
    const side = Math.min(height, width - 168);
    const [left, rest] = [side + 8, width - side - 8];
    return { ring: [0, (height - side) / 2, side, side], rest: [left, 0, rest, height] };
  }
  const side = Math.min(width, Math.max(height - 160, Math.min(290, height - 80)));
  return {
    ring: [(width - side) / 2, 0, side, side],
    rest: [0, side + 4, width, height - side - 4],
  };
}

/** @param {(scene: Scene<Model>) => Peeling} peelingOf @returns {Panel<Model>} */
function graphPanel(peelingOf) {
  /** @type {Ring | undefined} */
  let ring;
  /** @type {Loop[]} */
  let loops = [];
  /** @type {Map<number, number[]>} Where cells are, so that a circuit is seen to leave the ring. */
  let shown = new Map();
  return {
    title: "robot.panel.graph",
    start: startModel,
    fold: foldModel,
    overlay(pen, camera, scene) {
      const peeling = peelingOf(scene);
      for (const [from, to] of scene.focus === NONE ? [] : fanOf(scene, peeling))
        drawArc(pen, camera, from, to, swatch(scene.puzzle.cells[to]).line);
      for (const [from, to] of peeling.arcs) {
        highlight(pen, "circuit vertex", camera.bounds(from, 0.06));
        highlight(pen, "circuit vertex", camera.bounds(to, 0.06));
      }
      for (const [from, to] of peeling.arcs)
        drawArc(pen, camera, from, to, ink.text, { weight: 1.5 });
      if (peeling.current !== NONE) ringCell(pen, camera, peeling.current, ink.accent);
    },
    cellAt(x, y) {
      if (!ring) return NONE;
      const cell = cellInLoops(loops, x, y, chipWidth(ring.grid));
      return cell === NONE ? ring.cellAt(x, y) : cell;
    },
    draw(pen, width, height, scene) {
      const { puzzle, focus } = scene;
      if (!puzzle.circuits.length) return caption(pen, t("robot.sorted"), [0, 10], width);
      const peeling = peelingOf(scene);
      const { remains, done, lit } = peeling;
      const rooms = divide(width, height);
      if (ring?.grid !== puzzle || String(ring?.bounds) !== String(rooms.ring)) {
        ring = new Ring(puzzle, rooms.ring);
        shown = new Map();
      }
      const drawn = /** @type {Ring} */ (ring);
      const { arcs, count, arcCount } = remainingArcs(puzzle, remains, MOST_DRAWN);
      // Drawing H is itself a task, so the bare puzzle has only its vertices.
      drawGraph(pen, drawn, scene, peeling, scene.isBare ? [] : arcs);
      if (scene.isBare) return;

      const [left, top, across, down] = rooms.rest;
      const lines = [
        t("robot.panel.graph_size", { count, arcs: arcCount }),
        ...(arcs.length < arcCount ? [t("robot.panel.graph_sample", { count: arcs.length })] : []),
      ];
      for (const [rank, text] of lines.entries())
        write(pen, text, [left + across / 2, top + 8 + rank * LINE], {
          size: 12,
          weight: rank ? 500 : 700,
          colour: rank ? ink.muted : ink.text,
          most: across,
        });
      const used = lines.length * LINE + 2;
      const tray = [left, top + used, across, down - used];
      if (!done) drawKey(pen, tray);
      const wanted = Math.min(lit, done - 1);
      const closed = puzzle.circuits.slice(0, done);
      loops = layOutLoops(closed, wanted, tray, chipWidth(puzzle));
      if (loops.length < done) {
        loops = layOutLoops(closed, wanted, tray.with(3, tray[3] - LINE), chipWidth(puzzle));
        const part = t("robot.panel.circuits_part", { count: loops.length, total: done });
        write(pen, part, [left + across / 2, height - 7], {
          size: 12,
          colour: ink.muted,
          most: across,
        });
      }
      /** @type {Map<number, number[]>} */
      const places = new Map(peeling.arcs.flat().map((cell) => [cell, drawn.spotOf(cell)]));
      for (const { cells, spots } of loops)
        for (const [rank, cell] of cells.entries())
          if (cell !== NONE) places.set(cell, spots[rank]);
      const { spots, isMoving } = glide(shown, places);
      shown = spots;
      for (const loop of loops) {
        const moved = loop.cells.map((cell, rank) => spots.get(cell) ?? loop.spots[rank]);
        drawLoop(
          pen,
          puzzle,
          { ...loop, spots: moved },
          {
            colour: loop.number === lit ? ink.text : ink.muted,
            fillOf: (cell) => swatch(puzzle.cells[cell]).tint.css,
            focus,
            isLit: loop.number === lit,
          },
        );
      }
      return isMoving;
    },
  };
}

/** For the list of lessons. @param {Pen} pen @param {Camera} camera @param {Grid} grid */
export function drawCover(pen, camera, { circuits }) {
  for (const [number, circuit] of circuits.entries())
    for (const [from, to] of arcsAlong(circuit, true))
      drawArc(pen, camera, from, to, swatch(number).line, { weight: 1.5 });
}

export const graphLayer = () => graphPanel(byWalk);
export const coverPanel = () => graphPanel(byTrace);
