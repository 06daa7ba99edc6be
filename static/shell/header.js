import { VIEWS } from "../views/registry.js";
import { CATALOGUE, linkTo, queryOf } from "./address.js";
import { showHelp } from "./dialogs.js";
import { button, el, relabel, select } from "./dom.js";
import { isPresenting, present } from "./presenter.js";
import { LANGUAGES, language, t } from "./strings.js";
import { flipTheme, ink } from "./theme.js";

/** @import { Address } from "./address.js" */
/** @import { App } from "./app.js" */
/** @import { Child } from "./dom.js" */

const TABS = Object.keys(VIEWS).filter((name) => VIEWS[name].isTab);

/**
 * A real link, which a plain click follows without a reload.
 * @param {App} app @param {Partial<Address>} changes @param {Record<string, any>} attributes
 * @param {Child[]} children
 */
export function appLink(app, changes, attributes, ...children) {
  const onclick = (/** @type {MouseEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    app.show(changes);
  };
  const link = el(
    "a",
    { ...attributes, href: queryOf(app.addressFor(changes)), onclick },
    ...children,
  );
  linkTo(app.addressFor(changes)).then((href) => link.setAttribute("href", href));
  return link;
}

function themeButton() {
  const show = () =>
    relabel(control, t(ink.isDark ? "page.light" : "page.dark"), ink.isDark ? "sun" : "moon");
  const flip = () => {
    flipTheme();
    show();
  };
  const control = button("", flip, { look: "bare quiet" });
  show();
  return control;
}

/** @param {App} app */
export function header(app) {
  const shown = app.address.view;
  const current = app.address.lesson ? "lessons" : (VIEWS[shown].tab ?? shown);
  const isChoosing = shown === "home" || shown === "levels"; // No puzzle is on show yet.
  const tabs = TABS.map((name) => {
    const view = name === "play" && isChoosing ? "levels" : name;
    return appLink(
      app,
      { view },
      { "aria-current": name === current && "page" },
      t(`view.${name}`),
    );
  });
  const logo = [el("img", { src: "static/logo.svg", alt: "" }), el("span", {}, "Trieur")];
  const games = Object.keys(CATALOGUE).map((name) => [name, t(`${name}.title`)]);
  const other = LANGUAGES[(LANGUAGES.indexOf(language) + 1) % LANGUAGES.length];
  const translate = button(t("page.other_language"), () => app.changeLanguage(other), {
    look: "quiet language",
  });
  translate.lang = other;

  return el(
    "header",
    { class: "masthead" },
    el("h1", {}, appLink(app, { view: "home" }, { "aria-label": t("home.link") }, ...logo)),
    shown !== "home" &&
      select(t("page.game"), games, app.game.name, (game) => app.changeGame(game)),
    el("nav", { "aria-label": t("page.views") }, ...tabs),
    el(
      "div",
      { class: "tools" },
      translate,
      themeButton(),
      button(t("page.present"), () => present(!isPresenting()), {
        icon: "screen",
        look: "bare quiet present",
        keys: "P",
      }),
      button(t("page.help"), () => showHelp(app), { icon: "help", look: "bare quiet", keys: "?" }),
    ),
  );
}

/** All that an embedded page shows of the shell. @param {App} app */
export function embedFooter(app) {
  const link = el("a", { target: "_blank", rel: "noopener" }, t("page.open_full"));
  linkTo({ ...app.address, embed: undefined }).then((href) => link.setAttribute("href", href));
  return el("footer", { class: "embed-footer" }, link);
}
