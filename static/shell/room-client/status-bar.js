// The line under the header that says which room the page is in, and who steers.

import { button, el, setText } from "../dom.js";
import { appLink } from "../header.js";
import { socket } from "../socket.js";
import { t } from "../strings.js";
import { Follower } from "./follower.js";

/** @import { Room } from "./room.js" */

/** @param {number} secondsLeft */
export function clockText(secondsLeft) {
  const seconds = Math.ceil(secondsLeft);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const shown = parts[0] ? parts : parts.slice(1);
  return shown.map((part, rank) => String(part).padStart(rank ? 2 : 1, "0")).join(":");
}

/** @param {Room} room */
export function phaseText({ phase, secondsLeft }) {
  if (phase !== "open" || secondsLeft === null) return t(`room.phase_${phase}`);
  return t("room.time_left", { time: clockText(secondsLeft) });
}

/** The keys of the status, and of the button if there is one. @param {Room} room */
function steering({ isEntered, isLinked, link }) {
  if (!isEntered) return ["connecting"];
  if (!(link instanceof Follower))
    return isLinked ? [link.isShowing ? "leading" : "unseen", "stop_leading"] : ["alone", "lead"];
  if (!link.scene) return ["free"];
  return isLinked ? ["following", "explore"] : ["exploring", "follow"];
}

/** @param {Room} room */
export function roomStatusBar(room) {
  const status = el("span", { role: "status" });
  const clock = el("span", { class: "tag", role: "timer" });
  const flip = button("", () => room.setLinked(!room.isLinked));
  flip.removeAttribute("aria-label");
  const recaller = button(t("room.recall"), () => socket.emit("room:recall", {}));
  const update = () => {
    const [state, action] = steering(room);
    const count = room.standings.rows.filter(({ online }) => online).length;
    // Students who have left the leaderboard to play have not wandered off.
    const isCompetition = room.phase === "open" && room.app.address.view === "room";
    const away = Math.max(0, count - room.followers);
    const words = [t(`room.${state}`, { count: state === "leading" ? room.followers : count })];
    recaller.hidden = state !== "leading" || !away || isCompetition;
    setText(
      status,
      (recaller.hidden ? words : [...words, t("room.wandering", { count: away })]).join(" "),
    );
    setText(flip, action ? t(`room.${action}`) : "");
    setText(clock, phaseText(room));
    [flip.hidden, clock.hidden] = [!action, room.phase !== "open"];
    room.app.layout.showFollowing();
    flip.classList.toggle("primary", !room.isLinked);
  };
  update();
  room.listeners.add(update);
  const home = appLink(
    room.app,
    { view: "room" },
    {},
    t("room.named", { code: room.membership.code }),
  );
  return {
    element: el(
      "section",
      { class: "room-status", "aria-label": t("view.room") },
      home,
      clock,
      status,
      recaller,
      flip,
    ),
    close: () => room.listeners.delete(update),
  };
}
