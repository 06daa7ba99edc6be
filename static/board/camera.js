const EDGE = 10; // right of the grid, and below it
const LARGEST_FIT = 190;
const LARGEST_ZOOM = 96;
const COMFORTABLE = 26;
const FEW = 16;
const ZOOMER = { width: 130, height: 36 };

/** Where a grid's cells fall on a canvas. */
export class Camera {
  width = 0;
  height = 0;
  size = 1; // of a cell, in CSS pixels
  left = 0;
  top = 0;
  margin = EDGE; // left of the grid, and above it
  #fitted = 1;
  #zoom = 1;
  #clear = 0; // at the bottom, for the zoom buttons

  /** @param {number} rows @param {number} columns */
  constructor(rows, columns) {
    this.rows = rows;
    this.columns = columns;
  }

  get canZoom() {
    return this.#fitted < COMFORTABLE && Math.max(this.rows, this.columns) > FEW;
  }

  get isZoomed() {
    return this.#zoom > 1;
  }

  /** @param {number} width @param {number} height */
  frame(width, height) {
    [this.width, this.height] = [width, height];
    const room = Math.min(
      (width - this.margin - EDGE) / this.columns,
      (height - this.margin - EDGE) / this.rows,
    );
    this.#fitted = Math.max(Math.min(room, LARGEST_FIT), 1e-4);
    const [spareX, spareY] = [width - this.columns * room, height - this.rows * room];
    if (this.canZoom && spareX < 2 * ZOOMER.width && spareY < 2 * ZOOMER.height + 30) {
      this.#clear = ZOOMER.height;
      this.#fitted = Math.max(
        Math.min(room, (height - this.#clear - this.margin - EDGE) / this.rows),
        1e-4,
      );
    } else this.#clear = 0;
    if (!this.canZoom) this.#zoom = 1;
    // Whole device pixels keep edges crisp, where rounding costs little room.
    const pixels = this.#fitted * this.#zoom * devicePixelRatio;
    this.size = (pixels >= 4 ? Math.floor(pixels) : pixels) / devicePixelRatio;
    this.pan(0, 0);
  }

  /** @param {number} across @param {number} down */
  pan(across, down) {
    const place = (
      /** @type {number} */ at,
      /** @type {number} */ count,
      /** @type {number} */ room,
    ) => {
      const spare = room - count * this.size;
      const kept =
        spare >= this.margin + EDGE - 1
          ? (spare + this.margin - EDGE) / 2
          : Math.min(this.margin, Math.max(spare - EDGE, at));
      return Math.round(kept * devicePixelRatio) / devicePixelRatio;
    };
    this.left = place(this.left + across, this.columns, this.width);
    this.top = place(this.top + down, this.rows, this.height - this.#clear);
  }

  /** Zoom about a point of the canvas. @param {number} factor */
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    const [column, row] = [(x - this.left) / this.size, (y - this.top) / this.size];
    this.#zoom = Math.max(1, Math.min(this.#zoom * factor, LARGEST_ZOOM / this.#fitted));
    this.frame(this.width, this.height);
    this.pan(x - column * this.size - this.left, y - row * this.size - this.top);
  }

  /** @param {number} cell */
  reveal(cell) {
    const [x, y] = this.centre(cell);
    if (Math.min(x, y, this.width - x, this.height - y) < this.size / 2) {
      this.pan(this.width / 2 - x, this.height / 2 - y);
    }
  }

  /** @param {number} row @param {number} column @returns {[number, number]} */
  point(row, column) {
    return [this.left + (column + 0.5) * this.size, this.top + (row + 0.5) * this.size];
  }

  /** @param {number} cell */
  centre(cell) {
    return this.point(Math.floor(cell / this.columns), cell % this.columns);
  }

  /** A cell's x, y, width and height, less a share of it on every side. @param {number} cell */
  bounds(cell, inset = 0) {
    const [x, y] = this.centre(cell);
    const side = this.size * (1 - 2 * inset);
    return [x - side / 2, y - side / 2, side, side];
  }

  /** The cell under a point, or -1. @param {number} x @param {number} y */
  cellAt(x, y) {
    const [row, column] = [
      Math.floor((y - this.top) / this.size),
      Math.floor((x - this.left) / this.size),
    ];
    const isInside = row >= 0 && row < this.rows && column >= 0 && column < this.columns;
    return isInside ? row * this.columns + column : -1;
  }

  /** The rows and columns in sight, each as a first and one past the last. */
  visible() {
    const span = (
      /** @type {number} */ at,
      /** @type {number} */ room,
      /** @type {number} */ count,
    ) => [
      Math.max(0, Math.floor(-at / this.size)),
      Math.min(count, Math.ceil((room - at) / this.size)),
    ];
    return [
      ...span(this.top, this.height, this.rows),
      ...span(this.left, this.width, this.columns),
    ];
  }
}
