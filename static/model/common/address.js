// The page's address names the puzzle and the view. docs/reference/links.md lists its parameters.

import { CATALOGUE } from "../../backend/backend.js";

/** @import { PuzzleSpec } from "../../backend/types.js" */
/**
 * @typedef {object} Address
 * @property {string} game
 * @property {string} view
 * @property {PuzzleSpec} puzzle
 * @property {string} [algorithm] Watch's source: an algorithm, PLAYER or FILE.
 * @property {string} [algorithms] Compare's sources, between commas.
 * @property {string} [clock]
 * @property {string} [layer] "1" to lay the game's graph over the board.
 * @property {string} [inside] "0" or "1" to hide or show the inside of the algorithm.
 * @property {string} [predict] "1" to be asked before each decision.
 * @property {string} [at] The moment to open at: a count, or events between commas.
 * @property {string} [chapter] From which `at` is counted or sought.
 * @property {string} [skips] How many such events to pass first; after a count, how many more actions.
 * @property {string} [still] "1" for a picture alone, with no controls or narration.
 * @property {string} [stepwise] "1" if a clicker steps through a lesson's run.
 * @property {string} [code] "0" or "1" to hide or show the pseudocode.
 * @property {string} [lights] The terms to light, between commas.
 * @property {string} [hides] Those to leave out of the picture.
 * @property {string} [asks] The only questions to ask, between commas.
 * @property {string} [offers] "heuristic" for a choice of one, or "weight" for its weight too.
 * @property {string} [another] One of the game's `others`, for more questions.
 * @property {string} [exchange] One of the game's `exchanges`.
 * @property {string} [varied] "1" if a lesson's page shows the reader's puzzle or algorithms, and not its own.
 * @property {string} [paused] "1" to wait for the play button.
 * @property {string} [experiment]
 * @property {string} [exercise] One for the Code view to open.
 * @property {string} [program] One that a link carries, packed. It is never written back.
 * @property {string} [moves] Those that a link carries for FILE, packed.
 * @property {string} [play] A way to play that chooses the puzzle, such as "level-3".
 * @property {string} [from] The same, while another view shows that puzzle.
 * @property {string} [back] The view that a draft is being drawn for.
 * @property {string} [lesson]
 * @property {string} [page]
 * @property {string} [room] The code to join with.
 * @property {string} [invite]
 * @property {string} [embed]
 * @property {string} [lang]
 */

/** @typedef {Pick<Address, "at" | "chapter" | "skips">} MomentFields */

export const PLAYER = "@player";
export const FILE = "@file";

export const NO_MOMENT = { at: undefined, chapter: undefined, skips: undefined };

/** How one run is presented. @type {(keyof Address)[]} */
const STAGING = [
  "still",
  "stepwise",
  "code",
  "lights",
  "hides",
  "asks",
  "offers",
  "another",
  "exchange",
];
export const NO_STAGING = Object.fromEntries(STAGING.map((name) => [name, undefined]));

/** @type {(keyof Address)[]} */
const VIEW_OPTIONS = [
  "algorithm",
  "algorithms",
  "layer",
  "inside",
  "predict",
  ...STAGING,
  "lesson",
  "page",
  "varied",
];
/** @type {(keyof Address)[]} */
const OPTIONS = [
  ...VIEW_OPTIONS,
  "play",
  "from",
  "back",
  "clock",
  "chapter",
  "at",
  "skips",
  "paused",
  "experiment",
  "exercise",
  "room",
  "invite",
  "embed",
  "lang",
];
const SEEDS = 100_000;
export const MOST_UNPACKED_BYTES = 8 << 20;

/** @param {number} seed */
export const anotherSeed = (seed) =>
  (Math.abs(seed) + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS;

/** Those that say what a view shows, which a class follows. @param {Partial<Address>} address
 * @returns {Partial<Address>} */
export const viewOptions = (address) =>
  Object.fromEntries(VIEW_OPTIONS.map((name) => [name, address[name] && String(address[name])]));

/** @param {Address} address @returns {Partial<Address>} */
export const stagingOf = (address) =>
  Object.fromEntries(STAGING.map((name) => [name, address[name]]));

/** The names in a parameter that lists some. @param {string} [text] */
export const listed = (text) => text?.split(",").filter(Boolean) ?? [];

/** All that an address asks to have replayed. @param {Partial<Address>} address */
export const sourcesOf = ({ algorithm, algorithms }) => [
  ...listed(algorithm),
  ...listed(algorithms),
];

/** The player's game stands in a file's place. @param {Partial<Address>} address */
export const withPlayerAsFile = ({ algorithm, algorithms }) => ({
  algorithm: algorithm?.replace(PLAYER, FILE),
  algorithms: algorithms?.replaceAll(PLAYER, FILE),
});

/** @param {unknown} data */
export async function pack(data) {
  const stream = new Blob([JSON.stringify(data)]).stream();
  const bytes = await new Response(
    stream.pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} packed */
export async function unpack(packed) {
  const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
  const stream = new Blob([Uint8Array.from(binary, (letter) => letter.charCodeAt(0))]).stream();
  let size = 0;
  const capped = new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_UNPACKED_BYTES) output.error(new RangeError());
      else output.enqueue(chunk);
    },
  });
  return new Response(
    stream.pipeThrough(new DecompressionStream("deflate")).pipeThrough(capped),
  ).json();
}

