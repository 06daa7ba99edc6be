// The ways into "My lesson", whose own code is fetched when one is first taken.

import { button } from "../lib/dom.js";
import { complain } from "../lib/notices.js";
import { UNREACHABLE } from "../lib/problems.js";
import { t } from "../lib/strings.js";
import { hasDraft, PREVIEW } from "../model/draft/draft.js";
import { addedLessons } from "../model/lessons/library.js";

/** @import { Lesson } from "../model/lessons/library.js" */
/** @import { App, View } from "./types.js" */

/** @param {(ways: typeof import("./draft/opening.js")) => unknown} act */
const withDraft = (act) => import("./draft/opening.js").then(act, () => complain(UNREACHABLE));

/** @param {App} app @param {View} view @param {string} look @param {() => void} [first] */
export function lessonAdder(app, view, look, first) {
  const add = () => {
    first?.();
    withDraft(({ addPresentMoment }) => addPresentMoment(app, view));
  };
  const { lesson, embed } = app.address;
  return !lesson && !embed && button(t("draft.add"), add, { icon: "book", look });
}

/** @param {App} app */
export const draftOpener = (app) =>
  button(
    t(hasDraft() ? "draft.title" : "draft.write"),
    () => withDraft(({ editDraft }) => editDraft(app)),
    {
      icon: "pencil",
    },
  );

/** On the draft's preview, and on a file that was opened here. @param {App} app @param {Lesson} lesson */
export function lessonEditor(app, lesson) {
  const isDraft = lesson.name === `@${PREVIEW}`;
  const isOwn = isDraft || addedLessons().some(({ name }) => name === lesson.name);
  const edit = () =>
    withDraft(({ editDraft, continueFile }) =>
      isDraft ? editDraft(app) : continueFile(app, lesson),
    );
  return (
    isOwn && !app.address.embed && button(t("draft.edit"), edit, { icon: "pencil", look: "edit" })
  );
}
