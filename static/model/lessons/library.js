// The lessons that can be opened: the backend's, and those added in this browser from their text.

import { backend } from "../../backend/backend.js";
import { SITE_SUFFIX } from "../../lib/folders.js";
import { inputProblem } from "../../lib/problems.js";
import { recall, recallForTab, store, storedNames, storeForTab } from "../../lib/storage.js";
import { language } from "../../lib/strings.js";

/** @import { ListedLesson, WrittenLesson } from "../../backend/types.js" */
/**
 * @typedef {object} Whereabouts
 * @property {string} name What a link calls it. One that was added starts with "@".
 * @property {string} course A game's name for ours, and otherwise TEACHERS. Its tick is kept under it.
 * @property {ListedLesson} [following] The next file of its course.
 * @property {string} [text] Its Markdown, if it was added.
 * @property {any} [parts] The same, as the fields of a draft.
 */
/** @typedef {WrittenLesson & Whereabouts} Lesson */
/** @typedef {Omit<ListedLesson, "id" | "name" | "game" | "exercise"> & {text: string}} Added As it is stored. */

export const TEACHERS = `course${SITE_SUFFIX}`;
const PREFIX = "lesson.";

/** @type {Map<string, ListedLesson[]>} By language. */
const lists = new Map();
/** @type {Map<string, Lesson>} The backend's by language and id, and added ones by name. */
const known = new Map();

/** @param {string} name */
export const isAdded = (name) => name.startsWith("@");

/** @param {string} name One of the storage's. */
export const isAddedName = (name) => name.startsWith(PREFIX);

/** The list as it last was, in another language if it has yet to come in this one. */
export const knownLessons = () => lists.get(language) ?? [...lists.values()].at(-1);

/** Without the network, `isFresh` gives the list as it last was. */
export async function listLessons(isFresh = false) {
  const asked = language;
  const old = lists.get(asked);
  if (old && !isFresh) return old;
  const list = await backend.lessons(asked).catch((problem) => old ?? Promise.reject(problem));
  lists.set(asked, list);
  return list;
}

/** Those that were added to be kept. @returns {ListedLesson[]} */
export const addedLessons = () =>
  storedNames(PREFIX)
    .sort()
    .map((key) => ({ ...recall(key), name: key.slice(PREFIX.length), game: null, exercise: null }))
    .filter(({ text }) => typeof text === "string");

/** @param {string} name */
export const removeLesson = (name) => store(PREFIX + name, null);

/** @param {File} file @returns {Promise<Lesson & {text: string}>} */
async function read(file) {
  const written = await backend.readLesson(file);
  return { ...written, name: `@${written.stem}`, course: TEACHERS };
}

/**
 * Makes a lesson of some Markdown, which `app.show({lesson: lesson.name, page})` then opens, also
 * after a reload. Its name is "@" and its stem, so it replaces an earlier one of that stem.
 * @param {File | string} markdown
 * @param {{stem?: string, isKept?: boolean}} options `stem` names a text. A lesson that is kept
 *   stands in the list of lessons, in every tab; any other lasts as long as this tab.
 */
export async function addLesson(markdown, { stem = "lesson", isKept = false } = {}) {
  const file = typeof markdown === "string" ? new File([markdown], `${stem}.md`) : markdown;
  const lesson = await read(file);
  const { name, title, summary, text, pages, mistakes } = lesson;
  const scene = pages.find((page) => page.scene)?.scene ?? null;
  const counts = { page_count: pages.length, mistake_count: mistakes.length };
  /** @type {Added} */
  const added = { stem: lesson.stem, title, summary, scene, ...counts, text };
  storeForTab(PREFIX + name, isKept ? null : added);
  if (isKept) store(PREFIX + name, added);
  known.set(name, lesson);
  return lesson;
}

/** @param {string} name */
async function findAdded(name) {
  const { text } = recallForTab(PREFIX + name) ?? recall(PREFIX + name) ?? {};
  if (typeof text !== "string") throw inputProblem("lessons.elsewhere");
  if (known.get(name)?.text !== text)
    known.set(name, { ...(await read(new File([text], `${name.slice(1)}.md`))), name });
  return /** @type {Lesson} */ (known.get(name));
}

/** What a link that names no game means by a lesson: a teacher's file of that stem comes first.
 * @param {string} name */
export async function nameWithoutGame(name) {
  const list = isAdded(name) ? [] : await listLessons();
  return list.find(({ game, stem }) => !game && stem === name.normalize())?.name ?? name;
}

/** @param {ListedLesson[]} list @param {string} name @param {string} game */
function findListed(list, name, game) {
  const near = [game, null].flatMap((owner) => list.filter((each) => each.game === owner));
  return near.find((each) => each.name === name) ?? near.findLast((each) => each.stem === name);
}

/** One of a game's, or a teacher's, which is fetched anew since they may have changed it. Rejects
 * with a Problem. @param {string} name @param {string} game @returns {Promise<Lesson>} */
export async function findLesson(name, game) {
  if (isAdded(name)) return findAdded(name);
  const [asked, wanted] = [language, name.normalize()];
  let list = await listLessons();
  if (!findListed(list, wanted, game)) list = await listLessons(true);
  const listed = findListed(list, wanted, game);
  if (!listed) throw inputProblem("course.error.unknown_lesson", { values: { found: name } });
  const key = `${asked} ${listed.id}`;
  const old = known.get(key);
  if (old && listed.game) return old;
  const written = await backend
    .lesson(listed.id, asked)
    .catch((problem) => (old && problem.kind === "unreachable" ? old : Promise.reject(problem)));
  const following = list.slice(list.indexOf(listed) + 1).find((each) => each.game === listed.game);
  const lesson = { ...written, name: listed.name, course: listed.game ?? TEACHERS, following };
  known.set(key, lesson);
  return lesson;
}

/** Each editor makes another anchor of a heading, but all keep its letters. @param {string} name */
const letters = (name) =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** The page that a link names, or else the first. @param {Lesson} lesson */
export const findPage = ({ pages }, name = "") =>
  pages.find(({ id }) => id === name.normalize()) ??
  pages.find(({ id }) => letters(id) === letters(name)) ??
  pages[0];
