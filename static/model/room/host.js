// The host is whoever started the server. Their link leaves its key in this browser.

import { backend } from "../../backend/backend.js";
import { complain } from "../../lib/notices.js";
import { recall, store } from "../../lib/storage.js";

/** @returns {string | null} */
export const hostKey = () => recall("host");

/** @param {string | null} key */
export const keepHostKey = (key) => store("host", key);

/** A wrong key is refused, and then costs no good one. @param {URL} link */
export async function followHostLink(link) {
  const given = new URLSearchParams(link.hash.slice(1)).get("host");
  if (!given || !backend.rooms) return;
  await backend.rooms.request("GET", "", given).then(
    () => keepHostKey(given),
    (problem) =>
      complain(problem.kind === "denied" ? { ...problem, key: "room.bad_host" } : problem),
  );
}
