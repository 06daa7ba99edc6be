// Runs a visitor's program and records it. The player fetches this only when it has one to show.

import { inputProblem } from "../lib/problems.js";
import { loadStyles } from "../lib/styles.js";
import { unpack } from "../model/common/address.js";
import { attempt } from "../model/programs/attempt.js";
import { ProgramInside } from "./program-inside.js";
import { Playback } from "./recording.js";

/** @import { Watch } from "../backend/python/interpreter.js" */
/** @import { Described } from "../backend/types.js" */
/** @import { Rules } from "../model/common/types.js" */
/** @import { Attempt } from "../model/programs/attempt.js" */
/** @import { Program } from "../model/programs/programs.js" */
/** @import { InsideParts } from "./program-inside.js" */

await loadStyles("playback/program-inside.css");

/** A run that fails has a result too, with a `fault`.
 * @param {Program | null} program @param {Rules} game @param {Described} described @param {Watch} watch */
export async function record(program, game, described, watch) {
  if (!program || program.isUnread) throw inputProblem("code.gone");
  const made = await attempt(program.source, game, described, { ...watch, records: true });
  return resultOf(program.source, game, described, made);
}

/** The run that a teacher shows. @param {string} packed @param {Rules} game @param {Described} described */
export async function received(packed, game, described) {
  const { code, made } = await unpack(packed);
  return resultOf(code, game, described, made);
}

/** @param {string} code @param {Rules} game @param {Described} described @param {Attempt} made */
function resultOf(code, game, described, made) {
  const playback = new Playback(code, game, described, made);
  return {
    ...made,
    playback,
    makeInside: (/** @type {InsideParts} */ parts) => new ProgramInside(playback, parts),
    lower_bound: null,
    optimal: false,
    seconds: 0,
    problem: null,
    move_count: made.moves.length,
    chapter_count: playback.outline.work.length,
  };
}
