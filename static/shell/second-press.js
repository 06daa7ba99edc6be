// A double click or a double tap is one wish. Its second half must not land on another control,
// nor on the backdrop of a dialog that the first half opened.

const [DOUBLE_TAP_MS, SAME_PLACE] = [400, 16];

/** A control that is drawn again is still the same one. `data-subject` tells apart those that
 * take each other's label. @param {Element} control */
const nameOf = (control) =>
  [
    control.getAttribute("aria-label") ?? control.textContent,
    control.getAttribute("data-subject"),
    control.closest("dialog")?.getAttribute("aria-label"),
  ].join("\n");

export function guardAgainstSecondPresses() {
  let first = { name: "", time: -Infinity, x: 0, y: 0 };
  /** @type {Element | null} */
  let pressed = null;
  let isFinger = false;
  addEventListener(
    "pointerdown",
    ({ pointerType }) => {
      isFinger = pointerType === "touch";
    },
    true,
  );
  /** @param {MouseEvent} event */
  const guard = (event) => {
    if (!event.isTrusted || !event.detail) return; // It comes from a key.
    const { target, timeStamp: time, clientX: x, clientY: y } = event;
    const control = target instanceof Element ? target.closest("button, a, dialog") : null;
    const name = control ? nameOf(control) : "";
    const isNear = Math.hypot(x - first.x, y - first.y) < SAME_PLACE;
    const isSecond = isNear && (isFinger ? time - first.time < DOUBLE_TAP_MS : event.detail > 1);
    if (isSecond && control && control !== pressed && name !== first.name) {
      event.stopPropagation();
      event.preventDefault();
    } else if (event.type === "click") [first, pressed] = [{ name, time, x, y }, control];
  };
  addEventListener("mousedown", guard, true); // It would take the keyboard away.
  addEventListener("click", guard, true);
}
