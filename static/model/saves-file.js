// All of a visitor's games, stars, programs and draft lesson as one file, to carry to another browser.

import { CATALOGUE } from "../backend/backend.js";
import { inputProblem } from "../lib/problems.js";
import { jsonFile, textOf } from "../lib/text-files.js";
import { hasDraft, isDraft, loadDraft, mergeDraft } from "./draft/draft.js";
import { keepSave, listSaves, loadSave } from "./play/saves.js";
import { allStars, areStars, keepStars } from "./play/stars.js";
import {
  allPrograms,
  findProgram,
  freeName,
  keepProgram,
  newProgram,
} from "./programs/programs.js";

/** @import { Draft } from "./draft/draft.js" */
/** @import { Save } from "./play/saves.js" */
/** @import { Program } from "./programs/programs.js" */

const FORMAT = "trieur-games";
const VERSION = 3;
const MOST_BYTES = 64 << 20;

export function savesFile() {
  const [stars, games, programs] = [allStars(), listSaves(), allPrograms()];
  const draft = hasDraft() ? loadDraft() : undefined;
  // An older Trieur can open the file, unless it would lose the draft.
  const version = draft ? VERSION : 2;
  return jsonFile({ format: FORMAT, version, stars, games, programs, draft }, `${FORMAT}.json`);
}

/** @param {File} file */
export const isSavesFile = async (file) => (await textOf(file.slice(0, 400))).includes(FORMAT);

/** @param {unknown} list @param {(item: any) => boolean} isRight */
const isListOf = (list, isRight) => Array.isArray(list) && list.every(isRight);

/** @param {any} save @returns {save is Save} */
const isSave = (save) =>
  Object.hasOwn(CATALOGUE, save?.game ?? "") &&
  Boolean(save.puzzle?.settings ?? save.puzzle?.data) &&
  isListOf(save.turns, (turn) => isListOf(turn, Number.isInteger)) &&
  isListOf(save.rounds ?? [], (round) => [round?.cost, round?.best].every(Number.isInteger)) &&
  [save.played, save.cost, save.time].every((number) => Number.isInteger(number) && number >= 0) &&
  areStars(save.stars ?? 1) &&
  typeof (save.play ?? "") === "string";

/** @param {any} program @returns {program is Program} */
const isWholeProgram = (program) =>
  [program?.id, program?.name, program?.kind, program?.source, program?.exercise ?? ""].every(
    (text) => typeof text === "string",
  ) &&
  /^\w+$/.test(program.id) &&
  Number.isFinite(program.time) &&
  isListOf(program.passed ?? [], (game) => typeof game === "string");

/** Throws a Problem if anything in it is wrong. Version 1 has no programs. @param {string} text
 * @returns {{games: Save[], stars: Record<string, number>, programs: Program[], draft?: Draft}} */
function parse(text) {
  let content = null;
  try {
    content = JSON.parse(text);
  } catch {
    throw inputProblem(text.includes(FORMAT) ? "saves.damaged" : "saves.foreign");
  }
  if (content?.format !== FORMAT) throw inputProblem("saves.foreign");
  if (content.version > VERSION) throw inputProblem("saves.newer");
  const { games, stars, programs = [], draft } = content;
  if (draft && !isDraft(draft)) throw inputProblem("saves.damaged");
  if (!isListOf(programs, isWholeProgram)) throw inputProblem("saves.damaged");
  if (!Array.isArray(games) || !stars || !Object.values(stars).every(areStars))
    throw inputProblem("saves.damaged");
  const wrong = games.findIndex((save) => !isSave(save));
  if (wrong >= 0) throw inputProblem("saves.damaged_game", { values: { rank: wrong + 1 } });
  return { games, stars, programs, draft };
}

/** One that differs from this browser's version is kept beside it. @param {Program} program */
function mergeProgram(program) {
  const twin = allPrograms().find(
    ({ kind, source }) => kind === program.kind && source === program.source,
  );
  if (!twin) {
    const named = { ...program, name: freeName(program, program.name) };
    return keepProgram(findProgram(program.id) ? newProgram(program) : named);
  }
  const passed = twin.exercise === program.exercise ? (program.passed ?? []) : [];
  return (
    !passed.length ||
    keepProgram({ ...twin, passed: [...new Set([...(twin.passed ?? []), ...passed])] })
  );
}

/** Adds to what this browser has: of two games on a puzzle the later stays, with the most stars.
 * @param {File} file @returns {Promise<{games: number, programs: number, pages?: number}>} how many the file holds */
export async function loadSavesFile(file) {
  const { games, stars, programs, draft } = await textOf(file.slice(0, MOST_BYTES))
    .then(parse)
    .catch((problem) => Promise.reject({ ...problem, file: file.name }));
  for (const [name, count] of Object.entries(stars)) keepStars(name, count);
  const keptPrograms = programs.map(mergeProgram);
  const kept = games.map((save) => {
    const own = loadSave(save.game, save.puzzle);
    const most = Math.max(save.stars ?? 0, own?.stars ?? 0) || undefined;
    return keepSave({ ...(own && own.time >= save.time ? own : save), stars: most });
  });
  if ([...kept, ...keptPrograms, !draft || mergeDraft(draft)].includes(false))
    throw inputProblem("saves.full");
  return {
    games: games.length,
    programs: programs.length,
    ...(draft && { pages: draft.pages.length }),
  };
}
