// Formulas, which KaTeX typesets. It is fetched only once a formula is on show.

import { el, fill } from "./dom.js";
import { addressOfFile } from "./folders.js";
import { t } from "./strings.js";
import { loadStyles } from "./styles.js";

const SCRIPT = "static/vendor/katex/katex.min.js"; // a third of the size of its module

/** @type {Promise<any> | null} */
let loading = null;

async function load() {
  await Promise.all([
    import(new URL(addressOfFile(SCRIPT), document.baseURI).href),
    loadStyles("vendor/katex/katex.min.css"),
  ]);
  return /** @type {any} */ (globalThis).katex;
}

/** A formula that KaTeX cannot read is left as LaTeX and says so. Without KaTeX, all are left.
 * @param {Element} root */
export async function typeset(root) {
  if (!root.querySelector(".math")) return;
  loading ??= load();
  const katex = await loading.catch(() => {
    loading = null;
  });
  for (const element of katex ? root.querySelectorAll(".math:not(.typeset)") : []) {
    const formula = element.textContent;
    const options = { displayMode: element.matches(".display"), strict: false, maxSize: 20 };
    try {
      katex.render(formula, element, options);
    } catch {
      fill(element, el("mark", {}, t("lessons.bad_formula"), " ", el("code", {}, formula)));
    }
    element.classList.add("typeset");
  }
}
