// The browser's storage, which may be full or forbidden.
// docs/reference/architecture.md gives the format.
//
// What the lasting storage refuses is kept in the tab's, which survives a reload, and failing that
// in memory. Whoever reads a value need not know where it is.

import { Emitter } from "./emitter.js";

const PREFIX = "trieur.v1.";
const SPARE = `${PREFIX}spare.`;

/** @typedef {"localStorage" | "sessionStorage"} Area */

/** @type {Map<string, string>} By key, what neither storage would take. */
const inMemory = new Map();
let hasAskedToPersist = false;

/** Tells "here" or "elsewhere", which is another tab, with the name of what has changed. */
export const storageChanges = new Emitter();

/** @param {Area} area @param {string} key */
function read(area, key) {
  try {
    return globalThis[area].getItem(key);
  } catch {
    return null;
  }
}

/** @param {Area} area @param {string} key @param {string | null} text */
function write(area, key, text) {
  try {
    if (text === null) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** @param {Area} area */
function keysOf(area) {
  try {
    return Object.keys(globalThis[area]);
  } catch {
    return [];
  }
}

/** @param {string | null} text @returns {any} */
function parse(text) {
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}

/** @param {unknown} value */
const spell = (value) => (value === null ? null : JSON.stringify(value));

/** @param {string} key */
const readFromTab = (key) => inMemory.get(key) ?? read("sessionStorage", key);

/** @param {string} key @param {string | null} text */
function writeToTab(key, text) {
  inMemory.delete(key);
  if (write("sessionStorage", key, text) || text === null) return true;
  write("sessionStorage", key, null); // A reload must not bring an older value back.
  inMemory.set(key, text);
  return false;
}

/** @param {string} name */
export const recall = (name) =>
  parse(readFromTab(SPARE + name) ?? read("localStorage", PREFIX + name));

/** Null forgets. @param {string} name @param {unknown} value
 * @returns {boolean} whether it will outlast this tab */
export function store(name, value) {
  const text = spell(value);
  const isLasting = write("localStorage", PREFIX + name, text);
  writeToTab(SPARE + name, isLasting ? null : text);
  storageChanges.tell("here", name);
  return isLasting;
}

/** Frees a value's room in the lasting storage. This tab still has it.
 * @param {string} name @returns {boolean} whether it was there */
export function moveToTab(name) {
  const text = read("localStorage", PREFIX + name);
  if (text === null) return false;
  if (readFromTab(SPARE + name) === null) writeToTab(SPARE + name, text);
  return write("localStorage", PREFIX + name, null);
}

/** @param {string} start */
export function storedNames(start) {
  const under = (/** @type {string[]} */ keys, /** @type {string} */ prefix) =>
    keys.filter((key) => key.startsWith(prefix + start)).map((key) => key.slice(prefix.length));
  const spare = under([...keysOf("sessionStorage"), ...inMemory.keys()], SPARE);
  return [...new Set([...under(keysOf("localStorage"), PREFIX), ...spare])];
}

/** What only this tab needs, after a reload. @param {string} name */
export const recallForTab = (name) => parse(readFromTab(PREFIX + name));

/** @param {string} name @param {unknown} value @returns {boolean} whether it will survive a reload */
export const storeForTab = (name, value) => writeToTab(PREFIX + name, spell(value));

/** Safari erases storage after a week without a visit. Firefox puts this question to the visitor,
 * so it waits until there is something worth keeping. */
export function askToPersist() {
  if (!hasAskedToPersist) globalThis.navigator?.storage?.persist?.().catch(() => {});
  hasAskedToPersist = true;
}

/** Takes the browser's `storage` event. @param {{key: string | null}} event */
export function hearOtherTab({ key }) {
  if (!key?.startsWith(PREFIX)) return;
  const name = key.slice(PREFIX.length);
  if (read("localStorage", key) !== null) writeToTab(SPARE + name, null);
  storageChanges.tell("elsewhere", name);
}
