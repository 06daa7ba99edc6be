// The rooms that this browser has a seat in. Each tab has one of them, or none, as its own.

import { recall, store, storedNames } from "../storage.js";

/**
 * @typedef {object} Seat
 * @property {string} code
 * @property {string} secret The teacher's key, or a student's token.
 * @property {string | null} nickname Null for the teacher.
 * @property {string} [title]
 * @property {number} [time] When it was last taken; 0 once it has been left.
 */

/** @typedef {{seat: string, isLinked: boolean}} TabSeat Linked: leading, or following. */

const RESUMED_WITHIN_MS = 12 * 3600 * 1000;

/** @param {Seat} seat */
export const seatName = ({ code, secret }) => `seat.${code}.${secret}`;

/** The latest first. @returns {Seat[]} */
export function listSeats() {
  const seats = storedNames("seat.").map((name) => recall(name));
  return seats
    .filter((seat) => typeof seat?.code === "string" && typeof seat.secret === "string")
    .sort((one, other) => other.time - one.time);
}

/** @param {Seat} seat @param {boolean} isLinked */
export function takeSeat(seat, isLinked) {
  store(seatName(seat), { ...seat, time: Date.now() });
  store("seat", { seat: seatName(seat), isLinked }, "sessionStorage");
}

/** @param {Seat} seat */
export const unsentName = (seat) => `unsent.${seatName(seat)}`;

/** @param {Seat} seat */
export function forgetSeat(seat) {
  for (const name of [seatName(seat), unsentName(seat)]) store(name, null);
}

/** @param {Seat} seat @param {boolean} isKept To come back to. */
export function leaveSeat(seat, isKept) {
  if (isKept) store(seatName(seat), { ...seat, time: 0 });
  else forgetSeat(seat);
  store("seat", { seat: null }, "sessionStorage");
}

/**
 * The seat to take as the page opens: this tab's, or that of the link, or today's last.
 * @param {URL} url The page's first address.
 * @returns {{seat: Seat, isLinked: boolean} | null}
 */
export function seatToResume(url) {
  const seats = listSeats();
  const code = url.searchParams.get("room")?.toUpperCase();
  const key = new URLSearchParams(url.hash.slice(1)).get("key");
  if (code && key) return { seat: { code, secret: key, nickname: null }, isLinked: false };
  if (code) {
    const seat = seats.find((seat) => seat.code === code && seat.nickname !== null && seat.time);
    return seat ? { seat, isLinked: true } : null;
  }
  /** @type {TabSeat | null} */
  const own = recall("seat", "sessionStorage");
  const seat = seats.find((seat) =>
    own ? seatName(seat) === own.seat : Date.now() - (seat.time ?? 0) < RESUMED_WITHIN_MS,
  );
  // A new tab that was opened on a link stays on that link.
  const isLinked = own?.isLinked ?? (seat?.nickname !== null && !url.search);
  return seat ? { seat, isLinked } : null;
}
