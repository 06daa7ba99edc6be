// Requests that reject with a Problem.

import { addressOfFile } from "./folders.js";
import { inputProblem, UNREACHABLE } from "./problems.js";

const MOST_MEGABYTES = 64;

/** @param {string} path @param {RequestInit} [request] */
export async function getResponse(path, request) {
  const response = await fetch(addressOfFile(path), request).catch(() => null);
  if (response?.ok) return response;
  throw (await response?.json().catch(() => null))?.error ?? UNREACHABLE;
}

/** @param {string} path @param {RequestInit} [request] */
export async function getJson(path, request) {
  return (await getResponse(path, request)).json().catch(() => Promise.reject(UNREACHABLE));
}

/** The body of a file that is kept compressed. @param {Response} response */
export const unzipped = ({ body }) => body?.pipeThrough(new DecompressionStream("gzip"));

/** @param {string} path @param {object} fields @param {{method?: string, headers?: object}} request */
export function sendJson(path, fields, { method = "POST", headers = {} } = {}) {
  const all = { ...headers, "Content-Type": "application/json" };
  return getJson(path, { method, headers: all, body: JSON.stringify(fields) });
}

/** @param {File} file */
export function requireSmallFile(file) {
  if (file.size > MOST_MEGABYTES << 20)
    throw inputProblem("error.large_file", {
      values: { megabytes: MOST_MEGABYTES },
      file: file.name,
    });
}

/** @param {string} path @param {File} file @param {Record<string, string>} fields @param {RequestInit} [request] */
export async function sendFile(path, file, fields, request) {
  requireSmallFile(file);
  const body = new FormData();
  body.append("file", file);
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  return getJson(path, { ...request, method: "POST", body });
}
