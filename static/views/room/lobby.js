// Outside any room: join one, open one, or go back to one.

import { sendJson } from "../../shell/api.js";
import { button, card, el, field, setText } from "../../shell/dom.js";
import { confirmFirst } from "../../shell/notices.js";
import { hostHeaders, hostKey } from "../../shell/room-client/host.js";
import { forgetMembership, listMemberships } from "../../shell/room-client/memberships.js";
import { ask, whenConnected } from "../../shell/socket.js";
import { explain, t } from "../../shell/strings.js";
import { allRooms } from "./all-rooms.js";

/** @import { Membership } from "../../shell/room-client/memberships.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { View } from "../registry.js" */

/** @param {string} name @param {HTMLElement[]} fields @param {() => Promise<void>} act */
function form(name, fields, act) {
  const fault = el("p", { class: "bad", role: "alert" });
  const submit = button(t(`room.${name}`), () => {}, { look: name === "join" ? "primary" : "" });
  submit.type = "submit";
  const onsubmit = async (/** @type {Event} */ event) => {
    event.preventDefault();
    setText(fault, "");
    submit.disabled = true;
    await act().catch((problem) => setText(fault, explain(problem)));
    submit.disabled = false;
  };
  const heading = el("h2", {}, t(`room.${name}_title`));
  const about = el("p", { class: "muted" }, t(`room.${name}_about`));
  return el("form", { class: "card", onsubmit }, heading, about, ...fields, fault, submit);
}

/** @param {App} app */
function joinForm(app) {
  const typing = { autocomplete: "off", spellcheck: "false", required: true };
  const code = el("input", {
    ...typing,
    name: "code",
    autocapitalize: "characters",
    value: app.address.room,
  });
  const nickname = el("input", { ...typing, name: "nickname", maxlength: 30 });
  if (code.value) requestAnimationFrame(() => nickname.focus());
  const fields = [field(t("room.code"), code), field(t("room.nickname"), nickname)];
  return form("join", fields, async () => {
    const wish = { code: code.value, nickname: nickname.value.trim(), invite: app.address.invite };
    await whenConnected();
    const own = listMemberships().find(
      (membership) =>
        membership.code === wish.code.toUpperCase() && membership.nickname === wish.nickname,
    );
    const membership = await ask("room:join", wish).catch((problem) =>
      own && problem.key === "room.error.taken" ? own : Promise.reject(problem),
    );
    app.enterRoom({ ...membership, nickname: wish.nickname }, true);
  });
}

/** @param {App} app */
function openForm(app) {
  const title = el("input", { name: "title", maxlength: 80, autocomplete: "off" });
  const reach = el("p", { class: "muted" }, t(hostKey() ? "room.you_host" : "room.members_only"));
  return form("open", [field(t("room.title"), title), reach], async () => {
    const opened = await sendJson("api/rooms", { title: title.value }, { headers: hostHeaders() });
    app.enterRoom({ ...opened, nickname: null }, true);
  });
}

/** @param {App} app @returns {View} */
export function lobby(app) {
  const forget = (/** @type {Membership} */ membership) =>
    confirmFirst(t("room.forget"), t("room.seat_goes"), () => {
      forgetMembership(membership);
      app.remount();
    });
  const memberships = listMemberships().map((membership) =>
    el(
      "li",
      {},
      el(
        "div",
        {},
        el("strong", {}, membership.title || t("room.named", membership)),
        el(
          "p",
          { class: "muted" },
          t(membership.nickname === null ? "room.as_teacher" : "room.as_student", membership),
        ),
      ),
      button(t("room.go_back"), () => app.enterRoom(membership, true)),
      button(t("room.forget"), () => forget(membership), { look: "quiet" }),
    ),
  );
  const known = card(
    "memberships",
    el("h2", {}, t("room.yours")),
    el("ul", { class: "listing" }, ...memberships),
  );
  return {
    element: el(
      "div",
      { class: "lobby" },
      joinForm(app),
      !app.address.room && openForm(app),
      memberships.length > 0 && known,
      hostKey() && !app.address.room && allRooms(app),
    ),
  };
}
