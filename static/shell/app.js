// The shell: it turns an address into a puzzle and a view, and owns both.

import { compareView } from "../views/compare/compare.js";
import { editView } from "../views/edit/edit.js";
import { labView } from "../views/lab/lab.js";
import { lessonBar, lessonPage, lessonsView } from "../views/lessons/lessons.js";
import { playView } from "../views/play/play.js";
import { roomView } from "../views/room/room.js";
import { watchView } from "../views/watch/watch.js";
import { CATALOGUE, FILE, loadGame, readAddress, writeAddress } from "./address.js";
import { fetchPuzzle, readFile, specOf } from "./api.js";
import { showHelp } from "./dialogs.js";
import { el, fill } from "./dom.js";
import { acceptDrops } from "./files.js";
import { embedFooter, header } from "./header.js";
import { keepingFocus, keyForView } from "./keys.js";
import { notices, notify, withdraw } from "./notices.js";
import { isPresenting, present } from "./presenter.js";
import { puzzleBar } from "./puzzle-bar.js";
import { membershipToResume } from "./room-client/memberships.js";
import { Room } from "./room-client/room.js";
import { roomStatusBar } from "./room-client/status-bar.js";
import { loadSave } from "./saves.js";
import { socket } from "./socket.js";
import { store } from "./storage.js";
import { explain, loadStrings, preferredLanguage, t } from "./strings.js";

/** @import { Described, Game, PuzzleSpec } from "../games/types.js" */
/** @import { Address } from "./address.js" */
/** @import { Moves } from "./api.js" */
/** @import { Membership } from "./room-client/memberships.js" */

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(key: string) => boolean} [onKey] Says whether it used the key.
 * @property {() => any} [step] How far along it is, for a class to follow.
 * @property {(step: any) => void} [mirror] Go to the teacher's step; null hands the controls back.
 * @property {() => void} [close]
 */

/**
 * @typedef {object} Journey
 * @property {Described} [known] The address's puzzle, if the server has just described it.
 * @property {Moves | null} [file] To replay there.
 * @property {() => boolean} [isWanted] Asked on arriving, before anything changes.
 */

/** @type {Record<string, (app: App) => View>} */
const VIEWS = {
  play: playView,
  watch: watchView,
  compare: compareView,
  lab: labView,
  lessons: lessonsView,
  edit: editView,
  room: roomView,
};
const SLOW_MS = 700;
const WITH_PUZZLE_BAR = ["play", "watch", "compare"];
const STEERING_KEY = /^(Shift\+)?(.|Arrow\w+|Page\w+|Home|End|Backspace)$/;
const STEERING = ":is(button, input, select, canvas.pickable):not(.zoomer *)";

export class App {
  // These four are set by the first address, before any view exists.
  address = /** @type {Address} */ (/** @type {unknown} */ (null));
  game = /** @type {Game} */ (/** @type {unknown} */ (null));
  described = /** @type {Described} */ (/** @type {unknown} */ (null));
  /** @type {any} */ puzzle = null;
  /** @type {Moves | null} The file last opened, while its puzzle is on show. */
  file = null;
  /** @type {Room | null} */ room = null;
  /** @type {View | null} */ view = null;
  /** @type {View | null} */ #strip = null;
  #contest = ""; // as it was when the view was built
  /** @type {View | null} */ #lesson = null;
  #journeys = 0;
  #page = el("div", { class: "page" });

