// The panel of an algorithm that brings none: its latest events, and the cell that each names.

import { ringCell, write } from "../board/draw.js";
import { ink } from "../lib/theme.js";
import { narrate } from "./narration.js";

/** @import { Panel, Shown, TraceEvent } from "./types.js" */

const LINE = 24;
const KEPT = 60;

/** @param {Shown} app @returns {Panel<TraceEvent[]>} */
export const logPanel = (app) => ({
  title: "inside.log",
  start: () => [],
  fold(events, event) {
    if (events.push(event) > KEPT) events.shift();
  },
  overlay(pen, camera, { event }) {
    if (event?.cell >= 0) ringCell(pen, camera, event?.cell, ink.accent);
  },
  draw(pen, width, height, { model }) {
    const shown = model.slice(-Math.floor(height / LINE));
    for (const [rank, event] of shown.entries()) {
      const colour = rank === shown.length - 1 ? ink.text : ink.muted;
      write(pen, narrate(app, event), [0, (rank + 0.5) * LINE], {
        align: "left",
        colour,
        most: width,
      });
    }
  },
});
