// The backend of a published site: recordings first, and Python in the browser for the rest.

import { getJson } from "../../lib/http.js";
import { recorded } from "./recordings.js";
import { SiteRun } from "./run.js";

export { keepUpToDate } from "./updates.js";

/** @import { Backend } from "../types.js" */

const loadComputing = () =>
  import("./computing.js").then(
    ({ computing }) => computing,
    () => Promise.reject({ kind: "unreachable", key: "computing.not_fetched" }),
  );

/** @type {Backend["experiment"]} */
function experiment(fields, listeners) {
  let isCancelled = false;
  /** @type {{cancel: () => void} | null} */
  let task = null;
  loadComputing().then(
    (computing) => {
      task = isCancelled ? null : computing.experiment(fields, listeners);
    },
    (problem) => isCancelled || listeners.onProblem(problem),
  );
  return {
    cancel() {
      isCancelled = true;
      task?.cancel();
    },
  };
}

/** @type {Backend} */
export const site = {
  isInterpreted: true,
  expectProgram: () =>
    loadComputing().then(
      (computing) => computing.expectProgram?.(),
      () => {},
    ),
  strings: (language) => getJson(`strings/${language}.json`),
  lessons: async (language) => (await getJson(`course/lessons/${language}.json`)).lessons,
  lesson: (id, language) => getJson(`course/lessons/${language}/${id}.json`),
  exercises: async (game) => (await getJson(`course/exercises/${game}.json`)).exercises,
  puzzle: async (game, spec, signal) =>
    (await recorded(game, spec, ({ described }) => described)) ??
    (await loadComputing()).puzzle(game, spec, signal),
  distances: async (game, spec) =>
    (await recorded(game, spec, ({ distances }) => distances)) ??
    (await loadComputing()).distances(game, spec),
  run: (request, onProgress) => new SiteRun(request, loadComputing, onProgress),
  experiment,
  readFile: async (...asked) => (await loadComputing()).readFile(...asked),
  readLesson: async (...asked) => (await loadComputing()).readLesson(...asked),
  planExperiment: async (...asked) => (await loadComputing()).planExperiment(...asked),
  referee: async (...asked) => (await loadComputing()).referee(...asked),
  judge: async (...asked) => (await loadComputing()).judge(...asked),
  rooms: /** @type {any} */ (null),
};
