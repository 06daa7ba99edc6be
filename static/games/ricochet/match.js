// The boxed game: every target of the board in turn, with the robots left where they stopped.

import { faded } from "../../board/draw.js";
import { anotherSeed } from "../../shell/address.js";
import { fetchPuzzle, specOf } from "../../shell/api.js";
import { el } from "../../shell/dom.js";
import { forgetSave, keepSave, listSaves } from "../../shell/saves.js";
import { t } from "../../shell/strings.js";
import { drawStar } from "./painter.js";
import { boardFrom, Slides } from "./rules.js";

/** @import { App } from "../../shell/app.js" */
/** @import { Mode, PuzzleSpec, Win } from "../types.js" */
/** @typedef {{target: number[], robot: number | null}} Target */

const ROBOTS = 4;
const TARGETS = 17;

/** The corners that walls make, outside the closed centre. @param {any} data */
function corners({ rows, row_walls, column_walls }) {
  const inner = [...Array(rows - 2).keys()].map((line) => line + 1);
  const touches = (/** @type {number[]} */ walls, /** @type {number} */ line) =>
    walls.includes(line) || walls.includes(line + 1);
  const isCentral = (/** @type {number} */ line) => Math.abs(2 * line + 1 - rows) <= 1;
  return inner
    .flatMap((row) => inner.map((column) => [row, column]))
    .filter(
      ([row, column]) => touches(row_walls[row], column) && touches(column_walls[column], row),
    )
    .filter((place) => !place.every(isCentral));
}

/** In the order in which they are drawn: four for each robot, and one for any.
 * @param {any} data @param {number} seed @returns {Target[]} */
export function drawTargets(data, seed) {
  const left = corners(data).map((target, rank) => ({
    target,
    robot: rank === 8 ? null : (rank - Number(rank > 8)) % ROBOTS,
  }));
  let state = seed + 1;
  return Array.from({ length: left.length }, () => {
    state = (state * 48271) % 2147483647; // Lehmer's generator, so that a link gives the same game.
    return left.splice(state % left.length, 1)[0];
  });
}

/** As the server words it, which names its saved game. @param {any} data @returns {Promise<PuzzleSpec>} */
const roundPuzzle = async (data) =>
  specOf(await fetchPuzzle("ricochet", { data: { ...data, must_turn: true } }));

/** @param {{cost: number, best: number}[]} rounds */
const totals = (rounds) => ({
  count: rounds.length,
  cost: t("ricochet.cost", { count: rounds.reduce((sum, { cost }) => sum + cost, 0) }),
  best: rounds.reduce((sum, { best }) => sum + best, 0),
});

/** The latest game that is not over, or a new one. */
function seedToPlay() {
  const save = listSaves("ricochet").find(({ play }) => play?.startsWith("match-"));
  const isOver = save?.solved && save.rounds?.length === TARGETS - 1;
  return save?.play && !isOver ? save.play.slice("match-".length) : String(anotherSeed(0));
}

/** @param {string} detail Its seed, or nothing. @returns {Promise<Mode | null>} */
export async function match(detail) {
  const name = detail || seedToPlay();
  if (!/^\d{1,9}$/.test(name)) return null;
  const [seed, id] = [Number(name), `match-${Number(name)}`];
  const start = (await fetchPuzzle("ricochet", { settings: { seed, classic: 1 } })).data;
  const targets = drawTargets(start, seed);
  const current = () => listSaves("ricochet").find(({ play }) => play === id);
  const rounds = current()?.rounds ?? [];
  const [drawn, following] = targets.slice(rounds.length);
  const puzzle = current()?.puzzle ?? (await roundPuzzle({ ...start, ...drawn }));
  const including = (/** @type {Win} */ { cost, best, helped }) => [
    ...rounds,
    { cost, best: best?.cost ?? cost, helped },
  ];

  /** One saved game stands for the whole match. @param {App} app @param {Win} win */
  async function drawNext(app, win) {
    const save = current();
    if (!save) return;
    const slides = new Slides(boardFrom(puzzle.data), save.turns.slice(0, save.played).flat());
    const cells = slides.frameAt(slides.length).robots;
    const robots = cells.map((cell) => [Math.floor(cell / start.columns), cell % start.columns]);
    const next = await roundPuzzle({ ...start, ...following, robots });
    const fresh = { turns: [], played: 0, cost: 0, solved: false, helped: false, time: Date.now() };
    forgetSave(save);
    keepSave({ game: "ricochet", puzzle: next, play: id, rounds: including(win), ...fresh });
    await app.show({ play: id });
  }

  return {
    id,
    puzzle,
    title: [
      t("ricochet.match.title", { rank: rounds.length + 1, count: targets.length }),
      ...(rounds.length ? [t("ricochet.match.so_far", totals(rounds))] : []),
    ].join(" · "),
    paint(pen, camera, { robots }) {
      for (const [rank, { target, robot }] of targets.entries()) {
        if (rank === rounds.length || robots.includes(target[0] * start.columns + target[1]))
          continue;
        faded(pen, rank < rounds.length ? 0.18 : 0.85, () =>
          drawStar(pen, camera.point(target[0], target[1]), camera.size * 0.22, robot),
        );
      }
    },
    summary(win) {
      const key = following ? "ricochet.match.total" : "ricochet.match.over";
      const all = including(win);
      const count = all.filter(({ helped }) => helped).length;
      const helped = count ? t("ricochet.match.helped", { count }) : "";
      return [win.best && el("p", {}, el("strong", {}, t(key, totals(all))), ` ${helped}`)];
    },
    next(win) {
      if (!following)
        return { label: t("ricochet.match.again"), go: (app) => app.show({ play: "match" }) };
      const go = (/** @type {App} */ app) =>
        drawNext(app, win).catch((problem) => app.complain(problem));
      return win.best && { label: t("ricochet.match.next"), go };
    },
  };
}
