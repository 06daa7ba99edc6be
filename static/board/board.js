// A grid on a canvas, with zoom, pan and gestures. It holds no rules.

import { button, el } from "../lib/dom.js";
import { arrowTowards } from "../lib/grid.js";
import { t } from "../lib/strings.js";
import { Camera } from "./camera.js";
import { drawRulers, rulerMargin } from "./rulers.js";
import { Surface } from "./surface.js";

/** @import { Puzzle } from "../model/common/types.js" */
/** @import { Drawing, Pen } from "./types.js" */
/**
 * @typedef {object} Gestures
 * @property {(cell: number, x: number, y: number) => void} [pick] With the place in it, 0 to 1.
 * @property {(key: string, cell: number) => void} [swipe] As the arrow key of its direction.
 * @property {(cell: number) => void} [hover]
 */

const TAP_SLACK = 10;
const CROP_MARGIN = 22; // for the rulers, and for badges
const ZOOM_STEP = 1.8;

export class Board {
  /** @type {Map<number, {x: number, y: number}>} */
  #pointers = new Map();
  #press = { x: 0, y: 0, isDrag: false };
  #followed = -1;

  /** @param {Puzzle} puzzle @param {(pen: Pen, camera: Camera) => unknown} paint @param {Gestures} gestures */
  constructor(puzzle, paint, gestures = {}) {
    const camera = new Camera(puzzle.rows, puzzle.columns);
    const zoomButton = (/** @type {string} */ icon, /** @type {number} */ factor) =>
      button(t(`board.${icon}`), () => this.#zoom(factor), { icon, look: "bare" });
    const zoomer = el(
      "div",
      { class: "zoomer", hidden: true },
      zoomButton("plus", ZOOM_STEP),
      zoomButton("minus", 1 / ZOOM_STEP),
      zoomButton("fit", 0),
    );
    const surface = new Surface((pen, width, height) => {
      camera.margin = rulerMargin();
      camera.frame(width, height);
      if (zoomer.hidden === camera.canZoom) zoomer.hidden = !camera.canZoom;
      canvas.style.touchAction = gestures.swipe || camera.isZoomed ? "none" : "pan-y";
      const isMoving = paint(pen, camera);
      drawRulers(pen, camera);
      return isMoving;
    });
    this.gestures = gestures;
    this.camera = camera;
    this.surface = surface;
    this.element = surface.element;
    this.element.classList.add("board");
    this.element.style.setProperty("--shape", String(puzzle.columns / puzzle.rows));
    this.element.append(zoomer);

    /** @type {HTMLCanvasElement} */
    const canvas = surface.canvas;
    canvas.setAttribute("role", "img");
    canvas.setAttribute(
      "aria-label",
      t("board.label", { rows: puzzle.rows, columns: puzzle.columns }),
    );
    canvas.classList.toggle("pickable", !gestures.hover);
    canvas.addEventListener("pointerdown", (event) => this.#down(event));
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    canvas.addEventListener("pointerup", (event) => this.#up(event));
    canvas.addEventListener("pointercancel", (event) => this.#pointers.delete(event.pointerId));
    canvas.addEventListener("pointerleave", () => gestures.hover?.(-1));
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
  }

  /** For a picture of the board alone: the surface without its empty sides. @returns {Drawing} */
  get cropped() {
    const { camera, surface } = this;
    const [left, top] = [camera.left, camera.top].map((edge) => Math.max(0, edge - CROP_MARGIN));
    const right = Math.min(surface.width, camera.left + camera.columns * camera.size + CROP_MARGIN);
    const bottom = Math.min(surface.height, camera.top + camera.rows * camera.size + CROP_MARGIN);
    return {
      width: right - left,
      height: bottom - top,
      paintOn(pen) {
        pen.save();
        pen.translate(-left, -top);
        surface.paintOn(pen);
        pen.restore();
      },
    };
  }

  /** Keep a moving cell in sight, yet let the user pan away while it rests. @param {number} [cell] */
  follow(cell = -1) {
    if (cell >= 0 && cell !== this.#followed && this.camera.isZoomed) this.camera.reveal(cell);
    this.#followed = cell;
  }

  /** @param {number} factor @param {number} [x] @param {number} [y] */
  #zoom(factor, x, y) {
    this.camera.zoom(factor, x, y);
    if (x === undefined && this.#followed >= 0) this.camera.reveal(this.#followed);
    this.surface.redraw();
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    if (!this.camera.canZoom) return;
    event.preventDefault();
    this.#zoom(
      ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / 200)),
      event.offsetX,
      event.offsetY,
    );
  }

  /** @param {PointerEvent} event */
  #down({ pointerId, offsetX: x, offsetY: y, button }) {
    if (button !== 0) return;
    this.surface.canvas.setPointerCapture(pointerId);
    this.#pointers.set(pointerId, { x, y });
    this.#press = { x, y, isDrag: this.#pointers.size > 1 };
  }

  /** @param {PointerEvent} event */
  #move({ pointerId, offsetX: x, offsetY: y }) {
    const last = this.#pointers.get(pointerId);
    if (!last) return this.gestures.hover?.(this.camera.cellAt(x, y));
    this.#pointers.set(pointerId, { x, y });
    const other = [...this.#pointers].find(([id]) => id !== pointerId)?.[1];
    if (other) {
      const spread =
        Math.hypot(x - other.x, y - other.y) /
        (Math.hypot(last.x - other.x, last.y - other.y) || 1);
      this.#zoom(spread, other.x, other.y);
    } else if (this.camera.isZoomed) {
      this.#press.isDrag ||= Math.hypot(x - this.#press.x, y - this.#press.y) > TAP_SLACK;
      if (this.#press.isDrag) this.camera.pan(x - last.x, y - last.y);
      this.surface.redraw();
    }
  }

  /** @param {PointerEvent} event */
  #up({ pointerId, offsetX, offsetY }) {
    if (!this.#pointers.delete(pointerId) || this.#press.isDrag) return;
    const { x, y } = this.#press;
    const { left, top, size } = this.camera;
    const [across, down, cell] = [offsetX - x, offsetY - y, this.camera.cellAt(x, y)];
    if (Math.hypot(across, down) > 2 * TAP_SLACK) {
      this.gestures.swipe?.(arrowTowards(across, down), cell);
    } else if (cell >= 0) {
      this.gestures.pick?.(cell, ((x - left) / size) % 1, ((y - top) / size) % 1);
    }
  }
}
