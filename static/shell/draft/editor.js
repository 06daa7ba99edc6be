// The dialog "My lesson": its pages, of which one is open, and the ways to preview it and save it.

import { backend } from "../../backend/backend.js";
import { confirmFirst, showDialog } from "../../lib/dialog.js";
import { button, el, field, fill, row, setText } from "../../lib/dom.js";
import { download } from "../../lib/files.js";
import { complain, notices } from "../../lib/notices.js";
import { explain, t } from "../../lib/strings.js";
import { loadStyles } from "../../lib/styles.js";
import {
  addPage,
  changeDraft,
  clearDraft,
  deletePage,
  listenToDraft,
  loadDraft,
  movePage,
  PREVIEW,
} from "../../model/draft/draft.js";
import { fileNameOf, writeDraft } from "../../model/draft/markdown.js";
import { addLesson } from "../../model/lessons/library.js";
import { pageForm, textBox } from "./page-form.js";

/** @import { DraftPage } from "../../model/draft/draft.js" */
/** @import { App } from "../../playback/types.js" */

await loadStyles("shell/draft/draft.css");

const CHECK_AFTER_MS = 900;

export function writtenDraft() {
  const draft = loadDraft();
  const { text, lines } = writeDraft(draft, new URL("./", location.href).href);
  return { file: new File([text], fileNameOf(draft), { type: "text/markdown" }), lines };
}

class Editor {
  #list = el("ol", { class: "draft-pages" });
  #top = el("div", { class: "draft-top" });
  #news = el("div", { class: "draft-news", role: "status" });
  #mistakes = el("div", { class: "draft-mistakes", role: "status" });
  #timer = 0;
  #checks = 0;
  #isChanged = false;

