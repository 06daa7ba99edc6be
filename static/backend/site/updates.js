// Keeps a site for offline use, and tells an open page that the site has been published again.

import { notify } from "../../lib/notices.js";
import { t } from "../../lib/strings.js";

const QUIET_MS = 2500; // What the visitor has come for is fetched first.

/** @param {string[]} folders This page's. */
async function isOutdated(folders) {
  const response = await fetch("index.html", { cache: "no-cache" }).catch(() => null);
  const page = response?.ok ? await response.text().catch(() => "") : "";
  return page.includes('id="folders"') && !folders.every((folder) => page.includes(folder));
}

/** A page over plain http has no service worker, and a browser may refuse one. It works online. */
async function keepOffline() {
  const savesData = /** @type {any} */ (navigator).connection?.saveData;
  const script = `service-worker.js${savesData ? "?light" : ""}`;
  const registration = await navigator.serviceWorker.register(script, { updateViaCache: "none" });
  await registration.update();
}

/** Call it once the page stands. @param {string[]} folders */
export function keepUpToDate(folders) {
  const look = async () => {
    if (document.hidden) return;
    keepOffline().catch(() => {});
    if (!(await isOutdated(folders))) return;
    notify("update", t("site.updated"), {
      stays: true,
      action: [t("page.reload"), () => location.reload()],
    });
  };
  setTimeout(look, QUIET_MS);
  addEventListener("online", look);
  document.addEventListener("visibilitychange", look);
}
