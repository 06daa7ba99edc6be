// The backend that a Trieur server gives, over HTTP and its socket.

import { getJson, getResponse, sendFile, sendJson } from "../../lib/http.js";
import { UNREACHABLE } from "../../lib/problems.js";
import { ServerRun } from "./run.js";
import { ask, holdTasks, socket, Task, whenConnected } from "./socket.js";

/** @import { Backend, RoomServer } from "../types.js" */

const LONGEST_FIELD = 200_000; // of a form, as the server takes it
const PATIENCE_MS = 20_000; // for an upload, and more for a large one: dead Wi-Fi gives no error

/** @param {string | null} secret @returns {Record<string, string>} */
const headersFor = (secret) =>
  secret ? { Authorization: `Bearer ${encodeURIComponent(secret)}` } : {};

/** @type {RoomServer} */
const rooms = {
  isConnected: () => socket.connected,
  whenConnected,
  on(event, handler) {
    socket.on(event, handler);
    return () => void socket.off(event, handler);
  },
  ask,
  send: (event, message = {}) => void socket.emit(event, message),
  request(method, path, secret, fields) {
    const [url, request] = [`api/rooms${path}`, { method, headers: headersFor(secret) }];
    return fields ? sendJson(url, fields, request) : getJson(url, request);
  },
  upload(path, secret, file) {
    const signal = AbortSignal.timeout(PATIENCE_MS + Math.round(file.size / 20));
    return sendFile(`api/rooms${path}`, file, {}, { headers: headersFor(secret), signal });
  },
  download: async (path, secret) =>
    (await getResponse(`api/rooms${path}`, { headers: headersFor(secret) })).blob(),
  qrCode: (text) => `api/qr.svg?${new URLSearchParams({ text })}`,
  holdRuns: holdTasks,
};

/** @type {Backend["judge"]} */
const judge = (report, signal) =>
  new Promise((resolve, reject) => {
    const task = new Task("exercise:judge", report, {
      "exercise:judged": ({ checks }) => end(() => resolve(checks)),
      "task:failed": ({ error }) => end(() => reject(error)),
      lost: () => reject(UNREACHABLE),
    });
    const end = (settle = () => {}) => {
      task.cancel();
      settle();
    };
    signal.addEventListener("abort", () => end());
  });

/** @type {Backend} */
export const server = {
  strings: (language) => getJson(`api/strings/${language}`),
  puzzle: (game, spec) => sendJson(`api/${game}/puzzle`, spec),
  readFile(game, file, spec) {
    const puzzle = JSON.stringify(spec);
    return sendFile(`api/${game}/file`, file, puzzle.length < LONGEST_FIELD ? { puzzle } : {});
  },
  run: (request, onProgress) => new ServerRun(request, onProgress),
  experiment: (fields, { onProgress, onDone, onProblem }) =>
    new Task("lab:start", fields, {
      "lab:progress": onProgress,
      "lab:done": onDone,
      "task:failed": ({ error }) => onProblem(error),
      lost: () => onProblem({ kind: "unreachable", key: "lab.lost" }),
    }),
  planExperiment: (game, fields) => sendJson(`api/${game}/experiment`, fields),
  distances: (game, puzzle) =>
    new Promise((resolve, reject) => {
      const task = new Task(
        "distances:start",
        { game, puzzle },
        {
          "distances:result"(found) {
            task.cancel();
            resolve(found);
          },
          "task:failed"({ error }) {
            task.cancel();
            reject(error);
          },
          lost: () => reject(UNREACHABLE),
        },
      );
    }),
  exercises: async (game) => (await getJson(`api/${game}/exercises`)).exercises,
  referee: (game, puzzle, outcome, seconds) =>
    sendJson(`api/${game}/outcome`, { puzzle, outcome, time_limit: seconds }),
  judge,
  lessons: async (language) => (await getJson(`api/lessons/${language}.json`)).lessons,
  lesson: (id, language) => getJson(`api/lessons/${language}/${id}.json`),
  readLesson: (file) => sendFile("api/lessons", file, {}),
  rooms,
};
