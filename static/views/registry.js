// The views. A new one is a folder here, a line below, and its title `view.NAME` in the locales.

import { backend } from "../backend/backend.js";
import { hasLevels } from "../model/play/level.js";

/** @import { ViewTraits } from "../model/common/types.js" */
/** @import { ViewEntry } from "../shell/types.js" */

/** @type {ViewTraits} */
const ON_A_PUZZLE = { isTab: true, showsPuzzle: true, foldsSettings: true };

/** @type {Record<string, ViewEntry>} */
export const VIEWS = {
  play: {
    load: () => import("./play/play.js"),
    ...ON_A_PUZZLE,
    foldsSettings: false,
    forClass: "puzzle",
    holdsWork: true,
  },
  watch: {
    load: () => import("./watch/watch.js"),
    ...ON_A_PUZZLE,
    forClass: "puzzle",
    solves: true,
    sharesSteps: true,
  },
  compare: {
    load: () => import("./compare/compare.js"),
    ...ON_A_PUZZLE,
    forClass: "puzzle",
    solves: true,
    sharesSteps: true,
  },
  code: {
    load: () => import("./code/code.js"),
    ...ON_A_PUZZLE,
    holdsWork: true,
    editsPrograms: true,
    suits: (game) => game.programs,
  },
  lab: {
    load: () => import("./lab/lab.js"),
    isTab: true,
    forClass: "game",
    suits: (game) => Object.keys(game.experiments).length,
  },
  lessons: {
    load: () => import("./lessons/lessons.js"),
    isTab: true,
    forClass: "game",
  },
  room: {
    load: () => (backend.rooms ? import("./room/room.js") : import("./room/no-rooms.js")),
    isTab: true,
    forClass: "view",
    setsPuzzles: true,
  },
  home: { load: () => import("./home/home.js") },
  levels: { load: () => import("./levels/levels.js"), tab: "play", suits: hasLevels },
  slide: { load: () => import("./slide/slide.js"), forClass: "puzzle" },
  quiz: { load: () => import("./quiz/quiz.js"), forClass: "puzzle", suits: (game) => game.quiz },
  edit: { load: () => import("./edit/edit.js"), holdsWork: true, suits: (game) => game.editor },
};
