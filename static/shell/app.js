// Where the page is: it turns an address into a puzzle and a view, and moves between addresses.

import { lessonPage } from "../views/lessons/pages.js";
import { openMode } from "../views/play/modes.js";
import { VIEWS } from "../views/registry.js";
import { CATALOGUE, loadGame, readAddress, writeAddress } from "./address.js";
import { fetchPuzzle, specOf } from "./api.js";
import { brokenView, Layout } from "./layout.js";
import { notify, withdraw } from "./notices.js";
import { Room } from "./room-client/room.js";
import { loadSave } from "./saves.js";
import { store } from "./storage.js";
import { explain, loadStrings, t } from "./strings.js";

/** @import { Described, Game, LessonPage, Mode, PuzzleSpec } from "../games/types.js" */
/** @import { View } from "../views/registry.js" */
/** @import { Address } from "./address.js" */
/** @import { Moves } from "./api.js" */
/** @import { Membership } from "./room-client/memberships.js" */

/**
 * @typedef {object} Navigation
 * @property {Described} [known] The address's puzzle, if the server has just described it.
 * @property {Moves | null} [file] To replay there.
 * @property {() => boolean} [isWanted] Asked on arriving, before anything changes.
 */

const SLOW_MS = 700;

/** @param {Error} error */
const notLoaded = ({ message }) => ({
  key: "page.not_loaded",
  values: { reason: message },
  message,
});

/** Whether changes lead to another page, rather than alter this one. @param {Partial<Address>} changes */
const isMove = ({ view, lesson, play }) => Boolean(view || lesson || play);

export class App {
  // These four are set by the first address, before any view exists.
  address = /** @type {Address} */ (/** @type {unknown} */ (null));
  game = /** @type {Game} */ (/** @type {unknown} */ (null));
  described = /** @type {Described} */ (/** @type {unknown} */ (null));
  /** @type {any} */ puzzle = null;
  /** @type {Moves | null} The file last opened, while its puzzle is on show. */
  file = null;
  /** @type {Mode | null} What chose the puzzle on show, if a level or the like did. */
  mode = null;
  /** @type {LessonPage | null} */ page = null;
  /** @type {Room | null} */ room = null;
  layout = new Layout(this);
  /** @type {((app: App) => View) | null} */ #makeView = null;
  #navigations = 0;

  get view() {
    return this.layout.view;
  }

  get spec() {
    return specOf(this.described);
  }

  /** Whether the puzzle on show is in a competition that this page is a student in. */
  get isCompeting() {
    return Boolean(this.room?.inPlay && !this.room.isTeacher);
  }

