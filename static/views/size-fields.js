import { el, field, row } from "../shell/dom.js";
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
