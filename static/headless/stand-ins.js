// What the page's modules touch as they load, and the formatting of numbers, for an engine that has
// neither a DOM nor Intl. Import it first.

const ignore = () => {};

/** Calls a function that server/cli/sheets.py offers. @type {(name: string, ...values: unknown[]) => any} */
export const python = /** @type {any} */ (globalThis).call_python;

/** @param {number} value @param {string} language */
const formatted = (value, language, { maximumFractionDigits = 3 } = {}) =>
  python("number", Number(value.toFixed(maximumFractionDigits)), language);

class NumberFormat {
  /** @param {string} language */
  constructor(language) {
    this.format = (/** @type {number} */ value) => formatted(value, language);
  }
}

class PluralRules {
  /** @param {string} language */
  constructor(language) {
    this.select = (/** @type {number} */ value) => python("plural", value || 0, language);
  }
}

/** @this {number} @param {string} language @param {object} [options] */
function inLanguage(language, options) {
  return formatted(Number(this), language, options);
}

Object.assign(Number.prototype, { toLocaleString: inLanguage });
Object.assign(globalThis, {
  Intl: { NumberFormat, PluralRules },
  addEventListener: ignore,
  dispatchEvent: ignore,
  Event: class {},
  URL: class {},
  matchMedia: () => ({ addEventListener: ignore }),
  document: {
    documentElement: { dataset: {}, classList: { contains: () => false } },
    addEventListener: ignore,
    fonts: { addEventListener: ignore },
  },
});