  async followAddressBar() {
    const { address, isDamaged } = await readAddress();
    const problem =
      (await this.#go(address, "replaceState")) ?? (isDamaged && { key: "page.bad_link" });
    if (!this.address) {
      const puzzle = { settings: CATALOGUE[address.game].opening };
      const plain = { ...address, lesson: undefined, play: undefined, puzzle };
      const failure = await this.#go(plain, "replaceState");
      if (failure) throw failure;
    }
    if (problem) this.complain(problem);
  }

  /** The address after some changes. A new view or lesson starts with its own options.
   * @param {Partial<Address>} changes @returns {Address} */
  addressFor(changes) {
    const { game, view, puzzle, embed, lang } = this.address;
    const kept = isMove(changes) ? { game, view, puzzle, embed, lang } : this.address;
    return {
      ...kept,
      lesson: undefined,
      page: undefined,
      play: undefined,
      varied: undefined,
      ...changes,
    };
  }

  /** Go somewhere, as a link would. @param {Partial<Address>} changes @param {Navigation} navigation */
  async show(changes, navigation = {}) {
    this.room?.breakAway();
    const problem = await this.#go(this.addressFor(changes), "pushState", navigation);
    if (problem) this.complain(problem);
    else if (isMove(changes)) this.layout.showTop();
    return !problem;
  }

  /** Go where the teacher is. @param {Partial<Address>} changes @param {Navigation} navigation */
  async mirror(changes, navigation) {
    const problem = await this.#go(this.addressFor(changes), "replaceState", navigation);
    if (problem) this.complain(problem);
    return !problem;
  }

  /** Note in the address what the view now shows. @param {Partial<Address>} changes */
  remember(changes) {
    this.address = { ...this.address, ...changes };
    writeAddress(this.address, "replaceState");
    this.room?.link.onScene();
  }

  /** @param {Membership} membership @param {boolean} isLinked */
  enterRoom(membership, isLinked) {
    this.room = new Room(this, membership, isLinked);
    this.remember({ room: undefined, invite: undefined });
    this.remount();
  }

  /** @param {PuzzleSpec} puzzle */
  async changePuzzle(puzzle) {
    const before = this.spec;
    const save = loadSave(this.game.name, before);
    const isShown = await this.show({ puzzle });
    const back = () => this.show({ view: "play", puzzle: before });
    if (isShown && save?.played && !save.solved)
      notify("kept", t("saves.kept"), { action: [t("saves.back"), back] });
    return isShown;
  }

  /** The same page, also of a lesson, with another puzzle. @param {PuzzleSpec} puzzle */
  vary(puzzle) {
    const { lesson, page } = this.address;
    this.room?.breakAway();
    return this.mirror({ puzzle, ...(lesson && { lesson, page, varied: "1" }) }, {});
  }

  /** @param {string} game */
  changeGame(game) {
    const view = this.address.lesson ? "lessons" : this.address.view;
    const play = this.address.play && (this.address.play.startsWith("daily") ? "daily" : "level");
    return this.show({ game, view, play, puzzle: { settings: CATALOGUE[game].opening } });
  }

  /** @param {string} language */
  async changeLanguage(language) {
    try {
      await loadStrings(language);
      store("language", language);
      const place = this.view?.place?.();
      await this.#go({ ...this.address, lang: undefined }, "replaceState");
      if (place) this.view?.resume?.(place);
    } catch (problem) {
      this.complain(problem);
    }
  }

  /** @param {unknown} problem @param {string} [pending] The topic of a notice that it answers. */
  complain(problem, pending) {
    if (pending) withdraw(pending);
    const topic =
      /** @type {any} */ (problem)?.key === "page.unreachable" ? "connection" : "problem";
    notify(topic, explain(problem), { isBad: true });
  }

  /**
   * @param {Address} asked
   * @param {"pushState" | "replaceState"} method
   * @param {Navigation} navigation
   * @returns {Promise<unknown>} what went wrong, if anything; the page is then left as it was
   */
  async #go(asked, method, { known, file, isWanted = () => true } = {}) {
    const navigation = ++this.#navigations;
    const slow = setTimeout(() => notify("making", t("page.making")), SLOW_MS);
    try {
      const game = await loadGame(asked.game).catch((error) => Promise.reject(notLoaded(error)));
      const page = lessonPage(game, asked);
      const address = page ? { ...asked, ...page, page: page.id } : { ...asked, lesson: undefined };
      if (asked.varied) address.puzzle = asked.puzzle;
      const opened = asked.play && !page ? await openMode(game, asked.play) : null;
      if (opened) Object.assign(address, { view: "play", puzzle: opened.puzzle });
      if (!Object.hasOwn(VIEWS, address.view)) address.view = "play";
      const isSame =
        game === this.game && JSON.stringify(address.puzzle) === JSON.stringify(this.spec);
      const [described, { view }] = await Promise.all([
        known ?? (isSame ? this.described : fetchPuzzle(game.name, address.puzzle)),
        VIEWS[address.view].load().catch((error) => ({ view: () => brokenView(error) })),
      ]);
      if (navigation !== this.#navigations || !isWanted()) return null;

      // A visit to Watch or Compare comes back to the same level.
      this.mode = opened ?? (isSame && !page ? this.mode : null);
      address.play = address.view === "play" ? this.mode?.id : undefined;
      this.file = file ?? (described === this.described ? this.file : null);
      if (described !== this.described) this.puzzle = game.puzzle(described);
      Object.assign(this, {
        address: { ...address, puzzle: specOf(described) },
        game,
        described,
        page,
      });
      this.#makeView = view;
      withdraw("problem");
      withdraw("kept");
      writeAddress(this.address, method);
      this.remount();
      return null;
    } catch (problem) {
      return problem;
    } finally {
      clearTimeout(slow);
      withdraw("making");
    }
  }

  remount() {
    if (this.#makeView) this.layout.build(this.#makeView);
    this.room?.link.onScene();
  }
}
