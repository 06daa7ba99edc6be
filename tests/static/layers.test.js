// The page's layers, as docs/reference/architecture.md gives them.
// Lazy imports and types count too.
import assert from "node:assert/strict";
import { globSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const LAYERS = [
  "main.js",
  "headless",
  "views",
  "shell",
  "games",
  "paper",
  "playback",
  "board",
  "model",
  "backend",
  "lib",
];
const SHARED_BY_GAMES = ["common", "tiles"];
const ROOT = `${import.meta.dirname}/../../static`;
const FILES = globSync("**/*.js", { cwd: ROOT })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => !file.startsWith("vendor/"));
const GAMES = FILES.flatMap((file) => file.match(/^games\/(\w+)\/game\.js$/)?.[1] ?? []).filter(
  (name) => !SHARED_BY_GAMES.includes(name),
);

const textOf = (file) => readFileSync(`${ROOT}/${file}`, "utf8");
const codeOf = (file) => textOf(file).replace(/\/\*[\s\S]*?\*\/|(?<!:)\/\/.*/g, "");

function importsOf(file) {
  const paths = [...textOf(file).matchAll(/(?:from |import |import\()["`](\.[^"`]+)["`]/g)];
  return paths
    .flatMap(([, path]) =>
      path.includes("$") ? GAMES.map((game) => path.replace(/\$\{\w+\}/, game)) : path,
    )
    .map((path) => posix.join(posix.dirname(file), path));
}

const EDGES = FILES.flatMap((file) => importsOf(file).map((other) => [file, other]));

/** What is left once all that imports nothing, and all that nothing imports, has been taken away. */
function inCycles(edges) {
  const [starts, ends] = [0, 1].map((side) => new Set(edges.map((edge) => edge[side])));
  const left = edges.filter(([from, to]) => from !== to && ends.has(from) && starts.has(to));
  return left.length === edges.length
    ? [...new Set(left.map((edge) => edge.join(" → ")))]
    : inCycles(left);
}

test("the check finds a cycle, and every import leads to a file", () => {
  assert.deepEqual(
    inCycles([
      ["a", "b"],
      ["b", "a"],
      ["b", "c"],
    ]),
    ["a → b", "b → a"],
  );
  assert.deepEqual(
    EDGES.filter(([, to]) => !FILES.includes(to)),
    [],
  );
  assert.ok(EDGES.length > FILES.length);
});

test("imports point down the layers", () => {
  const rankOf = (file) => LAYERS.indexOf(file.split("/")[0]);
  assert.deepEqual(
    FILES.filter((file) => rankOf(file) < 0),
    [],
  );
  assert.deepEqual(
    EDGES.filter(([from, to]) => rankOf(to) < rankOf(from)),
    [],
  );
});

test("no file is in a cycle", () => assert.deepEqual(inCycles(EDGES), []));

test("no folder is in a cycle, with or without its subfolders", () => {
  const within = (depth) => (file) => posix.dirname(file).split("/").slice(0, depth).join("/");
  for (const depth of [2, Infinity])
    assert.deepEqual(inCycles(EDGES.map((edge) => edge.map(within(depth)))), []);
});

test("no game imports another, and no view another", () => {
  const ownerOf = (file) => file.match(/^(games|views)\/(\w+)\//)?.[0];
  const isShared = (file) => SHARED_BY_GAMES.some((name) => file.startsWith(`games/${name}/`));
  const finders = ["games/load-game.js", "views/registry.js"];
  const crossing = EDGES.filter(
    ([from, to]) =>
      ownerOf(to) && ownerOf(to) !== ownerOf(from) && !isShared(to) && !finders.includes(from),
  );
  assert.deepEqual(crossing, []);
});

test("nothing outside the games' folders names one", () => {
  const named = GAMES.flatMap((game) =>
    FILES.filter(
      (file) =>
        !GAMES.some((any) => file.startsWith(`games/${any}/`)) &&
        new RegExp(`["\`]${game}["\`.]`).test(codeOf(file)),
    ),
  );
  assert.deepEqual(named, []);
});

test("only the backend reaches the server, and only one file the storage", () => {
  const using = (pattern) => FILES.filter((file) => pattern.test(codeOf(file)));
  assert.deepEqual(
    using(/api\/|socket\.io/).filter((file) => !file.startsWith("backend/server/")),
    [],
  );
  assert.deepEqual(
    EDGES.filter(
      ([from, to]) => to.startsWith("backend/server/") && !from.startsWith("backend/server/"),
    ),
    [["main.js", "backend/server/server.js"]],
  );
  assert.deepEqual(using(/(local|session)Storage/), ["lib/storage.js"]);
});

test("the models, and all that they import, have no DOM", async () => {
  const reached = new Set(FILES.filter((file) => file.startsWith("model/")));
  for (const file of reached) for (const other of importsOf(file)) reached.add(other);
  reached.delete("backend/python/sandbox.js"); // It makes a frame only to run a program.
  const pattern = /(?<![.\w])(document|window|location|history)\./;
  assert.deepEqual(
    [...reached].filter((file) => pattern.test(codeOf(file))),
    [],
  );
  await import("../../static/model/app.js");
});
