// Graf's state, rebuilt from one chapter's events, and the circuits that it works on.

import { NONE } from "../rules.js";

/** @import { TraceEvent } from "../../types.js" */
/** @import { Grid } from "../rules.js" */

/** @typedef {{node: number, j: number, circuit: number}} Stop */
/** @typedef {{cells: number[], jmin: number, jmax: number, length: number, level: number}} Circuit */
/** @typedef {{letter: string, j: number, circuit: number, isNew: boolean}} Letter `j` is where it leaves the robot. */

/**
 * @typedef {object} Model
 * @property {Stop[]} stops The solution so far.
 * @property {number[]} tref By cell: the node that the robot leaves to last arrive there.
 * @property {number} jdroite
 * @property {number} listed How many circuits have been named.
 * @property {boolean} showsGaps
 * @property {number} current The circuit being inserted.
 * @property {number} after The node after which the next stop goes.
 * @property {number} at The cell at that place.
 * @property {number} cut The cell at which the current circuit goes in.
 * @property {boolean} flag
 * @property {TraceEvent | null} total
 */

const START = 0;

/** @returns {Model} */
export const startModel = () => ({
  stops: [],
  tref: [],
  jdroite: NONE,
  listed: 0,
  showsGaps: false,
  current: NONE,
  after: NONE,
  at: NONE,
  flag: false,
  cut: NONE,
  total: null,
});

/** @param {Model} model @param {TraceEvent} event */
export function foldModel(model, event) {
  const { name, node, j, circuit } = event;
  if (name === "tape_stop") model.stops.push({ node, j, circuit });
  else if (name === "tref") model.tref[j] = node;
  else if (name === "jdroite")
    Object.assign(model, { jdroite: j, listed: Infinity, showsGaps: true });
  else if (name === "list_circuit") model.listed = circuit + 1;
  else if (name === "components") model.showsGaps = true;
  else if (name === "take_circuit") model.current = circuit;
  else if (name === "reached")
    Object.assign(model, { after: node, at: event.jmin, cut: event.jmin });
  else if (name === "flag")
    Object.assign(model, { after: node, at: event.jdroite, cut: event.jdroite, flag: true });
  else if (name.startsWith("splice")) {
    model.stops.splice(model.stops.findLastIndex((stop) => stop.node === model.after) + 1, 0, {
      node,
      j,
      circuit,
    });
    for (let cell = j; cell !== model.at; cell += Math.sign(model.at - j))
      model.tref[cell] = model.after;
    [model.after, model.at] = [node, j];
  } else if (name === "walk_back") {
    for (let cell = event.jdroite; cell < model.at; cell++) model.tref[cell] = model.after;
    [model.at, model.flag] = [event.jdroite, false];
  } else if (name === "extend") model.jdroite = j;
  else if (name === "graf_total") model.total = event;
}

/** Each on the lowest level where its interval is clear; and the runs of gaps. @param {Grid} grid */
export function describeRow(grid) {
  /** @type {number[]} */
  const levelEnds = [];
  /** @type {number[][]} */
  const gaps = [];
  let reach = 0;
  /** @type {Circuit[]} */
  const circuits = grid.circuits.map((cells) => {
    const [jmin, jmax] = [cells[0], cells.reduce((most, cell) => Math.max(most, cell))];
    const length = cells.reduce(
      (sum, cell, rank) => sum + Math.abs(cell - cells[(rank + 1) % cells.length]),
      0,
    );
    const free = levelEnds.findIndex((end) => end < jmin);
    const level = free === NONE ? levelEnds.length : free;
    levelEnds[level] = jmax;
    if (jmin > reach) gaps.push([reach, jmin]);
    reach = Math.max(reach, jmax);
    return { cells, jmin, jmax, length, level };
  });
  return { circuits, gaps, levels: levelEnds.length };
}

/**
 * The solution as letters, and where in them each `Tref` and the insertion point fall.
 * While a circuit is half in, the old letters go on from where it was cut, as on the course's tape.
 * @param {Model} model
 */
export function spellTape({ stops, tref, current, after, at, cut, total }) {
  /** @type {Letter[]} */
  const letters = [];
  /** @type {number[]} */
  const places = [];
  let [j, node, caret] = [0, START, NONE];
  const settled = new Set();
  const arrive = () => {
    // Left of a cut, a circuit now stands between the node and the arrival, which is the last one.
    if (tref[j] === node) settled.add(j);
    if (tref[j] === node || (j in tref && !settled.has(j))) places[j] = letters.length;
    if (node === after && j === at && caret === NONE) caret = letters.length;
  };
  const walk = (
    /** @type {number} */ to,
    /** @type {number} */ circuit,
    /** @type {boolean} */ isNew,
  ) => {
    while (j !== to) {
      letters.push({ letter: j < to ? "R" : "L", j: j + Math.sign(to - j), circuit, isNew });
      j += Math.sign(to - j);
      arrive();
    }
  };
  arrive();
  let previous = NONE;
  for (const stop of [...stops, { node: NONE, j: 0, circuit: 0 }]) {
    const isNew = stop.circuit === current && stop.node !== NONE;
    if (previous === current && previous !== NONE && !isNew) {
      if (at === cut) walk(cut, current, true);
      else j = cut;
    }
    if (stop.node === NONE && (total || !stops.length)) break;
    // Up to the cut, the way to a new circuit is still the old letters.
    if (isNew && previous !== current && previous !== NONE) walk(cut, previous, false);
    walk(
      stop.j,
      stop.circuit > previous && previous !== NONE && !isNew ? previous : stop.circuit,
      isNew,
    );
    if (stop.node === NONE) break;
    letters.push({ letter: "S", j, circuit: stop.circuit, isNew });
    [node, previous] = [stop.node, stop.circuit];
    if (node === after && j === at) caret = letters.length;
  }
  return { letters, places, caret };
}
