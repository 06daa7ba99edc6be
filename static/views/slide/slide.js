// A lesson's page that has no scene. The layout gives all its room to the lesson's own text.

import { el } from "../../lib/dom.js";

/** @type {import("../../shell/types.js").MakeView} */
export const view = () => ({ element: el("div", { hidden: true }) });
