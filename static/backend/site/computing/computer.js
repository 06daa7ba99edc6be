// The page's handle on one computing worker.

import { fetchArchive, fetchStart } from "./files.js";

/** @import { Progress } from "../../types.js" */
/** @typedef {{kind: string, message: object, file?: Blob, archive?: string}} Request
 *   server/computing/answers.py has the kinds. `archive` is one that only some of them need. */

const SILENCE_MS = 300_000; // A worker that the browser has ended says nothing at all.
const MOST_KEPT_BYTES = 400 << 20; // WebAssembly never gives memory back.

export class Computer {
  isUsable = true;
  /** @type {Worker | undefined} */
  #worker;
  #unpacked = new Set();
  /** @type {(problem: object) => void} */
  #fail = () => {};

  /** @param {(progress: Progress) => void} onProgress */
  async start(onProgress) {
    const parts = await fetchStart((preparing) => onProgress({ stage: "python", preparing }));
    onProgress({ stage: "interpreter", preparing: 0 });
    this.#worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    await this.#send(parts, () => {}, "computing.not_started");
  }

  /** Rejects with a Problem.
   * @param {Request} request @param {string} hurry An address that is revoked to hurry it.
   * @param {(news: any) => void} onNews */
  async ask({ kind, message, file, archive }, hurry, onNews) {
    const archives = archive && !this.#unpacked.has(archive) ? [await fetchArchive(archive)] : [];
    this.#unpacked.add(archive);
    const sent = { request: { kind, message }, file, archives, hurry };
    const { reply, memory } = await this.#send(sent, onNews, "computing.crashed");
    if (memory > MOST_KEPT_BYTES) this.end();
    if (reply.error) throw reply.error;
    return reply.answer;
  }

  /** @param {object} message @param {(news: any) => void} onNews @param {string} key Of a crash.
   * @returns {Promise<{reply: any, memory: number}>} */
  #send(message, onNews, key) {
    const worker = /** @type {Worker} */ (this.#worker);
    let timer = 0;
    return new Promise((resolve, reject) => {
      this.#fail = reject;
      if (!this.isUsable) return this.end();
      const wait = () => {
        clearTimeout(timer);
        timer = setTimeout(() => this.end({ kind: "time", key: "computing.silent" }), SILENCE_MS);
      };
      const crash = (reason = "") => this.end({ kind: "internal", key, values: { reason } });
      worker.onerror = (event) => {
        event.preventDefault();
        if (event.message) crash(event.message);
        else this.end({ kind: "unreachable", key: "computing.not_fetched" }); // its own script
      };
      worker.onmessage = ({ data }) => {
        wait();
        if (data.reply) resolve(data);
        else if (data.news) onNews(data.news);
        else crash(data.crash);
      };
      wait();
      worker.postMessage(message);
    }).finally(() => clearTimeout(timer));
  }

  /** @param {object} problem For the request under way. */
  end(problem = { kind: "cancelled" }) {
    this.isUsable = false;
    this.#worker?.terminate();
    this.#fail(problem);
  }
}
