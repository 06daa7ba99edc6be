// The part of a site's backend that computes: Trieur's own Python, in the visitor's browser.

import { requireSmallFile } from "../../lib/http.js";
import { notify, withdraw } from "../../lib/notices.js";
import { preparingText } from "../backend.js";
import { Computer } from "./computing/computer.js";
import { Pool } from "./computing/pool.js";
import { Runs } from "./computing/runs.js";

/** @import { Backend, Progress } from "../types.js" */
/** @import { Request } from "./computing/computer.js" */
/** @import { Watch } from "./computing/pool.js" */

const SMALL_GIGABYTES = 4;
const gigabytes = /** @type {any} */ (navigator).deviceMemory;
const isSmall = gigabytes ? gigabytes < SMALL_GIGABYTES : navigator.maxTouchPoints > 0;
const pool = new Pool(() => new Computer(), isSmall ? 2 : 4);
const runs = new Runs(pool);

let shown = "";

/** @param {Progress} progress */
function showLoading({ stage, preparing }) {
  const tenths = preparing === undefined ? undefined : Math.floor(10 * preparing) / 10;
  const text = preparingText({ stage, preparing: tenths });
  if (text === shown) return;
  shown = text;
  if (text) notify("computing", text, { stays: true });
  else withdraw("computing");
}

/** For a request whose view has no place to say that Python is loading.
 * @param {Request} request @param {Watch} [watch] */
function submit(request, watch) {
  const ticket = pool.submit(request, { onWait: showLoading, ...watch });
  ticket.answer.catch(() => showLoading({}));
  const cancel = () => {
    showLoading({});
    ticket.cancel();
  };
  return { answer: ticket.answer, cancel };
}

/** @param {string} kind @param {object} message @param {Partial<Request>} [more] */
const ask = (kind, message, more) => submit({ kind, message, ...more }).answer;

/** One that has begun is left to end, which is quicker than starting another worker.
 * @type {Backend["puzzle"]} */
function puzzle(game, spec, signal) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const giveUp = () => {
      ticket.cancel();
      reject({ kind: "cancelled" });
    };
    const onWait = (/** @type {Progress} */ progress) => {
      if (!progress.stage && !progress.place) signal?.removeEventListener("abort", giveUp);
      showLoading(progress);
    };
    const ticket = submit({ kind: "puzzle", message: { game, puzzle: spec } }, { onWait });
    signal?.addEventListener("abort", giveUp);
    ticket.answer.then(resolve, reject);
  });
}

/** @type {Omit<Backend, "strings" | "rooms" | "exercises" | "lessons" | "lesson">} */
export const computing = {
  expectProgram: () => pool.prepare(),
  puzzle,
  async readFile(game, file, puzzle) {
    requireSmallFile(file);
    return ask("file", { game, puzzle, name: file.name }, { file });
  },
  async readLesson(file) {
    requireSmallFile(file);
    return ask("lesson", { name: file.name }, { file, archive: "courses" });
  },
  run: (request, onProgress) => runs.run(request, onProgress),
  experiment(message, { onProgress, onDone, onProblem }) {
    const ticket = submit({ kind: "experiment", message }, { isSearch: true, onNews: onProgress });
    ticket.answer.then(onDone, onProblem);
    return ticket;
  },
  planExperiment: (game, fields) => ask("plan", { ...fields, game }),
  distances: (game, puzzle) => ask("distances", { game, puzzle }),
  referee: (game, puzzle, outcome, time_limit) =>
    ask("referee", { game, puzzle, outcome, time_limit }, { archive: "courses" }),
  async judge(message, signal) {
    const ticket = submit({ kind: "judge", message, archive: "courses" }, { isSearch: true });
    if (signal.aborted) ticket.cancel();
    signal.addEventListener("abort", ticket.cancel);
    return (await ticket.answer).checks;
  },
};