/** A number where the text is one; otherwise the text, for the server to name in its refusal.
 * @param {string} text @returns {any} */
export const asNumber = (text) => (/^\s*[-+]?\d{1,15}\s*$/.test(text) ? Number(text) : text);

/** @param {URL} link @returns {Promise<{address: Address, isDamaged: boolean}>} */
export async function readAddress(link) {
  const query = link.searchParams;
  const asked = query.get("game");
  const game = asked && Object.hasOwn(CATALOGUE, asked) ? asked : Object.keys(CATALOGUE)[0];
  const isNamed = Object.keys(CATALOGUE[game].settings).some((name) => query.has(name));
  const settings = { ...CATALOGUE[game][isNamed ? "settings" : "opening"] };
  for (const name of Object.keys(settings)) {
    settings[name] = asNumber(query.get(name) ?? String(settings[name]));
  }
  for (const [name, [usual]] of Object.entries(CATALOGUE[game].choices)) {
    if ((query.get(name) ?? usual) !== usual) settings[name] = query.get(name);
  }
  const {
    puzzle: packed,
    program,
    moves,
  } = Object.fromEntries(new URLSearchParams(link.hash.slice(1)));
  const data = packed ? await unpack(packed).catch(() => null) : null;
  const options = Object.fromEntries(OPTIONS.map((name) => [name, query.get(name) ?? undefined]));
  const puzzle = data ? { data } : { settings };
  const names = ["game", ...Object.keys(settings), ...OPTIONS.filter((name) => name !== "lang")];
  const isBare = !packed && !names.some((name) => query.has(name));
  const view = query.get("view") ?? (options.room ? "room" : isBare ? "home" : "play");
  return {
    address: {
      ...options,
      game,
      view,
      puzzle,
      ...(program && { program }),
      ...(moves && { moves }),
    },
    isDamaged: Boolean(packed && !data) || Boolean(asked && asked !== game),
  };
}

/** The fields of an address that need not name its puzzle, or null. @param {Address} address */
function shortFields({ game, view, play, lesson, page, varied, embed, lang }) {
  if (lesson) return varied ? null : { game, lesson, page, embed, lang };
  if (play) return { game, play, embed, lang };
  if (view === "levels") return { game, view, embed, lang };
  return view === "home" ? { view: embed && view, embed, lang } : null;
}

/** @param {Address} address */
export function queryOf(address) {
  const { game, view, puzzle } = address;
  const options = Object.fromEntries(OPTIONS.map((name) => [name, address[name]]));
  const fields = shortFields(address) ?? { game, view, ...puzzle.settings, ...options };
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(present.map(([name, value]) => [name, String(value)]));
  return (present.length ? `?${query}` : "./").replace(/%2C|%3A|%40/g, decodeURIComponent);
}

/** A drawn puzzle and moves go after the #, where no server limits their length. @param {Address} address */
export async function relativeLink(address) {
  const { puzzle, moves } = address;
  if (shortFields(address)) return queryOf(address);
  const parts = [
    !puzzle.settings && `puzzle=${await pack(puzzle.data)}`,
    moves && `moves=${moves}`,
  ];
  return [queryOf(address), parts.filter(Boolean).join("&")].filter(Boolean).join("#");
}

/** The link that a text holds, if it is all one link to a Trieur page. @param {string} text */
export function linkIn(text) {
  const trimmed = text.trim();
  if (!/^https?:\/\/\S+$/.test(trimmed)) return null;
  try {
    const link = new URL(trimmed);
    return ["game", "view", "room", "lesson", "play"].some((name) => link.searchParams.has(name))
      ? link
      : null;
  } catch {
    return null;
  }
}
