// The websocket, and the tasks that the server runs for this page.

import { io } from "socket.io-client";

const path = new URL("socket.io", document.baseURI).pathname;
export const socket = io({ path, transports: ["websocket"], reconnectionDelayMax: 3000 });

/** @type {Map<number, Task>} */
const tasks = new Map();
let lastId = 0;

/** Rejects with a Problem. @param {string} event @param {object} message @returns {Promise<any>} */
export async function ask(event, message) {
  const answer = await socket.emitWithAck(event, message).catch(() => null);
  if (!answer || answer.error) throw answer?.error ?? { key: "page.unreachable" };
  return answer;
}

export class Task {
  id = ++lastId;

  /**
   * @param {string} event
   * @param {object} message
   * @param {Record<string, (message: any) => void>} listeners By event. "task:failed" also hears
   *   of a refusal, and "lost" of a dropped connection, with which the server forgets the task.
   */
  constructor(event, message, listeners) {
    this.listeners = listeners;
    tasks.set(this.id, this);
    ask(event, { ...message, id: this.id }).catch((error) => {
      if (tasks.has(this.id)) listeners["task:failed"]({ error });
    });
  }

  /** @param {string} event @param {object} message */
  ask(event, message = {}) {
    return ask(event, { ...message, id: this.id });
  }

  cancel() {
    if (tasks.delete(this.id)) socket.emit("task:cancel", { id: this.id });
  }
}

socket.onAny((event, message) => tasks.get(message?.id)?.listeners[event]?.(message));
socket.on("disconnect", () => {
  const lost = [...tasks.values()];
  tasks.clear();
  for (const task of lost) task.listeners.lost?.(null);
});
