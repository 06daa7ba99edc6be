// The heuristic of the search on show, plotted against the true distances to the puzzle's goal.

import { backend, CATALOGUE } from "../../backend/backend.js";
import { caption } from "../../board/draw.js";
import { decimal, explain, t } from "../../lib/strings.js";
import { isWithheld } from "../../lib/terms.js";
import { drawEstimatePlot, means } from "../../playback/estimate-plot.js";
import { inRows } from "./goals.js";
import { totalOf } from "./search-nodes.js";

/** @import { Distances } from "../../backend/types.js" */
/** @import { Panel } from "../../playback/types.js" */
/** @import { Board } from "./rules.js" */
/** @typedef {{key: string, found?: Distances, problem?: unknown}} Request */

const RETRY_MS = 5000;

/** @type {Request | null} The latest, which every board with the same goal shares. */
let request = null;

/** @param {string} game @param {Board} board */
function distancesFor(game, board) {
  const key = JSON.stringify([game, board.columns, board.numbers]);
  if (request?.key === key) return request;
  /** @type {Request} */
  const asked = { key };
  request = asked;
  /** @param {Partial<Request>} changes */
  const update = (changes) => {
    Object.assign(asked, changes);
    dispatchEvent(new Event("repaint"));
  };
  const numbers = board.tiles.map((home) => board.numbers[home]);
  const data = { board: inRows(numbers, board.columns), goal: board.goal };
  backend.distances(game, { data }).then(
    (found) => update({ found }),
    (problem) => {
      update({ problem });
      setTimeout(() => update({ key: "" }), RETRY_MS);
    },
  );
  return asked;
}

/** The chosen heuristic's points, and the mean of each. @param {Distances} found
 * @param {string} heuristic @param {number} weight */
export function plotOf({ points }, heuristic, weight) {
  const pointsOf = (/** @type {string} */ name, by = 1) =>
    points[name].map(([distance, h, count]) => {
      const estimate = totalOf({ g: 0, h }, { weight: by });
      return { distance, estimate, count };
    });
  const curves = Object.keys(points).map((name) => ({
    title: t(`heuristic.${name}`),
    points: means(pointsOf(name)),
    isChosen: name === heuristic && weight === 1,
  }));
  return { points: pointsOf(heuristic, weight), curves };
}

/** @param {string} game @param {Record<string, string>} fixed The heuristic of each
 *   algorithm that offers no choice. With none, the strongest is shown. @returns {Panel<null>} */
export const distancesLayer = (game, fixed) => ({
  title: `${game}.layer`,
  start: () => null,
  fold() {},
  draw(pen, width, height, { puzzle, variant }) {
    const { found, problem } = distancesFor(game, puzzle);
    if (!found)
      return caption(
        pen,
        problem ? explain(problem) : t("tiles.distances.waiting"),
        [0, 10],
        width,
      );
    const { weight = 1 } = variant;
    const names = CATALOGUE[game].heuristics ?? [];
    const wanted = variant.heuristic ?? fixed[variant.base] ?? "";
    const heuristic = names.includes(wanted) ? wanted : names[names.length - 1];
    const { points, curves } = plotOf(found, heuristic, weight);
    const hasMeans = !isWithheld("dominant");
    const keys = [
      found.is_whole ? "whole" : "near",
      !found.is_whole && "unknown",
      hasMeans && "means",
    ];
    const notes = keys.filter(Boolean).map((key) => t(`tiles.distances.${key}`, { ...found }));
    const plotHeight = height - 16 * notes.length - 4;
    const name = `${weight === 1 ? "" : `${decimal(weight)} × `}h · ${t(`heuristic.${heuristic}`)}`;
    drawEstimatePlot(pen, [0, 0, width, plotHeight], points, hasMeans ? curves : [], name);
    for (const [rank, note] of notes.entries())
      caption(pen, note, [0, plotHeight + 12 + 16 * rank], width);
  },
});
