// Keys and touches that concern the whole page, before a view gets them.

import { keyForView } from "../lib/keys.js";
import { notify } from "../lib/notices.js";
import { isPresenting, present } from "../lib/presenter.js";
import { t } from "../lib/strings.js";
import { viewStep } from "../model/routing/router.js";
import { showHelp } from "./dialogs.js";

/** @import { App, View } from "./types.js" */
/** @typedef {{element: HTMLElement, view: View | null, lesson: View | null}} Screen What is on it now. */

const STEERING_KEY = /^(Shift\+)?(.|Arrow\w+|Page\w+|Home|End|Backspace)$/;
const STEERING_CONTROL = ":is(button, input, select, canvas.pickable):not(.zoomer *, .question *)";
const LEAVING_CONTROL = `:is(main, .lesson-bar, .puzzle-bar) ${STEERING_CONTROL}, main label, .puzzle-bar label, .room-status a, .masthead :is(a, select)`;
const SECOND_TAP_MS = 4000;

/** While a student follows, a touch counts only if another came just before. @param {App} app @param {Screen} screen */
export function guardAgainstStrayTaps(app, screen) {
  let [isHeld, armedUntil] = [false, 0];
  /** @param {Event} event */
  const guard = (event) => {
    if (event instanceof PointerEvent && event.type === "pointerdown") {
      const isSteering = event.target instanceof Element && event.target.closest(LEAVING_CONTROL);
      const isWatching = app.room?.isFollowing && app.traits.forClass !== "view";
      isHeld =
        Boolean(event.pointerType === "touch" && isWatching && isSteering) &&
        performance.now() > armedUntil;
    }
    if (!isHeld) return;
    event.stopPropagation();
    if (event.cancelable) event.preventDefault();
    if (event.type === "input") screen.view?.mirror?.(viewStep(app.room?.follower?.step) ?? null); // A slider has moved by itself.
    if (event.type !== "pointerup") return;
    armedUntil = performance.now() + SECOND_TAP_MS;
    notify("room", t("room.tap_again"));
  };
  for (const type of ["pointerdown", "pointerup", "touchend", "mousedown", "click", "input"])
    screen.element.addEventListener(type, guard, { capture: true, passive: false });
  addEventListener("keydown", () => {
    isHeld = false;
  });
}

/** A student who uses a view's controls stops following. @param {App} app @param {View} view @param {HTMLElement} main */
export function watchForSteering(app, view, main) {
  const steer = (/** @type {Event} */ { target }) =>
    target instanceof Element &&
    target.closest(STEERING_CONTROL) &&
    !view.isPolled &&
    app.room?.breakAway();
  for (const type of ["pointerdown", "click", "input"]) main.addEventListener(type, steer, true);
}

/** @param {App} app @param {Screen} screen @param {string} key @returns {boolean} whether it was used */
function useKey(app, { view, lesson }, key) {
  if (key === "p" || (key === "Escape" && isPresenting())) present(!isPresenting());
  else if (key === "?") showHelp(app);
  else if (!view?.onAnswerKey?.(key)) {
    if (view?.isPolled) return false;
    if (view?.mirror && STEERING_KEY.test(key)) app.room?.breakAway();
    return (lesson ?? view)?.onKey?.(key) ?? false;
  }
  return true;
}

/** @param {App} app @param {Screen} screen */
export function listenForKeys(app, screen) {
  addEventListener("keydown", (event) => {
    const key = keyForView(event);
    if (key && useKey(app, screen, key)) event.preventDefault();
  });
}
