/** @import { Described, Move, PuzzleSpec } from "../games/types.js" */

/** @typedef {{key: string, values?: object, file?: string, line?: number, hint?: Problem}} Problem */
/** @typedef {{valid: boolean, solved: boolean, cost: number, fault: Problem | null}} Check */
/** @typedef {{name: string, check: Check | null, moves: Move[] | null}} Moves Of a file, or an entry. */
/** @typedef {{game: string, puzzle: Described, check: Check | null, moves: Move[] | null}} Opened */

const MOST_MEGABYTES = 64;
const LONGEST_FIELD = 200_000; // of a form, as the server takes it
// The message is for a page that could not even fetch its strings.
const UNREACHABLE = { key: "page.unreachable", message: "The server does not answer." };

/** Rejects with a Problem. @param {string} path @param {RequestInit} [request] */
export async function getResponse(path, request) {
  const response = await fetch(path, request).catch(() => null);
  if (response?.ok) return response;
  throw (await response?.json().catch(() => null))?.error ?? UNREACHABLE;
}

/** @param {string} path @param {RequestInit} [request] */
export async function getJson(path, request) {
  return (await getResponse(path, request)).json().catch(() => Promise.reject(UNREACHABLE));
}

/** @param {string} path @param {object} fields @param {{method?: string, headers?: object}} request */
export function sendJson(path, fields, { method = "POST", headers = {} } = {}) {
  const all = { ...headers, "Content-Type": "application/json" };
  return getJson(path, { method, headers: all, body: JSON.stringify(fields) });
}

/** @param {string} path @param {File} file @param {Record<string, string>} fields @param {RequestInit} [request] */
export async function sendFile(path, file, fields, request) {
  if (file.size > MOST_MEGABYTES << 20) {
    throw { key: "error.large_file", values: { megabytes: MOST_MEGABYTES }, file: file.name };
  }
  const body = new FormData();
  body.append("file", file);
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  return getJson(path, { ...request, method: "POST", body });
}

/** @param {string} game @param {PuzzleSpec} spec @returns {Promise<Described>} */
export const fetchPuzzle = (game, spec) => sendJson(`api/${game}/puzzle`, spec);

/** @param {string} game @param {File} file @param {PuzzleSpec} spec For a file of moves alone.
 * @returns {Promise<Opened>} */
export function readFile(game, file, spec) {
  const puzzle = JSON.stringify(spec);
  return sendFile(`api/${game}/file`, file, puzzle.length < LONGEST_FIELD ? { puzzle } : {});
}

/** The shortest way to name a puzzle. @param {PuzzleSpec} puzzle @returns {PuzzleSpec} */
export const specOf = ({ settings, data }) => (settings ? { settings } : { data });
