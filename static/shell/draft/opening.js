// Opens the draft: as it is, with the present moment added, or with the pages of a file.

import { showDialog } from "../../lib/dialog.js";
import { button, el } from "../../lib/dom.js";
import { download } from "../../lib/files.js";
import { notify } from "../../lib/notices.js";
import { t } from "../../lib/strings.js";
import { FILE, relativeLink, sourcesOf } from "../../model/common/address.js";
import {
  addPage,
  clearDraft,
  hasDraft,
  isSameDraft,
  loadDraft,
  mergeDraft,
} from "../../model/draft/draft.js";
import { readDraft } from "../../model/draft/markdown.js";
import { sharedAddress } from "../../model/shared-address.js";
import { sourceTitle } from "../../playback/sources.js";
import { showDraft, writtenDraft } from "./editor.js";

/** @import { Address } from "../../model/common/address.js" */
/** @import { Lesson } from "../../model/lessons/library.js" */
/** @import { App } from "../../playback/types.js" */
/** @typedef {{moment?: () => Partial<Address> | null}} View */

/** @param {string} title @param {string} question @param {Record<string, () => unknown>} answers By their labels' keys. */
function ask(title, question, answers) {
  const buttons = Object.entries(answers).map(([key, act]) =>
    button(t(key), () => {
      dialog.close();
      act();
    }),
  );
  const dialog = showDialog(
    title,
    el("p", {}, question),
    el("div", { class: "draft-answers" }, ...buttons),
  );
}

/** @param {App} app @param {Address} address */
function labelOf(app, address) {
  const { at, chapter, skips, clock } = address;
  const sources = sourcesOf(address);
  if (!sources.length) return t("draft.your_turn");
  const titles = sources.map((source) =>
    source === FILE ? t("draft.game") : sourceTitle(app, source, sources),
  );
  const name = titles.join(" / ");
  if (chapter) return t("draft.at_chapter", { name, rank: Number(chapter) + 1 });
  if (!Number(at) || clock === "work") return name;
  // `skips` is then a further move, which still waits for its free action.
  const count = Number(at) + Number(Boolean(skips));
  return t("draft.at_cost", { name, cost: t(`${app.game.name}.cost`, { count }) });
}

/** @param {App} app @param {Partial<Address> | null} [moment] */
async function add(app, moment) {
  const shared = await sharedAddress(app, moment);
  if (shared.caution) return notify("problem", t(shared.caution), { isBad: true });
  // A page names its own puzzle, since the daily one changes, and is read in any language.
  const address = { ...shared.address, play: undefined, from: undefined, lang: undefined };
  showDraft(app, addPage({ label: labelOf(app, address), link: await relativeLink(address) }));
}

/** @param {App} app @param {View} view */
export function addPresentMoment(app, view) {
  const moment = view.moment?.();
  if (!moment?.view) return add(app, moment);
  ask(t("draft.add"), t("draft.which"), {
    "draft.my_moves": () => add(app, moment),
    "draft.to_play": () => add(app),
  });
}

/** From its preview, it opens at the page on show. @param {App} app */
export function editDraft(app) {
  const rank = app.page ? app.lesson?.pages.indexOf(app.page) : undefined;
  showDraft(app, loadDraft().pages[rank ?? -1]?.id);
}

/** @param {App} app @param {Lesson} lesson One that was added from its text. */
export function continueFile(app, { parts }) {
  const written = readDraft(parts);
  const merge = () => {
    mergeDraft(written);
    showDraft(app);
  };
  if (!hasDraft() || isSameDraft(loadDraft(), written)) return merge();
  ask(t("draft.title"), t("draft.is_taken", { count: loadDraft().pages.length }), {
    "draft.merge": merge,
    "draft.replace": () => {
      download(writtenDraft().file);
      clearDraft();
      merge();
    },
  });
}
