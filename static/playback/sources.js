// What can be replayed on the puzzle on show: an algorithm, a program, the player's game or a file.

import { CATALOGUE } from "../backend/backend.js";
import { hasString, number, t } from "../lib/strings.js";
import { FILE, PLAYER } from "../model/common/address.js";
import { variantOf } from "../model/common/algorithm-names.js";
import { isProgram, programOf, programSources } from "../model/programs/programs.js";

/** @import { Progress, Result, Run } from "../backend/types.js" */
/** @import { App } from "./types.js" */
/** @typedef {Result & Partial<Pick<Awaited<ReturnType<typeof import("./program-run.js").record>>, "fault" | "playback" | "makeInside">>} TrackResult Only a program's has the last three. */

/** @param {Pick<App, "game"> & Partial<App>} app @param {string} source
 * @param {string[]} listed Those shown with it, from which its title must tell it apart. */
export function sourceTitle(app, source, listed = []) {
  const shown = isProgram(source) && app.visit?.runs[source];
  if (shown) return t("track.teachers_program", { name: shown.name });
  const program = isProgram(source) && programOf(source);
  if (isProgram(source)) return program ? t("code.own", { name: program.name }) : t("code.program");
  if (source === FILE) return app.file?.name ?? t("track.file");
  if (source === PLAYER) return t("track.player");
  const { base, heuristic, weight = 1 } = variantOf(app.game.name, source);
  const title = t(`${app.game.name}.algorithm.${base}.title`);
  if (!heuristic) return source === base ? title : source;
  if (source === base && !listed.some((other) => other.startsWith(`${base}:`))) return title;
  const name = hasString(`heuristic.${heuristic}`) ? t(`heuristic.${heuristic}`) : heuristic;
  return `${title} · ${weight === 1 ? "" : `${number(weight)} × `}${name}`;
}

/** All that can be replayed here, each with its title. @param {App} app */
export function sources(app) {
  const named = `${app.address.algorithm},${app.address.algorithms}`;
  const names = [
    ...CATALOGUE[app.game.name].algorithms,
    ...programSources(app.game, named),
    PLAYER,
    ...(app.file || named.includes(FILE) ? [FILE] : []),
  ];
  return names.map((name) => [name, sourceTitle(app, name)]);
}

/** A visitor's program, run as one of Trieur's algorithms would be.
 * @param {App} app @param {string} source @param {(progress: Progress) => void} onProgress @returns {Run} */
export function runProgram({ game, described, visit, room }, source, onProgress) {
  const ending = new AbortController();
  const result = import("./program-run.js").then(async ({ record, received }) => {
    if (visit.runs[source]) return received(visit.runs[source].packed, game, described);
    const program = programOf(source);
    const made = await record(program, game, described, { signal: ending.signal, onProgress });
    const { playback, makeInside, ...attempt } = made;
    if (program) room?.leader?.noteRun(source, program, attempt);
    return made;
  });
  return {
    result,
    isLost: false,
    hurry() {},
    cancel: () => ending.abort(),
    moves: async () => (await result).moves,
    outline: async () => (await result).playback.outline,
    trace: async (start) => (await result).playback.window(start),
  };
}
