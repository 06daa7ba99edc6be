// A best solution and a bound that close in on each other, with the work that each stage took.

import { askToPlay, box, caption, disc, highlight, line, write } from "../board/draw.js";
import { compact, number, t } from "../lib/strings.js";
import { ink } from "../lib/theme.js";

/** @import { Panel, TraceEvent } from "./types.js" */

/** `facts` are the game's own events, for its overlay.
 * @typedef {{stages: TraceEvent[], facts: TraceEvent[]}} Model */

const NO_COST = -1;
const FEWEST_STAGES = 6;

/** @param {Panel<Model>["overlay"]} [overlay] @returns {Panel<Model>} */
export const anytimePanel = (overlay) => ({
  title: "squeeze.title",
  start: () => ({ stages: [], facts: [] }),
  overlay,
  fold(model, event) {
    if (event.name === "passed") model.stages.push(event);
    else if (!event.key.startsWith("search.")) model.facts.push(event);
  },
  draw(pen, width, height, { model: { stages, facts } }) {
    if (!stages.length)
      return facts.length
        ? caption(pen, t("squeeze.first"), [0, 10], width)
        : askToPlay(pen, width);
    const stride = (width - 16) / Math.max(FEWEST_STAGES, stages.length);
    const x = (/** @type {number} */ rank) => 8 + (rank + 0.5) * stride;
    const [top, middle] = [46, height * 0.56];
    const lowest = stages[0].bound;
    const highest = Math.max(lowest + 4, ...stages.map(({ bound, cost }) => Math.max(bound, cost)));
    const y = (/** @type {number} */ value) =>
      middle - 24 - ((middle - 24 - top) * (value - lowest)) / (highest - lowest);

    for (const [name, colour, side] of /** @type {const} */ ([
      ["cost", ink.warm, -1],
      ["bound", ink.accent, 1],
    ])) {
      const known = stages
        .map((stage, rank) => ({ value: stage[name], rank }))
        .filter(({ value }) => value !== NO_COST);
      line(
        pen,
        known.map(({ value, rank }) => [x(rank), y(value)]),
        { stroke: colour, width: 2.5 },
      );
      for (const [place, { value, rank }] of known.entries()) {
        if (name === "bound") highlight(pen, "bound", [x(rank) - 9, y(value) - 6, 18, 28]);
        disc(pen, [x(rank), y(value)], 4, { fill: colour });
        const isNews = value !== known[place - 1]?.value && stride > 16;
        if (isNews || place === known.length - 1)
          write(pen, number(value), [x(rank), y(value) + side * 15], {
            colour,
            weight: 700,
            size: 12,
          });
      }
      write(pen, t(`squeeze.${name}`), [side < 0 ? 0 : width, 10], {
        colour,
        weight: 650,
        size: 12,
        align: side < 0 ? "left" : "right",
        most: width * 0.48,
      });
    }

    caption(pen, t("squeeze.work"), [0, middle + 20], width);
    const spent = stages.map(({ work }, rank) => work - (stages[rank - 1]?.work ?? 0));
    const scale = (height - middle - 56) / Math.log10(Math.max(100, ...spent));
    for (const [rank, work] of spent.entries()) {
      const tall = work ? 3 + Math.log10(work) * scale : 0;
      box(pen, [x(rank) - stride * 0.36, height - tall, stride * 0.72, tall], 3, {
        fill: rank === spent.length - 1 ? ink.accent : ink.faint,
      });
      if (work && stride > 26)
        write(pen, compact(work), [x(rank), height - tall - 9], { size: 11, most: stride - 2 });
    }
  },
});
