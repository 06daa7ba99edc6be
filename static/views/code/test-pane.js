// The results of Test, or of "Run and enter": a row for each puzzle, and the goal.

import { preparingText } from "../../backend/backend.js";
import { button, el, fill, setText } from "../../lib/dom.js";
import { explain, number, t } from "../../lib/strings.js";
import { bestText } from "../../model/play/best.js";
import { exerciseIn, passMark } from "../../model/programs/exercises.js";
import { sourceOf, updateProgram } from "../../model/programs/programs.js";
import { sourceTitle } from "../../playback/sources.js";
import { showCautions } from "./cautions.js";
import { CheckList, checkItem } from "./check-list.js";
import { HeuristicReport } from "./heuristic-report.js";

/** @import { CheckResult, Progress } from "../../backend/types.js" */
/** @import { Findings } from "../../model/programs/heuristic-check.js" */
/** @import { Program } from "../../model/programs/programs.js" */
/** @import { Row, Series } from "../../model/programs/trials.js" */
/** @import { App } from "../../shell/types.js" */
/** @typedef {{series: Series, rows: Row[], findings: Findings[], checks?: CheckResult[], source: string, isFinished?: boolean}} Sheet */

/** @type {Map<string, Sheet>} By game and program, so that a look at a row in Watch loses nothing. */
const sheets = new Map();

/** A true claim that there is no solution is right too. @param {{fault: Row["fault"]}} row */
const isRight = ({ fault }) => !fault || fault.kind === "unsolvable";

export class TestPane {
  /** @type {AbortController | null} */ #ending = null;
  /** @type {HeuristicReport | null} */ #report = null;
  /** @type {CheckList | null} */ #checks = null;
  #news = "";
  #status = el("p", { role: "status" });
  #progress = el("progress", { hidden: true, "aria-label": t("code.test") });
  #goal = el("ul", { class: "checks" });
  #cautions = el("p", { class: "cautions", hidden: true });
  #findings = el("div");
  #table = el("table");
  element = el(
    "section",
    { class: "card test-pane", tabindex: 0, "aria-label": t("code.tab.test") },
    this.#status,
    this.#progress,
    this.#goal,
    this.#cautions,
    this.#findings,
    this.#table,
  );

  /** @param {App} app @param {Program} program @param {() => void} onChange */
  constructor(app, program, onChange) {
    this.app = app;
    this.program = program;
    this.onChange = onChange;
    this.key = `${app.game.name} ${program.id}`;
    this.#draw();
  }

  get isRunning() {
    return Boolean(this.#ending);
  }

  get isCurrent() {
    return sheets.get(this.key)?.source === this.program.source;
  }

  /** @param {Series} series */
  async start(series) {
    this.#ending?.abort();
    this.#ending = new AbortController();
    const { signal } = this.#ending;
    /** @type {Sheet} */
    const sheet = { series, rows: [], findings: [], source: this.program.source };
    sheets.set(this.key, sheet);
    const onProgress = (/** @type {Progress} */ progress) => this.#draw(preparingText(progress));
    this.#draw();
    this.onChange();
    try {
      for await (const row of series.rows({ signal, onProgress })) {
        if (signal.aborted) return;
        sheet.rows.push(row);
        this.#draw();
      }
      if (series.findings) {
        this.#draw(t("code.heuristic.checking"));
        sheet.findings = await series.findings({ signal });
      }
      if (series.checks) {
        this.#draw(t("code.checking"));
        sheet.checks = await series.checks({ signal });
      }
      if (signal.aborted) return;
      sheet.isFinished = Boolean(sheet.checks) || sheet.rows.length === series.total;
      if (sheet.checks?.every(({ passed }) => passed))
        updateProgram(this.program, {
          passed: [
            ...new Set([
              ...(this.program.passed ?? []),
              passMark(this.app.game, exerciseIn(this.program.exercise, this.app.game)),
            ]),
          ],
        });
      this.stop();
    } catch (problem) {
      if (!signal.aborted) this.stop(explain(problem));
    }
  }

  /** @param {string} [why] */
  stop(why) {
    this.#ending?.abort();
    this.#ending = null;
    this.#draw(why);
    this.onChange();
  }

  /** @param {Row} row @param {boolean} hasRival */
  #line({ label, game, puzzle, program, fault, cost, work, best, rival }, hasRival) {
    const watch = () =>
      this.app.show({
        game,
        puzzle,
        ...(program ? { view: "watch", algorithm: sourceOf(program) } : { view: "code" }),
      });
    const opener = button(label, () => {}, { icon: "play", look: "quiet" });
    opener.setAttribute("aria-label", t("code.watch_row", { label }));
    const bound = best?.lower_bound ?? 0;
    const extra =
      best && cost === bound ? t("compare.optimal") : best ? `+${number(cost - best.cost)}` : "";
    const figures = [
      [
        number(cost),
        " ",
        el("small", {}, best && cost !== bound && cost <= best.cost ? "" : extra),
      ],
      [best ? bestText({ cost: best.cost, lower_bound: bound }) : "–"],
      [number(work)],
      ...(hasRival ? [[rival ? `${number(rival.cost)} · ${number(rival.work)}` : "–"]] : []),
    ];
    const cells = fault
      ? [el("td", { colspan: figures.length, class: "fault" }, explain(fault))]
      : figures.map((parts) => el("td", {}, ...parts));
    const [look, answer] = isRight({ fault }) ? ["met", "code.yes"] : ["unmet", "code.no"];
    const mark = el("td", { class: look }, t(answer));
    return el("tr", { onclick: watch }, el("th", { scope: "row" }, opener), mark, ...cells);
  }

