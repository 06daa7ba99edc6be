// A whole run as an animated GIF.

import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { planRace, planRun } from "./film-plan.js";
import { compose } from "./picture.js";
import { Timeline } from "./timeline.js";

/** @import { Shot } from "./film-plan.js" */
/** @import { Arrangement } from "./picture.js" */
/** @import { Stage } from "./stage.js" */
/** @import { Tape, Transport } from "./transport.js" */
/**
 * @typedef {object} Exportable
 * @property {Transport} transport
 * @property {() => Stage[]} stages
 * @property {(hasAnswer: boolean) => Arrangement} layout
 * @property {() => File | null} [solutionFile]
 */

const WIDEST = 1000;
const UNCHANGED = 255; // in the palette: the frame before shows through
const FRAME_MS = { reading: 1400, skimming: 270, moving: 90, last: 2500 };

const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Draws a moment, once its part of the trace has come. @param {Exportable} view @param {Shot} shot */
async function showMoment({ transport, stages }, { clock, time }) {
  Object.assign(transport, { clock, time, isPlaying: false });
  transport.draw();
  await pause();
  while (stages().some(({ track }) => track.timeline?.chapters?.isFetching)) {
    await pause(20);
    transport.draw();
  }
  transport.draw();
}

/** @param {Uint32Array} pixels @param {Uint32Array | null} before */
function indexed(pixels, before) {
  const bytes = new Uint8Array(pixels.buffer);
  const palette = quantize(bytes, UNCHANGED);
  const index = applyPalette(bytes, palette);
  for (let at = 0; before && at < pixels.length; at++) {
    if (pixels[at] === before[at]) index[at] = UNCHANGED;
  }
  while (palette.length <= UNCHANGED) palette.push([0, 0, 0]);
  return { index, palette };
}

/** @param {Exportable} view @param {Tape} tape @param {() => boolean} goesOn */
function plan({ transport: { clock }, stages }, tape, goesOn) {
  if (!(tape instanceof Timeline)) {
    const anyThinksFirst = stages().some(({ track }) => track.timeline?.thinksFirst);
    return planRace((each) => tape.extent(each), clock, anyThinksFirst);
  }
  const { chapters } = tape;
  return planRun(tape, clock, async (index) => {
    while (chapters && !chapters.get(index) && !chapters.problem && goesOn()) await pause(20);
    return chapters?.get(index) ?? null;
  });
}

/** Null if it is called off.
 * @param {Exportable} view @param {(share: number) => boolean} goesOn @returns {Promise<Blob | null>} */
export async function film(view, goesOn) {
  const { transport } = view;
  const { clock, time, tape } = transport;
  if (!tape) return null;
  const shots = await plan(view, tape, () => goesOn(0));
  const gif = GIFEncoder();
  /** @type {Uint32Array | null} */
  let before = null;
  let said = "";
  try {
    for (const [rank, shot] of shots.entries()) {
      if (!goesOn(rank / shots.length)) return null;
      await showMoment(view, shot);
      const layout = view.layout(true);
      const canvas = compose(layout, (width) => Math.min(1, WIDEST / width));
      const { width, height } = canvas;
      const pixels = new Uint32Array(
        canvas.getContext("2d")?.getImageData(0, 0, width, height).data.buffer ??
          new ArrayBuffer(0),
      );
      const { index, palette } = indexed(pixels, before);
      const pace = shot.pace === "reading" && layout.caption === said ? "skimming" : shot.pace;
      gif.writeFrame(index, width, height, {
        palette,
        delay: FRAME_MS[rank === shots.length - 1 ? "last" : pace],
        transparent: Boolean(before),
        transparentIndex: UNCHANGED,
        dispose: 1,
      });
      [before, said] = [pixels, layout.caption];
    }
  } finally {
    transport.clock = clock;
    transport.seek(time);
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: "image/gif" });
}
