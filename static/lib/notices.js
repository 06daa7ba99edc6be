// Messages for the visitor, from any part of the page. shell/notice-list.js shows them.

import { Emitter } from "./emitter.js";
import { explain, t } from "./strings.js";

/** One that is bad, or that `stays`, is shown until it is closed.
 * @typedef {{topic: string, text: string, isBad?: boolean, stays?: boolean, action?: readonly [string, () => void]}} Notice */

/** Tells "shown" with a Notice, and "withdrawn" with a topic. */
export const notices = new Emitter();

/** One notice replaces another of the same topic.
 * @param {string} topic @param {string} text @param {Partial<Notice>} options */
export function notify(topic, text, options = {}) {
  withdraw(topic);
  notices.tell("shown", { topic, text, ...options });
}

/** @param {string} topic */
export const withdraw = (topic) => notices.tell("withdrawn", topic);

/** @param {any} problem @param {string} [pending] The topic of a notice that it answers.
 * @param {() => void} [retry] Offered if it is the connection that failed. */
export function complain(problem, pending, retry) {
  if (pending) withdraw(pending);
  const topic = problem?.kind === "unreachable" ? "connection" : "problem";
  /** @type {Notice["action"]} */
  const action = retry && topic === "connection" ? [t("track.retry"), retry] : undefined;
  notify(topic, explain(problem), { isBad: true, action });
}
