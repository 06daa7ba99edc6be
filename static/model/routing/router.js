// Where the page is: it turns an address into a puzzle, and moves between addresses.

import { backend, CATALOGUE, specOf } from "../../backend/backend.js";
import { Emitter } from "../../lib/emitter.js";
import { complain, notify, withdraw } from "../../lib/notices.js";
import { inputProblem } from "../../lib/problems.js";
import { t } from "../../lib/strings.js";
import { NO_MOMENT, NO_STAGING, readAddress, stagingOf } from "../common/address.js";
import { baseOf } from "../common/algorithm-names.js";
import {
  findLesson,
  findPage,
  knownLessons,
  listLessons,
  nameWithoutGame,
} from "../lessons/library.js";
import { sceneOf } from "../lessons/scenes.js";
import { likeMode, openMode } from "../play/modes.js";
import { loadSave } from "../play/saves.js";
import { linkedMoves } from "./linked-moves.js";

/** @import { Described, Moves, PuzzleSpec, WrittenPage } from "../../backend/types.js" */
/** @import { Problem } from "../../lib/problems.js" */
/** @import { Address } from "../common/address.js" */
/** @import { Mode, Rules, ShownRuns, ViewTraits } from "../common/types.js" */
/** @import { Lesson } from "../lessons/library.js" */

/**
 * All that an address stands for. It never changes: the page goes on to another.
 * @template {Rules} [G=Rules]
 * @typedef {object} Visit
 * @property {Address} address
 * @property {G} game
 * @property {Described} described
 * @property {PuzzleSpec} spec
 * @property {any} puzzle
 * @property {Moves | null} file The file last opened, while its puzzle is on show.
 * @property {ShownRuns} runs Those of the teacher's programs, while their puzzle is on show.
 * @property {Mode | null} mode What chose the puzzle, if a level or the like did.
 * @property {Lesson | null} lesson
 * @property {WrittenPage | null} page One of the lesson's.
 * @property {any} [carried] What the view before it hands on.
 */
/**
 * @typedef {object} Journey
 * @property {Described} [known] The address's puzzle, if the backend has just described it.
 * @property {Moves | null} [file] To replay there.
 * @property {ShownRuns} [runs]
 * @property {any} [carried]
 * @property {() => boolean} [isWanted] Asked on arriving, before anything changes.
 */
/**
 * @template {Rules} G
 * @typedef {object} Parts
 * @property {(name: string) => Promise<G>} loadGame
 * @property {Record<string, ViewTraits>} views
 * @property {(name: string) => Promise<unknown>} loadView
 */
/** @typedef {{isPushed?: boolean, isMove?: boolean}} Arrival */

const SLOW_MS = 700;

/** @param {Error} error @returns {Problem} */
const notLoaded = ({ message }) => ({
  kind: "internal",
  key: "page.not_loaded",
  values: { reason: message },
  message,
});

/** Whether changes lead to another page, rather than alter this one. @param {Partial<Address>} changes */
const isMove = ({ view, lesson, play }) => Boolean(view || lesson || play);

/** The part of a Router's step that is its view's. @param {any} step */
export const viewStep = (step) => (step?.written ? step.view : step);

/** @param {PuzzleSpec} one @param {PuzzleSpec} other */
const areSpelledAlike = (one, other) =>
  JSON.stringify(specOf(one)) === JSON.stringify(specOf(other));

/** What the reader has chosen on a lesson's page, where it leaves a choice.
 * @param {Partial<Address>} scene @param {Address} address @returns {Partial<Address>} */
function readersChoices(scene, { puzzle, algorithm = "", algorithms }) {
  if (scene.view === "code") return { puzzle, exercise: undefined, program: undefined };
  const isOffered = scene.offers && baseOf(algorithm) === baseOf(scene.algorithm ?? "");
  return { puzzle, ...(isOffered && { algorithm }), ...(algorithms && { algorithms }) };
}

/** The page that an address names, or else its lesson's first, and the address with its scene.
 * @param {Address} asked @returns {Promise<Pick<Visit, "address" | "lesson" | "page">>} */
async function inLesson(asked) {
  if (!asked.lesson) {
    const view = asked.view === "slide" ? "lessons" : asked.view;
    return { address: { ...asked, view, lesson: undefined }, lesson: null, page: null };
  }
  const lesson = await findLesson(asked.lesson, asked.game);
  const page = findPage(lesson, asked.page);
  const scene = await sceneOf(lesson, page, asked.game);
  const chosen = asked.varied && scene.game === asked.game && readersChoices(scene, asked);
  const names = { lesson: lesson.name, page: page.id };
  return { address: { ...asked, play: undefined, ...scene, ...chosen, ...names }, lesson, page };
}

/**
 * Tells "leaving" when the visitor sets off, "visit" with an Arrival, "address" when the view has
 * noted something in it, and "step".
 * @template {Rules} [G=Rules]
 */
