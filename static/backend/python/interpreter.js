// The page's one Python worker: started once it is wanted, given one job at a time, replaced if stuck.

import { backend } from "../backend.js";
import { downloadPython } from "./download.js";
import { Sandbox } from "./sandbox.js";

/** @import { Progress } from "../types.js" */
/** @typedef {{signal: AbortSignal, onProgress?: (progress: Progress) => void}} Watch */

const SPARE_MS = 3000; // past the limit, for Python to stop by itself and say where it was
const GRACE_MS = 400; // A cancelled job that ends within this spares a new start.
const STARTING_MS = 120_000;
const TIME_UP = { fault: { kind: "time", key: "own.error.out_of_time" } };

/** @type {Promise<Sandbox> | null} */ let ready = null;
/** @type {Promise<unknown>} */ let queue = Promise.resolve();
/** @type {Progress} */ let progress = {};
/** @type {Set<(progress: Progress) => void>} */ const listeners = new Set();

/** @param {Progress} news */
function tell(news) {
  progress = news;
  for (const listener of listeners) listener(news);
}

/** Null if the worker has not answered in time.
 * @param {Sandbox} worker @param {object} message @param {number} patience @param {AbortSignal} [signal]
 * @returns {Promise<{answer?: string, crash?: string} | null>} */
function ask(worker, message, patience, signal) {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(null), patience);
    signal?.addEventListener("abort", () => setTimeout(() => resolve(null), GRACE_MS));
    worker.port.onmessage = ({ data }) => {
      clearTimeout(timer);
      resolve(data);
    };
    worker.port.postMessage(message);
  });
}

async function startWorker() {
  try {
    tell({ stage: "python", preparing: 0 });
    backend.expectProgram?.();
    const { scripts, ...files } = await downloadPython((preparing) =>
      tell({ stage: "python", preparing }),
    );
    tell({ stage: "interpreter", preparing: 0 });
    const worker = new Sandbox(scripts);
    const reply = await ask(worker, files, STARTING_MS);
    if (reply?.answer !== undefined) return worker;
    worker.terminate();
    const key = reply ? "code.not_started" : "code.slow_start";
    throw { kind: "internal", key, values: { reason: reply?.crash || "…" } };
  } catch (problem) {
    ready = null;
    throw problem;
  } finally {
    tell({});
  }
}

/** Ahead of a likely run, unless the visitor saves data. If it fails, that run tries again. */
export function startPythonEarly() {
  if (Reflect.get(navigator, "connection")?.saveData) return;
  ready ??= startWorker();
  ready.catch(() => {});
}

/** @param {object} request @param {number} seconds @param {AbortSignal} signal @param {number} setUp */
async function perform(request, seconds, signal, setUp) {
  if (signal.aborted) return null;
  ready ??= startWorker();
  const worker = await ready;
  if (signal.aborted) return null;
  const message = { request: JSON.stringify(request), seconds };
  const reply = await ask(worker, message, (seconds + setUp) * 1000 + SPARE_MS, signal);
  const outcome = reply?.answer ? JSON.parse(reply.answer) : null;
  if (!outcome || outcome.fault?.kind === "memory") {
    worker.terminate();
    ready = startWorker(); // Now, while the program is being mended.
    ready.catch(() => {});
  }
  if (outcome || !reply) return outcome ?? TIME_UP;
  const values = { reason: String(reply.crash) };
  return { fault: { kind: "input", key: "own.error.crashed", values } };
}

/**
 * The outcome, as solver/own/student/recording.py gives it. Never settles once cancelled.
 * @param {object} request @param {number} seconds @param {Watch} watch
 * @param {number} setUp The seconds that our own code may take before the limit starts.
 * @returns {Promise<any>}
 */
export function runPython(request, seconds, { signal, onProgress = () => {} }, setUp = 0) {
  const listener = (/** @type {Progress} */ news) => signal.aborted || onProgress(news);
  listeners.add(listener);
  listener(progress);
  const job = queue.then(() => perform(request, seconds, signal, setUp));
  queue = job.catch(() => {}).then(() => listeners.delete(listener));
  return job.finally(() => (signal.aborted ? new Promise(() => {}) : null));
}
