const SVG = "http://www.w3.org/2000/svg";

/** Strokes on a 20×20 square. @type {Record<string, string>} */
const PATHS = {
  up: "M10 16V4M5 9l5-5 5 5",
  down: "M10 4v12M5 11l5 5 5-5",
  left: "M16 10H4M9 5l-5 5 5 5",
  right: "M4 10h12M11 5l5 5-5 5",
  swap: "M4 7h12l-3-3M16 13H4l3 3",
  undo: "M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9",
  redo: "M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3",
  restart: "M4 10a6 6 0 102-4.5L3.5 8M3.5 4v4h4",
  play: "M6.5 4v12l10-6z",
  pause: "M7 4v12M13 4v12",
  back: "M12.5 5l-5 5 5 5",
  forward: "M7.5 5l5 5-5 5",
  first: "M5 5v10M15 5l-6 5 6 5z",
  last: "M15 5v10M5 5l6 5-6 5z",
  dice: "M6 3h8a3 3 0 013 3v8a3 3 0 01-3 3H6a3 3 0 01-3-3V6a3 3 0 013-3zM7 7h.1M10 10h.1M13 13h.1",
  open: "M10 13V3M6 7l4-4 4 4M3 13v4h14v-4",
  save: "M10 3v10M6 9l4 4 4-4M3 13v4h14v-4",
  folder: "M3 5h5l2 2h7v9H3z",
  label: "M3 3h7l7 7-7 7-7-7zM7 7h.1",
  paste: "M7 7h10v10H7zM13 4.5V3H3v10h1.5M10 10.5h4M10 13.5h4",
  pencil: "M3 17l1-4 9.5-9.5 3 3L7 16zM11.5 5.5l3 3",
  clock: "M10 3a7 7 0 100 14 7 7 0 000-14zM10 6v4l3 2",
  link: "M8 12l4-4M9 5l1-1a4.2 4.2 0 016 6l-1 1M11 15l-1 1a4.2 4.2 0 01-6-6l1-1",
  bulb: "M8 17h4M7.5 14c0-2-2.5-3-2.5-6a5 5 0 0110 0c0 3-2.5 4-2.5 6z",
  flag: "M5 17V3M5 4h11l-2.5 3.5L16 11H5",
  moon: "M16.5 12A7 7 0 018 3.5 7 7 0 1016.5 12z",
  sun: "M10 7a3 3 0 100 6 3 3 0 000-6zM10 2v2M10 16v2M2 10h2M16 10h2M4.5 4.5l1 1M14.5 14.5l1 1M4.5 15.5l1-1M14.5 5.5l1-1",
  screen: "M3 4h14v9H3zM10 13v4M7 17h6",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
  close: "M5 5l10 10M15 5L5 15",
  graph:
    "M5 3a2 2 0 100 4 2 2 0 000-4zM15 6a2 2 0 100 4 2 2 0 000-4zM8 13a2 2 0 100 4 2 2 0 000-4zM7 5.5l6 2M13.5 9.5l-4 4M7.5 13L5.5 7",
  fork: "M3 10h5l4-5h5M8 10l4 5h5",
  code: "M7 6l-4 4 4 4M13 6l4 4-4 4",
  columns: "M3 4h6v12H3zM11 4h6v12h-6z",
  star: "M10 2l2.5 5.2 5.6.8-4.1 4 1 5.6-5-2.7-5 2.7 1-5.6-4.1-4 5.6-.8z",
  tick: "M4 10.5l4 4 8-9",
  sliders: "M3 6h7M14 6h3M3 14h3M10 14h7M12 4v4M8 12v4",
  people:
    "M7.5 4a2.5 2.5 0 100 5 2.5 2.5 0 000-5zM2.5 16a5 5 0 0110 0M13 4.5a2.3 2.3 0 010 4.3M15 12a4.5 4.5 0 012.5 4",
  book: "M10 5.5C8 4 5 4 3 4.5v11c2-.5 5-.5 7 1 2-1.5 5-1.5 7-1v-11c-2-.5-5-.5-7 1zM10 5.5v11",
  printer: "M6 7V3h8v4M6 14H3V7h14v7h-3M6 11h8v6H6z",
  picture: "M3 4h14v12H3zM3 14l4.5-4.5 3.5 3.5 2-2 4 4M13 7.5h.1",
  help: "M10 2.5a7.5 7.5 0 100 15 7.5 7.5 0 000-15zM8 8a2 2 0 113 1.7c-.7.4-1 .8-1 1.5M10 14h.1",
};

/** @param {string} name */
export function icon(name) {
  const picture = document.createElementNS(SVG, "svg");
  picture.setAttribute("viewBox", "0 0 20 20");
  picture.setAttribute("class", "icon");
  picture.setAttribute("aria-hidden", "true");
  picture.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name]);
  return picture;
}
