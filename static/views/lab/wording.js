// An experiment in words, for the page and for its exported pictures alike.

import { sourceTitle } from "../../player/track.js";
import { language, number, t } from "../../shell/strings.js";

/** @import { App } from "../../shell/app.js" */
/** @import { Curve, Spread } from "./chart.js" */
/** @import { Notebook } from "./results.js" */

/** @param {App} app @param {Curve} curve */
export const curveName = (app, { algorithm, title, size }) =>
  (title ?? sourceTitle(app, algorithm)) + (size ? `, n = ${number(size)}` : "");

/** The power that fits a curve, or "" if it has too few points. @param {Spread | null | undefined} spread */
export const exponentText = (spread) =>
  spread?.exponent?.toLocaleString(language, { maximumFractionDigits: 2 }) ?? "";

/** @param {Curve} curve */
export const theoryText = ({ theory, theory_text }) => theory_text ?? (theory ? `n^${theory}` : "");

/** @param {App} app @param {Notebook} notebook */
export function settingsText({ game }, { fields: { rows, colours = [] }, varies }) {
  const [count = 10] = colours;
  const parts = [t(`${game.name}.title`), t("lab.shape", { rows: rows || "n" })];
  if (game.name === "robot" && varies === "size")
    parts.push(count === "all" ? t("lab.colour_each") : t("lab.colour_count", { count }));
  return `${parts.join(", ")}.`;
}

/** @param {Notebook} notebook */
export function seedsText({ fields: { seeds = 3, largest } }) {
  return largest || seeds === 1 ? t("lab.one_seed") : t("lab.medians", { seeds });
}
