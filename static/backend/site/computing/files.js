// What the computing workers are made of. Each file is fetched once, unless that fails.

import { getResponse } from "../../../lib/http.js";
import { withdraw } from "../../../lib/notices.js";
import { downloadPython } from "../../python/download.js";

/** @type {Map<string, Promise<any>>} */
const fetched = new Map();

/** @template T @param {string} name @param {() => Promise<T>} fetchIt @returns {Promise<T>} */
function once(name, fetchIt) {
  const fail = () => {
    fetched.delete(name);
    throw { kind: "unreachable", key: "computing.not_fetched" };
  };
  const promise = fetched.get(name) ?? fetchIt().catch(fail);
  fetched.set(name, promise);
  return promise;
}

/** One of those that server/computing/files.py makes. @param {string} name */
export const fetchArchive = (name) =>
  once(name, async () => (await getResponse(`computing/${name}.zip`)).blob());

/** All that a worker needs to start. @param {(share: number) => void} onShare */
export async function fetchStart(onShare) {
  const [{ files }, ...archives] = await Promise.all([
    once("pyodide", () => downloadPython(onShare)),
    fetchArchive("numpy"),
    fetchArchive("solver"),
  ]);
  withdraw("connection");
  return { files, archives };
}
