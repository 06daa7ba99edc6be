// A program on several puzzles in turn: Test's seeds, or a competition's set.

import { Run } from "../../player/run.js";
import { CATALOGUE, loadGame } from "../../shell/address.js";
import { fetchPuzzle, specOf } from "../../shell/api.js";
import { puzzleTitle } from "../../shell/dialogs.js";
import { t } from "../../shell/strings.js";
import { attempt } from "./attempt.js";
import { exerciseIn, SEEDS } from "./exercises.js";
import { isStillStarter, lastOpened } from "./library.js";

/** @import { PuzzleSpec } from "../../games/types.js" */
/** @import { Program } from "../../player/programs.js" */
/** @import { Problem } from "../../shell/api.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { Room } from "../../shell/room-client/room.js" */
/** @import { Figures, Score } from "./exercises.js" */
/** @import { Watch } from "./python/interpreter.js" */

/** @typedef {Score & {label: string, game: string, puzzle: PuzzleSpec, program: Program, fault: Problem | null}} Row */
/**
 * @typedef {object} Series
 * @property {string} title
 * @property {string} heading Of its first column.
 * @property {number} total
 * @property {string} [exercise]
 * @property {(watch: Watch) => AsyncGenerator<Row>} rows
 */

const SECONDS_FOR_BEST = 2;
const ENDLESS_AFTER = 2; // A program that runs out of time on the first seeds is not tried on the rest.

/** @type {Map<string, Figures>} */
const known = new Map();

/** Null if the server will not say, as during a competition.
 * @param {string} game @param {PuzzleSpec} puzzle @param {string} algorithm @param {AbortSignal} signal */
async function figuresOf(game, puzzle, algorithm, signal) {
  const request = { game, puzzle, algorithm, time_limit: SECONDS_FOR_BEST };
  const key = JSON.stringify(request);
  if (!known.has(key)) {
    const run = new Run(request);
    signal.addEventListener("abort", () => run.cancel());
    await run.finish().then(
      (result) => known.set(key, result),
      () => {},
    );
  }
  return known.get(key) ?? null;
}

/** @param {App} app @param {Program} program @returns {Series} */
export function testSeries({ game, described }, program) {
  const { source } = program;
  const { opening, default_algorithm } = CATALOGUE[game.name];
  const exercise = exerciseIn(program.exercise, game.name);
  const settings = exercise?.settings[game.name] ?? described.settings ?? opening;
  const countsRepeats = exercise?.checks.includes("no_repeats");
  return {
    title: puzzleTitle(game.name, {
      settings: { ...settings, seed: `${SEEDS[0]}–${SEEDS.at(-1)}` },
    }),
    heading: t("setting.seed"),
    total: SEEDS.length,
    exercise: exercise && program.exercise,
    async *rows(watch) {
      let hasEnded = false;
      for (const seed of SEEDS) {
        const seeded = await fetchPuzzle(game.name, { settings: { ...settings, seed } });
        const puzzle = specOf(seeded);
        const [{ status, cost, work, fault, outcome }, best, rival] = await Promise.all([
          attempt(source, game, seeded, { ...watch, countsRepeats }),
          figuresOf(game.name, puzzle, default_algorithm, watch.signal),
          exercise?.rival ? figuresOf(game.name, puzzle, exercise.rival, watch.signal) : null,
        ]);
        const score = {
          isSolved: status === "solved",
          cost,
          work,
          repeats: outcome.repeats,
          best,
          rival,
        };
        yield { ...score, label: String(seed), game: game.name, puzzle, program, fault };
        hasEnded ||= status !== "limit";
        if (!hasEnded && seed === SEEDS[ENDLESS_AFTER - 1]) return;
      }
    },
  };
}

/** Each puzzle goes to the program last opened for its game: this one, wherever it fits.
 * @param {Room} room @returns {Series} */
export function contestSeries(room) {
  const jobs = (room.state?.puzzles ?? []).flatMap((set, index) => {
    const program = lastOpened(set.game, ({ isUnread }) => !isUnread);
    return program && !room.isWaiting(set) ? [{ set, program, number: index + 1 }] : [];
  });
  return {
    title: t(jobs.length ? "code.entering" : "code.nothing_to_enter"),
    heading: t("code.puzzle"),
    total: jobs.length,
    async *rows(watch) {
      for (const { set, program, number } of jobs) {
        const puzzle = specOf(set.puzzle);
        const label = `${number}. ${t(`${set.game}.title`)}`;
        const row = { label, game: set.game, puzzle, program, rival: null };
        if (room.state?.locked && (await isStillStarter(program))) {
          const fault = { key: "code.starter_locked" };
          yield { ...row, isSolved: false, cost: 0, work: 0, best: null, fault };
          continue;
        }
        const [game, described] = await Promise.all([
          loadGame(set.game),
          fetchPuzzle(set.game, puzzle),
        ]);
        const { status, cost, work, fault, moves } = await attempt(
          program.source,
          game,
          described,
          watch,
        );
        const replay = game.replay(game.puzzle(described), moves);
        if (status === "solved")
          await room.entries.offer(set, cost, () =>
            game.solutionFile(described, replay, replay.length),
          );
        const best =
          set.cost === null ? null : { cost: set.cost, lower_bound: set.lower_bound, work: 0 };
        yield { ...row, isSolved: status === "solved", cost, work, best, fault };
      }
    },
  };
}
