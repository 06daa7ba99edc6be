// What a reload keeps besides the address: presenter mode, the file on show, and how far the view is.

import { queryOf } from "./address.js";
import { isPresenting, present } from "./presenter.js";
import { recall, store } from "./storage.js";

/** @import { Address } from "./address.js" */
/** @import { App } from "./app.js" */

/** @param {Address} address */
const nameOf = (address) => queryOf({ ...address, lang: undefined });

/** @param {App} app */
function keep(app) {
  const place = {
    at: nameOf(app.address),
    isPresenting: isPresenting(),
    view: app.view?.place?.(),
  };
  const spec = app.spec.settings ? null : app.spec;
  // A tab's storage may be too small for the file.
  if (!store("place", { ...place, spec, file: app.file }, "sessionStorage"))
    store("place", { isPresenting: place.isPresenting }, "sessionStorage");
}

/** Goes back to the place that this tab was at, and keeps it from now on. @param {App} app */
export function resumePlace(app) {
  const place = recall("place", "sessionStorage");
  if (place?.isPresenting) present(true);
  const isSame = !place?.spec || JSON.stringify(place.spec) === JSON.stringify(app.spec);
  if (place?.at === nameOf(app.address) && isSame) {
    if (place.file) {
      app.file = place.file;
      app.remount();
    }
    if (place.view) app.view?.resume?.(place.view);
  }
  // By `pagehide` a browser may have left full screen; phones may send neither of the first two.
  let isLeaving = false;
  addEventListener("beforeunload", () => {
    keep(app);
    isLeaving = true;
    setTimeout(() => {
      isLeaving = false;
    }, 3000);
  });
  addEventListener("pagehide", () => isLeaving || keep(app));
  document.addEventListener("visibilitychange", () => document.hidden && !isLeaving && keep(app));
}
