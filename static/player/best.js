// The best score for a puzzle, and how another compares with it.

import { number, t } from "../shell/strings.js";
import { preparingText, Run } from "./run.js";

/** @import { App } from "../shell/app.js" */
/** @import { Described } from "../games/types.js" */
/** @import { ProofCost } from "./run.js" */
/** @typedef {{cost: number, lower_bound: number, proof?: ProofCost, time_limit?: number}} Best The optimum lies between the two. */

/** @type {WeakMap<Described, Best>} */
const known = new WeakMap();

/** @param {Described} described @param {Best} best */
export const keepBest = (described, best) => known.set(described, best);

/** The time limit of the longer search that found the best, if one did. @param {Described} described */
export const bestTimeLimit = (described) => known.get(described)?.time_limit;

/**
 * @param {App} app
 * @param {(best: Best) => void} onBest Called with each better answer.
 * @param {(problem: unknown) => void} onProblem
 * @param {(text: string) => void} onPreparing What the search is waiting for; "" once it is not.
 * @returns {() => void} stops the search
 */
export function findBest(
  { game, described, spec, room, mode },
  onBest,
  onProblem = () => {},
  onPreparing = () => {},
) {
  const set = room?.inPlay;
  if (set) {
    const { cost, lower_bound } = set;
    if (cost !== null) queueMicrotask(() => onBest({ cost, lower_bound: lower_bound ?? 0 }));
    return () => {};
  }
  const found = mode?.best ? { cost: mode.best, lower_bound: mode.best } : known.get(described);
  if (found || described.unsolvable) {
    queueMicrotask(() => (found ? onBest(found) : onProblem(described.unsolvable)));
    return () => {};
  }
  const run = new Run({ game: game.name, puzzle: spec }, (progress) => {
    const { cost, lower_bound = 0 } = progress;
    onPreparing(preparingText(progress));
    if (cost !== undefined) onBest({ cost, lower_bound });
  });
  run
    .finish()
    .finally(() => onPreparing(""))
    .then(({ cost, lower_bound, proof }) => {
      const best = { cost, lower_bound: lower_bound ?? 0, proof };
      keepBest(described, best);
      onBest(best);
    }, onProblem);
  return () => run.cancel();
}

/** @param {Best} best */
export const isProven = (best) => best.cost === best.lower_bound;

/** One number when proven, else the range. @param {Best} best */
export const bestText = (best) =>
  isProven(best) ? number(best.cost) : `${number(best.lower_bound)}–${number(best.cost)}`;

/** Which variant of the rules "optimal" is said of, in a game that has several. @param {App} app */
export function ruleText({ game, described, mode }) {
  // A level's player has met no other variant.
  return described.rule && !mode?.best ? t(`${game.name}.in_force.${described.rule}`) : "";
}

/** @param {App} app @param {number} cost Of a whole solution. @param {Best} best */
export const standing = (app, cost, best) =>
  `${against(app.game.name, cost, best)} ${ruleText(app)}`.trim();

/** @param {string} game @param {number} cost @param {Best} best */
function against(game, cost, best) {
  if (cost === best.lower_bound) return t("best.optimal");
  const extra = t(`${game}.cost`, { count: Math.abs(cost - best.cost) });
  if (isProven(best)) return t("best.above_optimum", { extra, best: best.cost });
  const key = cost > best.cost ? "above_best" : cost < best.cost ? "below_best" : "equal_best";
  return t(`best.${key}`, { extra, best: best.cost, bound: best.lower_bound });
}
