// Storage, English strings and a backend, with no DOM. The models need nothing else.
import { globSync, readFileSync } from "node:fs";
import { useBackend } from "../../static/backend/backend.js";
import { notices } from "../../static/lib/notices.js";
import { hearOtherTab, store, storedNames } from "../../static/lib/storage.js";
import { useStrings } from "../../static/lib/strings.js";

class Storage {
  #quota = Infinity;
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    const size = Object.values({ ...this, [key]: value }).join("").length;
    if (size > this.#quota) throw new RangeError("full");
    this[key] = value;
  }
  removeItem(key) {
    delete this[key];
  }
  /** From now on it takes no more than it holds. */
  fillUp() {
    this.#quota = Object.values(this).join("").length;
  }
}

const replace = (name, value) =>
  Object.defineProperty(globalThis, name, { value, configurable: true });

/** The same browser, in a tab that has kept nothing. */
export const newTab = () => replace("sessionStorage", new Storage());

/** Writes as another tab would, whose event may not have come yet. */
export function writeElsewhere(name, value, isHeard) {
  const key = `trieur.v1.${name}`;
  if (value) localStorage.setItem(key, JSON.stringify(value));
  else localStorage.removeItem(key);
  if (isHeard) hearOtherTab({ key });
}

const flatten = (tree, prefix = "") =>
  Object.entries(tree).flatMap(([name, value]) =>
    value.constructor === Object
      ? flatten(value, `${prefix}${name}.`)
      : [[prefix + name, [value].flat().join("\n")]],
  );

export function stringsOf(language) {
  const files = globSync(
    `${import.meta.dirname}/../../{static,solver}/**/locales/${language}.json`,
  );
  return Object.fromEntries(files.flatMap((file) => flatten(JSON.parse(readFileSync(file)))));
}

const ENGLISH = {
  ...stringsOf("en"),
  "line.title": "Line",
  "line.cost": "{count} {count|step|steps}",
};
const ROBOT = { rows: 5, columns: 6, colours: 4, seed: 1 };
const SLIDING = { rows: 3, columns: 3, seed: 1, scramble: 0 };
const entry = (settings, more) => ({
  ...{ settings, opening: settings, choices: {} },
  ...{ algorithms: ["shortest"], default_algorithm: "shortest", ...more },
});
const CATALOGUE = {
  robot: entry(ROBOT),
  sliding: entry(SLIDING, {
    opening: { ...SLIDING, scramble: 12 },
    choices: { goal: ["blank-last", "blank-first", "snail"] },
  }),
  swap: entry({ seed: 1 }),
  ricochet: entry({ seed: 1 }),
  line: entry({ seed: 2 }),
};
for (const [name, game] of Object.entries(CATALOGUE)) {
  const files = globSync(`${import.meta.dirname}/../../solver/games/${name}/levels.jsonl`);
  const lines = files.flatMap((file) => readFileSync(file, "utf8").trim().split("\n"));
  const levels = lines.map((line) => JSON.parse(line));
  game.levels = Object.groupBy(levels, ({ group }) => group);
}

/** A game for tests: steps of 1 or -1 along a line, to a cell that the seed gives. */
export const LINE = {
  name: "line",
  puzzle: ({ data }) => ({ rows: 1, columns: 9, end: data.end }),
  replay: (puzzle, moves) => ({
    length: moves.length,
    cost: moves.length,
    frameAt: (at) => ({
      solved: moves.slice(0, at).reduce((sum, move) => sum + move, 0) === puzzle.end,
    }),
    costAt: (at) => at,
    positionAfter: (count) => count,
  }),
  solutionFile: (_, __, at) => new File([String(at)], "moves"),
  levels: { first: [{ data: { end: 3 }, best: 3 }] },
  daily: {},
  isTimed: true,
  programs: { kind: "line" },
};

/** What the fakes were asked, and what they answer. A test may change any of it. */
export const world = {};

const rooms = {
  isConnected: () => true,
  on(event, handler) {
    world.handlers.add([event, handler]);
    return () => {
      for (const pair of world.handlers) if (pair[1] === handler) world.handlers.delete(pair);
    };
  },
  async ask(event, message) {
    if (event === "room:lead") return Object.assign(world.lead, structuredClone(message));
    return { member: 7, followers: 0, state: world.state, lead: world.lead };
  },
  send: (event) => world.sent.push(event),
  async request(method, path) {
    world.sent.push(`${method} ${path}`);
    return { id: 5, counts: [1, 2] };
  },
  upload: (path, _, file) => world.upload(path, file),
  holdRuns() {},
};

/** Sends an event of the server's to the page. */
export function emit(event, message) {
  for (const [name, handler] of [...world.handlers]) if (name === event) handler(message);
}

function describe(_, { settings = null, data = { end: 2 + (settings.seed % 5) } }) {
  return { settings, data, annotations: {}, fingerprint: `end ${data.end}` };
}

function run({ puzzle }) {
  const cost = describe("line", puzzle).data.end;
  return { result: world.searched.then(() => ({ cost, lower_bound: cost })), cancel() {} };
}

/** A lesson as the backend gives it. `scenes` has each page's link, or null, by the page's name. */
export function written(stem, scenes, more = {}) {
  const pages = Object.entries(scenes).map(([id, scene]) => ({ id, scene, questions: [] }));
  return { id: `${more.game}-${stem}`, name: stem, stem, game: null, pages, mistakes: [], ...more };
}

/** `world.lessons` is the list. The text of an added one is here the JSON of its scenes. */
const lessons = {
  lessons: async () => world.lessons,
  lesson: async (id, language) => ({ ...world.lessons.find((each) => each.id === id), language }),
  async readLesson(file) {
    const text = await file.text();
    return written(file.name.replace(/\.md$/, ""), JSON.parse(text), { text });
  },
};

/** Lets every promise that waits for no timer settle. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

export function reset() {
  replace("localStorage", new Storage());
  newTab();
  for (const name of storedNames("")) store(name, null);
  useStrings("en", ENGLISH);
  Object.assign(world, {
    ...{
      handlers: new Set(),
      sent: [],
      notices: [],
      lessons: [],
      lead: { scene: null, step: null },
    },
    ...{ puzzle: describe, searched: Promise.resolve(), upload: async () => ({ cost: 1 }) },
  });
}

notices.listen((what, notice) => what === "shown" && world.notices.push(notice.text));
const exercises = async () => [{ name: "far" }];
useBackend(
  { puzzle: async (...asked) => world.puzzle(...asked), run, exercises, rooms, ...lessons },
  CATALOGUE,
);
reset();
