// An experiment as files.

import { box, line, write } from "../../board/draw.js";
import { swatch } from "../../board/palette.js";
import { el } from "../../shell/dom.js";
import { ink } from "../../shell/theme.js";
import { DASHES } from "./chart.js";

/** @import { Pen } from "../../games/types.js" */
/** @import { Chart } from "./chart.js" */

const [MARGIN, LINE] = [20, 24];

/** Every value is a number or one of our own names, so none needs quotes.
 * @param {string[]} columns @param {Record<string, unknown>[]} rows */
export function csvFile(columns, rows) {
  const lines = [columns, ...rows.map((row) => columns.map((name) => row[name] ?? ""))];
  return new File(
    lines.map((values) => `${values.join(",")}\n`),
    "trieur-lab.csv",
    { type: "text/csv" },
  );
}

/** The charts side by side, above their legend. @param {Chart[]} charts @param {string[]} legend */
export async function imageFile(charts, legend) {
  const plots = charts.flatMap(({ plot, title }) =>
    plot ? [{ plot, title: title.textContent ?? "" }] : [],
  );
  const chartsBottom = MARGIN + LINE + Math.max(...plots.map(({ plot }) => plot.height));
  const width = plots.reduce((sum, { plot }) => sum + plot.width + MARGIN, MARGIN);
  const height = chartsBottom + LINE * (legend.length + 1) + MARGIN;
  const canvas = el("canvas", {
    width: width * devicePixelRatio,
    height: height * devicePixelRatio,
  });
  const pen = /** @type {Pen} */ (canvas.getContext("2d"));
  pen.scale(devicePixelRatio, devicePixelRatio);
  box(pen, [0, 0, width, height], 0, { fill: ink.paper });
  let left = MARGIN;
  for (const { plot, title } of plots) {
    write(pen, title, [left, MARGIN], { align: "left", size: 15, weight: 650 });
    pen.drawImage(plot.ctx.canvas, left, MARGIN + LINE, plot.width, plot.height);
    left += plot.width + MARGIN;
  }
  for (const [rank, text] of legend.entries()) {
    const y = chartsBottom + LINE * (rank + 1);
    line(
      pen,
      [
        [MARGIN, y],
        [MARGIN + 36, y],
      ],
      { stroke: swatch(rank).line, width: 2, dash: DASHES[rank % DASHES.length] },
    );
    write(pen, text, [MARGIN + 46, y], { align: "left" });
  }
  /** @type {Blob} */
  const picture = await new Promise((resolve) => canvas.toBlob((blob) => blob && resolve(blob)));
  return new File([picture], "trieur-lab.png", { type: "image/png" });
}
