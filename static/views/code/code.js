// Code: write an algorithm in Python, watch it run, and test it on many puzzles.

import "../../playback/program-run.js"; // Now, so that Run need not wait for it.
import { CATALOGUE } from "../../backend/backend.js";
import { startPythonEarly } from "../../backend/python/interpreter.js";
import { loadGame } from "../../games/load-game.js";
import { button, card, el, fill, segments, select } from "../../lib/dom.js";
import { keepingFocus } from "../../lib/keys.js";
import { complain } from "../../lib/notices.js";
import { store } from "../../lib/storage.js";
import { explain, t } from "../../lib/strings.js";
import { loadStyles } from "../../lib/styles.js";
import { TIME_LIMITS, timeLimit } from "../../model/programs/attempt.js";
import {
  exerciseIn,
  hasLoadedExercises,
  listedCases,
  loadExercises,
  statementOf,
} from "../../model/programs/exercises.js";
import { createFromStarter, fromLink, programmingOf } from "../../model/programs/library.js";
import {
  findProgram,
  isOwnWorkOn,
  lastOpened,
  listenToPrograms,
  listPrograms,
  openNamed,
  openProgram,
  sourceOf,
  updateProgram,
} from "../../model/programs/programs.js";
import { testSeries } from "../../model/programs/trials.js";
import { contestSeries } from "../../model/room/program-entries.js";
import { changingView } from "../../shell/changing-view.js";
import { writtenText } from "../../shell/written-text.js";
import { Editor } from "./editor.js";
import { reference } from "./reference.js";
import { idleBoard, RunPane } from "./run-pane.js";
import { TestPane } from "./test-pane.js";
import { toolbar } from "./toolbar.js";

/** @import { Program } from "../../model/programs/programs.js" */
/** @import { Series } from "../../model/programs/trials.js" */
/** @import { App, MakeView, View } from "../../shell/types.js" */

await loadStyles("views/code/code.css");

const TABS = ["run", "test", "reference"];
const SETTLING_MS = 1500; // The editor loads first, and someone who only passes by fetches nothing.

class Code {
  /** @type {RunPane | null} */ #run = null;
  #tab = "run";
  #toolbar = el("div");
  #names = "";
  #isClosed = false;
  #stops;
  #starting = setTimeout(() => this.app.room?.isFollowing || startPythonEarly(), SETTLING_MS);
  #invitation = el("p", { class: "muted invitation", role: "status" }, t("code.invitation"));
  #tabs = el("div", { class: "code-tabs" });
  #pane = el("div", { class: "code-pane" });
  #warning = el("p", { class: "unread", role: "note" }, t("code.unread"));
  #stopper = button(t("code.stop"), () => this.#stop(), { look: "danger" });
  #entrant = button(t("code.enter"), () => this.#enter(), { icon: "people", look: "primary" });

  /** @param {App} app @param {Program} program */
  constructor(app, program) {
    const game = app.game.name;
    this.app = app;
    this.program = program;
    this.editor = new Editor(
      programmingOf(app.game),
      (source) => this.#onEdit(source),
      () => this.#start(),
    );
    this.editor.open(program.id, program.source);
    this.idle = idleBoard(app);
    this.reference = reference(program.kind, game);
    this.test = new TestPane(app, program, this.#showState);

    const limits = TIME_LIMITS.map((seconds) => [String(seconds), t("code.limit", { seconds })]);
    const actions = el(
      "div",
      { class: "code-actions" },
      button(t("code.run"), () => this.#start(), {
        icon: "play",
        look: "primary",
        keys: t("code.run_keys"),
      }),
      button(t("code.test"), () => this.#startSeries(() => testSeries(app.visit, program))),
      this.#entrant,
      this.#stopper,
      select(
        t("code.time_limit"),
        limits,
        String(timeLimit()),
        (limit) => void store("seconds", Number(limit)),
      ),
    );
    const exercise = exerciseIn(program.exercise, app.game);
    const statement = exercise && writtenText(app, statementOf(exercise).html);
    const task = statement && el("div", { class: "task", tabindex: 0 }, statement);
    const writing = card(
      "writing",
      this.#toolbar,
      task,
      this.#warning,
      this.editor.element,
      actions,
    );
    this.results = el("div", { class: "code-results" }, this.#tabs, this.#pane);
    this.element = el("div", { class: "coding" }, writing, this.results);
    this.#show(this.test.isCurrent ? "test" : "run");
    this.#followStored();
    this.#stops = [app.room?.listen(this.#showState), listenToPrograms(() => this.#followStored())];
    // For Back. It waits until the address bar has this visit, or it would change the one before.
    queueMicrotask(() => this.#isClosed || app.remember({ algorithm: sourceOf(program) }));
  }

  /** @param {string} source */
  #onEdit(source) {
    updateProgram(this.program, { source, time: Date.now() });
    this.app.room?.breakAway();
    if (this.#run?.transport.isPlaying) this.#run.transport.toggle();
  }

  /** Takes over another tab's edit, which the next key pressed here would otherwise undo. */
  #followStored() {
    const { app, program, editor } = this;
    const stored = findProgram(program.id);
    if (!stored) return;
    Object.assign(program, { isUnread: undefined }, stored);
    if (stored.source !== editor.text) editor.open(stored.id, stored.source);
    this.test.showStatus();
    const names = JSON.stringify(listPrograms(app.game).map(({ id, name }) => [id, name]));
    if (names !== this.#names)
      keepingFocus(this.#toolbar, () => fill(this.#toolbar, toolbar(app, program)));
    this.#names = names;
  }

  /** @param {string} tab */
  #show(tab) {
    this.#tab = tab;
    const choose = (/** @type {string} */ chosen) => {
      this.#tab = chosen;
      this.#showPane();
    };
    const titles = TABS.map((name) => [name, t(`code.tab.${name}`)]);
    const { app, program } = this;
    const algorithms = `${sourceOf(program)},${CATALOGUE[app.game.name].default_algorithm}`;
    const compare = () => app.show({ view: "compare", algorithms });
    const racer =
      !program.isUnread &&
      !app.isCompeting &&
      button(t("code.compare"), compare, { icon: "columns", look: "shrinks" });
    fill(this.#tabs, segments(t("code.results"), titles, tab, choose), racer);
    this.#showPane();
    this.#showState();
  }

  #showPane() {
    const { idle, reference, test } = this;
    const run = this.#run ? [this.#run.element] : [idle.element, this.#invitation];
    fill(this.#pane, ...({ run, test: [test.element] }[this.#tab] ?? [reference]));
  }

  #showState = () => {
    const { room } = this.app;
    this.#stopper.hidden = !this.#run?.track.isWaiting && !this.test.isRunning;
    this.#entrant.hidden = !room || room.isTeacher || room.phase !== "open";
    this.#warning.hidden = !this.program.isUnread;
  };

  /** Ends what is going on, for something new to start. @param {string} tab */
  #clear(tab) {
    if (this.program.isUnread) updateProgram(this.program, { isUnread: undefined });
    this.app.room?.breakAway();
    this.#run?.close();
    this.#run = null;
    if (this.test.isRunning) this.test.stop();
    this.editor.light(-1, false);
    this.#tab = tab;
  }

  #reveal() {
    this.#show(this.#tab);
    this.results.scrollIntoView({ block: "nearest" });
  }

  #start() {
    this.#clear("run");
    /** @type {(source: string, line: number, isBad: boolean) => void} */
    const light = (source, line, isBad) =>
      source === this.program.source && this.editor.light(line, isBad);
    this.#run = new RunPane(this.app, this.program, light, this.#showState);
    this.#reveal();
  }

