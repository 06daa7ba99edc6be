// Answers test_agreement.py: a task's name as the argument, its cases as JSON on standard input.

import { json } from "node:stream/consumers";
import "../window.js";
import "../fakes.js";

const load = (path) => import(`../../../static/${path}.js`);
const KEYS = ["ArrowUp", "ArrowLeft", "ArrowDown", "ArrowRight", " "];

/** Thirty moves by seeded key presses, and the frame that they end on. */
async function playByKeys(game, puzzle, Replay) {
  const controls = (await load(`games/${game}/controls`)).controls(puzzle);
  const moves = [];
  const end = () => new Replay(puzzle, moves).frameAt(moves.length);
  for (let seed = 1; moves.length < 30; seed = (seed * 48271) % 2147483647)
    moves.push(...(controls.key(KEYS[seed % 5], end()) ?? []));
  return [new Replay(puzzle, moves).played(30), end().tiles ?? end().robots, end().solved];
}

/** The saved game of a player who wins with some moves, and the file that it gives. */
async function win([name, described, moves]) {
  const game = await (await load("games/load-game")).loadGame(name);
  const { BestScore } = await load("model/play/best");
  const { Session } = await load("model/play/session");
  const visit = { game, described, puzzle: game.puzzle(described), spec: described, mode: null };
  const session = new Session(visit, new BestScore(visit, { cost: null }));
  const wins = moves.map((move) => {
    session.play([move]);
    return Boolean(session.win);
  });
  return [wins, session.cost, await session.file().text()];
}

/** The run as Watch has it. Chapters past the first window are empty. */
async function watched({ game: name, described, moves, outline, window }) {
  const game = await (await load("games/load-game")).loadGame(name);
  const { Chapter } = await load("playback/chapters");
  const { Timeline } = await load("playback/timeline");
  const puzzle = game.puzzle(described);
  const chapters = window.chapters.map((values) => new Chapter(window.kinds, values));
  const get = (index) => chapters[index] ?? new Chapter([], []);
  const timeline = new Timeline(game.replay(puzzle, moves), outline, { get });
  return { app: { game, puzzle, described }, timeline, chapters };
}

/** The questions of a run's window, and the first few of each chapter. */
async function questions(run) {
  const { app, timeline, chapters } = await watched(run);
  const { decisionAt } = await load("playback/decisions");
  const { ModelBuilder } = await load("playback/chapters");
  const [base, , weight = 1] = run.algorithm.split(":");
  const builder = new ModelBuilder(app.game.panels[base]({ base, weight: Number(weight) }));
  const sceneAt = ({ chapter, told, position }) => ({
    puzzle: app.puzzle,
    frame: timeline.replay.frameAt(position),
    model: builder.modelAt(chapter, told),
    event: chapter.latest(told),
  });
  return chapters.flatMap((chapter, index) =>
    Array.from({ length: chapter.count }, (_, rank) =>
      decisionAt(app, { sceneAt }, timeline, chapter, { index, told: rank + 1 }),
    )
      .filter(Boolean)
      .slice(0, 4),
  );
}

/** What is on show at each step of each clock, and at the moment that a link to it opens. */
async function moments(run) {
  const { timeline } = await watched(run);
  const { momentFinder, nameMoment, readMoment } = await load("playback/opening");
  const shown = (clock, time) => {
    const { position, index, told } = timeline.momentAt(clock, time, true);
    return [Math.floor(position), ...(clock === "move" ? [] : [index, told])];
  };
  return ["move", "event", "search"].flatMap((clock) => {
    const times = [0];
    const stride = clock === "search" ? 0.25 : 1; // Pausing may stop a search in its walk.
    while (times.at(-1) < timeline.extent(clock))
      times.push(timeline.advance(clock, times.at(-1), stride, stride === 1));
    return times.map((time) => {
      const fields = nameMoment(timeline, clock, time);
      const { time: found, fault } = momentFinder(timeline, readMoment(fields))(clock);
      return { clock, fields, fault, left: shown(clock, time), opened: shown(clock, found) };
    });
  });
}

/** Where a link opens: the moves made, the latest event, and its message. */
async function opened([run, clock, fields]) {
  const { timeline } = await watched(run);
  const { momentFinder, readMoment } = await load("playback/opening");
  const wanted = readMoment(fields);
  if (!wanted) return null;
  const { time, fault = "" } = momentFinder(timeline, wanted)(clock);
  const { position, chapter, told } = timeline.momentAt(clock, time, true);
  return [timeline.replay.costAt(position), chapter.latest(told)?.name, fault];
}