export class Router extends Emitter {
  /** @type {Visit<G> | null} */
  #visit = null;
  /** @type {any} */
  #step = null;
  /** @type {{written: unknown[], question?: number} | null} */
  #questions = null;
  #underWay = new AbortController();

  /** @param {Parts<G>} parts */
  constructor(parts) {
    super();
    this.parts = parts;
  }

  /** Nothing reads it before `open` has succeeded. */
  get visit() {
    return /** @type {Readonly<Visit<G>>} */ (this.#visit);
  }

  get address() {
    return this.visit.address;
  }

  get game() {
    return this.visit.game;
  }

  get described() {
    return this.visit.described;
  }

  get spec() {
    return this.visit.spec;
  }

  get puzzle() {
    return this.visit.puzzle;
  }

  get file() {
    return this.visit.file;
  }

  get mode() {
    return this.visit.mode;
  }

  get lesson() {
    return this.visit.lesson;
  }

  get page() {
    return this.visit.page;
  }

  get traits() {
    return this.parts.views[this.address.view];
  }

  /** How far along the view is, for a class to follow. Beside written questions, it is their `view`. */
  get step() {
    const [view, asked] = [this.#step, this.#questions];
    if (!asked) return view;
    return { ...asked, view, question: asked.question ?? view?.question };
  }

  /** How far a lesson's written questions have got. @param {{written: unknown[], question?: number}} asked */
  noteQuestions(asked) {
    this.#questions = asked;
    this.tell("step");
  }

  /** @param {any} step */
  noteStep(step) {
    this.#step = step;
    this.tell("step");
  }

  /** Goes to a link. Rejects only if this leaves the page with nothing to show.
   * @param {URL} link @param {Journey} journey */
  async open(link, journey = {}, isPushed = false) {
    this.tell("leaving");
    const { address, isDamaged } = await readAddress(link);
    /** @type {unknown} */
    let problem = isDamaged && inputProblem("page.bad_link");
    try {
      if (address.lesson && !link.searchParams.has("game"))
        address.lesson = await nameWithoutGame(address.lesson);
      await this.#go(address, journey, { isPushed, isMove: isPushed });
    } catch (failure) {
      problem = failure;
      const puzzle = { settings: CATALOGUE[address.game].opening };
      const view = address.lesson ? "lessons" : address.view;
      const instead = { ...address, view, lesson: undefined, page: undefined, play: undefined };
      if (!this.#visit) await this.#go({ ...instead, puzzle });
    }
    const retry = () => this.open(link, journey, true);
    if (problem) complain(problem, undefined, retry);
  }

  /** The address after some changes. A new view or lesson starts with its own options.
   * @param {Partial<Address>} changes @returns {Address} */
  addressFor(changes) {
    const { game, view, puzzle, embed, lang } = this.address;
    const kept = isMove(changes) ? { game, view, puzzle, embed, lang } : this.address;
    const from = changes.puzzle || changes.game ? undefined : this.mode?.id;
    const cleared = { lesson: undefined, page: undefined, play: undefined, varied: undefined };
    const isOtherRun = this.address.lesson || changes.algorithm;
    if (changes.puzzle || changes.game || this.address.lesson)
      Object.assign(cleared, { moves: undefined });
    return { ...kept, ...cleared, ...NO_MOMENT, ...(isOtherRun && NO_STAGING), from, ...changes };
  }

  /** Goes somewhere, as a link would. @param {Partial<Address>} changes @param {Journey} journey
   * @returns {Promise<boolean>} whether the page is now there */
  show(changes, journey = {}) {
    this.tell("leaving");
    return this.#try(changes, journey, { isPushed: true, isMove: isMove(changes) });
  }

  /** Goes somewhere that the visitor did not ask for, and leaves no step for Back.
   * @param {Partial<Address>} changes @param {Journey} journey */
  redirect(changes, journey = {}) {
    return this.#try(changes, journey, {});
  }

  /** Notes in the address what the view now shows. @param {Partial<Address>} changes */
  remember(changes) {
    this.#visit = { ...this.visit, address: { ...this.address, ...changes } };
    this.tell("address");
  }

  /** Once the language has changed. The page keeps its scene. */
  async translateLessons() {
    if (knownLessons()) await listLessons();
    const { lesson: name, game, page: id } = this.address;
    const lesson = name ? await findLesson(name, game) : null;
    const page = lesson?.pages.find((each) => each.id === id);
    if (page && this.address.lesson === name && this.address.page === id)
      this.#visit = { ...this.visit, lesson, page };
  }

  /** @param {PuzzleSpec} puzzle */
  async changePuzzle(puzzle) {
    const before = { game: this.game.name, view: "play", puzzle: this.spec, from: this.mode?.id };
    const save = loadSave(before.game, before.puzzle);
    const isShown = await this.show({ puzzle });
    if (isShown && save?.played && !save.solved)
      notify("kept", t("saves.kept"), { action: [t("saves.back"), () => this.show(before)] });
    return isShown;
  }

  /** The same page, also of a lesson, with another puzzle or heuristic.
   * @param {Partial<Address>} changes @param {any} [carried] */
  vary(changes, carried) {
    const { lesson, page, at = "", chapter, skips } = this.address;
    // An event is found in any run, whereas a count is of one alone.
    const moment = /^\D/.test(at) && { at, chapter, skips };
    const kept = lesson ? { lesson, page, varied: "1" } : { ...stagingOf(this.address), ...moment };
    this.tell("leaving");
    return this.redirect({ ...kept, ...changes }, { carried });
  }

  /** @param {string} name */
  async changeGame(name) {
    const { lesson, view, back, play: before } = this.address;
    const game = await this.parts.loadGame(name).catch(() => null);
    const play = before && game ? likeMode(game, before) : undefined;
    const puzzle = { settings: CATALOGUE[name].opening };
    return this.show({ game: name, view: lesson ? "lessons" : view, back, play, puzzle });
  }

  /** @param {Partial<Address>} changes @param {Journey} journey @param {Arrival} arrival */
  #try(changes, journey, arrival) {
    return this.#go(this.addressFor(changes), journey, arrival).catch((problem) => {
      complain(problem);
      return false;
    });
  }

