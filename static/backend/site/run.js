// A run on a published site: its recording if there is one, and otherwise the browser's own.

import { CATALOGUE } from "../backend.js";
import { recorded, recordedWindow } from "./recordings.js";

/** @import { Backend, Progress, Result, Run, RunRequest } from "../types.js" */
/** @import { RecordedRun } from "./recordings.js" */

/** Another time limit may give another answer, unless this one is the best.
 * @param {RunRequest} request @returns {Promise<RecordedRun | undefined>} */
async function recordingOf({ game, puzzle, algorithm, played, time_limit }) {
  if (played && played.length !== 0) return;
  const name = algorithm ?? CATALOGUE[game].default_algorithm;
  return recorded(game, puzzle, ({ runs }) =>
    Object.hasOwn(runs, name) && (!time_limit || runs[name].result.optimal)
      ? runs[name]
      : undefined,
  );
}

/** @implements {Run} */
export class SiteRun {
  isLost = false;
  #isCancelled = false;
  /** @type {Run | undefined} */
  #computed;
  #compute;
  #recording;

  /** @param {RunRequest} request @param {() => Promise<Pick<Backend, "run">>} loadComputing
   * @param {(progress: Progress) => void} [onProgress] */
  constructor(request, loadComputing, onProgress) {
    this.#compute = async () => {
      const computing = await this.#unlessCancelled(loadComputing());
      this.#computed ??= computing.run(request, onProgress);
      return this.#computed;
    };
    this.#recording = this.#unlessCancelled(recordingOf(request));
    /** @type {Promise<Result>} */
    this.result = this.#recording.then(async (recording) => {
      if (!recording) return (await this.#compute()).result;
      if (recording.result.problem) throw recording.result.problem;
      return recording.result;
    });
  }

  /** @template T @param {Promise<T>} promise */
  #unlessCancelled(promise) {
    return promise.finally(() => (this.#isCancelled ? new Promise(() => {}) : null));
  }

  hurry() {
    this.#computed?.hurry();
  }

  cancel() {
    this.#isCancelled = true;
    this.#computed?.cancel();
  }

  async moves() {
    await this.result;
    return (await this.#recording)?.moves ?? (await this.#compute()).moves();
  }

  async outline() {
    await this.result;
    return (await this.#recording)?.outline ?? (await this.#compute()).outline();
  }

  /** Only the start of a very long trace is recorded. @param {number} start */
  async trace(start) {
    const recording = await this.#recording;
    const found = recording && (await recordedWindow(recording, start));
    if (found) return found;
    const run = await this.#compute();
    await run.result;
    return run.trace(start);
  }
}