/** The panel as SVG, without the answer at a run's start and end,
 * and with it at the end. */
async function exported(run) {
  const { app, timeline } = await watched(run);
  const [{ Scenes }, { svgPicture }] = [await load("playback/scenes"), await load("board/svg-pen")];
  const scenes = new Scenes({ app, source: run.algorithm, timeline, result: null });
  scenes.layer = run.hasLayer ? app.game.layer() : null;
  const panel = (hasAnswer, time) => {
    scenes.moment = timeline.momentAt("event", time, true);
    const draw = () => svgPicture(700, 500, (pen) => scenes.drawPanel(pen, 700, 500)).source;
    return scenes.posed(hasAnswer, draw);
  };
  const end = timeline.extent("event");
  return { start: panel(false, 0), end: panel(false, end), answer: panel(true, end) };
}

async function film(run) {
  const { timeline } = await watched(run);
  const { planRun } = await load("playback/film-plan");
  const shots = await planRun(timeline, run.clock, async (index) => timeline.chapters.get(index));
  const frames = shots.map(({ clock, time }) => {
    const { chapter, ...moment } = timeline.momentAt(clock, time, true);
    return { ...moment, solved: timeline.replay.frameAt(moment.position).solved };
  });
  return { frames, length: timeline.replay.length };
}

/** What `make` gives when chance is seeded. */
function seeded(seed, make) {
  let state = ((seed + 1) * 2654435761) % 2147483647;
  Math.random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return make();
}

const { boardFrom } = await load("games/tiles/rules");
const TASKS = {
  ...(await import("./robot-panels.js")),
  win,
  questions,
  exported,
  film,
  moments,
  opened,
  writeDraft: async (draft) =>
    (await load("model/draft/markdown")).writeDraft(draft, "http://127.0.0.1:8000/").text,
  readDraft: async (parts) => (await load("model/draft/markdown")).readDraft(parts),
  async another([game, name, seed]) {
    const { others } = await load(`games/${game}/variations`);
    return seeded(seed, others[name]);
  },
  async links(name) {
    const game = await (await load("games/load-game")).loadGame(name);
    const { address } = await (await load("model/common/address")).readAddress(
      new URL("http://a/"),
    );
    const views = Object.entries((await load("views/registry")).VIEWS);
    return {
      parameters: Object.keys(address),
      views: views.filter(([, { suits }]) => !suits || suits(game)).map(([view]) => view),
      levels: Object.values(game.levels).flat().length,
      another: Object.keys(game.others ?? {}),
      exchange: Object.keys(game.exchanges ?? {}),
      play: game.match ? ["match"] : [],
    };
  },
  quiz: async (described) => (await load("games/sliding/quiz")).quiz.ask(described),
  quizBoard: async (seed) => seeded(seed, (await load("games/sliding/quiz")).quiz.another),
  async robot([grid, waypoints, positions]) {
    const walk = new (await load("games/robot/grid/rules")).Walk(grid, waypoints);
    return positions.map((at) => {
      const { pieces, held, followed, solved } = walk.frameAt(at);
      return [[...pieces], held, followed, solved, walk.costAt(at), walk.played(at)];
    });
  },
  sliding: async (data) =>
    playByKeys("sliding", boardFrom(data, true), (await load("games/sliding/rules")).Slides),
  swap: async (data) =>
    playByKeys("swap", boardFrom(data, false), (await load("games/swap/rules")).Swaps),
  async ricochet(data) {
    const rules = await load("games/ricochet/rules");
    return playByKeys("ricochet", rules.boardFrom(data), rules.Slides);
  },
  async goal(data) {
    const { tiles, blank } = boardFrom(data, true);
    return [tiles, blank];
  },
  targets: async ([data, seed]) => (await load("games/ricochet/match")).drawTargets(data, seed),
  async graf({ kinds, chapters }) {
    const [{ Chapter }, graf] = [
      await load("playback/chapters"),
      await load("games/robot/panels/graf-model"),
    ];
    return chapters.slice(1).map((values) => {
      const [chapter, model] = [new Chapter(kinds, values), graf.startModel()];
      for (let at = 0; at < chapter.size; at++) graf.foldModel(model, chapter.event(at));
      return [model.letters.map(({ letter }) => letter).join(""), model.tref];
    });
  },
};

const cases = await json(process.stdin);
console.log(JSON.stringify(await Promise.all(cases.map(TASKS[process.argv[2]]))));
