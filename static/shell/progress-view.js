import { storageChanges } from "../lib/storage.js";
import { isAddedName } from "../model/lessons/library.js";
import { isSaveName } from "../model/play/saves.js";
import { isStarsName } from "../model/play/stars.js";
import { changingView } from "./changing-view.js";

/** @import { View } from "./types.js" */

/** A view of the player's progress, drawn again when that changes here or in another tab.
 * @param {() => View} make */
export function progressView(make) {
  let changes = 0;
  let request = 0;
  return changingView(
    make,
    () => changes,
    (check) => {
      const stop = storageChanges.listen((_, name) => {
        if (!isSaveName(name) && !isStarsName(name) && !isAddedName(name)) return;
        changes++;
        cancelAnimationFrame(request);
        request = requestAnimationFrame(check);
      });
      return () => {
        stop();
        cancelAnimationFrame(request);
      };
    },
  );
}
