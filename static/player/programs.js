// The visitor's own programs, as sources for the player. views/code/ is fetched only to run one.

import { recall, store, storedNames } from "../shell/storage.js";

/** @import { App } from "../shell/app.js" */
/** @import { Panel } from "../games/types.js" */
/** @import { Progress } from "./run.js" */
/** @import { Track } from "./track.js" */

/**
 * @typedef {object} Program
 * @property {string} id Random, so that no link can name it.
 * @property {string} name
 * @property {string} kind "robot", or "search" for the three other games.
 * @property {string} source
 * @property {number} time When it was last open.
 * @property {string} [exercise]
 * @property {string[]} [passed] The games in which it has met its exercise's goal.
 * @property {boolean} [isUnread] It came in a link, and nothing may run it before its reader does.
 */

const PREFIX = "@code:";

/** @type {Map<string, Program>} Those that the browser's storage refused. */
const unsaved = new Map();

/** @param {string} game */
export const kindOf = (game) => (game === "robot" ? "robot" : "search");

/** @param {string} id @returns {Program | null} */
export const findProgram = (id) => unsaved.get(id) ?? recall(`program.${id}`);

/** @param {string} id @param {Program | null} program Null deletes it.
 * @returns {boolean} whether it will outlast this page */
export function keepProgram(id, program) {
  const isStored = store(`program.${id}`, program);
  if (program && !isStored) unsaved.set(id, program);
  else unsaved.delete(id);
  return isStored;
}

/** By name. @param {string} game */
export function listPrograms(game) {
  const ids = new Set([...storedNames("program.").map((name) => name.slice(8)), ...unsaved.keys()]);
  return [...ids]
    .flatMap((id) => findProgram(id) ?? [])
    .filter(({ kind }) => kind === kindOf(game))
    .sort((one, other) => one.name.localeCompare(other.name));
}

/** @param {Program} program */
export const sourceOf = ({ id }) => PREFIX + id;

/** @param {string} game @param {string} named Sources between commas, perhaps of another browser. */
export function programSources(game, named = "") {
  const own = listPrograms(game).filter(({ isUnread }) => !isUnread);
  return [...new Set([...own.map(sourceOf), ...named.split(",").filter(isProgram)])];
}

/** @param {string} source */
export const isProgram = (source) => source.startsWith(PREFIX);

/** @param {string} source */
export const programOf = (source) => findProgram(source.slice(PREFIX.length));

/** What `Run` is for one of Trieur's algorithms. A run that fails has a result too, with a `fault`. */
export class ProgramRun {
  isLost = false;
  #ending = new AbortController();

  /** @param {App} app @param {string} source @param {(progress: Progress) => void} onProgress */
  constructor({ game, described }, source, onProgress) {
    const { signal } = this.#ending;
    this.result = import("../views/code/playback/playback.js").then(({ record }) =>
      record(programOf(source), game, described, { signal, onProgress }),
    );
  }

  hurry() {}

  cancel() {
    this.#ending.abort();
  }

  async moves() {
    return (await this.result).moves;
  }

  async outline() {
    return (await this.result).playback.outline;
  }

  /** @param {number} start */
  async trace(start) {
    return (await this.result).playback.window(start);
  }
}

/** A program's panel comes with its result. @param {Track} track @returns {Panel | null} */
export function programPanel(track) {
  if (!isProgram(track.source)) return null;
  const panel = () => track.result?.playback?.panel;
  return {
    title: "view.code",
    start: () => ({ cells: [], node: -1 }),
    fold: (model, event) => panel()?.fold(model, event),
    frame: (scene) => panel()?.frame?.(scene),
    overlay: (pen, camera, scene) => panel()?.overlay?.(pen, camera, scene),
    draw: (pen, width, height, scene) => panel()?.draw(pen, width, height, scene),
  };
}
