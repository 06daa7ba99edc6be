import { el } from "./dom.js";
import { addressOfFile } from "./folders.js";

/** Stylesheets that one view alone needs. It awaits them, so that it never shows unstyled.
 * @param {string[]} paths Under static/. */
export function loadStyles(...paths) {
  const load = (/** @type {string} */ path) =>
    new Promise((onload, reject) => {
      const onerror = () => reject(new Error(path));
      document.head.append(
        el("link", { rel: "stylesheet", href: addressOfFile(`static/${path}`), onload, onerror }),
      );
    });
  return Promise.all(paths.map(load));
}
