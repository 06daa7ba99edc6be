// The host is whoever started the server. Their link leaves its key in this browser.

import { getJson } from "../api.js";
import { recall, store } from "../storage.js";

/** @type {string | null} Also here, for a browser that stores nothing. */
let key = recall("host");

export const hostKey = () => key;

/** @returns {Record<string, string>} */
export const hostHeaders = (given = key) => (given ? { Authorization: `Bearer ${given}` } : {});

/** @param {string | null} given */
export function keepHostKey(given) {
  key = given;
  store("host", given);
}

/** Rejects if the link's key is wrong, which then costs no good one. @param {URL} url
 * @returns {Promise<boolean>} whether it is a host link */
export async function followHostLink(url) {
  const given = new URLSearchParams(url.hash.slice(1)).get("host");
  if (!given) return false;
  await getJson("api/rooms", { headers: hostHeaders(encodeURIComponent(given)) });
  keepHostKey(given);
  return true;
}
