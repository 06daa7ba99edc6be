// Graph H: its arcs on the grid, and the same as a diagram with a ring for each circuit.

import { arrow, caption, disc, faded, ringCell, tagCell, write } from "../../../board/draw.js";
import { swatch } from "../../../board/palette.js";
import { t } from "../../../shell/strings.js";
import { ink } from "../../../shell/theme.js";
import { NONE, placeOf } from "../rules.js";
import { drawArc, MOST_ARCS } from "./arcs.js";

/** @import { Camera } from "../../../board/camera.js" */
/** @import { Panel, Pen, Scene } from "../../types.js" */
/** @import { Grid } from "../rules.js" */

/** How far the cover has got: circuits done, and cells marked in the next.
 * @typedef {{done: number, marked: number, latest: number}} Model */

const MOST_NODES = 70;
const MOST_FOCUS_ARCS = 120;
const FEW_ARCS = 48; // All of H is drawn, and not only its cover, up to this many.

/** The cells that a cell's arcs lead to. @param {Grid} grid @param {number} from */
function successors({ cells, pieces }, from) {
  const found = [];
  if (from === NONE || cells[from] === pieces[from]) return [];
  for (let cell = 0; cell < cells.length && found.length < MOST_FOCUS_ARCS; cell++) {
    if (cells[cell] === pieces[from] && pieces[cell] !== cells[cell]) found.push(cell);
  }
  return found;
}

/** @param {Grid} grid */
const vertexCount = (grid) => grid.circuits.reduce((sum, circuit) => sum + circuit.length, 0);

/** The cover's arcs so far, the latest last. @param {Grid} grid @param {Model} model */
function coverArcs({ circuits }, { done, marked }, most = Infinity) {
  const arcs = [];
  for (
    let number = Math.min(done, circuits.length - 1);
    number >= 0 && arcs.length < most;
    number--
  ) {
    const circuit = circuits[number];
    for (
      let rank = (number < done ? circuit.length : marked - 1) - 1;
      rank >= 0 && arcs.length < most;
      rank--
    ) {
      arcs.push({ from: circuit[rank], to: circuit[(rank + 1) % circuit.length], number });
    }
  }
  return arcs.reverse();
}

/** In a dense graph, the cell whose arcs show: the one pointed at, being marked, or under the robot.
 * @param {Scene<Model>} scene */
function hubOf({ puzzle, focus, model, frame }) {
  const isOpen = (/** @type {number} */ cell) =>
    cell !== NONE && puzzle.cells[cell] !== puzzle.pieces[cell];
  return [focus, model.latest, frame.followed].find(isOpen) ?? puzzle.circuits[0]?.[0] ?? NONE;
}

/** The arcs of H that show besides the cover's: all in a sparse graph, else one cell's.
 * @param {Scene<Model>} scene */
function otherArcs(scene) {
  const { puzzle, focus } = scene;
  const outOf = (/** @type {number} */ from) =>
    successors(puzzle, from).map((to) => ({ from, to }));
  if (focus !== NONE) return outOf(focus);
  const all = vertexCount(puzzle) <= FEW_ARCS ? puzzle.circuits.flat().flatMap(outOf) : [];
  return all.length && all.length <= FEW_ARCS ? all : outOf(hubOf(scene));
}

/** @param {Pen} pen @param {Camera} camera @param {Scene<Model>} scene */
function overlay(pen, camera, scene) {
  const { puzzle, frame, model, focus } = scene;
  const isDense = vertexCount(puzzle) > MOST_ARCS;
  faded(pen, focus === NONE ? 0.4 : 1, () => {
    for (const { from, to } of otherArcs(scene))
      drawArc(pen, camera, from, to, ink.text, { dash: [4, 6], weight: 0.6 });
  });
  const isSorted = (/** @type {number} */ cell) => frame.pieces[cell] === puzzle.cells[cell];
  for (const { from, to, number } of coverArcs(
    puzzle,
    model,
    isDense && focus === NONE ? MOST_ARCS / 4 : Infinity,
  )) {
    const isFocused = from === focus || to === focus;
    if (isDense && focus !== NONE && !isFocused) continue;
    const strength = isFocused || (focus === NONE && !isSorted(to)) ? 1 : 0.25;
    faded(pen, strength, () => drawArc(pen, camera, from, to, swatch(number).line));
  }
  if (!isDense) {
    for (const [number, [first]] of puzzle.circuits
      .slice(0, model.done + Math.sign(model.marked))
      .entries()) {
      tagCell(pen, camera, first, `C${number + 1}`, swatch(number).line);
    }
  }
  if (model.latest !== NONE) ringCell(pen, camera, model.latest, ink.accent);
}

