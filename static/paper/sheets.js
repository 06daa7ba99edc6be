// A worksheet and its key: choosing the task, finding a puzzle for each variant, and the two documents.

import { backend, CATALOGUE } from "../backend/backend.js";
import { Markup, tag } from "../lib/markup.js";
import { inputProblem } from "../lib/problems.js";
import { language, t } from "../lib/strings.js";
import { baseOf } from "../model/common/algorithm-names.js";
import { puzzleTitle } from "../model/common/puzzle-title.js";
import { sourceTitle } from "../playback/sources.js";
import { finishRun } from "./finished-run.js";
import { blank } from "./parts.js";
import { questionsTask } from "./questions.js";
import { STYLE } from "./style.js";

/** @import { Described, PuzzleSpec } from "../backend/types.js" */
/** @import { Paper, Posed, PrintedGame, Task } from "./types.js" */
/** @typedef {{algorithm: string, isTask: boolean, title: string, task: Task, paper: Paper}} Offer */
/** @typedef {{described: Described, posed: Posed}} Version One variant of a sheet. */

export const MOST_VARIANTS = 200;
const MOST_TRIES = 60; // seeds in a row
const MOST_ENDLESS = 3; // runs in a row, since each takes many seconds to fail
const OTHER_SEEDS = { stride: 1000, count: 24, end: 2 ** 31 };

/** @param {PrintedGame} game @returns {Promise<Paper>} */
export const paperOf = async (game) =>
  (await game.paper?.())?.paper ?? {
    tasks: {},
    settings: () => CATALOGUE[game.name].opening,
    rules: () => [t(`${game.name}.rules`)],
  };

/** All that a game can print: its tasks, and then each algorithm's questions.
 * @param {PrintedGame} game @param {Paper} paper @param {string} chosen Stands in for its plain name. @returns {Offer[]} */
export function offersOf(game, paper, chosen = "") {
  const offer = (/** @type {string} */ base, /** @type {boolean} */ isTask) => {
    const algorithm = baseOf(chosen) === base ? chosen : base;
    const task = isTask ? paper.tasks[base] : questionsTask(paper);
    const title = t(task.title, { algorithm: sourceTitle({ game }, algorithm, [`${base}:`]) });
    return { algorithm, isTask, title, task, paper };
  };
  return [
    ...Object.keys(paper.tasks).map((base) => offer(base, true)),
    ...CATALOGUE[game.name].asking.map((base) => offer(base, false)),
  ];
}

class Search {
  /** Runs in a row. If the very first does not end, the settings are too hard. */
  #endless = MOST_ENDLESS;

  /** @param {PrintedGame} game @param {Offer} offer @param {() => boolean} goesOn */
  constructor(game, offer, goesOn) {
    this.game = game;
    this.offer = offer;
    this.goesOn = goesOn;
  }

