// Something to replay on the puzzle on show: an algorithm's run, the player's game, or a file.

import { backend, CATALOGUE, preparingText } from "../backend/backend.js";
import { button, el, fill, row, setText } from "../lib/dom.js";
import { explain, t } from "../lib/strings.js";
import { FILE, PLAYER } from "../model/common/address.js";
import { baseOf } from "../model/common/algorithm-names.js";
import { playerMoves } from "../model/play/saves.js";
import { isProgram } from "../model/programs/programs.js";
import { Chapters } from "./chapters.js";
import { runProgram } from "./sources.js";
import { Timeline } from "./timeline.js";

/** @import { Move, Progress, Run } from "../backend/types.js" */
/** @import { TrackResult } from "./sources.js" */
/** @import { App } from "./types.js" */

const LONGEST_SECONDS = 120;

export class Track {
  /** @type {Timeline | null} */ timeline = null;
  /** @type {Move[]} */
  moves = [];
  /** @type {TrackResult | null} */ result = null;
  /** @type {Run | null} */ #run = null;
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
    if (moves?.length) this.#accept(moves);
    else if (source === FILE && !app.file)
      this.#say(t(app.address.moves ? "track.link_cut" : "track.file_gone"));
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

  /** @param {Move[]} moves @param {Record<string, number[]>} [outline] @param {Chapters} [chapters] */
  #accept(moves, outline, chapters) {
    const { game, puzzle } = this.app;
    [this.moves, this.timeline] = [
      moves,
      new Timeline(game.replay(puzzle, moves), outline, chapters),
    ];
    this.cover.hidden = true;
  }

  /** A proof's run is asked for as it was then, since the backend has kept it. */
  get #secondsOfProof() {
    const { game, best } = this.app;
    return this.source === CATALOGUE[game.name].default_algorithm
      ? best.value?.time_limit
      : undefined;
  }

  /** @param {number} [seconds] */
  async #solve(seconds = this.#secondsOfProof) {
    const { game, spec } = this.app;
    const bar = el("progress", { "aria-label": t("track.solving") });
    const hurry = button(t("track.hurry"), () => this.#run?.hurry());
    hurry.hidden = true;
    const cancel = button(t("page.cancel"), () =>
      this.#stop({ kind: "cancelled", key: "track.cancelled" }),
    );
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
      ? runProgram(this.app, this.source, onProgress)
      : backend.run(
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
      this.#accept(moves, outline, chapters);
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
    const isSlow = problem.kind === "time";
    const wouldRecur = ["input", "unsolvable", "unsuited", "memory"].includes(problem.kind);
    const example = app.game.examples[baseOf(this.source)];
    const remedy = wouldRecur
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
