import assert from "node:assert/strict";
import { afterEach, beforeEach, test } from "node:test";
import { CATALOGUE } from "../../../static/backend/backend.js";
import { match } from "../../../static/games/ricochet/match.js";
import { boardFrom, Slides } from "../../../static/games/ricochet/rules.js";
import { UNREACHABLE } from "../../../static/lib/problems.js";
import { listSaves, progressOf, saveName } from "../../../static/model/play/saves.js";
import { LINE, reset, settle, world, writeElsewhere } from "../fakes.js";
import { closePages, openPage } from "../model/page.js";

const place = (cell) => [Math.floor(cell / 16), cell % 16];
const CLASSIC = CATALOGUE.ricochet.levels.classic[0].data;
const START = { ...CLASSIC, robots: [72, 31, 210, 32].map(place), target: place(166) };
const GAME = {
  ...{ ...LINE, name: "ricochet", match },
  puzzle: ({ data }) => boardFrom(data),
  replay: (board, moves) => new Slides(board, moves),
};
const WIN = { cost: 2, helped: false, stars: 3, best: { cost: 2, lower_bound: 2 } };
const describe = (_, { data = START }) => ({ settings: null, data, annotations: {} });

beforeEach(() => {
  reset();
  world.puzzle = describe;
});
afterEach(closePages);

/** Two moves, and the way on that a win with them would offer. */
async function endOfRound() {
  const app = await openPage("?game=ricochet&play=match-4", GAME);
  app.session.play([0, 5]);
  const stopped = app.session.frame.robots;
  assert.notDeepEqual(stopped, app.puzzle.robots);
  return { app, stopped, way: app.mode.next(WIN, app.session.moves) };
}

function assertSecondRound(app, stopped) {
  assert.deepEqual(app.puzzle.robots, stopped);
  assert.deepEqual(
    listSaves().map(({ rounds, puzzle }) => [rounds.length, puzzle]),
    [[1, app.spec]],
  );
}

test("Next target, pressed twice, leaves the robots where they stopped", async () => {
  const { app, stopped, way } = await endOfRound();
  await Promise.all([way.prepare(), way.prepare()]);
  await way.prepare();
  await app.show(way.address);
  assertSecondRound(app, stopped);
});

for (const failing of [1, 2]) {
  test(`and so does pressing it again after request ${failing} has failed`, async () => {
    const { app, stopped, way } = await endOfRound();
    let count = 0;
    world.puzzle = (...asked) =>
      ++count >= failing ? Promise.reject(UNREACHABLE) : describe(...asked);
    await way.prepare().then(
      () => app.show(way.address),
      () => {},
    );
    await settle();
    world.puzzle = describe;
    await way.prepare();
    await app.show(way.address);
    assertSecondRound(app, stopped);
  });
}

test("a move in a tab that was left behind does not set the game back", async () => {
  const { app } = await endOfRound();
  const [save] = listSaves();
  const puzzle = { data: { ...save.puzzle.data, target: [1, 1] } };
  const later = { ...save, puzzle, rounds: [WIN, WIN].map(() => ({ cost: 5, best: 5 })) };
  writeElsewhere(app.session.name, null, false);
  writeElsewhere(saveName("ricochet", puzzle), later, false);
  app.session.play([2]);
  await settle();
  assert.deepEqual(listSaves(), [later]);
  assert.match(app.mode.title(), /3 of 17/);
  assert.match(world.notices[0], /another tab/);
});

test("a full game counts all its rounds, and is over only after the last", () => {
  const save = (count) => ({
    play: "match-4",
    solved: true,
    cost: 2,
    rounds: Array(count).fill({ cost: 7 }),
  });
  assert.deepEqual(progressOf(save(16), GAME), { cost: 114, round: 17, count: 17, isOver: true });
  assert.equal(progressOf(save(15), GAME).isOver, false);
});
