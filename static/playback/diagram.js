// The picture of an algorithm's data structure, on a canvas that scales it to its room.

import { Surface } from "../board/surface.js";
import { leastTextSize } from "../lib/presenter.js";
import { pickAt } from "./choices.js";

/** @import { Stage } from "./stage.js" */

const NEEDED = { width: 380, height: 350 };
const PADDING = 4; // for what is lit at an edge
const USUAL_TEXT = 12;

/** @param {number} width @param {number} height */
function magnification(width, height) {
  const room = Math.min(width / NEEDED.width, height / NEEDED.height);
  const wanted = 1.25 * Math.max(1, Math.min(innerWidth / 1440, innerHeight / 800));
  return leastTextSize() / USUAL_TEXT || Math.max(0.85, Math.min(wanted, room));
}

/** @param {Stage} stage */
export function diagram(stage) {
  let scale = 1;
  const panel = () => stage.layer ?? stage.panel;
  const boundsOf = (/** @type {number} */ value) => panel().boundsOf?.(value);
  const asker = () => (stage.asker?.question?.on === "diagram" ? stage.asker : null);
  const surface = new Surface((pen, width, height) => {
    scale = magnification(width, height);
    pen.scale(scale, scale);
    pen.translate(PADDING, PADDING);
    const [across, down] = [width, height].map((side) => side / scale - 2 * PADDING);
    return stage.drawPanel(pen, across, down);
  });
  const { canvas } = surface;
  /** @param {MouseEvent} event @returns {[number, number]} */
  const pointOf = ({ offsetX, offsetY }) => [offsetX / scale - PADDING, offsetY / scale - PADDING];
  const cellAt = (/** @type {MouseEvent} */ event) => panel().cellAt?.(...pointOf(event)) ?? -1;
  canvas.addEventListener("pointermove", (event) => stage.hover(cellAt(event)));
  /** @param {MouseEvent} event */
  const point = (event) => {
    if (!panel().pointAt) return;
    panel().pointAt?.(event.type === "pointerleave" ? null : pointOf(event));
    surface.redraw();
  };
  // A finger leaves before it clicks, so what it taps stays shown.
  for (const type of /** @type {const} */ (["pointermove", "pointerleave", "click"]))
    canvas.addEventListener(type, point);
  canvas.addEventListener("pointerleave", () => stage.hover(-1));
  canvas.addEventListener("click", (event) => {
    const asking = asker();
    if (asking) pickAt(asking, boundsOf, pointOf(event));
    else stage.select(cellAt(event));
  });
  canvas.setAttribute("aria-hidden", "true"); // The narration tells the same.
  return surface;
}
