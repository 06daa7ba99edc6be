// The sliding puzzle's replay, whose moves are named for where the blank goes.

import { goalText } from "../tiles/goals.js";
import { Exchanges, endsOf, exchange } from "../tiles/rules.js";

export const LETTERS = "NWSE";
const WORDS = ["NORD", "OUEST", "SUD", "EST"];

export class Slides extends Exchanges {
  /** @param {number} from @param {number} to */
  labels(from, to) {
    let blank = this.board.tiles.indexOf(this.board.blank);
    const letters = this.moves.slice(0, to).map((edge) => {
      const [one, other] = endsOf(this.board, edge);
      const letter = (blank === one ? "ES" : "WN")[edge % 2];
      blank = one + other - blank;
      return letter;
    });
    return letters.slice(from);
  }

  /** @param {number} position */
  played(position) {
    return this.labels(0, position).join("");
  }

  /** The course's trace. @param {number} position */
  trace(position) {
    const { board } = this;
    const tiles = [...board.tiles];
    const entry = (/** @type {number} */ tile, /** @type {number} */ cell) =>
      String(board.numbers[tile] || "#").padStart(3) + ((cell + 1) % board.columns ? "" : "\n");
    const picture = () => tiles.map(entry).join("");
    const goal = board.goal ? `, but : ${goalText(board.goal)}` : "";
    const parts = [
      `Damier : ${board.rows} lignes, ${board.columns} colonnes${goal}\nSolution en ${position} mouvements\n${picture()}`,
    ];
    for (const [rank, letter] of this.labels(0, position).entries()) {
      exchange(board, tiles, this.moves[rank]);
      parts.push(`${WORDS[LETTERS.indexOf(letter)]}\n${picture()}`);
    }
    return parts;
  }
}
