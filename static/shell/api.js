/** @import { Described, Move, PuzzleSpec } from "../types.js" */

/** @typedef {{key: string, values?: object, file?: string, line?: number}} Problem */
/** @typedef {{valid: boolean, solved: boolean, cost: number, fault: Problem | null}} Check */
/** @typedef {{game: string, puzzle: Described, check: Check | null, moves: Move[] | null}} Opened */

const MOST_MEGABYTES = 64;

/** Rejects with a Problem. @param {string} path @param {RequestInit} [request] */
export async function getJson(path, request) {
  const response = await fetch(path, request).catch(() => null);
  const body = await response?.json().catch(() => null);
  if (!response?.ok || !body) throw body?.error ?? { key: "page.unreachable" };
  return body;
}

/** @param {string} game @param {PuzzleSpec} spec @returns {Promise<Described>} */
export function fetchPuzzle(game, spec) {
  const headers = { "Content-Type": "application/json" };
  return getJson(`api/${game}/puzzle`, { method: "POST", headers, body: JSON.stringify(spec) });
}

/** @param {string} game @param {File} file @param {PuzzleSpec | null} puzzle For a file of moves alone.
 * @returns {Promise<Opened>} */
export async function readFile(game, file, puzzle) {
  if (file.size > MOST_MEGABYTES << 20) {
    throw { key: "error.large_file", values: { megabytes: MOST_MEGABYTES }, file: file.name };
  }
  const body = new FormData();
  body.append("file", file);
  if (puzzle) body.append("puzzle", JSON.stringify(puzzle));
  return getJson(`api/${game}/file`, { method: "POST", body });
}

/** The shortest way to name a puzzle. @param {PuzzleSpec} puzzle @returns {PuzzleSpec} */
export const specOf = ({ settings, data }) => (settings ? { settings } : { data });
