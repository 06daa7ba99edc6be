// A question's choices: making up wrong numbers, and drawing choices on the board or the diagram.

import { badge, box } from "../board/draw.js";
import { ink } from "../lib/theme.js";

/** @import { Pen } from "../board/types.js" */
/** @import { Question } from "./types.js" */
/** @typedef {{question: Question | null, picked: number | null, isRevealed: boolean, pick: (rank: number) => void}} Asker */
/** @typedef {(value: number) => number[] | undefined} BoundsOf */

export const MOST_CHOICES = 4;

/** What a choice is called on paper. Pieces may have capitals. @param {number} rank */
export const letterOf = (rank) => String.fromCharCode(97 + rank);

/** Numbers round the right one, whose rank among them varies.
 * @param {number} right @param {() => number} chance */
export function nearby(right, chance, { least = 0, end = Infinity } = {}) {
  const below = Math.max(Math.floor(chance() * MOST_CHOICES), right - end + MOST_CHOICES);
  const first = Math.max(least, right - below);
  return Array.from({ length: MOST_CHOICES }, (_, rank) => first + rank).filter(
    (value) => value < end,
  );
}

/** Once revealed, the right one and the one picked stand side by side.
 * @param {Pen} pen @param {Asker} asker @param {BoundsOf} boundsOf
 * @param {number} inset Of each badge from its frame's corner, where it would cover a neighbour. */
export function drawChoices(pen, { question, picked, isRevealed }, boundsOf, inset = 2) {
  for (const [rank, { value }] of question?.choices.entries() ?? []) {
    const [bounds, isRight] = [boundsOf(value), rank === question?.right];
    if (!bounds || (isRevealed && !isRight && rank !== picked)) continue;
    const colour = isRevealed ? (isRight ? ink.good : ink.bad) : ink.accent;
    const dash = isRevealed || rank === picked ? undefined : [5, 7];
    box(pen, bounds, 8, { stroke: colour, width: 3, dash });
    const mark = isRevealed ? (isRight ? "✓" : "✗") : ink.isPrinted ? letterOf(rank) : "?";
    const hasRoom = ink.isPrinted || bounds[2] > 5 * inset; // In a smaller cell, it would cover the piece.
    if (hasRoom)
      badge(
        pen,
        mark,
        [bounds[0] + bounds[2] - inset, Math.max(10, bounds[1] + inset)],
        colour,
        11,
      );
  }
}

/** @param {Asker} asker @param {BoundsOf} boundsOf @param {number[]} point */
export function pickAt(asker, boundsOf, [x, y]) {
  const rank = asker.question?.choices.findIndex(({ value }) => {
    const [left, top, width, height] = boundsOf(value) ?? [];
    return x >= left && x <= left + width && y >= top && y <= top + height;
  });
  if (rank !== undefined && rank >= 0) asker.pick(rank);
}
