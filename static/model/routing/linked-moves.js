import { backend } from "../../backend/backend.js";
import { isPassing } from "../../lib/problems.js";
import { t } from "../../lib/strings.js";
import { unpack } from "../common/address.js";

/** @import { Described, Moves } from "../../backend/types.js" */
/** @import { Address } from "../common/address.js" */

/** The moves that a link carries, as far as the referee accepts them; null if they are damaged.
 * @param {Address} address @param {Described} described @returns {Promise<Moves | null>} */
export async function linkedMoves({ game, puzzle, moves: packed = "" }, described) {
  try {
    const { name, text } = await unpack(packed);
    const opened = await backend.readFile(game, new File([text], name), puzzle);
    if (opened.puzzle.fingerprint !== described.fingerprint) return null;
    // A game that is not yet over is no fault.
    const check = opened.check?.valid ? null : opened.check;
    return { name: t("track.shared"), check, moves: opened.moves };
  } catch (/** @type {any} */ problem) {
    if (isPassing(problem)) throw problem;
    return null;
  }
}
