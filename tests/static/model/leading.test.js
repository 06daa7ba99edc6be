import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import { chanceFrom } from "../../../static/lib/numbers.js";
import { unpack } from "../../../static/model/common/address.js";
import {
  findProgram,
  keepProgram,
  newProgram,
  sourceOf,
  updateProgram,
} from "../../../static/model/programs/programs.js";
import { emit, newTab, reset, settle, world } from "../fakes.js";
import { closePages, enter, openPage, reload, roomState, SET } from "./page.js";

const QUESTION = { text: "Which?", choices: [{ label: "A" }, { label: "B" }], right: 1 };
const shown = () => world.lead.scene?.address;

beforeEach(() => {
  reset();
  mock.timers.enable({ apis: ["setTimeout", "Date"], now: 1e12 });
  mock.method(performance, "now", () => Date.now());
});
afterEach(() => {
  closePages();
  mock.timers.reset();
});

async function teacherAt(link, state = roomState()) {
  const app = await openPage(link);
  await enter(app, null, state);
  emit("room:standings", { best: {}, rows: [{ id: 1, online: true, scores: {} }] });
  return app;
}

test("the class gets as much of a view as it declares, and nothing by default", async () => {
  const app = await teacherAt("?game=line&seed=4&view=watch&algorithm=shortest");
  assert.deepEqual([shown().algorithm, shown().puzzle], ["shortest", { settings: { seed: 4 } }]);
  await app.show({ view: "lab" });
  assert.deepEqual(shown().puzzle, { settings: { seed: 2 } });
  await app.show({ view: "room" });
  assert.deepEqual(shown(), { view: "room" });
  for (const view of ["code", "edit", "home", "levels"]) {
    await app.show({ view });
    assert.equal(shown(), undefined);
  }
});

test("a competition's board is hidden however it is spelled, until the end", async () => {
  const app = await teacherAt("?game=line&view=room", roomState({ puzzles: [SET] }));
  for (const puzzle of [{ settings: { seed: 1 } }, { data: { end: 3 } }]) {
    await app.show({ view: "play", puzzle });
    assert.equal(shown(), undefined);
  }
  emit("room:state", roomState({ puzzles: [SET], started: 1, opened: 1, deadline: 2 }));
  assert.equal(shown().view, "play");
});

test("a puzzle that is brought into Class, or drawn for it, stays hidden until it is shown", async () => {
  let app = await teacherAt("?game=line&view=room");
  await app.show({ puzzle: { settings: { seed: 1 } } });
  await app.show({ view: "play" });
  app = await reload(app);
  await enter(app, null);
  assert.deepEqual([shown(), app.room.leader.isHoldingBack], [undefined, true]);
  app.room.leader.showHeldPuzzle();
  assert.equal(shown().view, "play");

  await app.show({ view: "edit", back: "room" });
  app.remember({ puzzle: { data: { end: 8 } } });
  await app.show({ view: "watch" });
  assert.equal(shown(), undefined);
});

const CHOOSINGS = {
  async "comes as a link that is pasted into Class"(app) {
    await app.open(new URL("http://127.0.0.1/?game=line&seed=1"), {}, true);
    return app;
  },
  async "is drawn for Class before a reload"(app) {
    await app.show({ view: "edit", back: "room" });
    app.remember({ puzzle: { data: { end: 8 } } });
    const reloaded = await reload(app);
    await enter(reloaded, null);
    await reloaded.show({ view: "play" });
    return reloaded;
  },
  async "is drawn for Class after choosing the game"(app) {
    await app.show({ view: "edit", back: "room" });
    await app.changeGame("line");
    await app.show({ view: "play", puzzle: { data: { end: 8 } } });
    return app;
  },
};
for (const [name, choose] of Object.entries(CHOOSINGS)) {
  test(`a puzzle stays hidden if it ${name}`, async () => {
    const app = await choose(await teacherAt("?game=line&view=room"));
    assert.deepEqual([shown(), app.room.leader.isHoldingBack], [undefined, true]);
  });
}

test("the teacher can be told that the class has seen a puzzle", async () => {
  const app = await teacherAt("?game=line&view=room");
  assert.equal(app.room.leader.unseen.wasSeen(app.described), false);
  await app.show({ view: "play" });
  assert.equal(app.room.leader.unseen.wasSeen(app.described), true);
});

