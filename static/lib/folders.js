// Where the page's own files are. A published site adds a version to the name of each top folder.

/** @type {Record<string, string> | null} By its plain name. Null on a server. */
export const FOLDERS = JSON.parse(
  globalThis.document?.getElementById?.("folders")?.textContent ?? "null",
);

/** @param {string} path As a server would have it. */
export function addressOfFile(path) {
  if (!FOLDERS) return path;
  // A host might run a Python file instead of sending it.
  return path.replace(/^\w+(?=\/)/, (name) => FOLDERS[name] ?? name).replace(/\.py$/, ".py.txt");
}