  /** If it rejects, the page is left as it was. One that a later one overtakes says nothing.
   * @param {Address} asked @param {Journey} journey @param {Arrival} arrival */
  async #go(asked, journey = {}, arrival = {}) {
    this.#underWay.abort();
    this.#underWay = new AbortController();
    const { signal } = this.#underWay;
    const isWanted = () => !signal.aborted && (journey.isWanted?.() ?? true);
    const slow = setTimeout(() => isWanted() && this.#sayMaking(), SLOW_MS);
    try {
      const visit = await this.#prepare(asked, journey, signal);
      if (!isWanted()) return false;
      [this.#visit, this.#step, this.#questions] = [visit, null, null];
    } catch (problem) {
      if (isWanted()) throw problem;
      return false;
    } finally {
      clearTimeout(slow);
      if (!signal.aborted) withdraw("making");
    }
    withdraw("problem");
    withdraw("kept");
    this.tell("visit", arrival);
    return true;
  }

  /** On a published site this may take as long as downloading Python. */
  #sayMaking() {
    const cancel = () => {
      this.#underWay.abort();
      withdraw("making");
      this.tell("address"); // Back has already changed the address bar.
    };
    const action = this.#visit ? /** @type {const} */ ([t("page.cancel"), cancel]) : undefined;
    notify("making", t("page.making"), { stays: true, action });
  }

  /** @param {Address} asked @param {Journey} journey @param {AbortSignal} signal
   * @returns {Promise<Visit<G>>} */
  async #prepare(asked, { known, file, runs, carried }, signal) {
    const { loadGame, loadView, views } = this.parts;
    const before = this.#visit;
    const { address, lesson, page } = await inLesson(asked);
    const game = await loadGame(address.game).catch((error) => Promise.reject(notLoaded(error)));
    const chosen = address.play ? await openMode(game, address.play) : null;
    if (chosen) Object.assign(address, { view: "play", puzzle: chosen.puzzle });
    const traits = Object.hasOwn(views, address.view) ? views[address.view] : null;
    if (!traits || (traits.suits && !traits.suits(game))) address.view = "play";

    const same = game === before?.game && areSpelledAlike(address.puzzle, before.spec) && before;
    const [described] = await Promise.all([
      known ?? (same ? same.described : backend.puzzle(game.name, address.puzzle, signal)),
      loadView(address.view),
    ]);
    const kept = same && same.described === described ? same : null;
    if (address.view === "play" && !chosen && !page && kept?.mode?.isOutdated?.())
      return this.#prepare({ ...asked, play: kept.mode.id }, {}, signal);
    const mode = chosen ?? (page ? null : await modeKept(game, described, address, kept?.mode));
    const [play, from] = address.view === "play" ? [mode?.id] : [undefined, mode?.id];
    const spec = specOf(described);
    const isLinked = address.moves && address.moves !== kept?.address.moves;
    return {
      address: { ...address, play, from, puzzle: spec },
      game,
      described,
      spec,
      puzzle: kept?.puzzle ?? game.puzzle(described),
      file: file ?? (isLinked ? await linkedMoves(address, described) : (kept?.file ?? null)),
      runs: (traits?.solves && (runs ?? kept?.runs)) || {},
      mode,
      lesson,
      page,
      carried,
    };
  }
}

/** A visit to Watch or Compare comes back to the same level, even after a reload.
 * @param {Rules} game @param {Described} described @param {Address} address @param {Mode | null} [known] */
async function modeKept(game, described, { from }, known) {
  if (known || !from) return known ?? null;
  const mode = await openMode(game, from).catch(() => null);
  const own = mode && (await backend.puzzle(game.name, mode.puzzle));
  return own && areSpelledAlike(own, described) ? mode : null;
}
