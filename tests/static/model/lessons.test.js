import assert from "node:assert/strict";
import { afterEach, test } from "node:test";
import { backend } from "../../../static/backend/backend.js";
import { useStrings } from "../../../static/lib/strings.js";
import { answerTo, noteAnswer, notePageRead } from "../../../static/model/lessons/answers.js";
import { figuresOf, withFigures } from "../../../static/model/lessons/figures.js";
import {
  addedLessons,
  addLesson,
  listLessons,
  removeLesson,
} from "../../../static/model/lessons/library.js";
import { isLessonDone } from "../../../static/model/play/lesson-progress.js";
import { newTab, stringsOf, world, written } from "../fakes.js";
import { closePages, openPage, reload } from "./page.js";

afterEach(closePages);

async function serve(...lessons) {
  world.lessons = lessons;
  await listLessons(true);
}

test("a teacher's lesson opens by its stem, and each page has its own game", async () => {
  const scenes = {
    words: null,
    a: "?game=line&view=watch&seed=4&at=2",
    b: "?game=swap&lang=fr&embed=1&room=AB",
  };
  await serve(written("été", scenes));
  const app = await openPage(`?lesson=${"été".normalize("NFD")}`);
  assert.deepEqual(
    [app.address.view, app.address.game, app.address.page],
    ["slide", "line", "words"],
  );
  await app.show({ lesson: "été", page: "a" });
  assert.deepEqual(
    [app.address.view, app.address.at, app.spec.settings],
    ["watch", "2", { seed: 4 }],
  );
  await app.show({ lesson: "été", page: "b" });
  const { game, at, lang, embed, room } = app.address;
  assert.deepEqual([game, at, lang, embed, room], ["swap", ...Array(4)]);
});

test("a page is found by its own name first, and then by its letters alone", async () => {
  await serve(written("a", { first: null, "ou-l-on": null, "o-ulon": null }));
  assert.equal((await openPage("?lesson=a&page=Où l'on ?")).page.id, "ou-l-on");
  assert.equal((await openPage("?lesson=a&page=o-ulon")).page.id, "o-ulon");
});

test("a stem that is also ours is the teacher's only in a link that names no game", async () => {
  const theirs = written("rules", { theirs: "?game=robot" }, { name: "rules.md" });
  await serve(theirs, written("rules", { ours: "?game=robot" }, { game: "robot" }));
  assert.equal((await openPage("?game=robot&lesson=rules")).page.id, "ours");
  const app = await openPage("?lesson=rules");
  assert.deepEqual([app.page.id, (await reload(app)).page.id], ["theirs", "theirs"]);
});

test("a page may be a level, and stays in its lesson", async () => {
  await serve(written("levels", { a: "?game=line&play=level-1", b: "?game=line&seed=4" }));
  const app = await reload(await openPage("?lesson=levels"));
  assert.deepEqual([app.mode.id, app.address.lesson, app.puzzle.end], ["level-1", "levels", 3]);
  await app.show({ lesson: "levels", page: "b" });
  assert.deepEqual([app.mode, app.address.play, app.puzzle.end], [null, undefined, 6]);
});

test("a page that the teacher has just written is found without a reload", async () => {
  await serve(written("growing", { a: null }));
  const app = await openPage("?lesson=growing");
  world.lessons = [written("growing", { a: null, b: null }), written("new", { c: null })];
  await app.show({ lesson: "growing", page: "b" });
  assert.equal(app.page.id, "b");
  await app.show({ lesson: "new" });
  assert.equal(app.page.id, "c");
});

test("an unknown lesson is named, over the list of lessons", async () => {
  const app = await openPage("?lesson=nothing");
  assert.deepEqual(
    [app.address.view, world.notices],
    ["lessons", ["There is no lesson “nothing”."]],
  );
});

test("a change of language brings the same page in that language", async () => {
  await serve(written("both", { a: null, b: "?game=line" }));
  const app = await openPage("?lesson=both&page=b");
  useStrings("fr", stringsOf("fr"));
  await app.translateLessons();
  assert.deepEqual([app.lesson.language, app.page.id], ["fr", "b"]);
});

