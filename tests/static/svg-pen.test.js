import assert from "node:assert/strict";
import { test } from "node:test";
import "./window.js";

const { box, faded, line, write } = await import("../../static/board/draw.js");
const { svgPicture } = await import("../../static/board/svg-pen.js");

const inside = (draw) => svgPicture(100, 100, draw).source.replace(/^<svg[^>]*>|<\/svg>$/g, "");

test("shapes are placed by the pen's transform, in colours that SVG 1.1 knows", () => {
  const drawn = inside((pen) => {
    pen.scale(2, 2);
    pen.translate(1, 2);
    faded(pen, 0.5, () => box(pen, [0, 0, 3, 4], 0, { fill: "#ff000080", stroke: "rgb(1 2 3)" }));
  });
  const d = "M2 4 8 4 8 12 2 12Z";
  assert.equal(
    drawn,
    `<path d="${d}" fill="#ff0000" fill-opacity="0.25"></path>` +
      `<path d="${d}" stroke="rgb(1,2,3)" stroke-opacity="0.5" stroke-width="3"></path>`,
  );
});

test("a clip ends where the pen is restored", () => {
  const dash = (pen, y) =>
    line(
      pen,
      [0, 9].map((x) => [x, y]),
      { stroke: "#000000" },
    );
  const drawn = inside((pen) => {
    pen.save();
    box(pen, [0, 0, 5, 5], 0, {});
    pen.clip();
    dash(pen, 1);
    pen.restore();
    dash(pen, 2);
  });
  assert.match(
    drawn,
    /id="([\w-]+)".*<g clip-path="url\(#\1\)"><path d="M0 1L9 1"[^>]*><\/path><\/g><path d="M0 2/,
  );
});

test("a program's name stays text", () => {
  const drawn = inside((pen) => write(pen, '<a href="x">&\u0007', [0, 0]));
  assert.match(drawn, />&#60;a href=&#34;x&#34;&#62;&#38;<\/text>$/);
});
