// Something to replay on the puzzle on show: an algorithm's run, the player's game, or a file.

import { CATALOGUE, FILE, PLAYER } from "../shell/address.js";
import { button, el, fill, row, setText } from "../shell/dom.js";
import { playerMoves } from "../shell/saves.js";
import { explain, t } from "../shell/strings.js";
import { bestTimeLimit } from "./best.js";
import { Chapters } from "./chapters.js";
import { isProgram, ProgramRun, programOf, programSources } from "./programs.js";
import { preparingText, Run } from "./run.js";
import { Timeline } from "./timeline.js";

/** @import { App } from "../shell/app.js" */
/** @import { Progress, Result } from "./run.js" */

const LONGEST_SECONDS = 120;

/** @param {App} app @param {string} source */
export function sourceTitle(app, source) {
  if (isProgram(source)) return programOf(source)?.name ?? t("code.program");
  if (source === FILE) return app.file?.name ?? t("track.file");
  return t(source === PLAYER ? "track.player" : `${app.game.name}.algorithm.${source}.title`);
}

/** All that can be replayed here, each with its title. @param {App} app */
export function sources(app) {
  const hasFile = app.file || `${app.address.algorithm} ${app.address.algorithms}`.includes(FILE);
  const programs = programSources(
    app.game.name,
    `${app.address.algorithm},${app.address.algorithms}`,
  );
  const names = [
    ...CATALOGUE[app.game.name].algorithms,
    ...programs,
    PLAYER,
    ...(hasFile ? [FILE] : []),
  ];
  return names.map((name) => [name, sourceTitle(app, name)]);
}

export class Track {
  /** @type {Timeline | null} */ timeline = null;
  /** @type {Result | null} */ result = null;
  /** @type {Run | ProgramRun | null} */ #run = null;
  isClosed = false;
  /** What covers the board until there is something to replay: progress, or what went wrong. */
  cover = el("div", { class: "cover", role: "status" });

  /** @param {App} app @param {string} source @param {() => void} onChange */
  constructor(app, source, onChange) {
    this.app = app;
    this.source = source;
    this.onChange = onChange;
    this.isAlgorithm = source !== PLAYER && source !== FILE;
    this.isWaiting = this.isAlgorithm;
    if (this.isAlgorithm && app.isCompeting && !isProgram(source)) {
      this.isWaiting = false;
      this.#say(t("room.error.in_play"));
      return;
    }
    if (this.isAlgorithm) {
      this.#solve();
      return;
    }
    const moves = source === FILE ? app.file?.moves : playerMoves(app.game.name, app.spec);
    if (moves?.length) this.#accept(new Timeline(app.game.replay(app.puzzle, moves)));
    else if (source === FILE && !app.file) this.#say(t("track.file_gone"));
    else if (source === FILE) this.#say(t(moves ? "track.no_legal_move" : "track.too_long"));
    else
      this.#say(
        t("track.not_played"),
        button(t("view.play"), () => app.show({ view: "play" })),
      );
  }

  /** @param {string} text @param {(HTMLElement | false)[]} extras */
  #say(text, ...extras) {
    const sentence = el("p", {}, text);
    this.cover.hidden = false;
    fill(this.cover, el("div", {}, sentence, ...extras));
    return sentence;
  }

  /** @param {Timeline} timeline */
  #accept(timeline) {
    this.timeline = timeline;
    this.cover.hidden = true;
  }

  /** @param {number} [seconds] */
  async #solve(
    seconds = this.source === "shortest" ? bestTimeLimit(this.app.described) : undefined,
  ) {
    const { game, puzzle, spec } = this.app;
    const bar = el("progress", { "aria-label": t("track.solving") });
    const hurry = button(t("track.hurry"), () => this.#run?.hurry());
    hurry.hidden = true;
    const cancel = button(t("page.cancel"), () => this.#stop({ key: "track.cancelled" }));
    const sentence = this.#say(t("track.solving"), bar, row(hurry, cancel));
    const onProgress = (/** @type {Progress} */ progress) => {
      const share = progress.fraction ?? progress.preparing;
      if (share) bar.value = share;
      else bar.removeAttribute("value");
      hurry.hidden = progress.cost === undefined;
      const news = ["place", "cost", "lower_bound"].find((name) => name in progress);
      const text = `${preparingText(progress)} ${news ? t(`track.${news}`, progress) : ""}`;
      setText(sentence, text.trim() || t("track.solving"));
    };

    this.isWaiting = true;
    const run = isProgram(this.source)
      ? new ProgramRun(this.app, this.source, onProgress)
      : new Run(
          { game: game.name, puzzle: spec, algorithm: this.source, time_limit: seconds },
          onProgress,
        );
    this.#run = run;
    try {
      const [result, moves, outline] = await Promise.all([run.result, run.moves(), run.outline()]);
      if (this.isClosed) return;
      const fetchWindow = (/** @type {number} */ start) =>
        run
          .trace(start)
          .catch((problem) => (run.isLost ? this.#solveAgain() : Promise.reject(problem)));
      const chapters = new Chapters(result.chapter_count, fetchWindow, this.onChange);
      [this.result, this.isWaiting] = [result, false];
      this.#accept(new Timeline(game.replay(puzzle, moves), outline, chapters));
      this.onChange();
    } catch (problem) {
      if (!this.isClosed) this.#stop(problem);
    }
  }

  /** The new run brings its own chapters, so the old ones wait for ever. */
  #solveAgain() {
    if (!this.isClosed) this.#solve();
    return new Promise(() => {});
  }

  /** @param {any} problem */
  #stop(problem) {
    this.#run?.cancel();
    this.isWaiting = false;
    const { app } = this;
    const isSlow = problem.key?.endsWith("out_of_time");
    const isAboutPuzzle =
      !isSlow &&
      (problem.key?.startsWith(`${app.game.name}.`) || problem.key === "error.many_states");
    const example = app.game.examples[this.source];
    const remedy = isAboutPuzzle
      ? Boolean(example) &&
        button(t("track.example"), () => app.show({ puzzle: { settings: example } }), {
          look: "primary",
        })
      : button(t(isSlow ? "track.longer" : "track.retry"), () =>
          this.#solve(isSlow ? LONGEST_SECONDS : undefined),
        );
    this.#say(explain(problem), remedy);
    this.onChange();
  }

  close() {
    this.isClosed = true;
    this.#run?.cancel();
  }
}