  /** @param {App} app @param {string | null} opened The page whose fields show. */
  constructor(app, opened) {
    this.app = app;
    this.opened = opened;
    this.previewer = button(t("draft.preview"), () => this.#showPreview(), { icon: "play" });
    this.saver = button(t("draft.save"), () => this.#save(), { icon: "save" });
    const clear = () => {
      clearDraft();
      this.dialog.close();
    };
    const footer = el(
      "footer",
      {},
      this.#mistakes,
      this.#news,
      row(
        button(
          t("draft.clear"),
          () => confirmFirst(t("draft.clear"), t("draft.clear_warning"), clear),
          { look: "quiet danger" },
        ),
        this.previewer,
        this.saver,
        button(t("draft.go_on"), () => this.dialog.close(), { look: "primary" }),
      ),
    );
    this.dialog = showDialog(t("draft.title"), this.#top, this.#list, this.#adders(), footer);
    this.dialog.classList.add("draft");
    const stop = listenToDraft((where) => {
      this.#isChanged = true;
      if (where === "elsewhere") this.#draw();
      this.#showTitles();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#check(), CHECK_AFTER_MS);
    });
    // The page's notices are behind the dialog.
    const stopNotices = notices.listen((what, notice) => {
      if (what === "shown" && notice.topic === "draft")
        fill(this.#news, el("p", { class: "bad" }, notice.text));
    });
    this.dialog.addEventListener("close", () => {
      stopNotices();
      stop();
      this.#updatePreview();
      clearTimeout(this.#timer);
    });
    this.#draw("textarea");
    this.#check();
  }

  #adders() {
    const { app } = this;
    const addText = () => {
      this.opened = addPage(null);
      this.#draw("input");
    };
    const seekMoment = () => {
      this.dialog.close();
      app.show({ view: "watch", lesson: undefined });
    };
    const hasMoments = !app.address.lesson && app.address.view !== "lessons";
    return el(
      "div",
      { class: "draft-adders" },
      !hasMoments && button(t("draft.seek_moment"), seekMoment, { icon: "play" }),
      button(t("draft.add_text"), addText, { icon: "plus" }),
    );
  }

  /** @param {string} [focus] What takes the keyboard, in the page with the id `at`. */
  #draw(focus, at = this.opened) {
    const { title, summary, pages } = loadDraft();
    /** @param {"title" | "summary"} name */
    const edit = (name) => (/** @type {string} */ value) =>
      changeDraft((draft) => Object.assign(draft, { [name]: value }));
    fill(
      this.#top,
      field(t("draft.lesson_title"), textBox(title, edit("title"))),
      field(t("draft.summary"), textBox(summary, edit("summary"), { rows: 1 })),
    );
    const items = pages.map((page, rank) => this.#item(page, rank, pages.length));
    fill(this.#list, ...(items.length ? items : [el("li", { class: "muted" }, t("draft.none"))]));
    this.previewer.disabled = this.saver.disabled = !pages.length;
    this.#showTitles();
    const item = items[pages.findIndex(({ id }) => id === at)];
    const target =
      focus && (item?.querySelector(`${focus}:enabled`) ?? item?.querySelector("button"));
    if (target instanceof HTMLElement) target.focus();
    if (focus) item?.scrollIntoView({ block: "nearest" });
  }

  #showTitles() {
    const { pages } = loadDraft();
    for (const [index, element] of this.#list.querySelectorAll(".opener b").entries())
      setText(element, pages[index]?.title || t("draft.page", { rank: index + 1 }));
  }

  /** @param {DraftPage} page @param {number} index @param {number} count */
  #item(page, index, count) {
    const { id } = page;
    const isOpen = id === this.opened;
    const onclick = () => {
      this.opened = isOpen ? null : id;
      this.#draw(".opener", id);
    };
    /** @param {string} way @param {number} shift */
    const mover = (way, shift) => {
      const move = () => {
        movePage(id, shift);
        this.#draw(`.${way}`, id);
      };
      const control = button(t(`draft.${way}`, { rank: index + 1 }), move, {
        icon: way,
        look: `bare quiet ${way}`,
      });
      control.disabled = index + shift < 0 || index + shift >= count;
      return control;
    };
    const opener = el(
      "button",
      { type: "button", class: "quiet opener", "aria-expanded": isOpen, onclick },
      el("span", { class: "rank" }, index + 1),
      el("b"),
    );
    const remover = button(t("draft.delete", { rank: index + 1 }), () => this.#delete(id), {
      icon: "close",
      look: "bare quiet",
    });
    const controls = [opener, mover("up", -1), mover("down", 1), remover];
    // Another page takes this one's rank, and must not take a double click's second half too.
    for (const control of controls) control.dataset.subject = id;
    const head = el("div", { class: "draft-head" }, ...controls);
    return el("li", {}, head, isOpen && pageForm(page));
  }

  /** @param {string} id */
  #delete(id) {
    const restore = deletePage(id);
    const undo = () => {
      restore();
      fill(this.#news);
      this.#draw(".opener", id);
    };
    const undoer = button(t("play.undo"), undo);
    fill(this.#news, el("p", {}, t("draft.deleted")), undoer);
    this.#draw();
    undoer.focus();
  }

  /** By the reader that `trieur course` uses. Without the network, it says nothing. */
  async #check() {
    const { file, lines } = writtenDraft();
    const asked = ++this.#checks;
    const lesson = lines.length ? await backend.readLesson(file).catch(() => null) : null;
    if (asked !== this.#checks) return;
    const items = lesson?.mistakes.map(({ line = 0, file: _, ...mistake }) => {
      const rank = lines.findLastIndex((start) => start <= line) + 1;
      return el(
        "p",
        {},
        rank > 0 && el("b", {}, t("draft.page", { rank }), " · "),
        mistake.key === "course.error.no_right" ? t("draft.no_right") : explain(mistake),
      );
    });
    fill(this.#mistakes, ...(items ?? []));
  }

  #save() {
    const { file } = writtenDraft();
    download(file);
    fill(this.#news, el("p", { class: "muted" }, t("draft.saved", { name: file.name })));
  }

  /** At the page that is open. @param {boolean} isMove False where an older preview is on show. */
  async #preview(isMove) {
    const { app } = this;
    const rank = loadDraft().pages.findIndex(({ id }) => id === this.opened);
    const { name, pages } = await addLesson(await writtenDraft().file.text(), { stem: PREVIEW });
    // A long summary makes a page of its own, before the others.
    const page = rank < 0 ? undefined : pages.at(rank - loadDraft().pages.length)?.id;
    if (isMove) await app.show({ lesson: name, page });
    else await app.redirect({ lesson: name, page: page ?? app.address.page });
  }

  #showPreview() {
    this.#preview(true).then(
      () => {
        this.#isChanged = false;
        this.dialog.close();
      },
      (problem) => fill(this.#news, el("p", { class: "bad" }, explain(problem))),
    );
  }

  /** A preview that stands behind the dialog follows the changes. */
  #updatePreview() {
    if (!this.#isChanged || this.app.address.lesson !== `@${PREVIEW}`) return;
    if (loadDraft().pages.length) this.#preview(false).catch((problem) => complain(problem));
    else this.app.redirect({ view: "lessons" });
  }
}

/** @param {App} app @param {string | null} [page] The id of the one to open. */
export function showDraft(app, page = null) {
  if (!document.querySelector("dialog.draft")) new Editor(app, page);
}
