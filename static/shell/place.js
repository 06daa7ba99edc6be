// What a reload keeps besides the address: presenter mode, the file on show, and how far the view is.

import { digest } from "../lib/numbers.js";
import { isPresenting, present } from "../lib/presenter.js";
import { recallForTab, storeForTab } from "../lib/storage.js";
import { NO_MOMENT, queryOf } from "../model/common/address.js";
import { viewStep } from "../model/routing/router.js";

/** @import { Moves } from "../backend/types.js" */
/** @import { Address } from "../model/common/address.js" */
/** @import { App, View } from "./types.js" */

/** @param {Address} address */
const nameOf = ({ lang, ...address }) =>
  queryOf({ ...address, ...NO_MOMENT }) + JSON.stringify(address.puzzle);

/** What this tab kept, if it was at that link. Presenter mode is taken up in any case.
 * @param {URL} link @returns {{file?: Moves, view?: any}} */
export function placeAt(link) {
  const place = recallForTab("place");
  if (place?.isPresenting) present(true);
  return place?.link === digest(link.search + link.hash) ? place : {};
}

/** Where a teacher's view was when it put the question that the class is still at. @param {App} app */
export function placeAtQuestion({ room, address }) {
  const asked = room?.polls.unrevealed;
  return asked?.address && nameOf(asked.address) === nameOf(address)
    ? viewStep(asked.lead?.step)
    : null;
}

/** @param {App} app @param {() => View | null} currentView */
export function keepPlace(app, currentView) {
  const keep = () => {
    const link = digest(location.search + location.hash);
    const place = { link, isPresenting: isPresenting(), view: currentView()?.place?.() };
    // A tab's storage may be too small for the file.
    if (!storeForTab("place", { ...place, file: app.file }))
      storeForTab("place", { isPresenting: place.isPresenting });
  };
  // By `pagehide` a browser may have left full screen; phones may send neither of the first two.
  let isLeaving = false;
  addEventListener("beforeunload", () => {
    keep();
    isLeaving = true;
    setTimeout(() => {
      isLeaving = false;
    }, 3000);
  });
  addEventListener("pagehide", () => isLeaving || keep());
  document.addEventListener("visibilitychange", () => document.hidden && !isLeaving && keep());
}