test("an added lesson survives a reload, and only a kept one reaches another tab", async () => {
  const text = JSON.stringify({ a: null, b: "?game=line&view=watch" });
  const app = await openPage("?game=line");
  await app.show({ lesson: (await addLesson(text, { stem: "draft" })).name, page: "b" });
  assert.deepEqual([(await reload(app)).address.view, app.lesson.text], ["watch", text]);
  await addLesson(new File([text], "dropped.md"), { isKept: true });
  newTab();
  assert.equal((await openPage("?lesson=@dropped&page=b")).page.id, "b");
  assert.equal((await openPage("?lesson=@draft")).lesson, null);
  assert.deepEqual(
    addedLessons().map(({ name, page_count }) => [name, page_count]),
    [["@dropped", 2]],
  );
  removeLesson("@dropped");
  assert.deepEqual(addedLessons(), []);
});

test("written questions earn the tick once all are answered and three in four are right", () => {
  const question = (...rights) => ({ choices: [0, 1, 2], rights });
  const page = { id: "a", questions: [question(0), question(1), question(2), question(0, 2)] };
  const lesson = { course: "course", name: "asked", pages: [page], mistakes: [] };
  const doneAfter = ([rank, ...picked]) => {
    noteAnswer(lesson, page, rank, picked);
    notePageRead(lesson, page);
    return isLessonDone("course", "asked");
  };
  const answers = [
    [0, 0],
    [1, 1],
    [2, 0],
    [3, 0],
    [3, 0, 1, 2],
    [3, 2, 0],
  ];
  assert.deepEqual(answers.map(doneAfter), [false, false, false, false, false, true]);
  assert.deepEqual(answerTo(lesson, page, 2), [0]);
});

test("one written answer does not stand in for Predict's questions", () => {
  const page = { id: "a", questions: [{ choices: [0, 1], rights: [1] }] };
  const last = { id: "b", scene: "?game=line&predict=1", questions: [] };
  const isDoneWith = (name, pages) => {
    noteAnswer({ course: "course", name, pages, mistakes: [] }, page, 0, [1]);
    return isLessonDone("course", name);
  };
  assert.deepEqual([isDoneWith("alone", [page]), isDoneWith("both", [page, last])], [true, false]);
});

test("a lesson that asks nothing is done at its last page, unlike one that ends in Predict", () => {
  const doneAfterEach = (name, scenes) => {
    const lesson = { ...written(name, scenes), course: "course" };
    return lesson.pages.map((page) => notePageRead(lesson, page) ?? isLessonDone("course", name));
  };
  assert.deepEqual(doneAfterEach("told", { a: null, b: "?game=line" }), [false, true]);
  assert.deepEqual(doneAfterEach("asks", { a: "?game=line&predict=1", b: null }), [false, false]);
});

test("figures come from results and from any window of the trace", async (context) => {
  const kinds = [
    { name: "line.event.early", fields: ["steps"] },
    { name: "line.event.late", fields: ["cell", "steps"] },
  ];
  context.mock.method(backend, "run", ({ algorithm }) => ({
    result: algorithm === "bad" ? Promise.reject() : Promise.resolve({ cost: 1, chapter_count: 3 }),
    trace: async (start) => ({ kinds, chapters: [[start === 2 ? 1 : 0, 5 + start, 9, 0, 0]] }),
    cancel() {},
  }));
  const names = ["cost:a:b", "cost:bad", "steps@early", "steps@late", "steps@never"];
  const address = { view: "watch", algorithm: "a", chapter: "1" };
  const figures = await figuresOf(names, address, new AbortController().signal);
  const text = `${names.map((name) => `{${name}}`).join(" ")} {cost:a:b|move|moves} {x:y}`;
  assert.equal(withFigures(text, figures), "1 ? 6 9 ? move {x:y}");
});
