import { CATALOGUE } from "../backend/backend.js";
import { button, el, select } from "../lib/dom.js";
import { addressOfFile } from "../lib/folders.js";
import { isPresenting, present } from "../lib/presenter.js";
import { t } from "../lib/strings.js";
import { showHelp, themeButton } from "./dialogs.js";
import { languageSwitch } from "./languages.js";
import { appLink, linkTo } from "./links.js";

/** @import { App } from "./types.js" */

/** @param {App} app @param {() => void} onLanguage */
export function header(app, onLanguage) {
  const { views } = app.parts;
  const shown = app.address.view;
  const current = app.address.lesson ? "lessons" : (app.traits.tab ?? shown);
  const isChoosing = shown === "home" || shown === "levels"; // No puzzle is on show yet.
  const isOffered = (/** @type {string} */ name) =>
    views[name].isTab && (!views[name].suits || views[name].suits(app.game));
  const tabs = Object.keys(views)
    .filter(isOffered)
    .map((name) => {
      const view = name === "play" && isChoosing ? "levels" : name;
      return appLink(
        app,
        { view },
        { "aria-current": name === current && "page" },
        t(`view.${name}`),
      );
    });
  const logo = [
    el("img", { src: addressOfFile("static/logo.svg"), alt: "" }),
    el("span", {}, "Trieur"),
  ];
  const games = Object.keys(CATALOGUE).map((name) => [name, t(`${name}.title`)]);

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
      languageSwitch(onLanguage),
      shown === "home" && themeButton("bare quiet"),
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
