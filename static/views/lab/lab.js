// Lab: time, work and cost against size, filling in as they are measured.

import { backend, preparingText } from "../../backend/backend.js";
import { button, card, el, fill, row, setText } from "../../lib/dom.js";
import { complain } from "../../lib/notices.js";
import { inputProblem } from "../../lib/problems.js";
import { explain, language, t } from "../../lib/strings.js";
import { loadStyles } from "../../lib/styles.js";
import { experimentOf } from "../../model/lab/experiment.js";
import { sourceTitle } from "../../playback/sources.js";
import { LabForm } from "./form.js";
import { Results } from "./results.js";

/** @import { Experiment } from "../../model/lab/experiment.js" */
/** @import { App, MakeView } from "../../shell/types.js" */

await loadStyles("vendor/uplot.css", "styles/lab.css");

/** @type {WeakSet<Experiment>} Those that have been on show, for which a link starts nothing more. */
const seen = new WeakSet();

/** The game's ready-made experiments, at sizes that suit the backend.
 * @param {App} app @returns {Record<string, Record<string, any>>} */
const presetsOf = ({ game }) =>
  Object.fromEntries(
    Object.entries(game.experiments).map(([name, { interpreted, ...fields }]) => [
      name,
      backend.isInterpreted ? { ...fields, ...interpreted } : fields,
    ]),
  );

class Lab {
  #status = el("p", { role: "status" });
  #progress = el("progress", { hidden: true, "aria-label": t("lab.progress") });
  #unrun = el("p", { class: "advice" }, t("lab.unrun"));
  #cancel = button(t("page.cancel"), () => this.experiment.cancel());
  #isMirrored = false;
  #frame = 0;

