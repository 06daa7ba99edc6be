// A first level teaches its rule by pointing at each move in turn.

import { box, faded } from "../../board/draw.js";
import { t } from "../../shell/strings.js";
import { ink, reducedMotion } from "../../shell/theme.js";

/** @import { GuideStep, Hint } from "../../games/types.js" */
/** @import { Session } from "./session.js" */

const PULSE_MS = 1300;

/** What to do now; null once the level is won.
 * @param {GuideStep[]} steps @param {Session} session @returns {Hint | null} */
export function guidance(steps, { game, replay, position, frame }) {
  if (frame.solved) return null;
  const played = replay.labels(0, position).join("");
  const rank = steps.findIndex(({ until }) => until !== played && until.startsWith(played));
  if (rank < 0) return { text: t("play.off_guide"), key: "z" };
  return {
    text: t(`${game.name}.guide`).split("\n")[rank],
    paint(pen, camera) {
      const pulse = reducedMotion.matches ? 1 : Math.sin((performance.now() / PULSE_MS) * Math.PI);
      for (const cell of steps[rank].cells) {
        const bounds = camera.bounds(cell, steps[rank].inset ?? -0.01);
        faded(pen, 0.35 + 0.65 * pulse ** 2, () =>
          box(pen, bounds, bounds[2] / 5, { stroke: ink.warm, width: 6 }),
        );
      }
      return !reducedMotion.matches;
    },
  };
}
