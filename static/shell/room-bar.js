// The line under the header that says which room the page is in, and who steers.

import { button, el, setText } from "../lib/dom.js";
import { language, t } from "../lib/strings.js";
import { appLink } from "./links.js";

/** @import { ViewTraits } from "../model/common/types.js" */
/** @import { Room } from "../model/room/room.js" */
/** @import { App } from "./types.js" */

const LONGEST_COUNTDOWN = 24 * 3600; // seconds; a later end is given as a date

/** @param {number} secondsLeft */
function clockText(secondsLeft) {
  const seconds = Math.ceil(secondsLeft);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const shown = parts[0] ? parts : parts.slice(1);
  return shown.map((part, rank) => String(part).padStart(rank ? 2 : 1, "0")).join(":");
}

/** The time left, or the end's date. @param {Room} room */
export function deadlineText({ secondsLeft, state }, isBare = false) {
  if (secondsLeft === null) return t("room.phase_open");
  if (secondsLeft <= LONGEST_COUNTDOWN)
    return isBare ? clockText(secondsLeft) : t("room.time_left", { time: clockText(secondsLeft) });
  const date = new Date((state?.deadline ?? 0) * 1000).toLocaleString(language, {
    day: "numeric",
    month: "short",
    hour: "numeric",
    minute: "2-digit",
  });
  return t("room.until", { date });
}

/** @param {Room} room */
export const phaseText = (room) =>
  room.phase === "open" ? deadlineText(room) : t(`room.phase_${room.phase}`);

/** The key of the status, and then those of its buttons. @param {Room} room @param {ViewTraits} traits */
function steering(
  { isEntered, isLinked, leader, follower, present, followers, phase },
  { setsPuzzles: isInClass, editsPrograms: isInCode },
) {
  if (!isEntered) return ["connecting"];
  if (!leader) {
    if (!follower?.scene) return ["free"];
    if (follower.step?.question) return ["following"]; // Exploring from there would give the answer.
    return isLinked ? ["following", "explore"] : ["exploring", "follow"];
  }
  if (leader.isAwayFromQuestion) return ["at_question", "to_question", "withdraw"];
  if (!isLinked)
    return leader.polls.unrevealed ? ["at_question", "lead", "withdraw"] : ["alone", "lead"];
  if (leader.isHoldingBack) return ["held", "show_held", "stop_leading"];
  const { programState } = leader;
  if (programState === "kept" || isInCode) return ["program_kept", "show_program", "stop_leading"];
  if (programState && programState !== "shown") return [`program_${programState}`, "stop_leading"];
  if (!leader.isShowing) return ["unseen", "stop_leading"];
  // Students who have left the leaderboard to play have not wandered off.
  const haveWandered = present > followers && !(phase === "open" && isInClass);
  const offered = [...(haveWandered ? ["recall"] : []), ...(programState ? ["hide_program"] : [])];
  return ["leading", ...offered, "stop_leading"];
}

/** From the editor, it is shown in Watch. @param {App} app @param {Room} room */
function showProgram(app, { leader }) {
  const { algorithm } = app.address;
  leader?.showPrograms();
  if (app.traits.editsPrograms && algorithm) app.show({ view: "watch", algorithm, paused: "1" });
}

/** @param {App} app @param {Room} room */
export function roomStatusBar(app, room) {
  const status = el("span", { role: "status" });
  const clock = el("span", { class: "tag", role: "timer" });
  const link = () => room.setLinked(true);
  const unlink = () => room.setLinked(false);
  const actions = {
    to_question: () => app.show(room.polls.unrevealed?.address ?? {}),
    show_held: () => room.leader?.showHeldPuzzle(),
    show_program: () => showProgram(app, room),
    hide_program: () => room.leader?.hidePrograms(),
    recall: () => room.recallClass(),
    lead: link,
    follow: link,
    withdraw: () => room.polls.withdraw(),
    stop_leading: unlink,
    explore: unlink,
  };
  const buttons = Object.entries(actions).map(([name, act]) => {
    const look = act === link || name === "to_question" ? "primary" : "";
    return { name, element: button(t(`room.${name}`), act, { look }) };
  });
  const update = () => {
    const [state, ...offered] = steering(room, app.traits);
    const { present, followers } = room;
    const words = [
      t(`room.${state}`, { count: state === "leading" ? followers : present }),
      offered.includes("recall") && t("room.wandering", { count: present - followers }),
    ];
    setText(status, words.filter(Boolean).join(" "));
    setText(clock, phaseText(room));
    clock.hidden = room.phase !== "open";
    const hadFocus = buttons.find(({ element }) => element === document.activeElement);
    for (const { name, element } of buttons) element.hidden = !offered.includes(name);
    if (hadFocus?.element.hidden)
      buttons.findLast(({ element }) => !element.hidden)?.element.focus();
  };
  update();
  const home = appLink(app, { view: "room" }, {}, t("room.named", { code: room.membership.code }));
  const parts = [home, clock, status, ...buttons.map(({ element }) => element)];
  return {
    element: el("section", { class: "room-status", "aria-label": t("view.room") }, ...parts),
    close: room.listen(update),
  };
}
