// Where the page's own files are. A published site adds a version to the name of each top folder.

import { digest } from "./numbers.js";

/** @type {Record<string, string> | null} By its plain name. Null on a server. */
export const FOLDERS = JSON.parse(
  globalThis.document?.getElementById?.("folders")?.textContent ?? "null",
);

/** Sites on one host share their storage, so this ends the names of what each keeps apart. */
export const SITE_SUFFIX = FOLDERS ? `-${digest(new URL("../..", import.meta.url).pathname)}` : "";

/** @param {string} path As a server would have it. */
export function addressOfFile(path) {
  if (!FOLDERS) return path;
  // A host might run a Python file instead of sending it.
  return path.replace(/^\w+(?=\/)/, (name) => FOLDERS[name] ?? name).replace(/\.py$/, ".py.txt");
}
