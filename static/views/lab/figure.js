// One chart as a picture that explains itself, on white for a report. uPlot draws only on a canvas.

/**
 * @typedef {object} Axis
 * @property {number} min
 * @property {number} max
 * @property {{value: number, text: string}[]} ticks
 */
/**
 * @typedef {object} Figure
 * @property {string} title
 * @property {string[]} notes The settings, the seeds, and what the curves and bands mean.
 * @property {string} xLabel
 * @property {boolean} isLog
 * @property {Axis} x
 * @property {Axis} y
 * @property {{legend: string, colour: string, dash: number[], points: number[][]}[]} lines
 *   A point is its x, and then the median, the highest and the lowest.
 */

const SVG = "http://www.w3.org/2000/svg";
const [WIDTH, LEFT, RIGHT, TOP, BOTTOM, MARGIN, LINE] = [760, 90, 735, 55, 400, 24, 22];
const [TEXT, MUTED, GRID] = ["#1b1e26", "#5c6373", "#e3e6ec"];
const NOTE_LINE = /[^ ].{0,100}(?= |$)/g;

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {string} words @param {number} x @param {number} y @param {Record<string, string | number>} look */
const text = (words, x, y, look = {}) => shape("text", { x, y, fill: MUTED, ...look }, words);

/** With the exponent of n^2.5 raised. @param {string} words @param {number} x @param {number} y */
function legendText(words, x, y) {
  const parts = words.split(/\^(-?[\d.,]*\d)/).map((part, rank) => {
    const look = rank % 2 ? { dy: -5, "font-size": 10 } : { dy: rank && 5, "font-size": 13 };
    return shape("tspan", look, part);
  });
  return shape("text", { x, y, fill: TEXT }, ...parts);
}

/** @param {number[][]} points @param {Record<string, string | number>} look */
const polyline = (points, look) =>
  shape("polyline", { points: points.join(" "), fill: "none", ...look });

/** @param {Axis} axis @param {boolean} isLog @param {number} from @param {number} to */
function scale({ min, max }, isLog, from, to) {
  const warp = isLog ? Math.log : Number;
  return (/** @type {number} */ value) =>
    Math.round(
      10 * (from + ((to - from) * (warp(value) - warp(min))) / (warp(max) - warp(min) || 1)),
    ) / 10;
}

/** @param {Figure} figure */
export function drawFigure({ title, notes, xLabel, isLog, x, y, lines }) {
  const [across, up] = [scale(x, isLog, LEFT, RIGHT), scale(y, isLog, BOTTOM, TOP)];
  const grid = [
    ...x.ticks.flatMap(({ value, text: label }) => [
      polyline(
        [TOP, BOTTOM].map((end) => [across(value), end]),
        { stroke: GRID },
      ),
      text(label, across(value), BOTTOM + 20, { "text-anchor": "middle" }),
    ]),
    ...y.ticks.flatMap(({ value, text: label }) => [
      polyline(
        [LEFT, RIGHT].map((end) => [end, up(value)]),
        { stroke: GRID },
      ),
      text(label, LEFT - 8, up(value) + 4, { "text-anchor": "end" }),
    ]),
  ];
  const legendTop = BOTTOM + 74;
  const curves = lines.flatMap(({ legend, colour, dash, points }, rank) => {
    const [medians, highs, lows] = [1, 2, 3].map((part) =>
      points.map((point) => [across(point[0]), up(point[part])]),
    );
    const look = {
      stroke: colour,
      "stroke-width": 2,
      "stroke-dasharray": dash.join(" ") || "none",
    };
    const level = legendTop + rank * LINE;
    return [
      polyline([...highs, ...lows.reverse()], { fill: colour, "fill-opacity": 0.16 }),
      polyline(medians, look),
      ...medians.map(([cx, cy]) => shape("circle", { cx, cy, r: 3, fill: colour })),
      polyline(
        [MARGIN, MARGIN + 36].map((end) => [end, level - 4]),
        look,
      ),
      legendText(legend, MARGIN + 46, level),
    ];
  });
  const notesTop = legendTop + lines.length * LINE + 6;
  const noteLines = notes.flatMap((note) => note.match(NOTE_LINE) ?? []);
  const height = notesTop + noteLines.length * LINE;
  const font = { "font-family": "Inter, Helvetica, Arial, sans-serif", "font-size": 13 };
  const picture = shape(
    "svg",
    { width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}`, ...font },
    shape("title", {}, title),
    shape("rect", { width: WIDTH, height, fill: "#ffffff" }),
    text(title, MARGIN, 32, { fill: TEXT, "font-size": 17, "font-weight": 700 }),
    ...grid,
    text(xLabel, (LEFT + RIGHT) / 2, BOTTOM + 42, { "text-anchor": "middle" }),
    ...curves,
    ...noteLines.map((note, rank) => text(note, MARGIN, notesTop + rank * LINE)),
  );
  return new XMLSerializer().serializeToString(picture);
}
