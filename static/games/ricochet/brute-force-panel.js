// `brute-force`: the sequence being tried, and the work for each length against the number of states.

import { askToPlay, box, caption, highlight, line, write } from "../../board/draw.js";
import { compact, t } from "../../lib/strings.js";
import { ink } from "../../lib/theme.js";
import { robotSwatch } from "./painter.js";
import { NAMES } from "./rules.js";

/** @import { Pen } from "../../board/types.js" */
/** @import { Panel, Scene } from "../../playback/types.js" */
/** @import { Slide, Slides } from "./rules.js" */
/** @typedef {{tried: number[], states: number, length: number, choices: number, path: Slide[]}} Model */

const PATH = 62;

/** A bar for each length, as far as one whose sequences outnumber the states.
 * @param {Pen} pen @param {number} width @param {number} height @param {Scene<Model>} scene */
function drawGrowth(pen, width, height, { model: { tried, states, length, choices }, coming }) {
  const count = Math.max(length, Math.ceil(Math.log(states) / Math.log(choices)));
  const [stride, top, bottom] = [width / count, PATH + 52, height - 36];
  const y = (/** @type {number} */ value) =>
    bottom - ((bottom - top) * Math.log(Math.max(1, value))) / Math.log(choices ** count);
  caption(pen, t("ricochet.panel.growth", { choices }), [0, PATH + 8], width);
  caption(pen, t("ricochet.panel.tried"), [0, height - 7], width);
  for (let moves = 1; moves <= count; moves++) {
    const [x, most] = [(moves - 0.5) * stride, choices ** moves];
    const bar = (/** @type {number} */ value) => [
      x - stride * 0.36,
      y(value),
      stride * 0.72,
      bottom - y(value),
    ];
    box(pen, bar(most), 3, { stroke: ink.muted, width: 1 });
    highlight(pen, "sequence", bar(most));
    if (tried[moves]) box(pen, bar(tried[moves]), 3, { fill: ink.accent });
    if (!coming && Math.abs(y(most) - 9 - y(states)) > 7)
      write(pen, compact(most), [x, y(most) - 9], { size: 11, most: stride - 2 });
    write(pen, moves, [x, bottom + 11], { size: 12, weight: moves === length ? 750 : 500 });
  }
  const ends = [0, width].map((x) => [x, y(states)]);
  line(pen, ends, { stroke: ink.good, width: 2, dash: [6, 5] });
  highlight(pen, "state", [3, y(states) - 20, width * 0.62, 22]);
  const look = { size: 12, colour: ink.good, weight: 650, most: width * 0.62 };
  write(pen, t("ricochet.panel.states", { count: compact(states) }), [4, y(states) - 10], {
    ...look,
    align: "left",
  });
}

/** @returns {Panel<Model>} */
export const bruteForcePanel = () => ({
  title: "ricochet.panel.brute_force",
  start: () => ({ tried: [], states: 0, length: 0, choices: 0, path: [] }),
  fold(model, { name, length, count, choices, robot, cell, other, rank }) {
    if (name === "tried" || name === "try_rest") model.tried[length] = count;
    if (name === "states") model.states = count;
    if (name === "deepen") Object.assign(model, { length, choices });
    if (name === "try_rest") model.path = [];
    if (name !== "try_move") return;
    model.path = [...model.path.slice(0, rank - 1), { robot, from: cell, to: other }];
    model.tried[model.length] = (model.tried[model.length] ?? 0) + 1;
  },
  frame({ model, frame, coming }) {
    // A question starts from the position before its move, to which the search may have gone back.
    const trail = model.path.slice(0, coming?.rank ? coming.rank - 1 : undefined);
    const robots = trail.reduce((cells, { robot, to }) => cells.with(robot, to), frame.robots);
    return { ...frame, robots, trail };
  },
  draw(pen, width, height, scene) {
    const { length } = scene.model;
    const path =
      scene.event?.name === "try_wins"
        ? /** @type {Slides} */ (scene.replay).slides
        : scene.model.path;
    if (!length) return askToPlay(pen, width);
    caption(pen, t("ricochet.panel.sequence"), [0, 8], width);
    const side = Math.min(46, width / length);
    for (let rank = 0; rank < length; rank++) {
      const { robot, from, to } = path[rank] ?? {};
      const isPlayed = robot !== undefined;
      box(pen, [rank * side, 20, side - 4, 28], 6, {
        fill: isPlayed ? robotSwatch(robot).tint.css : ink.wash,
      });
      const arrow = (Math.abs(to - from) < scene.puzzle.columns ? "←→" : "↑↓")[Number(to > from)];
      if (isPlayed)
        write(pen, NAMES[robot] + arrow, [(rank + 0.5) * side - 2, 34], { weight: 650 });
    }
    drawGrowth(pen, width, height, scene);
  },
});
