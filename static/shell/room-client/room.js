// This page's membership of a room, kept through reloads and dropped connections.

import { getJson, sendJson, specOf } from "../api.js";
import { notify } from "../notices.js";
import { ask, holdTasks, releaseTasks, socket } from "../socket.js";
import { t } from "../strings.js";
import { Entries } from "./entries.js";
import { Follower } from "./follower.js";
import { Leader } from "./leader.js";
import { leaveMembership, saveMembership } from "./memberships.js";

/** @import { App } from "../app.js" */
/** @import { PuzzleSpec } from "../../games/types.js" */
/** @import { Membership } from "./memberships.js" */

/** @typedef {{id: number, game: string, puzzle: PuzzleSpec, cost: number | null, lower_bound: number | null, waiting: boolean}} SetPuzzle */
/** @typedef {{code: string, title: string, invite?: string, hosted: boolean, locked: boolean, now: number, started: number | null, deadline: number | null, puzzles: SetPuzzle[]}} State */
/** @typedef {{id: number, nickname: string, rank: number | null, online: boolean, scores: Record<number, {cost: number, entry: number}>}} Standing */
/** @typedef {{best: Record<number, number | null>, rows: Standing[]}} Standings */

const TICK_MS = 250;
const RETRY_MS = 3000;

export class Room {
  /** @type {State | null} Null until the server has answered. */ state = null;
  /** @type {Standings} */ standings = { best: {}, rows: [] };
  /** @type {number | null} */ member = null;
  isEntered = false;
  followers = 0;
  /** @type {Set<(what: string) => void>} Told "state", "standings", "link" or "tick". */
  listeners = new Set();
  #clockLead = 0; // of the server's over this device's, in seconds
  #phase = "";
  #retry = 0;

  /** @param {App} app @param {Membership} membership @param {boolean} isLinked Leading, or following. */
  constructor(app, membership, isLinked) {
    this.app = app;
    this.membership = membership;
    this.isLinked = isLinked;
    this.isTeacher = membership.nickname === null;
    this.entries = new Entries(this);
    this.link = this.isTeacher ? new Leader(this) : new Follower(this);
    /** @type {Record<string, (message: any) => void>} */
    this.handlers = {
      connect: () => this.#enter(),
      disconnect: () => {
        this.isEntered = false;
        holdTasks();
        this.tell("link");
      },
      "room:state": (state) => this.#setState(state),
      "room:standings": (standings) => {
        this.standings = standings;
        this.tell("standings");
      },
      "room:followers": ({ count }) => {
        this.followers = count;
        this.tell("link");
      },
      "room:recalled": () => this.setLinked(true),
      "room:follow": (lead) => this.link.hear(lead),
      "room:closed": ({ reason }) => this.#end({ key: `room.closed_${reason}` }, false),
    };
    for (const [event, handler] of Object.entries(this.handlers)) socket.on(event, handler);
    this.timer = setInterval(() => this.#tick(), TICK_MS);
    saveMembership(membership, isLinked);
    holdTasks(); // What the server will solve depends on who is asking.
    if (socket.connected) this.#enter();
  }

  async #enter() {
    const { code, secret } = this.membership;
    try {
      const following = this.isLinked;
      const { member, state, lead, followers } = await ask("room:enter", {
        code,
        secret,
        following,
      });
      if (this.app.room !== this) return;
      [this.member, this.followers, this.isEntered] = [member, followers, true];
      if (following !== this.isLinked) this.#reportLink();
      this.membership = { ...this.membership, title: state.title };
      saveMembership(this.membership, this.isLinked);
      this.#setState(state);
      this.link.hear(lead);
      this.entries.flush();
    } catch (problem) {
      if (this.app.room !== this) return;
      // The membership is kept, since the server may only have been started on another data folder.
      if (/** @type {any} */ (problem).key === "room.error.no_seat") this.#end(problem, true);
      else this.#retry = setTimeout(() => socket.connected && this.#enter(), RETRY_MS);
    }
    if (socket.connected) releaseTasks();
  }

  /** @param {State} state */
  #setState(state) {
    [this.state, this.#clockLead] = [state, state.now - Date.now() / 1000];
    this.#onChange();
  }

  #tick() {
    if (this.state && this.phase !== this.#phase) this.#onChange();
    else this.tell("tick");
  }

