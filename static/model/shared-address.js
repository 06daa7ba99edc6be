// An address that opens the same in another browser. Moves that only this one has go into it.

import { FILE, NO_MOMENT, PLAYER, pack, sourcesOf, withPlayerAsFile } from "./common/address.js";
import { playerMoves } from "./play/saves.js";
import { isProgram } from "./programs/programs.js";

/** @import { Described, Moves } from "./../backend/types.js" */
/** @import { Address } from "./common/address.js" */
/** @import { Rules } from "./common/types.js" */
/** @typedef {{address: Address, game: Rules, described: Described, puzzle: any, file: Moves | null}} Shown */

const MOST_ACTIONS = 100_000;
const LONGEST_MOVES = 30_000; // characters; mail and course pages cut much longer links

/** `caution` is the key of what another browser will not see.
 * @param {Shown} shown @param {Partial<Address> | null} [moment] As a view gives it.
 * @returns {Promise<{address: Address, caution?: string}>} */
export async function sharedAddress({ address: own, game, described, puzzle, file }, moment) {
  const changes = moment ? { ...moment, play: undefined, paused: undefined } : NO_MOMENT;
  const address = { ...own, ...changes, moves: undefined };
  const sources = sourcesOf(address);
  const [hasPlayer, hasFile] = [PLAYER, FILE].map((source) => sources.includes(source));
  if (sources.some(isProgram)) return { address, caution: "share.own_program" };
  if (hasPlayer && hasFile) return { address, caution: "share.two_games" };
  if (!hasPlayer && !hasFile) return { address };
  const played = hasFile ? file?.moves : playerMoves(game.name, address.puzzle);
  if (!played?.length) return { address, caution: hasFile ? "share.long_game" : undefined };
  const replay = game.replay(puzzle, played);
  const written =
    replay.length <= MOST_ACTIONS && game.solutionFile(described, replay, replay.length);
  const moves = written && (await pack({ name: written.name, text: await written.text() }));
  if (!moves || moves.length > LONGEST_MOVES) return { address, caution: "share.long_game" };
  return { address: { ...address, ...withPlayerAsFile(address), moves } };
}
