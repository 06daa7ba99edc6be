import assert from "node:assert/strict";
import { afterEach, test } from "node:test";
import { viewOptions } from "../../../static/model/common/address.js";
import { world, written } from "../fakes.js";
import { closePages, openPage, reload } from "./page.js";

const SCENES = {
  free: "?game=line&view=watch&algorithm=astar:zero&offers=weight",
  fixed: "?game=line&view=watch&algorithm=astar:zero",
  race: "?game=line&view=compare&algorithms=bfs,astar",
};

function open(query) {
  world.lessons = [written("guesses", SCENES, { game: "line" })];
  return openPage(`?game=line&lesson=guesses&${query}`);
}

afterEach(closePages);

test("a heuristic chosen in a lesson lasts through a reload, and ends with its page", async () => {
  const app = await open("page=free");
  await app.vary({ algorithm: "astar:manhattan:2" });
  const again = await reload(app);
  assert.deepEqual([again.page.id, again.address.algorithm], ["free", "astar:manhattan:2"]);
  await again.show({ lesson: "guesses", page: "fixed" });
  await again.show({ lesson: "guesses", page: "free" });
  assert.equal(again.address.algorithm, "astar:zero");
});

test("a link cannot give a lesson's page an algorithm that it does not offer", async () => {
  for (const query of [
    "page=fixed&varied=1&algorithm=astar:manhattan",
    "page=free&varied=1&algorithm=bfs",
    "page=free&varied=1",
    "page=free&algorithm=astar:manhattan",
  ])
    assert.equal((await open(query)).address.algorithm, "astar:zero", query);
});

test("a class is shown the panes that its teacher chose on a lesson's page", async () => {
  const [teacher, student] = [await open("page=race"), await open("page=free")];
  teacher.remember({ algorithms: "bfs,astar:zero", varied: "1" });
  await student.redirect({ ...viewOptions(teacher.address), puzzle: teacher.spec });
  assert.equal(student.address.algorithms, "bfs,astar:zero");
});