  /** @param {App} app */
  constructor(app) {
    const [{ name }, experiments] = [app.game, presetsOf(app)];
    const [first] = Object.keys(experiments);
    this.app = app;
    /** @type {Experiment} */
    this.experiment = experimentOf(app, experiments[first]);
    const { notebook } = this.experiment;
    this.form = new LabForm(app, () => this.#noteChanges());
    this.form.write(notebook.fields);
    const status = el("div", { class: "lab-status" }, this.#status, this.#progress);
    this.results = new Results(app, notebook, status, () => app.noteStep(this.#step()));
    this.invitation = this.#invitation(first);
    this.results.element.prepend(this.invitation);
    const presets = Object.keys(experiments).map((preset) =>
      button(t(`${name}.experiment.${preset}`), () => this.#runPreset(preset)),
    );
    const start = button(t("lab.run"), () => this.#run(), { icon: "play", look: "primary" });
    const side = el(
      "div",
      { class: "side" },
      card("presets", el("h2", {}, t("lab.presets")), ...presets),
      card("", this.form.element, this.#unrun, row(start, this.#cancel)),
    );
    this.element = el("div", { class: "lab" }, side, this.results.element);
    this.stopListening = this.experiment.listen(() => this.#update());
    this.#update();
    const asked = app.address.experiment;
    if (!seen.has(this.experiment) && asked && asked !== notebook.experiment) this.#follow(asked);
    seen.add(this.experiment);
  }

  /** What stands where the charts will be. @param {string} preset */
  #invitation(preset) {
    const { app } = this;
    const { name } = app.game;
    const { algorithms, sizes, rows } = presetsOf(app)[preset];
    const names = new Intl.ListFormat(language).format(
      algorithms.map((/** @type {string} */ each) => sourceTitle(app, each)),
    );
    const values = {
      names,
      from: `${rows ?? sizes[0]}×${sizes[0]}`,
      to: `${rows ?? sizes.at(-1)}×${sizes.at(-1)}`,
    };
    return card(
      "lab-invitation",
      el("h2", {}, t(`${name}.experiment.${preset}`)),
      el("p", {}, t("lab.plan", values)),
      el("p", {}, t(`${name}.experiment_question`)),
      backend.isInterpreted && el("p", { class: "muted" }, t("lab.interpreted")),
      button(t("lab.run_this"), () => this.#runPreset(preset), { icon: "play", look: "primary" }),
    );
  }

  /** A link names a preset, which starts unless it takes minutes, or holds the form as JSON.
   * @param {string} asked */
  #follow(asked) {
    const experiments = presetsOf(this.app);
    if (Object.hasOwn(experiments, asked) && !experiments[asked].largest)
      return this.#runPreset(asked);
    try {
      this.form.write(Object.hasOwn(experiments, asked) ? experiments[asked] : JSON.parse(asked));
      fill(
        this.invitation,
        el("p", {}, t("lab.linked")),
        button(t("lab.run_this"), () => this.#run(), { icon: "play", look: "primary" }),
      );
    } catch {
      this.form.write(this.experiment.notebook.fields);
      complain(inputProblem("page.bad_link"));
    }
    this.#noteChanges();
  }

  /** @param {string} preset */
  #runPreset(preset) {
    const { isLog = true, isDivided = false, ...fields } = presetsOf(this.app)[preset];
    this.results.notebook = Object.assign(this.experiment.notebook, { isLog, isDivided });
    this.form.write(fields);
    this.results.showSwitches();
    this.#run(preset);
  }

  /** @param {string} [preset] */
  #run(preset) {
    const fields = this.form.read();
    const experiment = preset ?? JSON.stringify(fields);
    this.results.notebook = this.experiment.notebook;
    this.app.remember({ experiment });
    this.experiment.run(fields, experiment);
    this.#status.scrollIntoView({ block: "nearest" });
  }

  #statusText() {
    const { activity, problem, notebook } = this.experiment;
    const { rows, fields, unfinished } = notebook;
    if (this.#isMirrored) return t("lab.teachers");
    if (problem) return explain(problem);
    if (activity) {
      const { running, total, progress } = activity;
      if (progress?.stage || !running) return preparingText(progress ?? {}) || t("track.solving");
      const values = { name: sourceTitle(this.app, running.algorithm), size: running.size };
      return t(total ? "lab.running" : "lab.seeking", { ...values, done: rows.length + 1, total });
    }
    if (!rows.length) return "";
    const failed = rows.filter((row) => row.status === "error" || (row.problem && !fields.largest));
    const done = t(unfinished ? "lab.cut_short" : "lab.done", { count: rows.length });
    if (!failed.length) return done;
    const [{ source, algorithm, problem: first }] = failed;
    const reason = t("page.placed", {
      place: sourceTitle(this.app, source ?? algorithm),
      text: explain(first),
    });
    return `${done} ${t("lab.failed", { count: failed.length })} ${reason}`;
  }

  #update() {
    const { activity, problem, notebook } = this.experiment;
    const text = this.#statusText();
    setText(this.#status, text);
    this.#status.classList.toggle("bad", Boolean(problem) && problem?.kind !== "cancelled");
    this.#cancel.disabled = this.#progress.hidden = !activity;
    if (activity?.total) this.#progress.value = notebook.rows.length / activity.total;
    else this.#progress.removeAttribute("value");
    this.invitation.hidden = Boolean(text);
    this.#noteChanges();
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(this.results.draw);
  }

  /** The form may no longer be what the charts show. */
  #noteChanges() {
    const { fields, curves } = this.results.notebook;
    this.#unrun.hidden =
      !curves.length || JSON.stringify(fields) === JSON.stringify(this.form.read());
  }

  #step() {
    const { fields, curves, varies, unfinished, isLog, isDivided } = this.experiment.notebook;
    return { fields, curves, varies, unfinished, isLog, isDivided };
  }

  place() {
    return this.#isMirrored ? null : this.form.read();
  }

  /** @param {Record<string, any>} fields */
  resume(fields) {
    this.form.write(fields);
    this.#noteChanges();
  }

  /** The teacher's charts, without their rows. The student's own stay aside. @param {any} step */
  mirror(step) {
    const { results } = this;
    const { notebook } = this.experiment;
    this.element.classList.toggle("mirrored", Boolean(step));
    if (!step && !notebook.rows.length) return;
    this.#isMirrored = Boolean(step);
    results.notebook = step ? { ...step, rows: [], columns: [] } : notebook;
    this.form.write(results.notebook.fields);
    results.showSwitches();
    this.#update();
  }

  close() {
    this.stopListening();
    cancelAnimationFrame(this.#frame);
    this.results.close();
  }
}

/** @type {MakeView} */
export const view = (app) => new Lab(app);
