// As many colours as needed, the first dozen far apart. A number always goes with them.

import { ink } from "../lib/theme.js";

/** @typedef {{rgb: number[], css: string}} Paint */
/** @typedef {{solid: Paint, tint: Paint, line: string}} Swatch ON_SOLID reads on `solid`. */

export const ON_SOLID = "#14161c";
export const GREY = -1; // The one index without a hue.

// In OKLCH.
const HUES = [25, 252, 92, 152, 305, 58, 200, 350, 122, 278, 176, 72];
const LIGHTNESSES = [0.7, 0.7, 0.85, 0.74, 0.7, 0.77, 0.8, 0.78, 0.84, 0.77, 0.66, 0.64];
const GOLDEN_ANGLE = 137.508;
const DISTINCT = 1440;

/** @type {Map<number, Swatch>} */
const swatches = new Map();

/** @param {number} lightness @param {number} chroma @param {number} hue @returns {Paint} */
function oklch(lightness, chroma, hue) {
  const [a, b] = [
    chroma * Math.cos((hue * Math.PI) / 180),
    chroma * Math.sin((hue * Math.PI) / 180),
  ];
  const long = (lightness + 0.3963 * a + 0.2158 * b) ** 3;
  const medium = (lightness - 0.1056 * a - 0.0639 * b) ** 3;
  const short = (lightness - 0.0895 * a - 1.2915 * b) ** 3;
  const rgb = [
    4.0767 * long - 3.3077 * medium + 0.231 * short,
    -1.2684 * long + 2.6098 * medium - 0.3413 * short,
    -0.0042 * long - 0.7034 * medium + 1.7076 * short,
  ].map((light) => Math.round(255 * Math.min(1, Math.max(0, light)) ** (1 / 2.2)));
  return { rgb, css: `rgb(${rgb.join(" ")})` };
}

/** @param {number} index @returns {Swatch} */
export function swatch(index) {
  const rank = index % DISTINCT;
  const key = 3 * rank + (ink.isPrinted ? 2 : Number(ink.isDark));
  let found = swatches.get(key);
  if (!found) {
    const hue = HUES[rank] ?? rank * GOLDEN_ANGLE;
    const lightness = rank === GREY ? 0.78 : (LIGHTNESSES[rank] ?? 0.68 + (rank % 3) * 0.07);
    const paint = (/** @type {number} */ light, /** @type {number} */ chroma) =>
      oklch(light, rank === GREY ? 0 : chroma, hue);
    found = {
      solid: paint(lightness, 0.16),
      tint: ink.isDark
        ? paint(lightness * 0.3 + 0.26, 0.085)
        : paint(lightness * 0.35 + 0.62, 0.075),
      line: paint(ink.isDark ? lightness * 0.4 + 0.5 : lightness * 0.5 + 0.2, 0.16).css,
    };
    if (ink.isPrinted)
      found = { solid: paint(0.91, 0.06), tint: paint(0.965, 0.02), line: paint(0.4, 0.12).css };
    swatches.set(key, found);
  }
  return found;
}
