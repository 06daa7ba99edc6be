// The puzzles that a link's `another` and `exchange` can lead to.

/** @import { Game } from "../common/types.js" */

/** A row whose cell colours are their columns. @param {number[]} pieces */
const inOrder = (pieces) => ({ data: { cells: [[...pieces.keys()]], pieces: [pieces] } });

/** Shuffled in short stretches, since a row shuffled whole hardly ever has a gap. */
function rowWithGaps() {
  /** @type {number[]} */
  const pieces = [];
  while (pieces.length < 7) {
    const count = [2, 2, 3, 4][Math.floor(Math.random() * 4)];
    const turn = count === 4 ? 2 : 1; // Four cells make two circuits that overlap.
    const start = pieces.length;
    for (let rank = 0; rank < count; rank++) pieces.push(start + ((rank + turn) % count));
    while (Math.random() < 0.5 && pieces.length < 9) pieces.push(pieces.length);
  }
  return inOrder(pieces);
}

/** Two circuits, with gaps between them about as long as the first is wide. */
function rowThatMayBeBeaten() {
  const pick = (/** @type {number} */ count) => Math.floor(Math.random() * count);
  const width = 1 + pick(3);
  const second = width + Math.max(1, width - 1 + pick(4));
  const last = second + 1 + pick(2);
  const pieces = [...Array(last + 1).keys()];
  return inOrder(pieces.with(0, width).with(width, 0).with(second, last).with(last, second));
}

/** @type {Game["others"]} */
export const others = { gaps: rowWithGaps, beaten: rowThatMayBeBeaten };

/** @type {Game["exchanges"]} */
export const exchanges = {
  pieces(data, one, other) {
    const [all, width] = [data.pieces.flat(), data.pieces[0].length];
    const after = all.with(one, all[other]).with(other, all[one]);
    const rowAt = (/** @type {unknown} */ _, /** @type {number} */ row) =>
      after.slice(row * width, (row + 1) * width);
    return { ...data, pieces: data.pieces.map(rowAt) };
  },
};
