// Predict's questions as a task, for any algorithm that has them.

import { tag } from "../lib/markup.js";
import { chanceFrom } from "../lib/numbers.js";
import { hasString, t } from "../lib/strings.js";
import { letterOf } from "../playback/choices.js";
import { decisionAt } from "../playback/decisions.js";
import { pseudocodeOf } from "../playback/narration.js";
import { boardPicture, picture, sideBySide } from "./parts.js";

/** @import { Decision } from "../playback/decisions.js" */
/** @import { FinishedRun } from "./finished-run.js" */
/** @import { Paper, Task } from "./types.js" */
/** @typedef {{run: FinishedRun, decision: Decision, kind: string}} Asked */

const COUNT = 4;
const MOST_OF_A_KIND = 10; // to choose among. Later ones have crowded pictures.
const LONGEST_SIDE = 16;
const HALF_PAGE = 8; // columns
const BOARD = { alone: 230, besidePanel: 140 };
const PANEL = { beside: [520, 300], underRow: [700, 270], scale: 0.86, padding: 5 };

/** A run's first questions, by their kind. @param {FinishedRun} run */
function decisionsOf(run) {
  /** @type {Map<string, Decision[]>} */
  const byKind = new Map();
  for (const [index, chapter] of run.chapters.entries()) {
    for (let told = 1; told <= chapter.count; told++) {
      const kind = chapter.kindAt(told).asks?.name.split(".").at(-1) ?? "";
      const found = byKind.get(kind) ?? [];
      if (!kind || found.length === MOST_OF_A_KIND) continue;
      const decision = decisionAt(run, run.scenes, run.timeline, chapter, { index, told });
      if (decision) byKind.set(kind, [...found, decision]);
    }
  }
  return byKind;
}

/** Questions with the same words and the same answer are one. @param {Decision} decision */
const gistOf = ({ text, choices, right }) => `${text} ${choices[right].label}`;

/** A later picture of a run gives its earlier answers away, so each question has a puzzle of its
 * own where there are several. Kinds take turns.
 * @param {FinishedRun} first @param {AsyncIterable<FinishedRun>} others */
async function chooseQuestions(first, others) {
  const chance = chanceFrom(`${first.described.fingerprint} ${first.source}`);
  /** @type {Asked[]} */
  const asked = [];
  const uses = (/** @type {string} */ kind) => asked.filter((each) => each.kind === kind).length;
  const isNew = (/** @type {Decision} */ decision) =>
    asked.every((each) => gistOf(each.decision) !== gistOf(decision));
  const takeOne = (/** @type {FinishedRun} */ run, /** @type {Map<string, Decision[]>} */ all) => {
    const kinds = [...all.keys()].sort((one, other) => uses(one) - uses(other));
    const kind = kinds.find((each) => all.get(each)?.some(isNew)) ?? "";
    const left = all.get(kind)?.filter(isNew) ?? [];
    const decision = left[Math.floor(chance() * left.length)];
    return Boolean(decision && asked.push({ run, decision, kind }));
  };
  const ofFirst = decisionsOf(first);
  if (!takeOne(first, ofFirst)) return [];
  if (!first.described.settings) {
    while (asked.length < COUNT && takeOne(first, ofFirst));
    return asked.sort((one, other) => one.decision.time - other.decision.time);
  }
  for await (const run of others) {
    takeOne(run, decisionsOf(run));
    if (asked.length === COUNT) break;
  }
  return asked;
}

/** @param {FinishedRun} run */
function panelPicture({ scenes, puzzle }) {
  const { scale, padding } = PANEL;
  const [width, height] = puzzle.rows === 1 ? PANEL.underRow : PANEL.beside;
  return picture(width * scale, height * scale, (pen) => {
    pen.scale(scale, scale);
    pen.translate(padding, padding);
    scenes.drawPanel(pen, width - 2 * padding, height - 2 * padding);
  });
}

/** @param {Asked} asked @param {number} rank */
function heading({ run: { described }, decision }, rank) {
  const seed = described.settings && t("paper.seed", { seed: String(described.settings.seed) });
  return tag("p", {}, tag("b", {}, `${rank + 1}. `), decision.text, " ", tag("small", {}, seed));
}

/** @param {Paper} paper @param {Asked} asked */
const hasPanel = ({ withPanel = [] }, { decision, kind }) =>
  decision.on === "diagram" || withPanel.includes(kind);

/** @param {Paper} paper @param {Asked} asked @param {number} rank */
function question(paper, asked, rank) {
  const { run, decision, kind } = asked;
  const { scenes, puzzle } = run;
  const isWide = hasPanel(paper, asked);
  const draw = () => {
    const reminder = paper.reminders?.[kind]?.(scenes.scene);
    const side = isWide ? BOARD.besidePanel : BOARD.alone;
    const board = boardPicture(puzzle, (pen, camera) => scenes.drawBoard(pen, camera), side);
    return [reminder && tag("p", {}, reminder), sideBySide(board, isWide && panelPicture(run))];
  };
  const choices = decision.choices.map(({ label }, at) =>
    tag("li", {}, tag("b", {}, `${letterOf(at)})`), " ", label),
  );
  return tag(
    "article",
    { class: (isWide || puzzle.columns > HALF_PAGE) && "wide" },
    heading(asked, rank),
    scenes.posed(false, draw, decision),
    tag("ul", { class: "choices" }, choices),
  );
}

/** @param {Asked} asked @param {number} rank */
function answer(asked, rank) {
  const { choices, right, reason } = asked.decision;
  const chosen = tag("b", { class: "right" }, `${letterOf(right)}) ${choices[right].label}`);
  return tag("article", { class: "wide" }, heading(asked, rank), chosen, tag("p", {}, reason));
}

/** @param {Paper} paper @returns {Task} */
export const questionsTask = (paper) => ({
  title: "paper.questions",
  fits: ({ rows, columns }) => Math.max(rows, columns) <= LONGEST_SIDE,
  async pose(run, others) {
    const asked = await chooseQuestions(run, others);
    if (!asked.length) return null;
    const { game, puzzle, scenes } = run;
    // Those without a panel then share their lines.
    if (run.described.settings)
      asked.sort((one, other) => Number(hasPanel(paper, one)) - Number(hasPanel(paper, other)));
    const hasCode = hasString(`${game.name}.algorithm.${scenes.variant.base}.pseudocode`);
    const code = hasCode ? pseudocodeOf(game.name, scenes.variant) : [];
    const lines = code.map(({ text, depth }) => `${"    ".repeat(depth)}${text}\n`);
    return {
      rules: [t("paper.tick"), t("paper.cells"), ...paper.rules(puzzle, scenes.variant)],
      figure: sideBySide(hasCode && tag("pre", {}, lines), paper.goal?.(puzzle)),
      body: (isKey) => [
        tag(
          "div",
          { class: "questions" },
          asked.map((each, rank) => (isKey ? answer(each, rank) : question(paper, each, rank))),
        ),
      ],
    };
  },
});
