// Pyodide's files, fetched once, when a program is first run.

import { getJson, getResponse } from "../../lib/http.js";
import { sum } from "../../lib/numbers.js";
import { UNREACHABLE } from "../../lib/problems.js";

/** @typedef {{files: Record<string, Blob>, modules: Record<string, string>, scripts: {frame: string, worker: string}}} Python */

/** @param {(share: number) => void} onShare @returns {Promise<Python>} */
export async function downloadPython(onShare) {
  const { folder, sizes, ...texts } = await getJson("python/index.json", { cache: "no-cache" });
  const total = sum(Object.values(sizes));
  let arrived = 0;

  /** @param {string} name */
  const fetchFile = async (name) => {
    const { body, headers } = await getResponse(folder + name);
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
