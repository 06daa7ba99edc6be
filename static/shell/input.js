// Keys and touches that concern the whole page, before a view gets them.

import { showHelp } from "./dialogs.js";
import { keyForView } from "./keys.js";
import { isPresenting, present } from "./presenter.js";

/** @import { App } from "./app.js" */

const STEERING_KEY = /^(Shift\+)?(.|Arrow\w+|Page\w+|Home|End|Backspace)$/;
const STEERING_CONTROL = ":is(button, input, select, canvas.pickable):not(.zoomer *)";

/** A student who uses a view's controls stops following. @param {App} app @param {HTMLElement} main */
export function watchForSteering(app, main) {
  const steer = (/** @type {Event} */ { target }) =>
    target instanceof Element && target.closest(STEERING_CONTROL) && app.room?.breakAway();
  for (const type of ["pointerdown", "click", "input"]) main.addEventListener(type, steer, true);
}

/** @param {App} app @param {string} key @returns {boolean} whether it was used */
function useKey(app, key) {
  const { view, lesson } = app.layout;
  if (key === "p" || (key === "Escape" && isPresenting())) present(!isPresenting());
  else if (key === "?") showHelp(app);
  else {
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
