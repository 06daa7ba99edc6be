// Just enough of a DOM for the games' painters and panels to load. Import it before them.
import "./fakes.js";

const ignore = () => {};

Object.assign(globalThis, {
  addEventListener: ignore,
  dispatchEvent: ignore,
  matchMedia: () => ({ addEventListener: ignore }),
  document: {
    documentElement: { dataset: {}, classList: { contains: () => false } },
    addEventListener: ignore,
    fonts: { addEventListener: ignore },
  },
});
