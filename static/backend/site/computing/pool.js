// A few computing workers. One is enough for quick requests; more start only when it stays busy.
// Starting one takes seconds, so meanwhile a long run gives way to newcomers, and begins again.

/** @import { Problem } from "../../../lib/problems.js" */
/** @import { Progress } from "../../types.js" */
/** @import { Computer, Request } from "./computer.js" */
/**
 * @typedef {object} Watch
 * @property {boolean} [isSearch] Searches leave one worker free for everything else.
 * @property {boolean} [mayRestart] Whether it can be stopped and begun again.
 * @property {(news: any) => void} [onNews] From Python.
 * @property {(progress: Progress) => void} [onWait] Why it has yet to start; then `{}`.
 */
/** `answer` never settles once cancelled.
 * @typedef {{answer: Promise<any>, hurry: () => void, cancel: () => void}} Ticket */
/** @typedef {Watch & {request: Request, hurry: string, resolve: (answer: any) => void, reject: (problem: Problem) => void, restarts: number, isLong?: boolean, isHurried?: boolean, isGivingWay?: boolean, isCancelled?: boolean}} Job */

const PATIENCE_MS = 700; // Starting a worker takes seconds, so a short wait is the better deal.
const GRACE_MS = 1000; // A cancelled job that ends within this keeps its worker.
const IDLE_MS = 60_000;
const MOST_RESTARTS = 2;

const newAddress = () => URL.createObjectURL(new Blob());

export class Pool {
  /** @type {Job[]} */ #waiting = [];
  /** @type {Computer[]} */ #idle = [];
  /** @type {Map<Job, Computer>} */ #running = new Map();
  /** @type {Progress | null} Of the worker that is starting. */ #starting = null;
  #growing = 0;
  #shrinking = 0;

  /** @param {() => Computer} create @param {number} most */
  constructor(create, most) {
    this.create = create;
    this.most = most;
  }

  get #size() {
    return this.#idle.length + this.#running.size;
  }

  /** Starts the first worker, ahead of the first request. */
  prepare() {
    if (!this.#size) this.#start();
  }

  /** @param {Request} request @param {Watch} watch @returns {Ticket} */
  submit(request, watch = {}) {
    /** @type {Job} */
    const job = {
      ...watch,
      request,
      hurry: newAddress(),
      restarts: 0,
      resolve() {},
      reject() {},
    };
    const answer = new Promise((resolve, reject) => Object.assign(job, { resolve, reject }));
    this.#waiting.push(job);
    queueMicrotask(() => this.#dispatch());
    const hurry = () => {
      job.isHurried = true;
      URL.revokeObjectURL(job.hurry);
    };
    return { answer, hurry, cancel: () => this.#cancel(job) };
  }

  /** @param {Job} job */
  #cancel(job) {
    job.isCancelled = true;
    URL.revokeObjectURL(job.hurry);
    if (this.#running.has(job)) setTimeout(() => this.#running.get(job)?.end(), GRACE_MS);
    this.#waiting = this.#waiting.filter((other) => other !== job);
    queueMicrotask(() => this.#dispatch());
  }

  /** @param {Job} job */
  #mayStart(job) {
    const searches = [...this.#running.keys()].filter(({ isSearch }) => isSearch);
    return !job.isSearch || searches.length < Math.max(1, this.most - 1);
  }

  #dispatch() {
    const rank = (/** @type {Job} */ job) => Number(Boolean(job.isSearch)) + job.restarts;
    for (const job of this.#waiting.toSorted((one, other) => rank(one) - rank(other)))
      if (this.#idle.length && this.#mayStart(job)) this.#perform(job);
    if (this.#waiting.length) this.prepare();
    if (this.#waiting.some(({ restarts }) => !restarts)) this.#makeWay();
    this.#tellWaiting();
    this.#growing ||= this.#wantsAnother() ? setTimeout(() => this.#grow(), PATIENCE_MS) : 0;
    if (!this.#wantsAnother()) {
      clearTimeout(this.#growing);
      this.#growing = 0;
    }
  }

  #makeWay() {
    const running = [...this.#running.keys()];
    if (running.some((job) => job.isGivingWay || job.isCancelled)) return;
    const long = running.findLast(
      (job) => job.mayRestart && job.isLong && !job.isHurried && job.restarts < MOST_RESTARTS,
    );
    if (!long) return;
    long.isGivingWay = true;
    URL.revokeObjectURL(long.hurry);
  }

  #tellWaiting() {
    for (const [rank, job] of this.#waiting.entries())
      job.onWait?.(this.#starting && this.#mayStart(job) ? this.#starting : { place: rank + 1 });
  }

  /** Beside a run, the second starts before anything waits. It would disturb an experiment. */
  #wantsAnother() {
    if (this.#starting || this.#idle.length || !this.#size || this.#size >= this.most) return false;
    const isBesideRun = this.#size === 1 && [...this.#running.keys()][0].mayRestart;
    return isBesideRun || this.#waiting.some((job) => this.#mayStart(job));
  }

  #grow() {
    this.#growing = 0;
    if (this.#wantsAnother()) this.#start();
    this.#tellWaiting();
  }

  async #start() {
    if (this.#starting) return;
    this.#starting = { stage: "interpreter", preparing: 0 };
    const computer = this.create();
    try {
      await computer.start((progress) => {
        if (!this.#starting) return; // Other files go on arriving after one has failed.
        this.#starting = progress;
        this.#tellWaiting();
      });
      this.#rest(computer);
    } catch (/** @type {any} */ problem) {
      if (this.#size)
        this.most = this.#size; // This device has room for no more.
      else for (const job of this.#waiting.splice(0)) job.reject(problem);
    }
    this.#starting = null;
    this.#dispatch();
  }

  /** @param {Job} job */
  async #perform(job) {
    const computer = /** @type {Computer} */ (this.#idle.pop());
    this.#waiting = this.#waiting.filter((other) => other !== job);
    this.#running.set(job, computer);
    job.onWait?.({});
    const timer = setTimeout(() => {
      job.isLong = true;
      this.#dispatch();
    }, PATIENCE_MS);
    const settle = await computer
      .ask(job.request, job.hurry, (news) => job.isCancelled || job.onNews?.(news))
      .then(
        (answer) => () => job.resolve(answer),
        (problem) => () => job.reject(problem),
      );
    clearTimeout(timer);
    URL.revokeObjectURL(job.hurry);
    this.#running.delete(job);
    if (job.isGivingWay && !job.isHurried && !job.isCancelled) {
      const fresh = { hurry: newAddress(), isLong: false, isGivingWay: false };
      this.#waiting.push(Object.assign(job, fresh, { restarts: job.restarts + 1 }));
    } else if (!job.isCancelled) settle();
    if (computer.isUsable) this.#rest(computer);
    else this.prepare();
    this.#dispatch();
  }

  /** @param {Computer} computer */
  #rest(computer) {
    this.#idle.push(computer);
    clearTimeout(this.#shrinking);
    this.#shrinking = setTimeout(() => {
      for (const spare of this.#idle.splice(0, this.#idle.length - 1)) spare.end();
    }, IDLE_MS);
  }
}
