// One question put to a class. It is open, then its votes are shown, and then the truth.

import { socket } from "../shell/socket.js";
import { recall, store } from "../shell/storage.js";

/** @import { Question } from "../games/types.js" */
/** @import { Room } from "../shell/room-client/room.js" */
/** @typedef {{id: number, stage: "open" | "votes" | "truth", counts: number[]}} Poll */

/** Rejects with a Problem. @param {Room} room @param {string} subject @param {Question} question
 * @returns {Promise<Poll>} */
export async function openPoll(room, subject, { text, choices, right }) {
  const labels = choices.map(({ label }) => label);
  const { id } = await room.request("POST", "/questions", {
    subject,
    text,
    choices: labels,
    right,
  });
  socket.emit("room:recall", {});
  return { id, stage: "open", counts: labels.map(() => 0) };
}

/** @param {Room} room @param {Poll} poll @returns {Promise<Poll>} */
export async function closePoll(room, { id }) {
  const { counts } = await room.request("POST", `/questions/${id}/close`, {});
  return { id, stage: "votes", counts };
}

/** @param {Room} room @param {Poll} poll @param {number} choice */
export async function answerPoll(room, { id }, choice) {
  await room.request("PUT", `/questions/${id}/answer`, { choice });
  store("answer", { id, choice }, "sessionStorage");
}

/** What this tab answered, also after a reload. @param {Poll} poll @returns {number | null} */
export function ownAnswer({ id }) {
  const answer = recall("answer", "sessionStorage");
  return answer?.id === id ? answer.choice : null;
}

/** @param {(news: {question: number, counts: number[]}) => void} hear @returns {() => void} stops it */
export function hearAnswers(hear) {
  socket.on("room:answers", hear);
  return () => socket.off("room:answers", hear);
}
