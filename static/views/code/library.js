// Where programs come from, and go: starters, files and links.

import { keepProgram, kindOf, listPrograms } from "../../player/programs.js";
import { CATALOGUE, linkTo, pack, unpack } from "../../shell/address.js";
import { getResponse } from "../../shell/api.js";
import { textOf } from "../../shell/files.js";
import { notify } from "../../shell/notices.js";
import { t } from "../../shell/strings.js";
import { EXERCISES, exerciseIn } from "./exercises.js";

/** @import { Program } from "../../player/programs.js" */
/** @import { App } from "../../shell/app.js" */

export const LONGEST_NAME = 40;
const MOST_BYTES = 200_000;
const COMMENT_WIDTH = 62;

/** @type {Map<string, string>} By kind, this tab's program, whatever other tabs have open. */
const opened = new Map();

/** It becomes the one that the Code view opens. @param {Program} program @param {Partial<Program>} changes */
export function save(program, changes = {}) {
  Object.assign(program, changes, { time: Date.now() });
  opened.set(program.kind, program.id);
  if (!keepProgram(program.id, program)) notify("program", t("code.not_stored"), { isBad: true });
  return program;
}

/** @param {string} game @param {(program: Program) => unknown} suits @returns {Program | undefined} */
export function lastOpened(game, suits = () => true) {
  const programs = listPrograms(game)
    .filter(suits)
    .sort((one, other) => other.time - one.time);
  return programs.find(({ id, kind }) => id === opened.get(kind)) ?? programs[0];
}

/** @param {string} game @param {string} wanted @param {Program} [owner] */
export function freeName(game, wanted, owner) {
  const base = wanted.trim().slice(0, LONGEST_NAME) || t("code.untitled");
  const taken = listPrograms(game).flatMap(({ id, name }) => (id === owner?.id ? [] : [name]));
  let name = base;
  for (let rank = 2; taken.includes(name); rank++) name = `${base} ${rank}`;
  return name;
}

/** @param {string} game @param {string} name @param {string} source @param {Partial<Program>} more */
function create(game, name, source, more = {}) {
  const id = [...crypto.getRandomValues(new Uint32Array(2))]
    .map((word) => word.toString(36))
    .join("");
  return save({ id, name: freeName(game, name), kind: kindOf(game), source, time: 0, ...more });
}

/** One that is here already is opened instead.
 * @param {string} game @param {string} name @param {string} text @param {Partial<Program>} more */
function adopt(game, name, text, more = {}) {
  const source = text.replace(/\r\n?/g, "\n");
  const twin = listPrograms(game).find((program) => program.source === source);
  return twin ? save(twin) : create(game, name, source, more);
}

/** @param {string} kind @param {string} [exercise] */
const starterOf = (kind, exercise = "") => EXERCISES[exercise]?.starter ?? kind;

/** @param {string} starter */
const starterCode = async (starter) =>
  (await getResponse(`static/views/code/starters/${starter}.py`)).text();

/** Comments and spaces aside. @param {Program} program */
export async function isStillStarter({ source, kind, exercise }) {
  const bare = (/** @type {string} */ code) => code.replace(/#.*|\s/g, "");
  return bare(source) === bare(await starterCode(starterOf(kind, exercise)));
}

/** @param {string} game @param {string} [exercise] */
export async function createFromStarter(game, exercise) {
  const starter = starterOf(kindOf(game), exercise);
  const code = await starterCode(starter);
  const lines = t(`code.starter.${starter}`).match(
    new RegExp(`[^ ].{0,${COMMENT_WIDTH}}(?= |$)`, "g"),
  );
  const comment = (lines ?? []).map((line) => `# ${line.replaceAll("\u00a0", " ")}\n`).join("");
  const name = t(exercise ? `code.exercise.${exercise}.title` : "code.untitled");
  return create(game, name, `${comment}\n${code.replaceAll("\r", "")}`, { exercise });
}

/** @param {App} app @param {File} file
 * @returns {Promise<boolean>} false if it is no program, and may be a board typed in Python */
export async function openPython(app, file) {
  const source = await textOf(file.slice(0, MOST_BYTES));
  if (app.address.view !== "code" && !/^def solve\b/m.test(source)) return false;
  if (file.size > MOST_BYTES)
    throw { key: "code.large_file", values: { kilobytes: MOST_BYTES / 1000 }, file: file.name };
  const games = [app.game.name, ...Object.keys(CATALOGUE)];
  const kind = /\.successors\(/.test(source) ? "search" : /\.(swap|play)\(/.test(source) && "robot";
  const game = games.find((name) => kindOf(name) === kind) ?? games[0];
  adopt(game, file.name.replace(/\.py$/i, ""), source);
  const puzzle = game === games[0] ? app.spec : { settings: CATALOGUE[game].opening };
  await app.show({ view: "code", game, puzzle });
  return true;
}

/** @param {Program} program */
export const fileOf = ({ name, source }) =>
  new File([source], `${name.replace(/[^\p{L}\p{N}-]+/gu, "_")}.py`, { type: "text/x-python" });

/** After the #, which no server sees. @param {App} app @param {Program} program */
export async function linkWith(app, { name, source, exercise }) {
  const link = await linkTo(app.addressFor({ view: "code" }));
  return `${link}${link.includes("#") ? "&" : "#"}program=${await pack({ name, source, exercise })}`;
}

/** @param {string} game @param {string} packed @returns {Promise<Program | null>} */
export async function fromLink(game, packed) {
  const { name, source, exercise } = (await unpack(packed).catch(() => null)) ?? {};
  if (typeof source !== "string" || source.length > MOST_BYTES) return null;
  const known = exerciseIn(String(exercise), game) && String(exercise);
  return adopt(game, String(name ?? ""), source, { exercise: known, isUnread: true });
}
