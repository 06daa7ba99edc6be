// What any question's card shows of the class's answers.

import { el } from "../lib/dom.js";
import { sum } from "../lib/numbers.js";
import { t } from "../lib/strings.js";

/** @import { Poll } from "../model/room/poll.js" */
/** @import { Room } from "../model/room/room.js" */

/** @param {Poll} poll */
const answerCount = ({ answered, counts }) => answered ?? sum(counts);

/** On a choice's button, once the question is closed.
 * @param {HTMLElement} control @param {Poll | null | undefined} poll @param {number} rank */
export function showVotes(control, poll, rank) {
  const votes = poll && poll.stage !== "open" ? poll.counts[rank] : undefined;
  control.querySelector(":scope > b")?.remove();
  if (votes !== undefined) control.append(el("b", {}, votes));
  control.style.setProperty("--share", `${poll && votes ? (100 * votes) / answerCount(poll) : 0}%`);
}

/** While it is open. @param {Room} room @param {Poll | null | undefined} poll @param {boolean} hasAnswered */
export function pollNews({ isTeacher, present }, poll, hasAnswered) {
  if (poll?.stage !== "open") return "";
  if (!isTeacher) return t(hasAnswered ? "predict.sent" : "predict.your_turn");
  const count = answerCount(poll);
  return t("predict.answered", { count, present: Math.max(count, present) });
}
