// The daily puzzle. Its seed is the date, on the player's own calendar.

import { copyable } from "../../shell/dialogs.js";
import { el } from "../../shell/dom.js";
import { keepStars, keptStars, MOST_STARS } from "../../shell/stars.js";
import { language, t } from "../../shell/strings.js";

/** @import { Game, Mode, Win } from "../../games/types.js" */

const DAY_MS = 86_400_000;

/** As 2026-12-21. @param {number} time */
const dayAt = (time) => new Date(time).toISOString().slice(0, 10);

export const today = () => dayAt(Date.now() - new Date().getTimezoneOffset() * 60_000);

/** @param {string} day */
export const dayName = (day) =>
  new Date(day).toLocaleDateString(language, { dateStyle: "medium", timeZone: "UTC" });

/** @param {string} game @param {string} day */
export const dailyStars = (game, day = today()) => keptStars(`${game}.daily-${day}`);

/** Days won in a row. Today's puzzle may still be to come. @param {string} game */
export function streak(game, day = today()) {
  const last = Date.parse(day) - (dailyStars(game, day) ? 0 : DAY_MS);
  let count = 0;
  while (dailyStars(game, dayAt(last - count * DAY_MS))) count++;
  return count;
}

/** It gives no move away. @param {string} game @param {string} day @param {Win} win @param {number} days */
function shareLine(game, day, { stars, cost, helped }, days) {
  const parts = [
    `Trieur · ${t(`${game}.title`)} · ${day}`,
    `${"★".repeat(stars).padEnd(MOST_STARS, "☆")} ${t(`${game}.cost`, { count: cost })}`,
    helped && t("daily.helped"),
    days > 1 && t("daily.streak", { count: days }),
    new URL(`?game=${game}&play=daily-${day}`, location.href).href,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** @param {Game} game @param {string} detail Its day, or nothing for today. @returns {Mode | null} */
export function dailyMode({ name, daily }, detail) {
  const day = detail || today();
  if (!/^\d{4}-\d\d-\d\d$/.test(day) || dayAt(Date.parse(day) || 0) !== day) return null;
  const isToday = day === today(); // Another day's can be played, but mends no streak.
  const id = `daily-${day}`;
  const days = () => (isToday ? streak(name, day) : 0);
  return {
    id,
    puzzle: { settings: { ...daily, seed: Number(day.replaceAll("-", "")) } },
    title: t("daily.named", { day: dayName(day) }),
    onWin: ({ stars }) => isToday && keepStars(`${name}.${id}`, stars),
    summary: (win) => [
      isToday && el("p", {}, t(days() > 1 ? "daily.come_back" : "daily.first", { count: days() })),
      copyable(t("daily.share"), shareLine(name, day, win, days()), 2),
    ],
    next: () => ({
      label: t(isToday ? "daily.to_levels" : "daily.today"),
      go: (app) => app.show({ play: isToday ? "level" : "daily" }),
    }),
  };
}
