// Keys and touches that concern the whole page, before a view gets them.

import { showHelp } from "./dialogs.js";
import { keyForView } from "./keys.js";
import { notify } from "./notices.js";
import { isPresenting, present } from "./presenter.js";
import { t } from "./strings.js";

/** @import { App } from "./app.js" */

const STEERING_KEY = /^(Shift\+)?(.|Arrow\w+|Page\w+|Home|End|Backspace)$/;
const STEERING_CONTROL = ":is(button, input, select, canvas.pickable):not(.zoomer *, .question *)";
const LEAVING_CONTROL = `:is(main, .lesson-bar, .puzzle-bar) ${STEERING_CONTROL}, main label, .puzzle-bar label, .room-status a, .masthead :is(a, select)`;
const SECOND_TAP_MS = 4000;

/** While a student follows, a touch counts only if another came just before. @param {App} app */
export function guardAgainstStrayTaps(app) {
  let [isHeld, armedUntil] = [false, 0];
  /** @param {Event} event */
  const guard = (event) => {
    if (event instanceof PointerEvent && event.type === "pointerdown") {
      const isSteering = event.target instanceof Element && event.target.closest(LEAVING_CONTROL);
      const isWatching = app.room?.isFollowing && app.address.view !== "room";
      isHeld =
        Boolean(event.pointerType === "touch" && isWatching && isSteering) &&
        performance.now() > armedUntil;
    }
    if (!isHeld) return;
    event.stopPropagation();
    if (event.cancelable) event.preventDefault();
    if (event.type === "input") app.room?.link.onScene(); // A slider has moved by itself.
    if (event.type !== "pointerup") return;
    armedUntil = performance.now() + SECOND_TAP_MS;
    notify("room", t("room.tap_again"));
  };
  for (const type of ["pointerdown", "pointerup", "touchend", "mousedown", "click", "input"])
    app.layout.element.addEventListener(type, guard, { capture: true, passive: false });
  addEventListener("keydown", () => {
    isHeld = false;
  });
}

/** A student who uses a view's controls stops following. @param {App} app @param {HTMLElement} main */
export function watchForSteering(app, main) {
  const steer = (/** @type {Event} */ { target }) =>
    target instanceof Element &&
    target.closest(STEERING_CONTROL) &&
    !app.view?.isPolled &&
    app.room?.breakAway();
  for (const type of ["pointerdown", "click", "input"]) main.addEventListener(type, steer, true);
}

/** @param {App} app @param {string} key @returns {boolean} whether it was used */
function useKey(app, key) {
  const { view, lesson } = app.layout;
  if (key === "p" || (key === "Escape" && isPresenting())) present(!isPresenting());
  else if (key === "?") showHelp(app);
  else if (!view?.onAnswerKey?.(key)) {
    if (view?.isPolled) return false;
    if (view?.mirror && STEERING_KEY.test(key)) app.room?.breakAway();
    return (lesson ?? view)?.onKey?.(key) ?? false;
  }
  return true;
}

/** @param {App} app */
export function listenForKeys(app) {
  addEventListener("keydown", (event) => {
    const key = keyForView(event);
    if (key && useKey(app, key)) event.preventDefault();
  });
}
