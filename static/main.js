// Starts the page. It is the only file that knows every part, and joins them.

import { useBackend } from "./backend/backend.js";
import { loadGame } from "./games/load-game.js";
import { acceptDrops, acceptPastes } from "./lib/files.js";
import { FOLDERS } from "./lib/folders.js";
import { hearOtherTab } from "./lib/storage.js";
import { listenForTerms } from "./lib/terms.js";
import { AppModel } from "./model/app.js";
import { followHostLink } from "./model/room/host.js";
import { membershipToResume } from "./model/room/memberships.js";
import { guardAgainstStrayTaps, listenForKeys } from "./shell/input.js";
import { loadLanguage, preferredLanguage } from "./shell/languages.js";
import { Layout } from "./shell/layout.js";
import { joinAddressBar } from "./shell/links.js";
import { noticeList } from "./shell/notice-list.js";
import { openFile } from "./shell/open-file.js";
import { keepPlace, placeAt } from "./shell/place.js";
import { guardAgainstSecondPresses } from "./shell/second-press.js";
import { ViewLoader } from "./shell/view-loader.js";
import { VIEWS } from "./views/registry.js";

const link = new URL(location.href);
const published = FOLDERS && (await import("./backend/site/site.js"));
const backend = published?.site ?? (await import("./backend/server/server.js")).server;
useBackend(backend, JSON.parse(document.getElementById("catalogue")?.textContent ?? "{}"));
const views = new ViewLoader(VIEWS);
const app = new AppModel({ loadGame, views: VIEWS, loadView: views.load });
const noticeBox = noticeList();
const place = placeAt(link);
document.body.append(noticeBox); // A site may have to load Python for its first puzzle.
try {
  await loadLanguage(preferredLanguage(link.searchParams.get("lang")));
  await app.open(link, { file: place.file });
} catch (/** @type {any} */ problem) {
  // templates/index.html shows what is thrown here.
  throw problem instanceof Error ? problem : new Error(problem.message);
}
const resumed = backend.rooms && !app.address.embed && self === top && membershipToResume(link);
if (resumed) app.enterRoom(resumed.membership, resumed.isLinked);
const layout = new Layout(app, views, place.view);
document.getElementById("start")?.replaceWith(layout.element, noticeBox);

published?.keepUpToDate(Object.values(FOLDERS ?? {}));
joinAddressBar(app);
keepPlace(app, () => layout.view);
followHostLink(link);
addEventListener("storage", hearOtherTab);
listenForKeys(app, layout);
listenForTerms();
guardAgainstSecondPresses();
guardAgainstStrayTaps(app, layout);
for (const accept of [acceptDrops, acceptPastes]) accept((file) => openFile(app, file));
