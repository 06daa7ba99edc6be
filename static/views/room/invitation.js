// What the teacher projects: the room's code, its address and its QR code.

import { button, card, el, fill, select } from "../../shell/dom.js";
import { showDialog } from "../../shell/notices.js";
import { t } from "../../shell/strings.js";

/** @import { Room } from "../../shell/room-client/room.js" */

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/;

/** @param {Room} room @param {string} address */
function poster({ state, membership }, address) {
  const link = `${address}?room=${membership.code}&invite=${state?.invite}`;
  const source = `api/qr.svg?${new URLSearchParams({ text: link })}`;
  return el(
    "div",
    { class: "poster" },
    el("a", { href: link, target: "_blank" }, el("img", { src: source, alt: t("room.qr") })),
    el(
      "div",
      {},
      el("p", { class: "muted" }, t("room.scan")),
      el("p", { class: "address" }, address.replace(/^http:\/\/|\/$/g, "")),
      el("p", { class: "muted" }, t("room.then")),
      el("p", { class: "code" }, membership.code),
    ),
  );
}

/** @param {Room} room */
export function invitation(room) {
  const element = card("invitation");
  const here = new URL(".", location.href);
  /** @param {string[]} addresses @param {string} chosen */
  const show = (addresses, chosen = addresses[0] ?? here.href) => {
    const enlarge = () =>
      showDialog(room.membership.title || t("room.join_title"), poster(room, chosen)).classList.add(
        "wide",
      );
    const choices = addresses.map((address) => [address, address]);
    fill(
      element,
      poster(room, chosen),
      !addresses.length && el("p", { class: "advice" }, t("room.loopback")),
      choices.length > 1 &&
        select(t("room.network"), choices, chosen, (address) => show(addresses, address)),
      button(t("room.enlarge"), enlarge, { icon: "fit" }),
    );
  };
  // An address that has brought the teacher here from another machine is the surest of all.
  if (!LOOPBACK.test(here.hostname)) show([here.href]);
  else room.command("GET", "").then((found) => show(found?.addresses ?? []));
  return element;
}