  /** Null for a seeded puzzle that has no solution, whose run does not end, or that is among those `seen`.
   * @param {PuzzleSpec} spec @param {Set<unknown>} seen */
  async runOn(spec, seen) {
    const { game, offer } = this;
    if (!this.goesOn()) throw { kind: "cancelled", key: "track.cancelled" };
    const described = await backend.puzzle(game.name, spec);
    const puzzle = game.puzzle(described);
    if (!offer.task.fits(puzzle)) throw inputProblem("paper.error.large", { values: puzzle });
    if (seen.has(described.fingerprint)) return null;
    seen.add(described.fingerprint);
    try {
      if (described.unsolvable) throw described.unsolvable;
      if (offer.paper.isEndless?.(puzzle, baseOf(offer.algorithm))) throw { kind: "memory" };
      const run = await finishRun({ game, puzzle, described }, offer.algorithm);
      this.#endless = 0;
      return run;
    } catch (/** @type {any} */ problem) {
      if (problem.kind === "unsolvable" && spec.settings) return null;
      const isEndless = ["time", "memory"].includes(problem.kind);
      if (isEndless && spec.settings && ++this.#endless < MOST_ENDLESS) return null;
      throw isEndless ? inputProblem("paper.error.endless") : problem;
    }
  }

  /** @param {Described} first */
  async *othersThan({ settings, fingerprint }) {
    const { stride, count, end } = OTHER_SEEDS;
    const seen = new Set([fingerprint]);
    for (let rank = 1; settings && rank <= count; rank++) {
      const seed = (settings.seed + rank * stride) % end;
      const run = await this.runOn({ settings: { ...settings, seed } }, seen);
      if (run) yield run;
    }
  }

  /** @param {PuzzleSpec} spec @param {Set<unknown>} seen @returns {Promise<Version | null>} */
  async versionOn(spec, seen) {
    const run = await this.runOn(spec, seen);
    const posed = run && (await this.offer.task.pose(run, this.othersThan(run.described)));
    return posed && { described: run.described, posed };
  }
}

/** From the puzzle's own seed upwards, the first that are worth setting and all differ.
 * @param {Search} search @param {PuzzleSpec} spec @param {number} count @param {(share: number) => void} onProgress */
async function findVersions(search, { settings, data }, count, onProgress) {
  if (!settings) {
    if (count > 1) throw inputProblem("paper.error.no_seed");
    const version = await search.versionOn({ data }, new Set());
    if (!version) throw inputProblem("paper.error.unsuited");
    return [version];
  }
  /** @type {Version[]} */
  const versions = [];
  const seen = new Set();
  for (let [seed, misses] = [settings.seed, 0]; versions.length < count; seed++) {
    const version = await search.versionOn({ settings: { ...settings, seed } }, seen);
    if (version) onProgress(versions.push(version) / count);
    misses = version ? 0 : misses + 1;
    if (misses < MOST_TRIES) continue;
    const values = { count: versions.length, tries: MOST_TRIES };
    throw inputProblem(`paper.error.${versions.length ? "few" : "none"}`, { values });
  }
  return versions;
}

/** @param {string} game @param {string} title @param {Version[]} versions @param {boolean} isKey */
function documentOf(game, title, versions, isKey) {
  const heading = isKey ? t("paper.key_of", { title }) : title;
  const pages = versions.map(({ described, posed: { rules, figure, body } }, rank) => {
    const variant = versions.length > 1 && t("paper.variant", { rank: rank + 1 });
    const about = [variant, t(`${game}.title`), puzzleTitle(game, described)].filter(Boolean);
    const titles = tag("div", {}, tag("h1", {}, heading), tag("p", {}, about.join(" · ")));
    const items = rules.map((rule) => tag("li", {}, rule));
    return tag(
      "section",
      { class: isKey && "key" },
      tag("header", {}, titles, !isKey && blank(t("paper.name"), false)),
      !isKey && tag("div", { class: "rules" }, tag("aside", {}, figure), tag("ul", {}, items)),
      body(isKey),
    );
  });
  const head = [
    new Markup('<meta charset="utf-8"><meta name="viewport" content="width=740">'),
    tag("title", {}, heading),
    tag("style", {}, new Markup(STYLE)),
  ];
  const page = tag("html", { lang: language }, tag("head", {}, head), tag("body", {}, pages));
  return `<!doctype html>\n${page.source}\n`;
}

/** @param {PuzzleSpec} first @param {Version[]} versions */
function aboutSeeds({ settings }, versions) {
  if (!settings) return "";
  const seeds = versions.map(({ described }) => described.settings?.seed);
  const used = t("paper.seeds", { count: seeds.length, seeds: seeds.join(", ") });
  return seeds.at(-1) - settings.seed < seeds.length ? used : `${used} ${t("paper.skipped")}`;
}

/** Two HTML documents that need no script and no other file. The same request gives the same ones.
 * @param {PrintedGame} game @param {Offer} offer @param {PuzzleSpec} first @param {number} count
 * @param {{onProgress?: (share: number) => void, goesOn?: () => boolean}} listeners */
export async function makeSheets(game, offer, first, count, listeners = {}) {
  const { onProgress = () => {}, goesOn = () => true } = listeners;
  if (!Number.isInteger(count) || count < 1 || count > MOST_VARIANTS)
    throw inputProblem("paper.error.variants", { values: { most: MOST_VARIANTS } });
  const versions = await findVersions(new Search(game, offer, goesOn), first, count, onProgress);
  const words = [game.name, offer.algorithm, ...(offer.isTask ? [] : ["questions"])];
  return {
    stem: words.join("-").replace(/[^\w-]/g, "-"),
    about: aboutSeeds(first, versions),
    worksheet: documentOf(game.name, offer.title, versions, false),
    key: documentOf(game.name, offer.title, versions, true),
  };
}
