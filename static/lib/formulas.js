// Formulas, which KaTeX typesets. It is fetched only once a formula is on show.

import { loadStyles } from "./styles.js";

const SCRIPT = "static/vendor/katex/katex.min.js"; // a third of the size of its module

/** @type {Promise<any> | null} */
let loading = null;

async function load() {
  await Promise.all([
    import(new URL(SCRIPT, document.baseURI).href),
    loadStyles("vendor/katex/katex.min.css"),
  ]);
  return /** @type {any} */ (globalThis).katex;
}

/** A formula that KaTeX cannot read is left in red, and without KaTeX it is left as LaTeX.
 * @param {Element} root */
export async function typeset(root) {
  if (!root.querySelector(".math")) return;
  loading ??= load();
  const katex = await loading.catch(() => {
    loading = null;
  });
  for (const element of katex ? root.querySelectorAll(".math:not(.typeset)") : []) {
    const options = { displayMode: element.matches(".display"), throwOnError: false };
    katex.render(element.textContent, element, { ...options, strict: false, maxSize: 20 });
    element.classList.add("typeset");
  }
}
