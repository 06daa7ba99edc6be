/** One that writes SVG has no `canvas`, and only the methods of svg-pen.js.
 * @typedef {CanvasRenderingContext2D} Pen */
/** @typedef {{width: number, height: number, paintOn: (pen: Pen) => unknown}} Drawing */

export {};
