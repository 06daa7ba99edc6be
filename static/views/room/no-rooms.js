import { card, el } from "../../lib/dom.js";
import { t } from "../../lib/strings.js";

/** What a published site has in place of Class. @returns {import("../../shell/types.js").View} */
export const view = () => ({
  element: card(
    "no-rooms",
    el("h2", {}, t("site.no_rooms")),
    el("p", {}, t("site.no_rooms_about")),
  ),
});
