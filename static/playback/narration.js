import { decimal, hasString, t } from "../lib/strings.js";

/** @import { Variant } from "../model/common/algorithm-names.js" */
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

/** A line's string ends with the events that light it: "keep it @better".
 * @param {string} game @param {Variant} variant */
export function pseudocodeOf(game, { base, weight = 1 }) {
  const plain = t(`${game}.algorithm.${base}.pseudocode`);
  const weighted = weight === 1 ? plain : plain.replace("g + h", `g + ${decimal(weight)}·h`);
  return (weighted ? weighted.split("\n") : []).map((line) => {
    const [text, ...events] = line.split(" @");
    return { text: text.trim(), depth: (text.length - text.trimStart().length) / 2, events };
  });
}
