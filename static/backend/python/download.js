// Pyodide's files, fetched once for students' programs and for a site's own solvers.

import { getJson, getResponse, unzipped } from "../../lib/http.js";
import { sum } from "../../lib/numbers.js";
import { UNREACHABLE } from "../../lib/problems.js";

/** @typedef {{files: Record<string, Blob>, modules: Record<string, string>, scripts: {frame: string, worker: string}}} Python */

/** @type {Record<string, string>} Many hosts do not know them. */
const TYPES = { mjs: "text/javascript", wasm: "application/wasm" };

/** @param {(share: number) => void} onShare @returns {Promise<Python>} */
async function fetchFiles(onShare) {
  const index = await getJson("python/index.json", { cache: "no-cache" });
  const { folder, sizes, zipped_suffix = "", ...texts } = index;
  const total = sum(Object.values(sizes));
  let arrived = 0;

  /** @param {string} name */
  const fetchFile = async (name) => {
    const response = await getResponse(folder + name + zipped_suffix);
    const body = zipped_suffix ? unzipped(response) : response.body;
    const headers = { "Content-Type": TYPES[name.split(".").at(-1) ?? ""] ?? "" };
    const counting = new TransformStream({
      transform(chunk, output) {
        arrived += chunk.length;
        onShare(arrived / total);
        output.enqueue(chunk);
      },
    });
    const counted = new Response(body?.pipeThrough(counting), { headers });
    return [name, await counted.blob().catch(() => Promise.reject(UNREACHABLE))];
  };
  return {
    files: Object.fromEntries(await Promise.all(Object.keys(sizes).map(fetchFile))),
    ...texts,
  };
}

/** @type {Promise<Python> | null} */ let download = null;
/** @type {Set<(share: number) => void>} */ const listeners = new Set();

/** @param {(share: number) => void} onShare */
export function downloadPython(onShare) {
  listeners.add(onShare);
  download ??= fetchFiles((share) => {
    for (const listener of listeners) listener(share);
  }).catch((problem) => {
    download = null;
    throw problem;
  });
  return download.finally(() => listeners.delete(onShare));
}
