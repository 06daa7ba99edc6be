// The best score for a puzzle, and how another compares with it.

import { backend, outcomeOf } from "../../backend/backend.js";
import { Emitter } from "../../lib/emitter.js";
import { number, t } from "../../lib/strings.js";

/** @import { Described, Progress, PuzzleSpec, Run } from "../../backend/types.js" */
/** @import { Problem } from "../../lib/problems.js" */
/** @import { Best, Mode, Rules } from "../common/types.js" */
/** @typedef {{cost: number | null, lower_bound: number | null}} Target A competition's, as the room has it. */

/** @param {Best} best */
export const isProven = (best) => best.cost === best.lower_bound;

/** Tells "change" whenever any of its fields does. */
export class BestScore extends Emitter {
  /** @type {Best | null} */
  value = null;
  /** Whether `value` is the end of a search, rather than its best so far. */
  isSettled = false;
  /** @type {Problem | null} Why the last search failed. */
  problem = null;
  /** @type {Progress} Of the search under way. */
  progress = {};
  isProving = false;
  /** @type {Run | null} */
  #run = null;

  /** @param {{game: Rules, described: Described, spec: PuzzleSpec, mode: Mode | null}} visit
   * @param {Target | null} [target] In a competition, only the room may tell the best. */
  constructor({ game, described, spec, mode }, target) {
    super();
    this.request = { game: game.name, puzzle: spec };
    this.maySearch = !target && !described.unsolvable;
    this.problem = described.unsolvable ?? null;
    this.takeFrom(target ?? { cost: mode?.best ?? null, lower_bound: mode?.best ?? null });
  }

  /** @param {Target} target */
  takeFrom({ cost, lower_bound }) {
    if (cost !== null)
      this.#set({ value: { cost, lower_bound: lower_bound ?? 0 }, isSettled: true });
  }

  /** @param {Partial<BestScore>} changes */
  #set(changes) {
    Object.assign(this, changes);
    this.tell("change");
  }

  /** Starts the search, unless it is under way or over. */
  seek() {
    if (this.maySearch && !this.isSettled && !this.#run) this.#search();
  }

  /** A longer search with larger tables, where the first one offered it. */
  prove() {
    const proof = this.value?.proof;
    if (proof && !this.#run) this.#search(proof.time_limit);
  }

  /** @param {{cost?: number, lower_bound?: number | null}} found @returns {Best | null} */
  #improved(found) {
    const cost = Math.min(this.value?.cost ?? Infinity, found.cost ?? Infinity);
    const lower_bound = Math.max(this.value?.lower_bound ?? 0, found.lower_bound ?? 0);
    return cost === Infinity ? null : { ...this.value, cost, lower_bound };
  }

  /** @param {number} [time_limit] Only for a proof. */
  async #search(time_limit) {
    const run = backend.run({ ...this.request, time_limit }, (progress) => {
      const value = this.#improved(progress);
      if (value?.proof && progress.preparing === 1)
        value.proof = { ...value.proof, is_built: true };
      this.#set({ value, progress });
    });
    this.#run = run;
    [this.isProving, this.problem] = [Boolean(time_limit), null];
    if (time_limit) this.tell("change");
    /** @type {Partial<BestScore>} */
    const ending = await outcomeOf(run).then(
      (result) => {
        const found = /** @type {Best} */ (this.#improved(result));
        const proof = time_limit ? undefined : result.proof;
        const where = result.isFromBrowser && { isFromBrowser: true };
        return { value: { ...found, proof, time_limit, ...where }, isSettled: true };
      },
      (problem) => ({ problem }),
    );
    if (run !== this.#run) return;
    this.#run = null;
    this.#set({ ...ending, progress: {}, isProving: false });
  }

  stop() {
    this.#run?.cancel();
    this.#run = null;
    this.#set({ progress: {}, isProving: false });
  }

  close() {
    this.#run?.cancel();
    this.#run = null;
  }
}

/** One number when proven, else the range. @param {Best} best */
export const bestText = (best) =>
  isProven(best) ? number(best.cost) : `${number(best.lower_bound)}–${number(best.cost)}`;

/** @typedef {{game: Rules, described: Described, mode: Mode | null}} Played */

/** Which variant of the rules "optimal" is said of, in a game that has several. @param {Played} played */
export function ruleText({ game, described, mode }) {
  // A level's player has met no other variant.
  return described.rule && !mode?.best ? t(`${game.name}.in_force.${described.rule}`) : "";
}

/** @param {Played} played @param {number} cost Of a whole solution. @param {Best} best */
export const standing = (played, cost, best) =>
  `${against(played.game.name, cost, best)} ${ruleText(played)}`.trim();

/** @param {string} game @param {number} cost @param {Best} best */
function against(game, cost, best) {
  if (cost === best.lower_bound) return t("best.optimal");
  const extra = t(`${game}.cost`, { count: Math.abs(cost - best.cost) });
  if (isProven(best)) return t("best.above_optimum", { extra, best: best.cost });
  const key = cost > best.cost ? "above_best" : cost < best.cost ? "below_best" : "equal_best";
  return t(`best.${key}`, { extra, best: best.cost, bound: best.lower_bound });
}
