// Where the vertices of graph H go in its diagram.

/** Rings in rows, as large as will fit. @param {number[][]} circuits @param {number} width @param {number} height */
export function layOutRings(circuits, width, height) {
  for (let spacing = 78; ; spacing *= 0.94) {
    /** @type {Map<number, number[]>} */
    const spots = new Map();
    const centres = [];
    let [x, y, tallest, widest] = [0, 0, 0, 0];
    for (const circuit of circuits) {
      const reach = spacing / 2 / Math.sin(Math.PI / Math.max(circuit.length, 2.4));
      const side = 2 * reach + spacing * 0.85;
      if (x > 0 && x + side > width) [x, y, tallest] = [0, y + tallest, 0];
      const centre = [x + side / 2, y + side / 2];
      for (const [rank, cell] of circuit.entries()) {
        const angle = (2 * Math.PI * rank) / circuit.length;
        spots.set(cell, [centre[0] + reach * Math.sin(angle), centre[1] - reach * Math.cos(angle)]);
      }
      centres.push(centre);
      [x, tallest, widest] = [x + side, Math.max(tallest, side), Math.max(widest, x + side)];
    }
    if ((widest > width || y + tallest > height) && spacing > 4) continue;
    for (const point of [...spots.values(), ...centres]) {
      point[0] += (width - widest) / 2;
      point[1] += (height - y - tallest) / 2;
    }
    return { spots, centres, radius: Math.min(21, spacing * 0.36) };
  }
}

/** One cell in the middle, and where its arcs lead all round it.
 * @param {number} hub @param {number[]} targets @param {number} width @param {number} height */
export function layOutStar(hub, targets, width, height) {
  const reach = Math.min(width, height) / 2 - 24;
  const spots = new Map([[hub, [width / 2, height / 2]]]);
  for (const [rank, cell] of targets.entries()) {
    const angle = (2 * Math.PI * rank) / targets.length;
    spots.set(cell, [width / 2 + reach * Math.sin(angle), height / 2 - reach * Math.cos(angle)]);
  }
  return { spots, centres: [], radius: 21 };
}
