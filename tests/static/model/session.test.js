import assert from "node:assert/strict";
import { afterEach, beforeEach, test } from "node:test";
import { notices } from "../../../static/lib/notices.js";
import { useStrings } from "../../../static/lib/strings.js";
import { today } from "../../../static/model/play/daily.js";
import { forgetSave, keepSave, listSaves } from "../../../static/model/play/saves.js";
import { askForWin } from "../../../static/model/play/session.js";
import { allStars } from "../../../static/model/play/stars.js";
import { newTab, reset, settle, stringsOf, world, writeElsewhere } from "../fakes.js";
import { closePages, openPage, reload, walk } from "./page.js";

beforeEach(reset);
afterEach(closePages);

test("undo, redo and a restart that is undone", async () => {
  const { session } = await openPage("?game=line");
  walk(session, 1, 1);
  session.undo();
  assert.deepEqual([session.moves, session.canRedo], [[1], true]);
  session.redo();
  session.restart();
  session.restart();
  assert.deepEqual(session.moves, []);
  session.undo();
  assert.deepEqual(session.moves, [1, 1]);
});

test("a hint outlasts an undo and a reload, but not a restart", async () => {
  let app = await openPage("?game=line&play=level-1");
  app.session.noteHint();
  app = await reload(app);
  walk(app.session, 1, 1, 1);
  assert.deepEqual(allStars(), { "line.level-1": 1 });
  app.session.restart();
  walk(app.session, 1, 1, 1);
  assert.deepEqual(allStars(), { "line.level-1": 3 });
});

test("stars come with the best score, also when the player has gone to another view", async () => {
  const search = Promise.withResolvers();
  world.searched = search.promise;
  const app = await openPage("?game=line&seed=0");
  walk(app.session, 1, 1);
  await app.show({ view: "lab" });
  assert.equal(listSaves()[0].stars, 1);
  search.resolve();
  await settle();
  assert.equal(listSaves()[0].stars, 3);
});

for (const play of ["level-1", "daily"]) {
  test(`${play} still counts after Watch and a reload`, async () => {
    let app = await openPage(`?game=line&play=${play}`);
    await app.show({ view: "watch" });
    app = await reload(app);
    assert.equal(app.address.view, "watch");
    await app.show({ view: "play" });
    walk(app.session, ...Array(app.puzzle.end).fill(1));
    await settle();
    assert.deepEqual(allStars(), {
      [play === "daily" ? `line.daily-${today()}` : "line.level-1"]: 3,
    });
  });
}

test("a link cannot claim a level for another puzzle", async () => {
  assert.equal((await openPage("?game=line&seed=0&view=watch&from=level-1")).mode, null);
  const app = await openPage("?game=line&play=level-1");
  await app.show({ view: "watch" });
  await app.changePuzzle({ settings: { seed: 0 } });
  assert.deepEqual([app.mode, app.address.from], [null, undefined]);
});

test("another day's puzzle says that it does not count, and does not", async () => {
  const app = await openPage("?game=line&play=daily-2020-01-01");
  assert.match(app.mode.text(), /does not count/);
  walk(app.session, ...Array(app.puzzle.end).fill(1));
  assert.match(app.mode.summary(app.session.win), /does not count/);
  assert.deepEqual(allStars(), {});
});

test("a level's title follows the language", async () => {
  const { mode } = await openPage("?game=line&play=level-1");
  useStrings("fr", { ...stringsOf("fr"), "line.level.first.title": "Un" });
  assert.equal(mode.title(), "Niveau 1 · Un");
});

test("an old win starts afresh, unless it is opened from My games or only reloaded", async () => {
  let app = await openPage("?game=line&play=level-1");
  walk(app.session, 1, 1, 1);
  app = await reload(app);
  assert.equal(app.session.played, 3);
  closePages();
  keepSave({ ...listSaves()[0], time: 1 });
  newTab();
  assert.equal((await openPage("?game=line&play=level-1")).session.played, 0);
  askForWin(listSaves()[0]);
  assert.equal((await openPage("?game=line&play=level-1")).session.played, 3);
});

