// Taking a run away: the present picture, the whole run as a GIF, or the solution's file.

import { svgPicture } from "../board/svg-pen.js";
import { showDialog } from "../lib/dialog.js";
import { button, el, segments } from "../lib/dom.js";
import { download } from "../lib/files.js";
import { complain } from "../lib/notices.js";
import { t } from "../lib/strings.js";
import { withInk } from "../lib/theme.js";
import { arrange, compose } from "./picture.js";

/** @import { Exportable } from "./film.js" */
/** @import { Arrangement } from "./picture.js" */
/** @import { App } from "./types.js" */
/** @typedef {{answer: string, part: string}} Choice */

const PRINT_SCALE = 2;

/** Boards or panels alone have no sentence, and titles only to tell them apart.
 * @param {Exportable} view @param {Choice} choice @returns {Arrangement} */
function chosenLayout(view, { answer, part }) {
  const whole = view.layout(answer === "with");
  if (part === "all") return whole;
  const boards = view.stages().map(({ board }) => board);
  const columns = whole.columns.map(({ title, surfaces }) => ({
    title: boards.length > 1 ? title : "",
    surfaces: surfaces.flatMap((surface) => {
      const board = boards.find((each) => each.surface === surface);
      return (part === "board" ? board?.cropped : board ? null : surface) ?? [];
    }),
  }));
  return { columns: columns.filter(({ surfaces }) => surfaces.length), caption: "" };
}

/** @template Drawn @param {Exportable} view @param {Choice} choice @param {(layout: Arrangement) => Drawn} draw */
function pictureOf(view, choice, draw) {
  const posed = view.stages().reduce(
    (inner, stage) => () => stage.posed(choice.answer === "with", inner),
    () => draw(chosenLayout(view, choice)),
  );
  return withInk("light", posed);
}

/** @param {Arrangement} layout */
function svgOf(layout) {
  const { width, height, paintOn } = arrange(layout);
  return new Blob([svgPicture(width, height, paintOn).source], { type: "image/svg+xml" });
}

/** @param {App} app @param {Exportable} view */
export function showExport(app, view) {
  const tracks = view.stages().map(({ track }) => track);
  const isAsking = view.stages().some(({ asker }) => asker);
  const choice = { answer: isAsking ? "without" : "with", part: "all" };
  const sources = tracks.map(({ source }) => source);
  const words = [app.game.name, ...sources, ...Object.values(app.described.settings ?? {})];
  const save = (/** @type {Blob | null} */ blob, /** @type {string} */ ending, more = [""]) => {
    const stem = [...words, ...more.filter(Boolean)].join("-").replace(/[^\p{L}\p{N}-]/gu, "");
    if (blob) download(new File([blob], `${stem}.${ending}`));
    dialog.close();
  };
  const chosenWords = () => [
    choice.part === "all" ? "" : choice.part,
    choice.answer === "with" ? "" : "question",
  ];
  const png = () =>
    pictureOf(view, choice, (layout) => compose(layout, () => PRINT_SCALE)).toBlob((blob) =>
      save(blob, "png", chosenWords()),
    );
  const svg = () => save(pictureOf(view, choice, svgOf), "svg", chosenWords());
  const bar = el("progress", { hidden: true, value: 0, "aria-label": t("export.gif") });
  const goesOn = (/** @type {number} */ share) => {
    bar.value = share;
    return dialog.open && tracks.every(({ isClosed }) => !isClosed);
  };
  const record = async () => {
    [bar.hidden, choices.disabled] = [false, true];
    try {
      save(await (await import("./film.js")).film(view, goesOn), "gif");
    } catch (problem) {
      dialog.close();
      complain(problem);
    }
  };
  const chooser = (/** @type {keyof Choice} */ name, /** @type {string[]} */ values) =>
    segments(
      t(`export.${name}`),
      values.map((value) => [value, t(`export.${value}`)]),
      choice[name],
      (value) => Object.assign(choice, { [name]: value }),
    );
  const hasPanel = chosenLayout(view, { ...choice, part: "panel" }).columns.length > 0;
  const solution = view.solutionFile?.();
  const wholeRun = [
    button(t("export.gif"), record, { icon: "play" }),
    solution && button(t("watch.download"), () => download(solution), { icon: "save" }),
    bar,
    el("p", { class: "muted" }, t("export.about")),
  ];
  const choices = el(
    "fieldset",
    { class: "exports", disabled: !view.transport.tape },
    chooser("answer", ["with", "without"]),
    chooser("part", ["all", "board", ...(hasPanel ? ["panel"] : [])]),
    button(t("export.png"), png, { icon: "picture" }),
    button(t("export.svg"), svg, { icon: "picture" }),
    el("p", { class: "muted" }, t("export.about_answer")),
    ...(isAsking ? [] : wholeRun),
  );
  view.transport.seek(view.transport.time);
  // A picture without the answer needs the first chapter, which may have yet to be fetched.
  for (const { timeline } of tracks) timeline?.chapters?.get(0);
  const dialog = showDialog(t("export.title"), choices);
}
