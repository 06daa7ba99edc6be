// Each game's exercises, which the backend reads from their files.

import { backend } from "../../backend/backend.js";
import { SITE_SUFFIX } from "../../lib/folders.js";
import { language } from "../../lib/strings.js";

/** @import { Exercise } from "../../backend/types.js" */
/** @import { Rules } from "../common/types.js" */

/** @type {Map<string, Exercise[]>} By game. */
const loaded = new Map();

/** The functions below know of none until this has been called. @param {Rules} game */
export async function loadExercises({ name }) {
  if (!loaded.has(name)) loaded.set(name, await backend.exercises(name));
}

/** @param {Rules} game */
export const hasLoadedExercises = ({ name }) => loaded.has(name);

/** @param {Rules} game */
export const exercisesOf = ({ name }) => loaded.get(name) ?? [];

/** Only if it can be done in that game. @param {string | undefined} name @param {Rules} game */
export const exerciseIn = (name, game) => exercisesOf(game).find((each) => each.name === name);

/** What a program's `passed` holds once it has. Another site may have an exercise of that name.
 * @param {Rules} game @param {Exercise | undefined} exercise */
export const passMark = ({ name }, exercise) => (exercise?.is_ours ? name : name + SITE_SUFFIX);

/** @param {Exercise} exercise */
export const statementOf = ({ statements }) => statements[language] ?? statements.en;

/** The names of the puzzles of some of its checks, each once.
 * @param {Exercise} exercise @param {(kind: string) => boolean} isWanted */
export const casesOf = ({ checks }, isWanted) => [
  ...new Set(checks.flatMap(({ kind, cases }) => (isWanted(kind) ? cases : []))),
];

/** Those that Test lists. The others only time the program, or ask its heuristic.
 * @param {Exercise} exercise */
export const listedCases = (exercise) =>
  casesOf(exercise, (kind) => kind !== "growth" && kind !== "heuristic");
