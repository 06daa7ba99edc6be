// The teacher's side of Follow: what is on show (the scene), and how far along (the step).

import { backend, CATALOGUE } from "../../backend/backend.js";
import { complain } from "../../lib/notices.js";
import { FILE, PLAYER, sourcesOf, viewOptions, withPlayerAsFile } from "../common/address.js";
import { playerMoves } from "../play/saves.js";
import { isProgram } from "../programs/programs.js";
import { gist, isPlaying } from "./poll.js";
import { ShownPrograms } from "./shown-programs.js";
import { UnseenPuzzles } from "./unseen-puzzles.js";

/** @import { Router, Visit } from "../routing/router.js" */
/** @import { RoomConnection } from "./connection.js" */
/** @import { Polls } from "./poll.js" */

const RESYNC_MS = 1000; // While it plays, every screen runs by itself.
const LEAST_GAP_MS = 40; // Scrubbing changes the step on every frame.

export class Leader {
  /** @type {object | null} What the class may see of this page. */
  #scene = null;
  /** @type {Visit} That the scene was made from. */
  #visit;
  /** @type {{scene: string, step: string, stays: boolean, time: number}} */
  #sent = { scene: "null", step: "null", stays: false, time: 0 };
  #timer = 0;

  /** @param {RoomConnection} room @param {Router} router @param {Polls} polls */
  constructor(room, router, polls) {
    this.room = room;
    this.router = router;
    this.polls = polls;
    this.unseen = new UnseenPuzzles(room.membership);
    this.programs = new ShownPrograms(room.membership.code);
    this.#visit = router.visit;
    const stop = router.listen((what) => {
      if (what === "visit") this.programs.forgetRuns();
      if (what !== "step" || router.visit !== this.#visit) this.#update();
      else this.#send();
    });
    room.listen((what) => {
      // The server may have restarted, and forgotten the scene.
      if (what === "entered" && (room.isLinked || polls.unrevealed)) this.#sent.scene = "";
      if (["entered", "state", "link", "poll", "closing"].includes(what)) this.#update();
      if (what !== "closing") return;
      stop();
      clearTimeout(this.#timer);
    });
  }

  /** Whether the class sees this page. */
  get isShowing() {
    return this.room.isLinked && Boolean(this.#scene) && !this.isAwayFromQuestion;
  }

  /** Whether the class is waiting at a question that this page no longer shows. */
  get isAwayFromQuestion() {
    const asked = this.polls.unrevealed;
    return Boolean(asked?.lead) && this.router.step?.question !== asked?.id;
  }

  /** Whether the class would see this page, had its puzzle not been chosen for the competition. */
  get isHoldingBack() {
    const { described, traits } = this.router;
    return (
      traits.forClass === "puzzle" && !this.room.setOf(described) && this.unseen.isHeld(described)
    );
  }

  showHeldPuzzle() {
    this.unseen.release(this.router.described);
    this.#update();
  }

  get #programsOnShow() {
    return sourcesOf(this.router.address).filter(isProgram);
  }

  /** Null unless the class would otherwise see a page that runs the teacher's own programs. */
  get programState() {
    const sources = this.#programsOnShow;
    const isAbout = sources.length && this.router.traits.solves && !this.#isPuzzleKept;
    return isAbout ? this.programs.stateOf(sources) : null;
  }

  showPrograms() {
    this.programs.allow(this.#programsOnShow);
    this.#update();
  }

  hidePrograms() {
    this.programs.withdraw();
    this.#update();
  }

  /** @param {Parameters<ShownPrograms["noteRun"]>} run */
  async noteRun(...run) {
    if (!this.router.traits.solves) return;
    await this.programs.noteRun(...run);
    if (!this.room.isClosed) this.#update();
  }

  /** Whether a competition keeps the puzzle on show, or its solutions, from the class. */
  get #isPuzzleKept() {
    const { room } = this;
    const { address, described, traits } = this.router;
    const set = room.setOf(described);
    if (set ? room.phase !== "over" || set.waiting : this.isHoldingBack) return true;
    return Boolean(traits.solves) && room.locks(address.game);
  }

  /** A puzzle that comes in while the teacher is setting them may be meant for the competition. */
  #holdIfChosen() {
    const { visit, parts } = this.router;
    const { address, described } = this.#visit;
    const wasSetting = parts.views[address.view].setsPuzzles;
    const isOpening =
      JSON.stringify(visit.spec.settings) === JSON.stringify(CATALOGUE[visit.game.name].opening);
    const isNew = visit.described.fingerprint !== described.fingerprint;
    // After a reload, a draft is no longer new.
    if (!isOpening && !visit.lesson && (address.back || (wasSetting && isNew)))
      this.unseen.hold(visit.described);
  }

  /** Null for what the class is not shown. */
  #describe() {
    const { room } = this;
    const { address: whole, file, traits, lesson } = this.router;
    const { game, view, puzzle } = whole;
    const written = lesson?.text !== undefined && {
      lesson: { stem: lesson.stem, text: lesson.text },
    };
    if (!room.state) return null;
    // Whatever its view, a lesson's page shows its text. The students take its scene from the lesson.
    if (lesson && traits.forClass !== "puzzle")
      return this.#isPuzzleKept
        ? null
        : { address: { game, view, lesson: lesson.name, page: whole.page }, ...written };
    if (!traits.forClass) return null;
    if (traits.forClass === "view") return { address: { view } };
    if (traits.forClass === "game")
      return { address: { game, view, puzzle: { settings: CATALOGUE[game].opening } } };
    const { programState } = this;
    if (this.#isPuzzleKept || (programState && programState !== "shown")) return null;
    const address = { ...viewOptions(whole), game, view, puzzle };
    const sources = sourcesOf(whole);
    const scene = {
      address,
      ...written,
      ...(programState && { runs: this.programs.runsOf(sources) }),
    };
    if (file && sources.includes(FILE))
      return { ...scene, file: { name: file.name, moves: file.moves, check: file.check } };
    if (!sources.includes(PLAYER)) return scene;
    // On a student's screen, the teacher's game is a file like any other.
    const lent = { ...address, ...withPlayerAsFile(whole) };
    return { ...scene, address: lent, file: { moves: playerMoves(game, puzzle) } };
  }

  #update() {
    const { visit, traits } = this.router;
    this.#holdIfChosen();
    [this.#visit, this.#scene] = [visit, this.#describe()];
    if (this.isShowing && traits.forClass === "puzzle" && this.room.present)
      this.unseen.noteSeen(visit.described);
    this.#send(true);
    this.room.tell("status");
  }

  /** Until its answer is revealed, the class stays at a question whatever this page does. */
  #lead() {
    const { room, polls } = this;
    const { step, address } = this.router;
    const asked = room.isClosed ? null : polls.unrevealed;
    if (asked && this.#scene && step?.question === asked.id)
      polls.noteLead({ scene: this.#scene, step }, address);
    if (asked?.lead) return { ...asked.lead, stays: true };
    const scene = room.isLinked && !room.isClosed ? this.#scene : null;
    return { scene, step: scene && step, stays: false };
  }

  #send(mayBeNewScene = false) {
    const [sent, { scene, step, stays }] = [this.#sent, this.#lead()];
    const sceneText = mayBeNewScene || stays !== sent.stays ? JSON.stringify(scene) : sent.scene;
    const isNew = sceneText !== sent.scene || stays !== sent.stays;
    const waited = performance.now() - sent.time;
    if (!isNew && gist(step) === sent.step && !(isPlaying(step) && waited > RESYNC_MS)) return;
    if (!isNew && waited < LEAST_GAP_MS) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#send(), LEAST_GAP_MS - waited);
      return;
    }
    if (!this.room.isEntered) return;
    this.#sent = { scene: sceneText, step: gist(step), stays, time: performance.now() };
    backend.rooms
      .ask("room:lead", { ...(isNew && { scene }), step, stays })
      .catch((problem) => this.room.isEntered && !this.room.isClosed && complain(problem));
  }
}
