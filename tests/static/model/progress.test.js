import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { reset } from "../fakes.js";

const stars = await import("../../../static/model/play/stars.js");
const saves = await import("../../../static/model/play/saves.js");
const { loadSavesFile, savesFile } = await import("../../../static/model/saves-file.js");
const programs = await import("../../../static/model/programs/programs.js");
const { streak } = await import("../../../static/model/play/daily.js");

const PUZZLE = { settings: { rows: 3, columns: 3, seed: 1, scramble: 12 } };
const GAME = { game: "sliding", puzzle: PUZZLE, turns: [[4]], played: 1, cost: 1, time: 5 };

beforeEach(reset);

test("three stars are for the proven optimum, without help", () => {
  const earned = (cost, helped, lower_bound = 20) =>
    stars.starsFor({ cost, helped }, { cost: 20, lower_bound });
  assert.deepEqual(
    [
      earned(20, false),
      earned(25, false),
      earned(26, false),
      earned(20, true),
      earned(20, false, 18),
    ],
    [3, 2, 1, 1, 2],
  );
});

test("a streak runs over the end of a month, and waits for today", () => {
  for (const day of ["2027-02-26", "2027-02-28", "2027-03-01"])
    stars.keepStars(`robot.daily-${day}`, 1);
  const days = ["2027-03-01", "2027-03-02", "2027-03-03"];
  assert.deepEqual(
    days.map((day) => streak("robot", day)),
    [2, 2, 0],
  );
});

test("a file of games joins those of another browser, which loses nothing", async () => {
  saves.keepSave({ ...GAME, stars: 3 });
  stars.keepStars("robot.level-1", 2);
  stars.keepStars("robot.level-2", 3);
  const text = await savesFile().text();
  for (const bytes of [text, Buffer.from(`\ufeff${text}`, "utf16le")]) {
    reset();
    saves.keepSave({ ...GAME, turns: [[4], [1]], time: 9 });
    stars.keepStars("robot.level-1", 3);
    assert.deepEqual(await loadSavesFile(new File([bytes], "mine")), { games: 1, programs: 0 });
    assert.deepEqual(saves.listSaves(), [{ ...GAME, turns: [[4], [1]], time: 9, stars: 3 }]);
    assert.deepEqual(stars.allStars(), { "robot.level-1": 3, "robot.level-2": 3 });
  }
});

test("a wrong file is refused by its cause, and changes nothing", async () => {
  const file = (fields) =>
    JSON.stringify({ format: "trieur-games", stars: {}, games: [GAME], ...fields });
  for (const [text, key] of [
    ["1 2 3", "saves.foreign"],
    [file({}).slice(0, 50), "saves.damaged"],
    [file({ programs: [{ id: "a" }] }), "saves.damaged"],
    [file({ version: 4 }), "saves.newer"],
    [file({ stars: { "robot.level-1": 9 } }), "saves.damaged"],
    [file({ games: [GAME, { ...GAME, turns: [["x"]] }] }), "saves.damaged_game"],
  ])
    await assert.rejects(loadSavesFile(new File([text], "mine")), { key, file: "mine" });
  assert.deepEqual(saves.listSaves(), []);
});

test("a file of version 1 opens whole", async () => {
  const text =
    '{"format":"trieur-games","version":1,"stars":{"robot.level-1":3},"games":[{"game":"sliding",' +
    '"puzzle":{"settings":{"rows":3,"columns":3,"seed":1,"scramble":12}},"turns":[[4]],"played":1,"cost":1,"time":5}]}';
  await loadSavesFile(new File([text], "mine"));
  assert.deepEqual([saves.listSaves(), stars.allStars()], [[GAME], { "robot.level-1": 3 }]);
});

test("programs travel in the file, and one that differs here is kept beside its other version", async () => {
  const program = {
    id: "a1",
    name: "Mine",
    kind: "search",
    source: "old",
    time: 1,
    exercise: "bfs",
  };
  programs.keepProgram({ ...program, passed: ["swap"] });
  const file = savesFile();
  reset();
  await loadSavesFile(file);
  assert.deepEqual(programs.allPrograms(), [{ ...program, passed: ["swap"] }]);
  programs.keepProgram({ ...program, source: "new" });
  for (const _ of ["once", "twice"]) await loadSavesFile(file);
  assert.deepEqual(
    programs.allPrograms().map(({ name, source }) => [name, source]),
    [
      ["Mine", "new"],
      ["Mine 2", "old"],
    ],
  );
});

test("an edit does not undo what another tab has changed in the same program", () => {
  const program = programs.openProgram(
    programs.newProgram({ name: "A", kind: "search", source: "" }),
  );
  programs.keepProgram({ ...program, name: "B", passed: ["swap"] });
  const { name, passed, source } = programs.updateProgram(program, { source: "x" });
  assert.deepEqual([name, passed, source], ["B", ["swap"], "x"]);
});
