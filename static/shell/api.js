/** @import { Described, Move, PuzzleSpec } from "../types.js" */

/** @typedef {{key: string, values?: object, file?: string, line?: number}} Problem */
/** @typedef {{valid: boolean, solved: boolean, cost: number, fault: Problem | null}} Check */
/** @typedef {{puzzle: Described, check: Check | null, moves: Move[] | null}} Opened */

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

/** @param {string} game @param {File} file @returns {Promise<Opened>} */
export async function readFile(game, file) {
  if (file.size > MOST_MEGABYTES << 20) {
    throw { key: "error.large_file", values: { megabytes: MOST_MEGABYTES }, file: file.name };
  }
  const path = `api/${game}/file?${new URLSearchParams({ name: file.name })}`;
  return getJson(path, { method: "POST", body: file });
}

/** The shortest way to name a puzzle. @param {PuzzleSpec} puzzle @returns {PuzzleSpec} */
export const specOf = ({ settings, data }) => (settings ? { settings } : { data });
