// Just enough of a browser for the page's pure modules to load. Import it before them.

class Storage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    delete this[key];
  }
}

const ROBOT = { rows: 5, columns: 6, colours: 4, seed: 1 };
const SLIDING = { rows: 3, columns: 3, seed: 1, scramble: 0 };
const CATALOGUE = {
  robot: { settings: ROBOT, opening: ROBOT, choices: {} },
  sliding: {
    settings: SLIDING,
    opening: { ...SLIDING, scramble: 12 },
    choices: { goal: ["blank-last", "blank-first", "snail"] },
  },
};
const ignore = () => {};

export function emptyStorage() {
  for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(globalThis, name, { value: new Storage(), configurable: true });
}

export function goTo(link) {
  globalThis.location = new URL(link, "http://127.0.0.1/");
}

Object.assign(globalThis, {
  window: globalThis,
  addEventListener: ignore,
  dispatchEvent: ignore,
  matchMedia: () => ({ addEventListener: ignore }),
  document: {
    getElementById: () => ({ textContent: JSON.stringify(CATALOGUE) }),
    documentElement: { dataset: {} },
    addEventListener: ignore,
    createElement: () => ({ setAttribute: ignore, replaceChildren: ignore }),
    fonts: { addEventListener: ignore },
  },
});
emptyStorage();
goTo("");
