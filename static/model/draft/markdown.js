// A draft as a lesson's file, and back. What is typed is Markdown, except for the marks that would
// end its page or its question: those get a backslash.

import { t } from "../../lib/strings.js";

/** @import { Draft, DraftQuestion, PageContent } from "./draft.js" */

const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;
const HEADING = /^ {0,3}(#(\s|$)|##(?!#))/;
const UNDERLINE = /^ {0,3}(-+|=+)\s*$/;
// What makes a line more than a paragraph. In a numbered list, the dot takes the backslash.
const BLOCK =
  /^(\d{1,9}(?=[.)](\s|$))|(?=(#{1,6}|[-+*])(\s|$)|##|>|```[^`]*$|~~~|\$\$|\[.*\]:|[-*_ ]{3,}$))/;
const CLOSING_HASHES = /(?<=^|\s)(?=#+$)/;
const OWN_NAME = /\{#([\w.-]{1,60})\}$/;
const ADDED_NAME = / \{#page-\d+\}$/;
const LONGEST_NAME = 60;

/** Changes the lines that stand outside blocks of code. A fence that nothing closes opens none.
 * @param {string} text @param {(line: string, before: string) => string} change */
function outsideCode(text, change) {
  const lines = text.replace(/^\s*\n|\s+$/g, "").split(/\r\n?|\n/);
  let end = -1;
  const changed = lines.map((line, rank) => {
    if (rank <= end) return line;
    const fence = line.match(FENCE)?.[1];
    const closing = fence && new RegExp(`^ {0,3}${fence}+\\s*$`);
    if (closing) end = lines.findIndex((other, at) => at > rank && closing.test(other));
    return rank < end ? line : change(line, rank - 1 === end ? "" : lines[rank - 1]);
  });
  return changed.join("\n");
}

/** @param {string} line @param {string} before */
const endsPage = (line, before = "") =>
  HEADING.test(line) || FENCE.test(line) || (UNDERLINE.test(line) && Boolean(before.trim()));

/** @param {string} text */
const writeText = (text) =>
  outsideCode(text, (line, before) =>
    endsPage(line, before) ? line.replace(/^ */, "$&\\") : line,
  );

/** @param {string} text */
const readText = (text) =>
  outsideCode(text, (line, before) => {
    const bare = line.replace(/^( *)\\/, "$1");
    return endsPage(bare, before) ? bare : line;
  });

/** @param {string} text */
const oneLine = (text) => text.replace(/\s*[\r\n]\s*/g, " ").trim();

/** @param {string} text */
const writeLine = (text) => oneLine(text).replace(BLOCK, "$&\\");

/** @param {string} text */
const writeTitle = (text) => oneLine(text).replace(CLOSING_HASHES, "\\");

/** The words that `write` turns into these. @param {string} text @param {(text: string) => string} write */
function unescaped(text, write) {
  const line = oneLine(text);
  const bare = [...line.matchAll(/\\/g)].map(
    ({ index }) => line.slice(0, index) + line.slice(index + 1),
  );
  return bare.find((candidate) => write(candidate) === line) ?? line;
}

/** @param {DraftQuestion | null} question */
function questionBlocks(question) {
  const choices = question?.choices.filter(({ text }) => text.trim()) ?? [];
  const list = choices.map(({ text, isRight }) => `- [${isRight ? "x" : " "}] ${oneLine(text)}`);
  const reason = writeLine(question?.reason ?? "");
  return [writeLine(question?.text ?? ""), list.join("\n"), reason && `> ${reason}`];
}

/** Near enough to the name that a link gives a page, to tell when two would share one.
 * @param {string} title */
const nameOf = (title) =>
  title.match(OWN_NAME)?.[1] ??
  title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, LONGEST_NAME) ??
  "";

/** @param {string[]} blocks */
const joined = (blocks) => blocks.filter(Boolean).join("\n\n");

/** @param {Draft<PageContent>} draft @param {string} site The address that its links start with.
 * @returns {{text: string, lines: number[]}} with the line at which each page starts */
export function writeDraft({ title, summary, head = "", pages }, site) {
  const titles = pages.map(
    (page, rank) => writeTitle(page.title) || t("draft.page", { rank: rank + 1 }),
  );
  const names = titles.map(nameOf);
  let text = joined([head, `# ${writeTitle(title) || t("draft.title")}`, writeText(summary)]);
  const lines = pages.map(({ scene, question, text: words }, rank) => {
    const isTaken = !names[rank] || names.indexOf(names[rank]) < rank;
    const heading = `## ${titles[rank]}${isTaken ? ` {#page-${rank + 1}}` : ""}`;
    const label = scene?.label.replace(/[\\[\]$`<]/g, "\\$&");
    const link = scene ? `[${label}](${site}${scene.link.replace(/[()]/g, "\\$&")})` : "";
    const line = text.split("\n").length + 2;
    text = joined([text, heading, writeText(words), link, ...questionBlocks(question)]);
    return line;
  });
  return { text: `${text}\n`, lines };
}

/** @param {Draft<PageContent>} draft */
export const fileNameOf = ({ title }) => `${nameOf(title) || nameOf(t("draft.title"))}.md`;

/** @param {Draft<PageContent>} parts A file, as the backend takes it apart. @returns {Draft<PageContent>} */
export const readDraft = ({ title, summary, head, pages }) => ({
  head,
  title: unescaped(title, writeTitle),
  summary: readText(summary),
  pages: pages.map(({ title, text, scene, question }) => ({
    title: unescaped(title.replace(ADDED_NAME, ""), writeTitle),
    text: readText(text),
    scene,
    question: question && {
      ...question,
      text: unescaped(question.text, writeLine),
      reason: unescaped(question.reason, writeLine),
    },
  })),
});
