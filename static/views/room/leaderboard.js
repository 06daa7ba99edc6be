// Each student's best against the optimum, and what the teacher can do with a row.

import { CATALOGUE, FILE } from "../../shell/address.js";
import { button, card, el, fill } from "../../shell/dom.js";
import { confirmFirst, showDialog } from "../../shell/notices.js";
import { language, number, t } from "../../shell/strings.js";
import { targetText } from "./contest.js";

/** @import { Room, SetPuzzle, Standing } from "../../shell/room-client/room.js" */

/** An entry beside the best solution. @param {Room} room @param {number} id */
async function replay(room, id) {
  const entry = await room.command("GET", `/entries/${id}`);
  const set = room.state?.puzzles.find((puzzle) => puzzle.id === entry?.puzzle);
  if (!set) return;
  const { game, puzzle } = set;
  const algorithms = `${FILE},${CATALOGUE[game].default_algorithm}`;
  const check = { valid: true, solved: true, cost: entry.cost, fault: null };
  const file = { name: entry.nickname, moves: entry.moves, check };
  room.app.show({ game, view: "compare", algorithms, puzzle }, { file });
}

/** @param {Room} room @param {Standing} standing */
async function showMember(room, { id, nickname }) {
  const found = await room.command("GET", "/entries");
  const items = (room.state?.puzzles ?? []).flatMap((set, index) =>
    /** @type {Record<string, number>[]} */ (found?.entries ?? [])
      .filter((entry) => entry.member === id && entry.puzzle === set.id)
      .map((entry) => {
        const text = t("room.entry", {
          number: index + 1,
          cost: t(`${set.game}.cost`, { count: entry.cost }),
          time: new Date(entry.submitted * 1000).toLocaleTimeString(language),
        });
        const watch = () => {
          dialog.close();
          replay(room, entry.id);
        };
        return el("li", {}, el("div", {}, text), button(t("play.review"), watch));
      }),
  );
  const remove = () => {
    dialog.close();
    confirmFirst(t("room.remove"), t("room.member_goes", { nickname }), () =>
      room.command("DELETE", `/members/${id}`),
    );
  };
  const dialog = showDialog(
    nickname,
    items.length ? el("ul", { class: "listing" }, ...items) : el("p", {}, t("room.no_entries")),
    button(t("room.remove"), remove, { look: "danger" }),
  );
}

/** @param {Room} room @param {Standing} standing @param {SetPuzzle} set */
function scoreCell(room, { scores }, set) {
  const score = scores[set.id];
  if (!score) return el("td", { class: "muted" }, "–");
  const extra = score.cost - (room.standings.best[set.id] ?? score.cost);
  const isOptimal = score.cost === set.lower_bound;
  const gap = isOptimal ? t("compare.optimal") : extra ? `+${number(extra)}` : t("room.best_known");
  const parts = [
    number(score.cost),
    " ",
    el("small", { class: isOptimal ? "good" : "muted" }, gap),
  ];
  if (!room.isTeacher) return el("td", {}, ...parts);
  const onclick = () => replay(room, score.entry);
  return el("td", {}, el("button", { class: "quiet", title: t("play.review"), onclick }, ...parts));
}

/** @param {Room} room @param {Standing} standing */
function tableRow(room, standing) {
  const { id, rank, nickname, online } = standing;
  const name = el("bdi", {}, nickname);
  const onclick = () => showMember(room, standing);
  return el(
    "tr",
    { "aria-current": id === room.member },
    el("td", {}, rank ?? ""),
    el(
      "th",
      { scope: "row" },
      room.isTeacher ? el("button", { class: "quiet", onclick }, name) : name,
      !online && el("small", { class: "muted" }, ` ${t("room.away")}`),
    ),
    ...(room.state?.puzzles ?? []).map((set) => scoreCell(room, standing, set)),
  );
}

/** @param {Room} room @param {HTMLElement} tools */
export function leaderboard(room, tools) {
  const title = el("h2");
  const table = el("div", {
    class: "scrolls",
    tabindex: 0,
    role: "group",
    "aria-label": t("room.leaderboard"),
  });
  const update = () => {
    const { rows } = room.standings;
    const count = el("span", { class: "muted" }, t("room.students", { count: rows.length }));
    fill(title, el("bdi", {}, room.membership.title || t("room.leaderboard")), " ", count);
    if (!rows.length) return fill(table, el("p", { class: "muted" }, t("room.nobody")));
    const columns = (room.state?.puzzles ?? []).map((set, index) =>
      t("room.column", { number: index + 1, best: targetText(set) }),
    );
    const headings = [t("room.rank"), t("room.nickname"), ...columns];
    const head = el("tr", {}, ...headings.map((text) => el("th", { scope: "col" }, text)));
    const body = el("tbody", {}, ...rows.map((standing) => tableRow(room, standing)));
    fill(table, el("table", {}, el("thead", {}, head), body));
  };
  return { element: card("leaderboard", title, table, tools), update };
}