  #onChange() {
    const { app, phase } = this;
    const isNews = this.#phase && phase !== this.#phase && app.address.view !== "room";
    this.#phase = phase;
    // The page may have been closed at the start.
    const isStart =
      phase === "open" && (isNews || this.membership.startSeen !== this.state?.started);
    if (isStart && !this.isTeacher) {
      this.membership = { ...this.membership, startSeen: this.state?.started };
      saveMembership(this.membership, this.isLinked);
      if (app.address.view !== "room") app.mirror({ view: "room" }, {});
    } else if (isNews && !this.isTeacher) {
      const show = () => app.show({ view: "room" });
      notify("room", t(`room.now_${phase}`), { action: [t("room.show"), show] });
    }
    if (app.layout.isOutdated) app.remount();
    if (this.isTeacher) this.link.onScene();
    this.tell("state");
  }

  /** @param {string} what */
  tell(what) {
    for (const listener of this.listeners) listener(what);
  }

  /** By the server's clock; null without a deadline. */
  get secondsLeft() {
    const deadline = this.state?.deadline;
    return deadline ? Math.max(0, deadline - Date.now() / 1000 - this.#clockLead) : null;
  }

  get phase() {
    if (!this.state?.started) return "draft";
    return this.secondsLeft === 0 ? "over" : "open";
  }

  /** The puzzle on show, if it is in the competition now. */
  get inPlay() {
    return this.phase === "open" ? this.setOnShow : null;
  }

  /** The puzzle on show, if it is one of the room's. */
  get setOnShow() {
    return this.findSet(this.app.game.name, this.app.spec);
  }

  /** The room's own entry for a puzzle, if it has one. @param {string} game @param {PuzzleSpec} spec */
  findSet(game, spec) {
    const sought = JSON.stringify(spec);
    const isSame = (/** @type {SetPuzzle} */ set) =>
      set.game === game && JSON.stringify(specOf(set.puzzle)) === sought;
    return this.state?.puzzles.find(isSame) ?? null;
  }

  /** Whether the puzzle is yet to be revealed to the students. @param {SetPuzzle} set */
  isWaiting(set) {
    return set.waiting || this.phase === "draft";
  }

  /** Whether the solvers of the game on show are locked. */
  get isLocked() {
    const isSet = this.state?.puzzles.some(({ game }) => game === this.app.game.name);
    return Boolean(this.phase === "open" && this.state?.locked && isSet);
  }

  /** @param {number} puzzle */
  ownCost(puzzle) {
    return this.standings.rows.find(({ id }) => id === this.member)?.scores[puzzle]?.cost;
  }

  /** @param {boolean} isLinked */
  setLinked(isLinked) {
    if (isLinked === this.isLinked) return;
    this.isLinked = isLinked;
    saveMembership(this.membership, isLinked);
    this.#reportLink();
    this.link.relink();
    this.tell("link");
  }

  #reportLink() {
    if (this.isEntered) socket.emit("room:following", { following: this.isLinked });
  }

  /** Whether this is a student's page that shows the teacher's. */
  get isFollowing() {
    return this.link instanceof Follower && this.link.isShowing;
  }

  /** A student who takes the controls stops following. */
  breakAway() {
    if (this.isFollowing) this.setLinked(false);
  }

  get headers() {
    return { Authorization: `Bearer ${this.membership.secret}` };
  }

  /** @param {string} path */
  url(path) {
    return `api/rooms/${encodeURIComponent(this.membership.code)}${path}`;
  }

  /** Rejects with a Problem. @param {string} method @param {string} path @param {object} [fields] */
  request(method, path, fields) {
    const { headers } = this;
    if (fields) return sendJson(this.url(path), fields, { method, headers });
    return getJson(this.url(path), { method, headers });
  }

  /** A request whose failure is shown. @param {string} method @param {string} path @param {object} [fields] */
  command(method, path, fields) {
    return this.request(method, path, fields).catch((problem) => this.app.complain(problem));
  }

  /** @param {unknown} why @param {boolean} keepsMembership */
  #end(why, keepsMembership) {
    this.close(keepsMembership);
    this.app.remount();
    const isOwnDoing = this.isTeacher && /** @type {any} */ (why).key === "room.closed_deleted";
    if (!isOwnDoing) this.app.complain(why);
  }

  /** @param {boolean} keepsMembership */
  close(keepsMembership) {
    if (this.isTeacher && keepsMembership) this.setLinked(false);
    for (const [event, handler] of Object.entries(this.handlers)) socket.off(event, handler);
    clearInterval(this.timer);
    clearTimeout(this.#retry);
    this.entries.close();
    releaseTasks();
    leaveMembership(this.membership, keepsMembership);
    if (socket.connected) socket.emit("room:leave", {});
    this.app.room = null;
  }
}