test("a view's step never goes out under the scene before it", async () => {
  const app = await openPage("?game=line&view=watch");
  app.listen((what) => what === "visit" && app.noteStep({ of: app.address.view }));
  await enter(app, null, roomState());
  mock.timers.tick(100);
  await app.show({ view: "code" });
  mock.timers.tick(100);
  assert.deepEqual([world.lead.scene, world.lead.step], [null, null]);
});

async function atQuestion() {
  const app = await teacherAt("?game=line&view=watch&predict=1");
  const [poll, second] = await Promise.all([1, 2].map(() => app.room.polls.ask("", QUESTION)));
  assert.deepEqual(
    [second, world.sent.filter((sent) => sent.startsWith("POST")).length],
    [null, 1],
  );
  app.noteStep({ question: poll.id });
  return app;
}

const LEAVINGS = {
  "stops leading": (app) => app.room.setLinked(false),
  "goes to another view": (app) => app.show({ view: "play" }),
  "goes to a view that is not shown": (app) => app.show({ view: "code" }),
};
for (const [name, leave] of Object.entries(LEAVINGS)) {
  test(`the class stays at a question when the teacher ${name}, until it is withdrawn`, async () => {
    const app = await atQuestion();
    await leave(app);
    mock.timers.tick(100);
    assert.deepEqual(
      [shown().predict, world.lead.step, world.lead.stays],
      ["1", { question: 5 }, true],
    );
    assert.equal(app.room.polls.unrevealed.address.view, "watch");
    app.room.polls.withdraw();
    assert.deepEqual([shown()?.predict, world.lead.stays], [undefined, false]);
  });
}

test("a question outlasts the teacher's reload, and their tab", async () => {
  const app = await reload(await atQuestion());
  newTab();
  assert.deepEqual(world.lead.step, { question: 5 });
  const { polls } = await enter(app, null);
  assert.deepEqual(
    [polls.current.stage, world.lead.step, world.lead.stays],
    ["open", { question: 5 }, true],
  );
});

test("two presses of a clicker take a question one stage on", async () => {
  const { polls } = (await atQuestion()).room;
  const stages = [];
  for (const wait of [200, 5000, 200, 5000]) {
    mock.timers.tick(wait);
    if (!polls.hasJustMoved) polls.advance();
    await settle();
    stages.push(polls.current.stage);
  }
  assert.deepEqual(stages, ["open", "votes", "votes", "truth"]);
});

async function atProgram(code = "secret") {
  const program = newProgram({ name: "answer", kind: "line", source: code });
  keepProgram(program);
  const source = sourceOf(program);
  const app = await teacherAt(`?game=line&view=watch&algorithm=${source}`);
  const run = (printed = []) =>
    app.room.leader.noteRun(source, findProgram(program.id), { outcome: { printed } });
  return { app, program, source, run, leader: app.room.leader };
}

test("a program goes to the class only when it is chosen, and not once it is edited", async () => {
  const { app, program, source, run, leader } = await atProgram();
  await run();
  assert.deepEqual([world.lead.scene, leader.programState], [null, "kept"]);
  leader.showPrograms();
  assert.equal((await unpack(world.lead.scene.runs[source].packed)).code, "secret");

  await app.show({ puzzle: { settings: { seed: 3 } } });
  assert.deepEqual([world.lead.scene, leader.programState], [null, "running"]);
  await run();
  assert.equal(shown().algorithm, source);
  leader.hidePrograms();
  assert.equal(world.lead.scene, null);

  leader.showPrograms();
  updateProgram(program, { source: "the reference answer" });
  await app.show({ view: "watch", algorithm: source });
  await run();
  assert.deepEqual([world.lead.scene, leader.programState], [null, "kept"]);
});

test("a run that no message could hold is not sent, and the teacher can be told", async () => {
  const { run, leader } = await atProgram();
  leader.showPrograms();
  const noise = Array.from({ length: 150_000 }, chanceFrom("noise")).map(String);
  for (const printed of [noise, ["a".repeat(9 << 20)]]) {
    await run(printed);
    assert.deepEqual([world.lead.scene, leader.programState], [null, "large"]);
  }
});
