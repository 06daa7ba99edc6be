// What the games' editors share.

import { el, field, row } from "../shell/dom.js";
import { arrowTowards } from "../shell/keys.js";
import { t } from "../shell/strings.js";

/**
 * An editor's fields for rows and columns.
 * @param {number} rows @param {number} columns @param {number[]} range The least and most of each.
 * @param {(rows: number, columns: number) => void} resize
 */
export function sizeFields(rows, columns, [min, max], resize) {
  const inputs = Object.entries({ rows, columns }).map(([name, value]) =>
    el("input", { type: "number", name, value, min, max, required: true }),
  );
  for (const input of inputs) {
    input.addEventListener("change", () => {
      if (inputs.every((each) => each.reportValidity()))
        resize(inputs[0].valueAsNumber, inputs[1].valueAsNumber);
    });
  }
  return row(...inputs.map((input) => field(t(`setting.${input.name}`), input)));
}

/** In place. @param {number[]} items */
export function shuffle(items) {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(Math.random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}

/** The side of a cell that a point in it is nearest to, as an arrow key.
 * @param {number} x @param {number} y Both from 0 to 1. */
export const sideKey = (x, y) => arrowTowards(x - 0.5, y - 0.5);
