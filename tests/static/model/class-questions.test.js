import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import { addLesson } from "../../../static/model/lessons/library.js";
import { ClassQuestions } from "../../../static/model/room/class-questions.js";
import { emit, reset, settle, world, written } from "../fakes.js";
import { closePages, enter, openPage, reload, roomState } from "./page.js";

const QUESTION = { text: "Which?", choices: [{ label: "A" }, { label: "B" }], rights: [1] };
const LINK = "?game=line&lesson=notes&page=one";

beforeEach(() => {
  reset();
  mock.timers.enable({ apis: ["setTimeout", "Date"], now: 1e12 });
  mock.method(performance, "now", () => Date.now());
  world.lessons = [written("notes", { one: "?game=line&view=watch", two: "?game=line&view=edit" })];
  Object.assign(world.lessons[0].pages[0], { title: "One", questions: [QUESTION] });
});
afterEach(() => {
  closePages();
  mock.timers.reset();
});

async function atPage(app, nickname) {
  await enter(app, nickname, roomState());
  while (!app.page) await settle();
  return new ClassQuestions(app, app.room, app.lesson, app.page, () => {});
}

function sent() {
  mock.timers.tick(100);
  return world.lead.step.written[0];
}

test("a question goes through its stages, and a reload, with its votes kept until it closes", async () => {
  let app = await openPage(LINK);
  await (await atPage(app, null)).advance(0);
  emit("room:answers", { question: 5, counts: [0, 1] });
  assert.deepEqual([sent().poll, world.lead.stays], [{ id: 5, stage: "open", counts: [] }, true]);

  app = await reload(app);
  const questions = await atPage(app, null);
  assert.deepEqual(
    [questions.nextStage(0), questions.stateOf(0).poll.counts],
    ["show_votes", [0, 1]],
  );
  await questions.advance(0);
  assert.deepEqual([sent().poll.counts, questions.stateOf(0).isRevealed], [[1, 2], false]);
  await questions.advance(0);
  assert.deepEqual([sent().poll.stage, world.lead.stays], ["truth", false]);
  questions.show(0, null);
  assert.deepEqual([sent().poll, questions.nextStage(0)], [undefined, "ask_class"]);
});

test("a student who leaves the class cannot uncover the answer that it awaits", async () => {
  const step = (stage) => ({ written: [{ poll: { id: 5, stage, counts: [] } }] });
  const address = { game: "line", view: "watch", lesson: "notes", page: "one" };
  world.lead = { scene: { address }, step: step("open") };
  const app = await openPage("?game=line&view=room");
  const questions = await atPage(app, "Ada");
  app.room.breakAway();
  assert.equal(questions.stateOf(0).isRevealed, false);
  emit("room:follow", { step: step("truth") });
  assert.equal(questions.stateOf(0), null);
});

test("a page is shown whatever its view, and a lesson of this browser goes with its text", async () => {
  const teacher = await openPage("?game=line&lesson=notes&page=two");
  await enter(teacher, null, roomState());
  assert.equal(world.lead.scene.address.page, "two");
  const text = JSON.stringify({ first: null, second: "?game=line&view=watch&seed=3" });
  await teacher.show({ lesson: (await addLesson(text, { stem: "mine" })).name, page: "second" });
  const { lead } = structuredClone({ lead: world.lead });
  closePages();

  reset();
  world.lead = lead;
  const own = await addLesson(JSON.stringify({ own: null }), { stem: "mine" });
  const student = await openPage("?game=line&view=room");
  await atPage(student, "Ada");
  assert.deepEqual([student.page.id, student.spec], ["second", { settings: { seed: 3 } }]);
  await student.show({ lesson: own.name });
  assert.equal(student.page.id, "own");
});
