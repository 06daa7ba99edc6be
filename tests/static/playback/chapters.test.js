import assert from "node:assert/strict";
import { test } from "node:test";
import { Chapters } from "../../../static/playback/chapters.js";

/** The windows, of one chapter each, that are fetched while the playhead rests at each place.
 * @param {number[]} places */
async function fetchedAt(...places) {
  /** @type {number[]} */
  const starts = [];
  const fetchWindow = async (/** @type {number} */ start) => {
    starts.push(start);
    return { kinds: [], chapters: [[]] };
  };
  const chapters = new Chapters(100, fetchWindow, () => {});
  for (const place of places)
    for (let frame = 0; frame < 20; frame++) {
      chapters.get(place);
      await new Promise(setImmediate);
    }
  return starts;
}

test("a jump fetches only its own chapter, so that the next jump does not wait", async () => {
  assert.deepEqual(await fetchedAt(50, 20, 80), [50, 20, 80]);
});

test("chapters are fetched ahead at the start, and once the playhead goes on from a jump", async () => {
  assert.deepEqual(await fetchedAt(0), [0, 1, 2, 3, 4, 5, 6, 7, 8]);
  assert.deepEqual(await fetchedAt(95, 96), [95, 96, 97, 98, 99]);
});
