// Class: the way into a room and, once inside, its invitation, competition and leaderboard.

import { getResponse } from "../../shell/api.js";
import { button, card, el } from "../../shell/dom.js";
import { download } from "../../shell/files.js";
import { keepingFocus } from "../../shell/keys.js";
import { confirmFirst } from "../../shell/notices.js";
import { t } from "../../shell/strings.js";
import { showKey } from "./all-rooms.js";
import { Contest } from "./contest.js";
import { invitation } from "./invitation.js";
import { leaderboard } from "./leaderboard.js";
import { lobby } from "./lobby.js";
import { countdown, podium } from "./stage.js";

/** @import { Room } from "../../shell/room-client/room.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { View } from "../registry.js" */

/** @param {Room} room */
async function exportSheet(room, /** @type {string} */ sheet) {
  try {
    const response = await getResponse(room.url(`/${sheet}.csv`), { headers: room.headers });
    const words =
      `trieur ${sheet === "results" ? "" : sheet} ${room.membership.code} ${room.membership.title}`.match(
        /[\p{L}\p{N}]+/gu,
      ) ?? [];
    download(new File([await response.blob()], `${words.join("-")}.csv`));
  } catch (problem) {
    room.app.complain(problem);
  }
}

/** @param {Room} room @param {HTMLElement} [enlarger] */
function tools(room, enlarger) {
  const leave = () => {
    room.close(true);
    room.app.remount();
  };
  const remove = () =>
    confirmFirst(t("room.delete"), t("room.room_goes"), () => room.command("DELETE", ""));
  const own = [
    enlarger,
    button(t("room.export"), () => exportSheet(room, "results"), { icon: "save" }),
    button(t("room.export_answers"), () => exportSheet(room, "answers"), { icon: "save" }),
    button(t("room.key"), () => showKey(room.membership), { icon: "link" }),
    button(t("room.delete"), remove, { look: "danger" }),
  ];
  return el("footer", {}, ...(room.isTeacher ? own : []), button(t("room.leave"), leave));
}

/** @param {App} app @returns {View} */
export function view(app) {
  const { room } = app;
  if (!room) return lobby(app);
  if (!room.state) {
    const retry = (/** @type {string} */ what) => what === "state" && app.remount();
    room.listeners.add(retry);
    const waiting = card("", el("p", {}, t("room.connecting")), tools(room));
    return {
      element: el("div", { class: "lobby" }, waiting),
      close: () => room.listeners.delete(retry),
    };
  }
  const [invited, clock] = room.isTeacher ? [invitation(room), countdown(room)] : [];
  const [contest, winners] = [new Contest(room), podium(room)];
  const board = leaderboard(room, tools(room, invited?.enlarger));
  const shown = [invited, clock, winners, board].map((part) => part?.element);
  const element = el(
    "div",
    { class: "room-view" },
    contest.element,
    el("div", { class: "side" }, ...shown),
  );
  /** @type {Set<string>} */
  const changed = new Set();
  const update = (/** @type {string} */ what) => {
    changed.add(what);
    contest.tick();
    clock?.update();
    if (invited) invited.element.hidden = room.phase !== "draft";
    // Replacing a button while it is pressed would lose the click. The next tick catches up.
    if (element.querySelector("button:active")) return;
    if (changed.has("state")) keepingFocus(contest.element, () => contest.update());
    if (changed.has("state") || changed.has("standings")) {
      keepingFocus(board.element, board.update);
      winners.update();
    }
    changed.clear();
  };
  update("state");
  room.listeners.add(update);
  return {
    element,
    close() {
      room.listeners.delete(update);
      contest.close();
    },
  };
}
