// Class: the way into a room and, once inside, its invitation, competition and leaderboard.

import { getResponse } from "../../shell/api.js";
import { copyable } from "../../shell/dialogs.js";
import { button, card, el } from "../../shell/dom.js";
import { download } from "../../shell/files.js";
import { keepingFocus } from "../../shell/keys.js";
import { confirmFirst, showDialog } from "../../shell/notices.js";
import { t } from "../../shell/strings.js";
import { Contest } from "./contest.js";
import { invitation } from "./invitation.js";
import { leaderboard } from "./leaderboard.js";
import { lobby } from "./lobby.js";

/** @import { Room } from "../../shell/room-client/room.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { View } from "../registry.js" */

/** @param {Room} room */
async function exportResults(room) {
  try {
    const response = await getResponse(room.url("/results.csv"), { headers: room.headers });
    const words =
      `trieur ${room.membership.code} ${room.membership.title}`.match(/[\p{L}\p{N}]+/gu) ?? [];
    download(new File([await response.blob()], `${words.join("-")}.csv`));
  } catch (problem) {
    room.app.complain(problem);
  }
}

/** @param {Room} room */
function showKey({ membership }) {
  const link = new URL(`?room=${membership.code}#key=${membership.secret}`, location.href).href;
  const field = copyable(t("room.key"), link);
  field.querySelector("input")?.setAttribute("type", "password"); // The screen may be projected.
  showDialog(t("room.key"), el("p", {}, t("room.key_about")), field);
}

/** @param {Room} room */
function tools(room) {
  const leave = () => {
    room.close(true);
    room.app.remount();
  };
  const remove = () =>
    confirmFirst(t("room.delete"), t("room.room_goes"), () => room.command("DELETE", ""));
  const own = [
    button(t("room.export"), () => exportResults(room), { icon: "save" }),
    button(t("room.key"), () => showKey(room), { icon: "link" }),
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
  const [contest, board] = [new Contest(room), leaderboard(room, tools(room))];
  const side = el("div", { class: "side" }, room.isTeacher && invitation(room), contest.element);
  const element = el("div", { class: "room-view" }, side, board.element);
  /** @type {Set<string>} */
  const changed = new Set();
  const update = (/** @type {string} */ what) => {
    changed.add(what);
    contest.tick();
    // Replacing a button while it is pressed would lose the click. The next tick catches up.
    if (element.querySelector("button:active")) return;
    if (changed.has("state")) keepingFocus(contest.element, () => contest.update());
    if (changed.has("state") || changed.has("standings")) keepingFocus(board.element, board.update);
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
