// From a lesson to an address: that of a page's scene, and that of an entry in the list.

import { CATALOGUE } from "../../backend/backend.js";
import { readAddress } from "../common/address.js";

/** @import { ListedLesson, WrittenPage } from "../../backend/types.js" */
/** @import { Address } from "../common/address.js" */
/** @import { Lesson } from "./library.js" */

/** What a pasted link says of the teacher's own visit, rather than of the scene. */
const LEFT_OUT = ["embed", "lang", "from", "back", "varied", "room", "invite", "lesson", "page"];

/** Only what the link sets. @param {string} link From its "?" on.
 * @returns {Promise<Pick<Address, "game" | "view" | "puzzle"> & Partial<Address>>} */
export async function readScene(link) {
  const { address } = await readAddress(new URL(link, "http://localhost/"));
  const { game, view, puzzle } = address;
  const set = Object.entries(address).filter(
    ([name, value]) => value !== undefined && !LEFT_OUT.includes(name),
  );
  return { ...Object.fromEntries(set), game, view, puzzle };
}

/** A page with no scene is a slide, which stays in the lesson's game.
 * @param {Lesson} lesson @param {WrittenPage} page @param {string} game The one to fall back on. */
export async function sceneOf({ pages }, page, game) {
  if (page.scene) return readScene(page.scene);
  const nearest = [...pages.slice(0, pages.indexOf(page)).reverse(), ...pages];
  const link = nearest.find(({ scene }) => scene)?.scene;
  const name = link ? (await readScene(link)).game : game;
  return { game: name, view: "slide", puzzle: { settings: CATALOGUE[name].opening } };
}

/** An exercise that the page can run opens in Code. @param {ListedLesson} listed @returns {Partial<Address>} */
export function addressOf({ name, game, exercise }) {
  if (!exercise?.in_page) return { lesson: name, ...(game && { game }) };
  const puzzle = { settings: CATALOGUE[exercise.game].opening };
  return { game: exercise.game, view: "code", exercise: exercise.name, puzzle };
}
