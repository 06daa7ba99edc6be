// The question about a whole board: whether it has a solution.

import { t } from "../../lib/strings.js";
import { inRows } from "../tiles/goals.js";

/** @import { Game } from "../common/types.js" */

/** The blank stays at home, so that only the exchanges need counting. @type {Game["quiz"]} */
export const quiz = {
  ask: ({ unsolvable }) => ({
    text: t("sliding.question.solvable.text"),
    choices: ["yes", "no"].map((value) => ({
      value,
      label: t(`sliding.question.solvable.${value}`),
    })),
    right: unsolvable ? 1 : 0,
    reason: t(`sliding.question.solvable.${unsolvable ? "odd" : "even"}`),
  }),
  another() {
    const left = [1, 2, 3, 4, 5];
    const tiles = [...left].map(() => left.splice(Math.floor(Math.random() * left.length), 1)[0]);
    return { board: inRows([...tiles, 0], 3) };
  },
};
