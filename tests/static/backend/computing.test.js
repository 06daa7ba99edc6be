// The site's pool of computing workers and its runs, with workers that answer when told to.
import assert from "node:assert/strict";
import { resolveObjectURL } from "node:buffer";
import { test } from "node:test";
import { Pool } from "../../../static/backend/site/computing/pool.js";
import { Runs } from "../../../static/backend/site/computing/runs.js";

const SEARCH = { isSearch: true };
const REQUEST = { game: "g", puzzle: { settings: { seed: 1 } }, algorithm: "a" };
const solved = (problem = null) => ({
  result: { status: problem ? "limit" : "solved", cost: 2, problem },
  moves: [1, 2],
  earlier: "kept",
});

function setUp({ mock }, most = 3) {
  mock.timers.enable({ apis: ["setTimeout"] });
  const world = { computers: [], asked: [], failure: null };
  const create = () => {
    const computer = {
      isUsable: true,
      async start(onProgress) {
        onProgress({ stage: "python", preparing: 0.5 });
        if (world.failure) throw world.failure;
      },
      ask: (request, hurry, onNews) =>
        new Promise((resolve, reject) => {
          computer.fail = reject;
          const isHurried = () => !resolveObjectURL(hurry);
          world.asked.push({ ...request, computer, resolve, onNews, isHurried });
        }),
      end(problem) {
        computer.isUsable = false;
        computer.fail?.(problem);
      },
    };
    world.computers.push(computer);
    return computer;
  };
  const settle = () => new Promise(setImmediate);
  const pass = async (ms = 0) => {
    await settle();
    mock.timers.tick(ms);
    await settle();
  };
  const pool = new Pool(create, most);
  return Object.assign(world, { pool, runs: new Runs(pool), pass });
}

const stateOf = (promise) =>
  Promise.race([
    promise.catch((problem) => problem),
    new Promise((end) => setImmediate(end, "pending")),
  ]);

test("quick requests share one worker, and hear how far Python is", async (context) => {
  const { pool, asked, computers, pass } = setUp(context);
  const heard = [];
  const tickets = ["a", "b"].map((kind) =>
    pool.submit({ kind }, { onWait: (each) => heard.push(each) }),
  );
  for (const rank of [0, 1]) {
    await pass();
    asked[rank].resolve(rank);
  }
  assert.deepEqual(await Promise.all(tickets.map(({ answer }) => answer)), [0, 1]);
  await pass(5000);
  assert.equal(computers.length, 1);
  assert.deepEqual([heard[0], heard.at(-1)], [{ stage: "python", preparing: 0.5 }, {}]);
});

test("long searches leave a worker for a new puzzle, and spare ones end when idle", async (context) => {
  const { pool, asked, computers, pass } = setUp(context);
  let waiting;
  for (const kind of ["a", "b", "c"])
    pool.submit({ kind }, { ...SEARCH, onWait: (each) => (waiting = each) });
  for (let round = 0; round < 4; round++) await pass(1000);
  assert.deepEqual([asked.length, waiting], [2, { place: 1 }]);
  pool.submit({ kind: "puzzle" });
  await pass(1000);
  assert.equal(asked.at(-1).kind, "puzzle");
  for (const rank of [0, 1, 2, 3]) {
    asked[rank].resolve();
    await pass();
  }
  await pass(60_000);
  assert.deepEqual([computers.length, computers.filter((each) => each.isUsable).length], [3, 1]);
});

test("a cancelled job is hurried, then ended, and never settles", async (context) => {
  const { pool, asked, pass } = setUp(context, 1);
  const [polite, deaf] = ["polite", "deaf"].map((kind) => pool.submit({ kind }));
  await pass();
  assert.equal(asked[0].isHurried(), false);
  polite.cancel();
  assert.equal(asked[0].isHurried(), true);
  asked[0].resolve("late");
  await pass(5000);
  assert.equal(asked[1].computer, asked[0].computer);
  assert.equal(asked[1].computer.isUsable, true);
  deaf.cancel();
  pool.submit({ kind: "next" });
  await pass(5000);
  assert.deepEqual([asked[1].computer.isUsable, asked[2].kind], [false, "next"]);
  assert.deepEqual(
    [await stateOf(polite.answer), await stateOf(deaf.answer)],
    ["pending", "pending"],
  );
});

test("a failed start or a crash is told, and the next request starts afresh", async (context) => {
  const world = setUp(context);
  const { runs, asked, pass } = world;
  world.failure = { key: "computing.not_fetched" };
  await assert.rejects(runs.run(REQUEST).result, world.failure);
  world.failure = null;
  const crashed = assert.rejects(runs.run(REQUEST).result, { key: "computing.crashed" });
  await pass();
  asked[0].computer.end({ key: "computing.crashed" });
  await crashed;
  const { result } = runs.run(REQUEST);
  await pass();
  asked[1].resolve(solved());
  assert.equal((await result).cost, 2);
});

test("equal runs share a search, which lasts while one wants it, and is kept", async (context) => {
  const { runs, asked, pass } = setUp(context);
  const heard = [];
  const [first, second] = [0, 1].map((rank) =>
    runs.run(REQUEST, ({ cost }) => cost && heard.push(rank)),
  );
  await pass();
  first.cancel();
  asked[0].onNews({ cost: 3 });
  assert.deepEqual([heard, asked[0].isHurried()], [[1], false]);
  asked[0].resolve(solved());
  assert.equal((await second.result).isFromBrowser, true);
  assert.equal(await stateOf(first.result), "pending");
  second.cancel();
  const third = runs.run(REQUEST);
  assert.deepEqual([await third.moves(), asked.length], [[1, 2], 1]);
  third.trace(64);
  await pass();
  assert.deepEqual([asked[1].message.earlier, asked[1].message.start], ["kept", 64]);
});

test("a hurried run is not kept, and a limit says that the installed Trieur goes further", async (context) => {
  const { runs, asked, pass } = setUp(context);
  runs.run(REQUEST).hurry();
  await pass();
  assert.equal(asked[0].isHurried(), true);
  asked[0].resolve(solved());
  await pass();
  const again = assert.rejects(runs.run(REQUEST).result, { hint: { key: "computing.further" } });
  await pass();
  asked[1].resolve(solved({ kind: "time" }));
  await again;
});

test("a long run gives way to a new puzzle and to a new run, then begins again", async (context) => {
  const { pool, runs, asked, pass } = setUp(context, 1);
  const { result } = runs.run(REQUEST);
  for (const newcomer of [{ kind: "puzzle" }, { kind: "run" }]) {
    await pass(1000);
    const long = asked.at(-1);
    assert.deepEqual([long.message.algorithm, long.isHurried()], ["a", false]);
    pool.submit(newcomer, { isSearch: newcomer.kind === "run" });
    await pass();
    assert.equal(long.isHurried(), true);
    long.resolve(solved({ kind: "time" }));
    await pass();
    assert.deepEqual([asked.at(-1).message, await stateOf(result)], [undefined, "pending"]);
    asked.at(-1).resolve();
  }
  await pass(1000);
  pool.submit({ kind: "puzzle" });
  await pass();
  assert.equal(asked.at(-1).isHurried(), false);
  asked.at(-1).resolve(solved());
  assert.equal((await result).cost, 2);
});