  /** @param {Sheet} sheet @returns {string | null} a string's key */
  #outcome(sheet) {
    if (this.isRunning) return null;
    if (!this.isCurrent) return "code.changed";
    if (!sheet.isFinished) return "code.stopped";
    const verdicts = sheet.checks?.map(({ passed }) => passed);
    if (!verdicts) return null;
    if (verdicts.includes(false)) return "code.goal_unmet";
    return verdicts.includes(null) ? "code.goal_unsettled" : "code.goal_met";
  }

  /** Called at each edit too, after which the results are those of other code. */
  showStatus() {
    const sheet = sheets.get(this.key);
    if (!sheet) return setText(this.#status, t("code.test_about"));
    const outcome = this.#outcome(sheet);
    const lead = (this.isCurrent && this.#news) || (outcome ? t(outcome) : "");
    const { title } = sheet.series;
    this.#goal.hidden = !this.isCurrent;
    showCautions(
      this.#cautions,
      this.isCurrent ? sheet.rows.flatMap((row) => row.cautions ?? []) : [],
    );
    if (this.#status.textContent === (lead && `${lead} `) + title) return;
    fill(this.#status, lead && el("strong", {}, `${lead} `), el("span", { class: "muted" }, title));
  }

  /** @param {Findings[]} findings */
  #showFindings(findings) {
    if (findings === this.#report?.findings) return;
    this.#report?.close();
    this.#report = findings.length ? new HeuristicReport(this.app.game, findings) : null;
    this.#findings.hidden = !this.#report;
    fill(this.#findings, this.#report?.element ?? null);
  }

  /** @param {Sheet} sheet */
  #showChecks({ series: { exercise }, rows, checks, isFinished }) {
    if (checks && checks === this.#checks?.results) return;
    this.#checks?.close();
    this.#checks = exercise && checks ? new CheckList(this.app, exercise, checks) : null;
    const [count, total] = [rows.filter(isRight).length, rows.length];
    const solved =
      isFinished && total > 0 && checkItem(count === total, t("code.all_solved", { count, total }));
    fill(this.#goal, ...(this.#checks?.items ?? [solved]));
  }

  /** @param {string} [news] */
  #draw(news = "") {
    const sheet = sheets.get(this.key);
    this.#news = news;
    this.#progress.hidden = !this.isRunning;
    this.showStatus();
    if (!sheet) return;
    const { series, rows, findings } = sheet;
    const game = this.app.game.name;
    this.#showChecks(sheet);
    this.#showFindings(findings);
    this.#progress.value = rows.length / (series.total || 1);

    const rival = series.rival && sourceTitle(this.app, series.rival);
    const headings = [
      series.heading,
      t("code.is_solved"),
      t(rows.every((row) => row.game === game) ? `${game}.score` : "code.cost"),
      t("code.best"),
      t("clock.work"),
      ...(rival ? [t("code.rival", { rival })] : []),
    ];
    const head = el("tr", {}, ...headings.map((text) => el("th", { scope: "col" }, text)));
    const lines = rows.map((row) => this.#line(row, Boolean(rival)));
    this.#table.hidden = !rows.length;
    fill(this.#table, el("thead", {}, head), el("tbody", {}, ...lines));
  }

  close() {
    this.#checks?.close();
    this.#report?.close();
    this.#ending?.abort();
  }
}