for (const isHeard of [true, false]) {
  test(`another tab's moves are not undone, ${isHeard ? "with" : "without"} its event`, async () => {
    const { session } = await openPage("?game=line");
    walk(session, 1);
    const [save] = listSaves();
    writeElsewhere(
      session.name,
      { ...save, turns: [[1], [1], [1]], played: 3, time: save.time + 9 },
      isHeard,
    );
    if (!isHeard) walk(session, -1);
    assert.deepEqual([session.moves, listSaves()[0].played], [[1, 1, 1], 3]);
  });
}

test("a timed round outlasts a reload and the deleting of another game, and its win has stars", async (context) => {
  context.mock.timers.enable({ apis: ["setTimeout", "Date"], now: 1e12 });
  const other = { game: "line", puzzle: { settings: { seed: 9 } }, turns: [] };
  keepSave(other);
  let app = await openPage("?game=line&seed=0");
  app.best.seek();
  await settle();
  app.timed.start();
  context.mock.timers.tick(2000);
  forgetSave(other);
  app = await reload(app);
  assert.deepEqual([app.timed.stage, app.timed.secondsLeft], ["running", 4]);
  walk(app.session, 1, 1);
  await settle();
  assert.deepEqual([app.timed.isWon, app.session.win.stars, listSaves()[0].stars], [true, 3, 3]);
  app.timed.start();
  context.mock.timers.tick(6000);
  assert.deepEqual([app.timed.stage, app.timed.isWon], ["over", false]);
});

test("a navigation that another has overtaken shows no error, and goes nowhere", async () => {
  const app = await openPage("?game=line");
  const [usual, refusal] = [world.puzzle, Promise.withResolvers()];
  world.puzzle = (game, spec) => (spec.settings.seed === 8 ? refusal.promise : usual(game, spec));
  const first = app.show({ puzzle: { settings: { seed: 8 } } });
  await settle();
  await app.show({ puzzle: { settings: { seed: 9 } } });
  refusal.reject({ kind: "input", key: "page.bad_link" });
  assert.deepEqual([await first, world.notices, app.spec.settings.seed], [false, [], 9]);
});

/** The notices that are up, by topic. */
function watchNotices(context) {
  const shown = new Map();
  context.after(
    notices.listen((what, detail) =>
      what === "shown" ? shown.set(detail.topic, detail) : shown.delete(detail),
    ),
  );
  return shown;
}

test("a slow puzzle says so until it comes, and can be cancelled", async (context) => {
  const app = await openPage("?game=line&seed=3");
  const [shown, usual, told] = [watchNotices(context), world.puzzle, []];
  const { promise, resolve } = Promise.withResolvers();
  const signals = [];
  world.puzzle = (game, spec, signal) => {
    signals.push(signal);
    return promise.then(() => usual(game, spec));
  };
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const going = app.show({ puzzle: { settings: { seed: 8 } } });
  await new Promise(setImmediate);
  context.mock.timers.tick(1000);
  assert.equal(shown.get("making").stays, true);
  app.listen((what) => told.push(what));
  shown.get("making").action[1]();
  resolve();
  assert.deepEqual([await going, app.spec.settings.seed, signals[0].aborted], [false, 3, true]);
  assert.deepEqual([told, shown.size], [["address"], 0]);
});

test("a link whose puzzle could not be fetched is not lost", async (context) => {
  const [shown, usual] = [watchNotices(context), world.puzzle];
  world.puzzle = (game, spec) =>
    spec.settings.seed === 8
      ? Promise.reject({ kind: "unreachable", key: "k" })
      : usual(game, spec);
  const app = await openPage("?game=line&seed=8");
  assert.notEqual(app.spec.settings.seed, 8);
  world.puzzle = usual;
  await shown.get("connection").action[1]();
  assert.equal(app.spec.settings.seed, 8);
});