  /** @param {() => Series} makeSeries */
  #startSeries(makeSeries) {
    this.#clear("test");
    this.test.start(makeSeries());
    this.#reveal();
  }

  #enter() {
    const { room } = this.app;
    if (room) this.#startSeries(() => contestSeries(room, loadGame));
  }

  #stop() {
    if (this.#run) this.#invitation.textContent = t("code.run_stopped");
    this.#clear(this.#tab);
    this.#show(this.#tab);
  }

  solutionFile() {
    const replay = this.#run?.track.timeline?.replay;
    return replay ? this.app.game.solutionFile(this.app.described, replay, replay.length) : null;
  }

  /** @param {string} key */
  onKey(key) {
    if (key === "Ctrl+Enter") this.#start();
    return (
      key === "Ctrl+Enter" ||
      (this.#tab === "run" && Boolean(this.#run?.transport.onKey(key, "search")))
    );
  }

  close() {
    this.#isClosed = true;
    clearTimeout(this.#starting);
    for (const stop of this.#stops) stop?.();
    this.#run?.close();
    this.test.close();
    this.idle.close();
    this.editor.view.destroy();
  }
}

/** Makes the program that the address asks for the one last opened, and then opens it.
 * @param {App} app @param {() => boolean} isWanted */
async function prepare(app, isWanted) {
  const { game } = app;
  const { program: packed, exercise: name } = app.address;
  await loadExercises(game);
  const exercise = exerciseIn(name, game);
  const isDamaged = packed && !(await fromLink(game, packed));
  if (!packed && exercise) {
    const begun = lastOpened(game, (program) => isOwnWorkOn(program, name));
    if (begun) openProgram(begun);
    else await createFromStarter(game, name);
  }
  if (!lastOpened(game)) await createFromStarter(game);
  if (!isWanted()) return;
  const puzzle = exercise?.puzzles[listedCases(exercise)[0]] ?? app.spec;
  const opened = { program: undefined, exercise: undefined, algorithm: undefined, puzzle };
  await (app.lesson ? app.vary(opened) : app.redirect(opened));
  if (isDamaged) complain({ key: "page.bad_link" });
}

/** @type {Promise<unknown>} One at a time, or a page that is rebuilt meanwhile would make two starters. */
let preparing = Promise.resolve();

/** The program to show, unless the address asks for another. @param {App} app */
const readyProgram = ({ game, address }) =>
  address.program || address.exercise || !hasLoadedExercises(game) ? undefined : lastOpened(game);

/** @param {App} app @returns {View} */
function codeOrWait(app) {
  const program = readyProgram(app);
  if (program) return new Code(app, openProgram(program));
  const element = el("div");
  let isWanted = true;
  preparing = preparing
    .then(() => (isWanted ? prepare(app, () => isWanted) : undefined))
    .catch((problem) => fill(element, el("p", { class: "bad", role: "alert" }, explain(problem))));
  return {
    element,
    close() {
      isWanted = false;
    },
  };
}

/** @type {MakeView} */
export const view = (app) => {
  openNamed(app.game, app.address.algorithm);
  return changingView(
    () => codeOrWait(app),
    () => readyProgram(app)?.id,
    listenToPrograms,
  );
};
