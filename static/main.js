// Starts the page, and connects it to the window and the server.

import { App } from "./shell/app.js";
import { acceptDrops, acceptPastes } from "./shell/files.js";
import { guardAgainstStrayTaps, listenForKeys } from "./shell/input.js";
import { notices, notify, withdraw } from "./shell/notices.js";
import { openFile } from "./shell/open-file.js";
import { resumePlace } from "./shell/place.js";
import { followHostLink } from "./shell/room-client/host.js";
import { membershipToResume } from "./shell/room-client/memberships.js";
import { socket } from "./shell/socket.js";
import { loadStrings, preferredLanguage, t } from "./shell/strings.js";
import { listenForTerms } from "./shell/terms.js";

const url = new URL(location.href);
const app = new App();
try {
  await loadStrings(preferredLanguage(url.searchParams.get("lang")));
  await app.followAddressBar();
} catch (/** @type {any} */ problem) {
  // templates/index.html shows what is thrown here.
  throw problem instanceof Error ? problem : new Error(problem.message);
}
document.getElementById("start")?.replaceWith(app.layout.element, notices);
const resumed = !app.address.embed && self === top && membershipToResume(url);
if (resumed) app.enterRoom(resumed.membership, resumed.isLinked);
resumePlace(app);

/** @param {URL} link */
const becomeHost = (link) =>
  followHostLink(link).then(
    (isHost) => isHost && app.address.view === "room" && app.remount(),
    (problem) =>
      app.complain(problem.key.endsWith("host_only") ? { key: "room.bad_host" } : problem),
  );
becomeHost(url);

addEventListener("popstate", async () => {
  const link = new URL(location.href);
  app.room?.breakAway();
  await app.followAddressBar();
  becomeHost(link);
});
listenForKeys(app);
listenForTerms();
guardAgainstStrayTaps(app);
for (const accept of [acceptDrops, acceptPastes]) accept((file) => openFile(app, file));
socket.on("connect", () => withdraw("connection"));
let timeouts = 0; // The first may only mean that websockets do not get through.
socket.on("connect_error", ({ message }) => {
  if (message !== "timeout" || timeouts++)
    notify("connection", t("page.disconnected"), { isBad: true });
});
