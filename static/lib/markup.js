// HTML and SVG as text, for files. It needs no DOM, and every string that it is given stays text.

/** @typedef {Markup | string | number | null | undefined | false} Content */
/** @typedef {Record<string, string | number | false | undefined>} Attributes */

export class Markup {
  /** @param {string} source */
  constructor(source) {
    this.source = source;
  }
}

/** XML cannot hold control characters, even escaped. @param {string | number} text */
const escaped = (text) =>
  String(text)
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\n\t]/gu, "");

/** @param {Content} content */
function sourceOf(content) {
  if (content instanceof Markup) return content.source;
  return content === false || content == null ? "" : escaped(content);
}

/** @param {string} name @param {Attributes} attributes @param {(Content | Content[])[]} children */
export function tag(name, attributes = {}, ...children) {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === false || value === undefined ? "" : ` ${key}="${escaped(value)}"`,
  );
  const inside = children.flat().map(sourceOf).join("");
  return new Markup(`<${name}${written.join("")}>${inside}</${name}>`);
}
