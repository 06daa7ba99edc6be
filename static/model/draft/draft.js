// The lesson that the visitor is writing. Each change starts from what is stored, so that two tabs
// lose nothing of each other's.

import { notify } from "../../lib/notices.js";
import { recall, storageChanges } from "../../lib/storage.js";
import { t } from "../../lib/strings.js";
import { storeBeforeGames } from "../play/saves.js";

/** All words here are Markdown, as typed.
 * @typedef {{text: string, choices: {text: string, isRight: boolean}[], reason: string}} DraftQuestion */
/** `link` is from its "?" on. @typedef {{label: string, link: string}} DraftScene */
/** @typedef {{title: string, text: string, scene: DraftScene | null, question: DraftQuestion | null}} PageContent */
/** @typedef {PageContent & {id: string}} DraftPage */
/** `head` is what another program keeps above the title.
 * @template [Page=DraftPage] @typedef {{title: string, summary: string, head?: string, pages: Page[]}} Draft */

const NAME = "draft";
/** The stem under which it is shown as a lesson. */
export const PREVIEW = "my-draft";

/** @param {unknown[]} values */
const areTexts = (...values) => values.every((value) => typeof value === "string");

/** @param {any} question */
const isQuestion = (question) =>
  areTexts(question.text, question.reason) &&
  Array.isArray(question.choices) &&
  question.choices.every((/** @type {any} */ choice) => areTexts(choice?.text));

/** @param {any} page */
const isPage = (page) =>
  areTexts(page?.id, page?.title, page?.text) &&
  (!page.scene || areTexts(page.scene.label, page.scene.link)) &&
  (!page.question || isQuestion(page.question));

/** @param {any} draft @returns {draft is Draft} */
export const isDraft = (draft) =>
  areTexts(draft?.title, draft?.summary, draft?.head ?? "") &&
  Array.isArray(draft.pages) &&
  draft.pages.every(isPage);

/** @returns {Draft} */
export function loadDraft() {
  const draft = recall(NAME);
  return isDraft(draft) ? draft : { title: "", summary: "", pages: [] };
}

export const hasDraft = ({ title, summary, pages } = loadDraft()) =>
  Boolean(title || summary || pages.length);

/** @param {(where: string) => void} listener Told "here" or "elsewhere". @returns {() => void} stops it */
export const listenToDraft = (listener) =>
  storageChanges.listen((where, name) => name === NAME && listener(where));

/** @param {(draft: Draft) => unknown} change @returns {boolean} whether it will outlast this tab */
export function changeDraft(change) {
  const draft = loadDraft();
  change(draft);
  const isLasting = storeBeforeGames(NAME, hasDraft(draft) ? draft : null);
  if (!isLasting) notify("draft", t("draft.not_stored"), { isBad: true });
  return isLasting;
}

/** A page that another tab has deleted comes back, since someone is still writing it.
 * @param {DraftPage} page @param {Partial<PageContent>} changes */
export const changePage = (page, changes) =>
  changeDraft(({ pages }) => {
    const stored = pages.find(({ id }) => id === page.id);
    Object.assign(page, stored, changes);
    if (stored) Object.assign(stored, changes);
    else pages.push(page);
  });

/** @param {PageContent} content @returns {DraftPage} */
const newPage = (content) => ({
  ...content,
  id: [...crypto.getRandomValues(new Uint32Array(2))].map((word) => word.toString(36)).join(""),
});

/** A second press gives the page of the first, if nothing is written on it yet.
 * @param {DraftScene | null} scene @returns {string} its id */
export function addPage(scene) {
  const content = { title: scene?.label ?? "", text: "", scene, question: null };
  const last = loadDraft().pages.at(-1);
  if (last && wordsOf(last) === wordsOf(content)) return last.id;
  const page = newPage(content);
  changeDraft(({ pages }) => pages.push(page));
  return page.id;
}

/** @param {string} id @param {number} shift */
export const movePage = (id, shift) =>
  changeDraft(({ pages }) => {
    const rank = pages.findIndex((page) => page.id === id);
    if (rank >= 0) pages.splice(Math.max(0, rank + shift), 0, ...pages.splice(rank, 1));
  });

/** @param {string} id @returns {() => void} brings it back */
export function deletePage(id) {
  const rank = loadDraft().pages.findIndex((page) => page.id === id);
  /** @type {DraftPage[]} */
  const deleted = [];
  if (rank >= 0) changeDraft(({ pages }) => deleted.push(...pages.splice(rank, 1)));
  return () => changeDraft(({ pages }) => pages.splice(rank, 0, ...deleted.splice(0)));
}

export const clearDraft = () =>
  changeDraft((draft) => Object.assign(draft, { title: "", summary: "", head: "", pages: [] }));

/** @param {PageContent} page */
const wordsOf = ({ title, text, scene, question }) =>
  JSON.stringify([title, text, scene?.link, question?.text, question?.choices, question?.reason]);

/** @param {Draft<PageContent>} one @param {Draft<PageContent>} other */
export const isSameDraft = (one, other) =>
  one.pages.map(wordsOf).join() === other.pages.map(wordsOf).join();

/** Adds the pages that the draft lacks. Its own title and summary stay.
 * @param {Draft<PageContent>} other @returns {boolean} whether it will outlast this tab */
export const mergeDraft = (other) =>
  changeDraft((draft) => {
    const known = new Set(draft.pages.map(wordsOf));
    draft.title ||= other.title;
    draft.summary ||= other.summary;
    draft.head ||= other.head;
    draft.pages.push(...other.pages.filter((page) => !known.has(wordsOf(page))).map(newPage));
  });