/** Rings in rows, as large as will fit. @param {number[][]} circuits @param {number} width @param {number} height */
function layOutRings(circuits, width, height) {
  for (let spacing = 78; ; spacing *= 0.94) {
    /** @type {Map<number, number[]>} */
    const spots = new Map();
    const centres = [];
    let [x, y, tallest, widest] = [0, 0, 0, 0];
    for (const circuit of circuits) {
      const reach = spacing / 2 / Math.sin(Math.PI / Math.max(circuit.length, 2.4));
      const side = 2 * reach + spacing * 0.75;
      if (x > 0 && x + side > width) [x, y, tallest] = [0, y + tallest, 0];
      const centre = [x + side / 2, y + side / 2];
      for (const [rank, cell] of circuit.entries()) {
        const angle = (2 * Math.PI * rank) / circuit.length;
        spots.set(cell, [centre[0] + reach * Math.sin(angle), centre[1] - reach * Math.cos(angle)]);
      }
      centres.push(centre);
      [x, tallest, widest] = [x + side, Math.max(tallest, side), Math.max(widest, x + side)];
    }
    if ((widest > width || y + tallest > height) && spacing > 4) continue;
    for (const point of [...spots.values(), ...centres]) {
      point[0] += (width - widest) / 2;
      point[1] += (height - y - tallest) / 2;
    }
    return { spots, centres, radius: Math.min(19, spacing * 0.33) };
  }
}

/** One cell in the middle, and where its arcs lead all round it.
 * @param {Grid} grid @param {number} hub @param {number} width @param {number} height */
function layOutStar(grid, hub, width, height) {
  const targets = successors(grid, hub).slice(0, 20);
  const reach = Math.min(width, height) / 2 - 24;
  const spots = new Map([[hub, [width / 2, height / 2]]]);
  for (const [rank, cell] of targets.entries()) {
    const angle = (2 * Math.PI * rank) / targets.length;
    spots.set(cell, [width / 2 + reach * Math.sin(angle), height / 2 - reach * Math.cos(angle)]);
  }
  return { spots, centres: [], radius: 19 };
}

/** @param {() => Model} start @returns {Panel<Model>} */
function graphPanel(start) {
  /** @type {{spots: Map<number, number[]>, centres: number[][], radius: number}} */
  let layout = { spots: new Map(), centres: [], radius: 0 };
  let hub = NONE;
  let isOverDiagram = false;
  return {
    title: "robot.panel.graph",
    start,
    overlay,
    fold(model, { name, cell, circuit }) {
      if (name === "open_circuit") Object.assign(model, { done: circuit, marked: 1, latest: cell });
      if (name === "mark") Object.assign(model, { marked: model.marked + 1, latest: cell });
      if (name === "close_circuit")
        Object.assign(model, { done: model.done + 1, marked: 0, latest: NONE });
    },
    cellAt(x, y) {
      const found = [...layout.spots].find(
        ([, spot]) => Math.hypot(spot[0] - x, spot[1] - y) <= layout.radius + 3,
      );
      isOverDiagram = Boolean(found);
      return found?.[0] ?? NONE;
    },
    draw(pen, width, height, scene) {
      const { puzzle, model, focus } = scene;
      const count = vertexCount(puzzle);
      const isStar = count > MOST_NODES;
      caption(
        pen,
        t(isStar ? "robot.panel.graph_dense" : "robot.panel.graph_key", { count }),
        [0, height - 8],
        width,
      );
      if (!count) return;
      // The star must not rearrange itself under the pointer.
      if (!isOverDiagram) hub = hubOf(scene);
      layout = isStar
        ? layOutStar(puzzle, hub, width, height - 22)
        : layOutRings(puzzle.circuits, width, height - 22);
      const { spots, centres, radius } = layout;
      const join = (
        /** @type {{from: number, to: number}} */ { from, to },
        /** @type {{colour: string, width: number, dash?: number[]}} */ look,
      ) => {
        const [start, end] = [spots.get(from), spots.get(to)];
        if (start && end)
          arrow(pen, start, end, { ...look, bend: radius * 0.35, trim: radius + 1.5 });
      };
      const dashed = isStar ? [...spots.keys()].map((to) => ({ from: hub, to })) : otherArcs(scene);
      for (const arc of dashed)
        join(arc, { colour: focus === NONE ? ink.faint : ink.text, width: 1.2, dash: [3, 5] });
      /** @type {Map<number, number>} */
      const circuitOf = new Map();
      for (const arc of coverArcs(puzzle, model)) {
        if (spots.has(arc.from) || spots.has(arc.to))
          circuitOf.set(arc.from, arc.number).set(arc.to, arc.number);
        join(arc, { colour: swatch(arc.number).line, width: 2 });
      }
      if (model.marked) circuitOf.set(model.latest, model.done);
      for (const [number, centre] of centres.slice(0, model.done).entries()) {
        if (puzzle.circuits[number].length > 2)
          write(pen, `C${number + 1}`, centre, {
            colour: swatch(number).line,
            weight: 700,
            size: Math.min(14, radius),
          });
      }
      for (const [cell, spot] of spots) {
        const number = circuitOf.get(cell);
        const isLit = cell === focus || cell === model.latest;
        const stroke = isLit ? ink.text : number === undefined ? ink.faint : swatch(number).line;
        disc(pen, spot, radius, {
          fill: number === undefined ? ink.paper : swatch(number).tint.css,
          stroke,
          width: isLit ? 3 : 1.5,
        });
        if (radius >= 8)
          write(pen, placeOf(puzzle, cell).join(), spot, {
            size: 12,
            weight: 600,
            most: radius * 1.75,
          });
      }
    },
  };
}

/** The whole cover, over any algorithm. */
export const graphLayer = () => graphPanel(() => ({ done: Infinity, marked: 0, latest: NONE }));

/** `circuits`: the cover as its search marks it. */
export const coverPanel = () => graphPanel(() => ({ done: 0, marked: 0, latest: NONE }));
