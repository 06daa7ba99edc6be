// What a view is to the shell. views/registry.js lists them.

/** @import { PuzzleSpec } from "../backend/types.js" */
/** @import { Game } from "../games/common/types.js" */
/** @import { AppModel } from "../model/app.js" */
/** @import { Address } from "../model/common/address.js" */
/** @import { ViewTraits } from "../model/common/types.js" */
/** @typedef {AppModel<Game>} App */
/**
 * It draws the models, and passes on what the visitor does. It may be rebuilt at any time.
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(key: string) => boolean} [onKey] Says whether it used the key.
 * @property {(key: string) => boolean} [onAnswerKey] The same, for a key that a follower may use.
 * @property {boolean} [isPolled] Whether the teacher's question keeps a follower from steering.
 * @property {(step: any) => void} [mirror] Goes to a step that the teacher's view gave to
 *   `app.noteStep`; null hands the controls back.
 * @property {() => Partial<Address> | null} [moment] Pauses, and gives what a link to this very
 *   step adds to the address.
 * @property {(look: string) => HTMLElement[]} [exporters] New buttons that take it to a file or to paper.
 * @property {() => any} [place] What a rebuild or a reload should keep.
 * @property {(place: any) => void} [resume]
 * @property {() => File | null} [solutionFile] The moves on show, if there are any.
 * @property {() => void} [close]
 */
/**
 * What the shell offers a view.
 * @typedef {object} Surroundings
 * @property {{element: HTMLElement, areChanged: boolean, spec: PuzzleSpec}} fields Those of the puzzle bar.
 * @property {() => void} showTop
 */
/** @typedef {(app: App, surroundings: Surroundings) => View} MakeView */
/** @typedef {ViewTraits & {load: () => Promise<{view: MakeView}>}} ViewEntry Its code is fetched when it is opened. */

export {};
