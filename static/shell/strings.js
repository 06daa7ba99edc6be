// Every visible string comes from a locale file. solver/messages/strings.py describes the placeholders.

import { getJson } from "./api.js";
import { recall } from "./storage.js";

export const LANGUAGES = ["en", "fr"];
export const touch = matchMedia("(pointer: coarse), (max-width: 860px)");

/** @type {Record<string, string>} */
let strings = {};
let plurals = new Intl.PluralRules("en");
let numbers = new Intl.NumberFormat("en");
export let language = "en";

/** @param {string | null} asked By the link, which outranks the switch and the browser. */
export function preferredLanguage(asked) {
  const wishes = [asked, recall("language"), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wishes.find((wish) => LANGUAGES.includes(wish)) ?? LANGUAGES[0];
}

/** @param {string} chosen */
export async function loadStrings(chosen) {
  strings = await getJson(`api/strings/${chosen}`);
  language = document.documentElement.lang = chosen;
  plurals = new Intl.PluralRules(chosen);
  numbers = new Intl.NumberFormat(chosen);
}

/** @param {string} key */
export const hasString = (key) => key in strings;

/** @param {string} prefix */
export const keysUnder = (prefix) => Object.keys(strings).filter((key) => key.startsWith(prefix));

/** On a phone or a tablet, `KEY_touch` takes the place of `KEY`.
 * @param {string} key @param {Record<string, unknown>} values */
export function t(key, values = {}) {
  if (!hasString(key)) console.error(`No string for ${key}`);
  return ((touch.matches && strings[`${key}_touch`]) || (strings[key] ?? key)).replace(
    /\{(\w+)(?:\|([^|}]*)\|([^}]*))?\}/g,
    (_, name, one, many) => {
      const value = values[name];
      if (one !== undefined) return plurals.select(Number(value)) === "one" ? one : many;
      return typeof value === "number" ? number(value) : String(value);
    },
  );
}

/** @param {number} value */
export const number = (value) => numbers.format(value);

/** @param {number} value */
export const compact = (value) =>
  value.toLocaleString(language, { notation: "compact", maximumSignificantDigits: 3 });

/** @param {number} share */
export const percent = (share) => share.toLocaleString(language, { style: "percent" });

/** @param {number} seconds */
export function duration(seconds) {
  const thousands = Math.max(0, Math.min(4, Math.ceil(-Math.log10(seconds) / 3 - 1e-9)));
  const [scale, unit] = [1000 ** thousands, ["s", "ms", "µs", "ns", "ps"][thousands]];
  return `${(seconds * scale).toLocaleString(language, { maximumSignificantDigits: 3 })}\u00a0${unit}`;
}

/** What went wrong, in the reader's language. @param {any} problem */
export function explain(problem) {
  if (!problem?.key) {
    console.error(problem);
    return t("error.internal", { reason: String(problem) });
  }
  const line = problem.line && t("page.line", { line: problem.line });
  const place = [problem.file, line].filter(Boolean).join(", ");
  const sentences = [problem, problem.hint].filter(Boolean);
  const text = sentences.map(({ key, values }) => t(key, values ?? {})).join(" ");
  return place ? t("page.placed", { place, text }) : text;
}
