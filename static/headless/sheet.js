// The way in for `trieur sheet`, which runs the page's own modules in an embedded engine.

import "./stand-ins.js";
import { CATALOGUE, useBackend } from "../backend/backend.js";
import { loadGame } from "../games/load-game.js";
import { inputProblem } from "../lib/problems.js";
import { explain, useStrings } from "../lib/strings.js";
import { baseOf } from "../model/common/algorithm-names.js";
import { makeSheets, offersOf, paperOf } from "../paper/sheets.js";
import { python } from "./stand-ins.js";

/** @import { PuzzleSpec, Run, RunRequest, Settings } from "../backend/types.js" */
/** Without a `puzzle`, it is the task's own size with whatever `changes` names.
 * @typedef {{game: string, algorithm: string | null, questions: boolean, variants: number, puzzle: PuzzleSpec | null, changes: Settings}} Request */

/** @param {string} kind @param {object} message */
async function ask(kind, message) {
  const { answer, error } = python("ask", kind, message);
  if (error) throw error;
  return answer;
}

/** @param {RunRequest} request @returns {Run} */
function run(request) {
  const ended = ask("run", request);
  return {
    result: ended.then(({ result }) => (result.problem ? Promise.reject(result.problem) : result)),
    isLost: false,
    hurry() {},
    cancel() {},
    moves: async () => (await ended).moves,
    outline: async () => (await ended).outline,
    trace: async (start) => ask("trace", { ...request, earlier: (await ended).earlier, start }),
  };
}

/** @param {Request} request */
async function sheetsFor({ game: name, algorithm, questions, variants, puzzle, changes }) {
  const game = await loadGame(name);
  const paper = await paperOf(game);
  const offers = offersOf(game, paper, algorithm ?? "");
  const suited = offers.filter(({ isTask }) => !(isTask && questions));
  const usual = suited.find(
    (offer) => offer.isTask || offer.algorithm === game.favourites(1).watch,
  );
  const offer = algorithm
    ? suited.find((each) => each.algorithm === algorithm)
    : (usual ?? suited[0]);
  const known = [...new Set(offers.map((each) => baseOf(each.algorithm)))].join(", ");
  if (!offer) throw inputProblem("paper.error.nothing", { values: { name: algorithm, known } });
  const own = {
    ...CATALOGUE[name].settings,
    ...paper.settings(baseOf(offer.algorithm), offer.isTask),
  };
  const first = puzzle ?? { settings: { ...own, ...changes } };
  const onProgress = (/** @type {number} */ share) => python("progress", share);
  const sheets = await makeSheets(game, offer, first, variants, { onProgress });
  return { ...sheets, title: offer.title, known };
}

const { language, strings, catalogue, request } = python("start");
const puzzle = (/** @type {string} */ game, /** @type {PuzzleSpec} */ spec) =>
  ask("puzzle", { game, puzzle: spec });
useStrings(language, strings);
useBackend(/** @type {any} */ ({ puzzle, run }), catalogue);
try {
  python("finish", await sheetsFor(request));
} catch (/** @type {any} */ problem) {
  if (!problem?.key) throw problem;
  python("finish", { problem: explain(problem) });
}
