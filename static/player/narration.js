import { hasString, t } from "../shell/strings.js";

/** @import { App } from "../shell/app.js" */
/** @import { TraceEvent } from "../games/types.js" */

/** An event in a sentence, or as it came if its algorithm gives none.
 * @param {App} app @param {TraceEvent} event */
export function narrate({ game, puzzle }, { key, name, ...fields }) {
  const values = Object.entries(fields).map(([field, value]) => [
    field,
    game.formatField(field, value, puzzle),
  ]);
  if (hasString(key)) return t(key, Object.fromEntries(values));
  return [name, ...values.map(([field, value]) => `${field} ${value}`)].join(" · ");
}

/** A cell as (row,column). @param {number} cell @param {{columns: number}} puzzle */
export const cellName = (cell, { columns }) => `(${Math.floor(cell / columns)},${cell % columns})`;
