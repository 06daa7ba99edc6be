// The browser's storage, which may be full or forbidden. docs/architecture.md gives the format.

const PREFIX = "trieur.v1.";

/** @typedef {"localStorage" | "sessionStorage"} Shelf The second is this tab's alone. */

/** @param {string} name @param {Shelf} shelf @returns {any} */
export function recall(name, shelf = "localStorage") {
  try {
    return JSON.parse(window[shelf].getItem(PREFIX + name) ?? "null");
  } catch {
    return null;
  }
}

/** Null forgets. @param {string} name @param {unknown} value @param {Shelf} shelf
 * @returns {boolean} whether it worked */
export function store(name, value, shelf = "localStorage") {
  try {
    if (value === null) window[shelf].removeItem(PREFIX + name);
    else window[shelf].setItem(PREFIX + name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** @param {string} start */
export function storedNames(start) {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + start));
    return keys.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}
