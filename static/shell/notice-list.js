import { button, el } from "../lib/dom.js";
import { notices } from "../lib/notices.js";
import { t } from "../lib/strings.js";

/** @import { Notice } from "../lib/notices.js" */

const LINGER_MS = 7000;

/** Where notices come and go. */
export function noticeList() {
  const list = el("div", { class: "notices", role: "status" });
  const add = (/** @type {Notice} */ { topic, text, isBad = false, stays = isBad, action }) => {
    const close = () => notice.remove();
    const act = () => {
      close();
      action?.[1]();
    };
    const notice = el(
      "div",
      { class: `notice ${isBad ? "bad" : ""}`, "data-topic": topic, role: isBad && "alert" },
      el("p", {}, text),
      action && button(action[0], act),
      button(t("page.close"), close, { icon: "close", look: "bare quiet" }),
    );
    list.append(notice);
    if (!stays) setTimeout(close, LINGER_MS);
  };
  notices.listen((what, detail) => {
    if (what === "shown") add(detail);
    else list.querySelector(`[data-topic="${detail}"]`)?.remove();
  });
  return list;
}
