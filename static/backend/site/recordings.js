// The answers that were worked out at publishing, by server/site/recording.py.

import { getJson, getResponse, unzipped } from "../../lib/http.js";
import { UNREACHABLE } from "../../lib/problems.js";
import { specOf } from "../backend.js";

/** @import { Described, Distances, Move, PuzzleSpec, Result } from "../types.js" */
/** A window is its first chapter, its count of chapters, its file, and its rank there.
 * @typedef {{result: Result, moves: Move[], outline: Record<string, number[]>, windows: [number, number, string, number][]}} RecordedRun */
/** @typedef {{specs: PuzzleSpec[], described: Described, runs: Record<string, RecordedRun>, distances?: Distances}} Recorded */

const MOST_KEPT = 24;

/** @type {Map<string, Promise<any>>} The latest used is last. */
const kept = new Map();

/** What fails is asked for again. @template T @param {string} path @param {() => Promise<T>} read
 * @returns {Promise<T>} */
function once(path, read) {
  const promise = kept.get(path) ?? read();
  kept.delete(path);
  kept.set(path, promise);
  promise.catch(() => kept.delete(path));
  if (kept.size > MOST_KEPT) kept.delete([...kept.keys()][0]);
  return promise;
}

/** @param {string} path */
const readFile = (path) =>
  once(path, async () =>
    new Response(unzipped(await getResponse(path))).json().catch(() => Promise.reject(UNREACHABLE)),
  );

/** @param {string} _ @param {any} value */
const inOrder = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
    : value;

/** The same whatever the order of its fields. @param {PuzzleSpec} spec */
const keyOf = (spec) => JSON.stringify(specOf(spec), inOrder);

/** @param {string} game @returns {Promise<[string, Set<string>][]>} each file, with its puzzles */
const indexOf = (game) =>
  once(game, async () =>
    Object.entries(await getJson(`recorded/${game}.json`)).map(([path, specs]) => [
      path,
      new Set(specs.map(keyOf)),
    ]),
  );

/** A copy of what `pick` takes from the first record of this puzzle that has it.
 * @template T @param {string} game @param {PuzzleSpec} spec
 * @param {(record: Recorded) => T | undefined} pick @returns {Promise<T | undefined>} */
export async function recorded(game, spec, pick) {
  const key = keyOf(spec);
  for (const [path] of (await indexOf(game)).filter(([, keys]) => keys.has(key)))
    for (const record of /** @type {Recorded[]} */ (await readFile(path))) {
      const found = record.specs.map(keyOf).includes(key) && pick(record);
      if (found) return structuredClone(found);
    }
}

/** The recorded chapters from `start` on, if there are any. @param {RecordedRun} run @param {number} start */
export async function recordedWindow({ windows }, start) {
  const place = windows.find(([first, count]) => first <= start && start < first + count);
  if (!place) return null;
  const [first, , path, rank] = place;
  const { lengths, columns, ...rest } = (await readFile(path))[rank];
  let read = 0;
  const next = () => columns[read % columns.length][Math.floor(read++ / columns.length)];
  const chapters = lengths.map((/** @type {number} */ length) => Array.from({ length }, next));
  return { ...rest, start, chapters: chapters.slice(start - first) };
}
