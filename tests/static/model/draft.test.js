import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import {
  addPage,
  changePage,
  deletePage,
  loadDraft,
  movePage,
} from "../../../static/model/draft/draft.js";
import { loadSavesFile, savesFile } from "../../../static/model/saves-file.js";
import { reset, world, writeElsewhere } from "../fakes.js";

beforeEach(reset);

const add = (label) => addPage({ label, link: `?game=line&at=${label}` });
const titles = () =>
  loadDraft()
    .pages.map(({ title }) => title)
    .join("");

test("pages are added once, moved, deleted and brought back", () => {
  const [a, , , c] = ["a", "b", "b", "c"].map(add);
  movePage(c, -1);
  movePage(a, -1);
  assert.equal(titles(), "acb");
  const restore = deletePage(c);
  assert.equal(titles(), "ab");
  restore();
  restore();
  assert.equal(titles(), "acb");
});

test("a page may have no scene, and is added once until something is written on it", () => {
  add("a");
  assert.equal(addPage(null), addPage(null));
  changePage(loadDraft().pages[1], { title: "b" });
  addPage(null);
  assert.deepEqual(
    loadDraft().pages.map(({ title, scene }) => [title, Boolean(scene)]),
    [
      ["a", true],
      ["b", false],
      ["", false],
    ],
  );
});

test("typing keeps what another tab has written, and a page that it has deleted", () => {
  add("a");
  add("b");
  const [first, second] = loadDraft().pages;
  writeElsewhere("draft", { title: "Theirs", summary: "", pages: [{ ...first, title: "A" }] });
  changePage(first, { text: "one" });
  changePage(second, { text: "two" });
  const { title, pages } = loadDraft();
  assert.deepEqual(
    [title, titles(), pages.map(({ text }) => text)],
    ["Theirs", "Ab", ["one", "two"]],
  );
});

test("a full storage keeps the draft for the tab, and says so", () => {
  localStorage.fillUp();
  add("a");
  assert.equal(titles(), "a");
  assert.match(world.notices.at(-1), /Save its file/);
});

test("the draft travels with My games, and joins the one that is there", async () => {
  assert.equal(JSON.parse(await savesFile().text()).version, 2);
  add("a");
  const file = savesFile();
  reset();
  add("b");
  await loadSavesFile(file);
  assert.equal((await loadSavesFile(file)).pages, 1);
  assert.equal(titles(), "ba");
  const damaged = (await file.text()).replace('"text":""', '"text":7');
  await assert.rejects(loadSavesFile(new File([damaged], "mine")), { key: "saves.damaged" });
});
