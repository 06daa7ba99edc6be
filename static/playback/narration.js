import { hasString, t } from "../lib/strings.js";

/** @import { Shown, TraceEvent } from "./types.js" */

/** An event's fields as a sentence writes them. @param {Shown} app @param {TraceEvent} event */
export const wordedFields = ({ game, puzzle }, { key, name, ...fields }) =>
  Object.fromEntries(
    Object.entries(fields).map(([field, value]) => [
      field,
      game.formatField(field, value, puzzle, name),
    ]),
  );

/** An event in a sentence, or as it came if its algorithm gives none.
 * @param {Shown} app @param {TraceEvent} event */
export function narrate(app, event) {
  const values = wordedFields(app, event);
  if (hasString(event.key)) return t(event.key, values);
  return [event.name, ...Object.entries(values).map((pair) => pair.join(" "))].join(" · ");
}