  /** @param {HTMLElement} root */
  constructor(root) {
    root.append(this.#page, notices);
  }

  get spec() {
    return specOf(this.described);
  }

  /** Whether the puzzle on show is in a competition that this page is a student in. */
  get isCompeting() {
    return Boolean(this.room?.inPlay && !this.room.isTeacher);
  }

  async start() {
    const url = new URL(location.href);
    await loadStrings(preferredLanguage(new URLSearchParams(location.search).get("lang")));
    await this.#followAddressBar();
    const resumed = !this.address.embed && self === top && membershipToResume(url);
    if (resumed) this.enterRoom(resumed.membership, resumed.isLinked);
    addEventListener("popstate", () => {
      this.room?.breakAway();
      this.#followAddressBar();
    });
    addEventListener("keydown", (event) => this.#onKey(event));
    acceptDrops((file) => this.openFile(file));
    socket.on("connect", () => withdraw("connection"));
    socket.on("connect_error", () => notify("connection", t("page.disconnected"), { isBad: true }));
  }

  async #followAddressBar() {
    const { address, isDamaged } = await readAddress();
    const problem =
      (await this.#go(address, "replaceState")) ?? (isDamaged && { key: "page.bad_link" });
    if (!this.address) {
      const puzzle = { settings: CATALOGUE[address.game].opening };
      await this.#go({ ...address, lesson: undefined, puzzle }, "replaceState");
    }
    if (problem) this.complain(problem);
  }

  /** The address after some changes. A new view or lesson starts with its own options.
   * @param {Partial<Address>} changes @returns {Address} */
  addressFor(changes) {
    const { game, view, puzzle, embed, lang } = this.address;
    const kept =
      changes.view || changes.lesson ? { game, view, puzzle, embed, lang } : this.address;
    return { ...kept, lesson: undefined, page: undefined, ...changes };
  }

  /** Go somewhere, as a link would. @param {Partial<Address>} changes @param {Journey} journey */
  async show(changes, journey = {}) {
    this.room?.breakAway();
    const problem = await this.#go(this.addressFor(changes), "pushState", journey);
    if (problem) this.complain(problem);
    else if (changes.view || changes.lesson) this.#arrive();
    return !problem;
  }

  #arrive() {
    if (!this.address.embed) scrollTo(0, 0);
    // On a board to play, Space must not press the button that led there.
    if (this.address.view === "play")
      this.#page.querySelector("main")?.focus({ preventScroll: true });
  }

  /** Go where the teacher is. @param {Partial<Address>} changes @param {Journey} journey */
  async mirror(changes, journey) {
    const problem = await this.#go(this.addressFor(changes), "replaceState", journey);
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

  get #contestNow() {
    const { room, address } = this;
    const isAffected = room?.isTeacher
      ? address.view === "play"
      : WITH_PUZZLE_BAR.includes(address.view);
    return JSON.stringify((isAffected && room?.inPlay) || null);
  }

  /** Hints and solutions go when a competition starts, and come back when it ends. */
  refreshContest() {
    if (this.#contest !== this.#contestNow) this.remount();
  }

  /** @param {PuzzleSpec} puzzle */
  async changePuzzle(puzzle) {
    const before = this.spec;
    const save = loadSave(this.game.name, before);
    if (!(await this.show({ puzzle })) || !save?.played || save.solved) return;
    const back = () => this.show({ view: "play", puzzle: before });
    notify("kept", t("saves.kept"), { action: [t("saves.back"), back] });
  }

  /** @param {string} game */
  changeGame(game) {
    const view = this.address.lesson ? "lessons" : this.address.view;
    this.show({ game, view, puzzle: { settings: CATALOGUE[game].opening } });
  }

  /** @param {string} language */
  async changeLanguage(language) {
    try {
      await loadStrings(language);
      store("language", language);
      await this.#go({ ...this.address, lang: undefined }, "replaceState");
    } catch (problem) {
      this.complain(problem);
    }
  }

  /** @param {File} file */
  async openFile(file) {
    notify("file", t("file.reading", { name: file.name }));
    try {
      const opened = await readFile(
        this.game.name,
        file,
        this.game.hasBareSolutions ? this.spec : null,
      );
      const hasMoves = opened.check && (opened.moves?.length !== 0 || !opened.check.valid);
      const where = hasMoves ? { view: "watch", algorithm: FILE } : { view: "play" };
      await this.show(
        { ...where, game: opened.game, puzzle: specOf(opened.puzzle) },
        { known: opened.puzzle, file: hasMoves ? { ...opened, name: file.name } : null },
      );
      const contest = this.isCompeting && opened.check?.solved && this.room?.inPlay;
      if (contest) this.room?.entries.upload(contest, file);
    } catch (problem) {
      this.complain(problem);
    }
    withdraw("file");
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
   * @param {Journey} journey
   * @returns {Promise<unknown>} what went wrong, if anything; the page is then left as it was
   */
  async #go(asked, method, { known, file, isWanted = () => true } = {}) {
    const journey = ++this.#journeys;
    const slow = setTimeout(() => notify("making", t("page.making")), SLOW_MS);
    try {
      const game = await loadGame(asked.game);
      const page = lessonPage(game, asked);
      const address = page ? { ...asked, ...page } : { ...asked, lesson: undefined };
      if (!Object.hasOwn(VIEWS, address.view)) address.view = "play";
      const isSame =
        game === this.game && JSON.stringify(address.puzzle) === JSON.stringify(this.spec);
      const described =
        known ?? (isSame ? this.described : await fetchPuzzle(game.name, address.puzzle));
      if (journey !== this.#journeys || !isWanted()) return null;

      this.file = file ?? (described === this.described ? this.file : null);
      if (described !== this.described) this.puzzle = game.puzzle(described);
      Object.assign(this, { address: { ...address, puzzle: specOf(described) }, game, described });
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
    const { view, embed, lesson } = this.address;
    this.view?.close?.();
    const shown = VIEWS[view](this);
    this.view = shown;
    this.#lesson = lesson ? lessonBar(this, (key) => shown.onKey?.(key) ?? false) : null;
    this.#strip?.close?.();
    this.#strip = this.room && roomStatusBar(this.room);
    this.#contest = this.#contestNow;
    const hasBar = WITH_PUZZLE_BAR.includes(view) || (view === "room" && this.room?.isTeacher);
    const bar = this.#lesson?.element ?? (!embed && hasBar && puzzleBar(this));
    const main = el("main", { tabindex: -1 }, shown.element);
    const steer = (/** @type {Event} */ { target }) =>
      shown.mirror &&
      target instanceof Element &&
      target.closest(STEERING) &&
      this.room?.breakAway();
    for (const type of ["pointerdown", "click", "input"]) main.addEventListener(type, steer, true);
    document.title = `${t(`view.${view}`)} · ${t(`${this.game.name}.title`)} · Trieur`;
    document.body.dataset.drop = t("file.drop");
    keepingFocus(this.#page, () =>
      fill(
        this.#page,
        !embed && header(this),
        this.#strip?.element,
        bar,
        main,
        embed ? embedFooter(this) : null,
      ),
    );
    this.room?.link.onScene();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const key = keyForView(event);
    if (!key) return;
    if (key === "p" || (key === "Escape" && isPresenting())) present(!isPresenting());
    else if (key === "?") showHelp(this);
    else if (!this.#steer(key)) return;
    event.preventDefault();
  }

  /** @param {string} key */
  #steer(key) {
    if (this.view?.mirror && STEERING_KEY.test(key)) this.room?.breakAway();
    return (this.#lesson ?? this.view)?.onKey?.(key);
  }
}
