import assert from "node:assert/strict";
import { afterEach, beforeEach, test } from "node:test";
import { queryOf } from "../../../static/model/common/address.js";
import { sharedAddress } from "../../../static/model/shared-address.js";
import { reset } from "../fakes.js";
import { closePages, openPage, walk } from "./page.js";

beforeEach(reset);
afterEach(closePages);

const WATCH = "?game=line&view=watch&seed=3";

test("a moment is left behind with its puzzle, and its staging with its algorithm", async () => {
  const app = await openPage(`${WATCH}&algorithm=bfs&lights=open&chapter=1&at=4&skips=1`);
  await app.show({ puzzle: { settings: { seed: 3 } } });
  assert.equal(queryOf(app.address), `${WATCH}&algorithm=bfs&lights=open`);
  await app.show({ algorithm: "astar" });
  assert.equal(queryOf(app.address), `${WATCH}&algorithm=astar`);
});

test("another heuristic keeps the picture and its event, but not a count", async () => {
  for (const [at, kept] of [
    ["least_f", "&at=least_f"],
    ["14", ""],
  ]) {
    const app = await openPage(`${WATCH}&algorithm=astar&still=1&at=${at}`);
    await app.vary({ algorithm: "astar:zero" });
    assert.equal(queryOf(app.address), `${WATCH}&algorithm=astar:zero&still=1${kept}`);
  }
});

test("a link says what another browser will not see", async () => {
  const app = await openPage("?game=line&view=play&seed=3");
  walk(app.session, 1, 1);
  const cautions = [];
  for (const algorithms of ["@player,bfs", "@code:a,bfs", "@player,@file"])
    cautions.push((await sharedAddress(app, { view: "compare", algorithms })).caution);
  assert.deepEqual(cautions, [undefined, "share.own_program", "share.two_games"]);
});
