// The views. A new one is a folder here, a line below, and its title `view.NAME` in the locales.

/** @import { App } from "../shell/app.js" */

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(key: string) => boolean} [onKey] Says whether it used the key.
 * @property {(key: string) => boolean} [onAnswerKey] The same, for a key that a follower may use.
 * @property {boolean} [isPolled] Whether the teacher's question keeps a follower from steering.
 * @property {() => any} [step] How far along it is, for a class to follow.
 * @property {(step: any) => void} [mirror] Go to the teacher's step; null hands the controls back.
 * @property {() => any} [place] What a reload should keep.
 * @property {(place: any) => void} [resume]
 * @property {() => File | null} [solutionFile] The moves on show, if there are any.
 * @property {() => void} [close]
 */
/**
 * @typedef {object} Entry
 * @property {() => Promise<{view: (app: App) => View}>} load Its code, fetched when it is opened.
 * @property {boolean} [isTab] Whether the header links to it.
 * @property {string} [tab] The tab that it stands under, if it has none of its own.
 * @property {boolean} [showsPuzzle] Whether the puzzle's settings stand above it.
 */

/** @type {Record<string, Entry>} */
export const VIEWS = {
  play: { load: () => import("./play/play.js"), isTab: true, showsPuzzle: true },
  watch: { load: () => import("./watch/watch.js"), isTab: true, showsPuzzle: true },
  compare: { load: () => import("./compare/compare.js"), isTab: true, showsPuzzle: true },
  code: { load: () => import("./code/code.js"), isTab: true, showsPuzzle: true },
  lab: { load: () => import("./lab/lab.js"), isTab: true },
  lessons: { load: () => import("./lessons/lessons.js"), isTab: true },
  room: { load: () => import("./room/room.js"), isTab: true },
  home: { load: () => import("./home/home.js") },
  levels: { load: () => import("./levels/levels.js"), tab: "play" },
  quiz: { load: () => import("./quiz/quiz.js") },
  edit: { load: () => import("./edit/edit.js") },
};
