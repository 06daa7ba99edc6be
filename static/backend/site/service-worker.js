// Keeps a published site for offline use. `trieur publish` puts this beside index.html, and adds a
// call of `serve`. server/site/layout.py says why a folder's files never change.
//
// Each folder has a cache that is named by its full address, so sites on one host share none, and
// publishing again fetches only the folders that are new.

/** @typedef {{folders: Record<string, string>, heavy: string[]}} Site
 *   By folder, the hash of its list of files. `heavy` folders hold Python. */

const worker = /** @type {any} */ (self);
const HOME = new URL(".", location.href).href;
const PAGE = `${HOME}index.html`;
const FOLDER = /^[a-z]+-[0-9a-f]{12}(?=\/|$)/;
const PATIENCE_MS = 3000;
const AT_ONCE = 4;

/** Undefined for all else, such as a site in a subfolder. @param {string} address */
const folderOf = (address) =>
  address.startsWith(HOME) ? address.slice(HOME.length).match(FOLDER)?.[0] : undefined;

/** Only a whole file is kept, and never a host's page of apology or half an upload.
 * @param {Cache} cache @param {string} address @param {string} hash @returns {Promise<Response>} */
async function keep(cache, address, hash) {
  const kept = await cache.match(address);
  if (kept) return kept;
  const bytes = (hash.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  const integrity = `sha256-${btoa(String.fromCharCode(...bytes))}`;
  const response = await fetch(address, { integrity, cache: "force-cache" }).catch(() =>
    fetch(address, { integrity, cache: "reload" }),
  );
  await cache.put(address, response.clone());
  return response;
}

/** @param {Site} site @param {string} folder
 * @returns {Promise<[Cache, Record<string, string>]>} its cache, and its files' hashes */
async function openFolder(site, folder) {
  const cache = await caches.open(HOME + folder);
  const listing = await keep(cache, `${HOME}${folder}/files.json`, site.folders[folder]);
  return [cache, (await listing.json()).sha256];
}

/** The page comes last, so that the one that is kept always has its files. @param {Site} site */
async function install(site) {
  const page = await fetch(PAGE, { cache: "no-cache" });
  const [text, all] = [await page.text(), Object.keys(site.folders)];
  if (!all.every((folder) => text.includes(folder)))
    throw new Error("The page is of another date.");
  const light = all.filter((folder) => !site.heavy.includes(folder));
  for (const folder of location.search === "?light" ? light : [...light, ...site.heavy]) {
    const [cache, hashes] = await openFolder(site, folder);
    const left = Object.entries(hashes);
    const fetchRest = async () => {
      for (let next = left.pop(); next; next = left.pop())
        await keep(cache, `${HOME}${folder}/${next[0]}`, next[1]);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, fetchRest));
  }
  // Made anew, since a browser opens no page from a response that was redirected.
  await (await caches.open(PAGE)).put(PAGE, new Response(text, { headers: page.headers }));
}

/** The browser calls this once every page of the worker before is closed, so none needs an old
 * folder. Until then that worker serves the new site too, from the same caches. @param {Site} site */
async function activate(site) {
  await worker.clients.claim();
  for (const name of await caches.keys()) {
    const folder = folderOf(name);
    if (folder && name === HOME + folder && !(folder in site.folders)) await caches.delete(name);
  }
}

/** The host's, so that a new site is seen at once; the kept one if the host fails or is slow.
 * @param {Request} request */
async function page(request) {
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const first = await Promise.race([fresh.catch(() => null), late]);
  if (first instanceof Response && first.status < 500) return first;
  return (await caches.match(PAGE, { cacheName: PAGE })) ?? fresh;
}

/** @param {Site} site @param {string} folder @param {Request} request */
async function file(site, folder, request) {
  const kept = await caches.match(request.url, { cacheName: HOME + folder, ignoreVary: true });
  if (kept || !(folder in site.folders)) return kept ?? fetch(request);
  const [cache, hashes] = await openFolder(site, folder);
  return keep(cache, request.url, hashes[request.url.slice(`${HOME}${folder}/`.length)]);
}

/** @param {Site} site */
// biome-ignore lint/correctness/noUnusedVariables: the line that publishing adds calls it.
function serve(site) {
  worker.oninstall = (/** @type {any} */ event) => event.waitUntil(install(site));
  worker.onactivate = (/** @type {any} */ event) => event.waitUntil(activate(site));
  worker.onfetch = (/** @type {any} */ event) => {
    const { request } = event;
    const [address] = request.url.split(/[?#]/);
    const folder = folderOf(address);
    if (request.method !== "GET") return;
    if (request.mode === "navigate" && [HOME, PAGE].includes(address))
      event.respondWith(page(request));
    else if (folder) event.respondWith(file(site, folder, request).catch(() => fetch(request)));
  };
}
