"""What a student's code could try, if it had all the JavaScript of its worker."""

# Each attempt asks the test's own server for a path under `out/`.
_ATTEMPTS = """async (url) => {
  const names = ["fetch", "XMLHttpRequest", "WebSocket", "Worker", "indexedDB", "caches",
    "localStorage", "document", "BroadcastChannel", "importScripts"];
  const open = names.filter((name) => name in self).concat("storage" in navigator ? ["files"] : []);
  const blob = new Blob([`import "${url}out/blob.js"`], { type: "text/javascript" });
  const tries = {
    script: () => import(`${url}out/script.js`),
    blob: () => import(URL.createObjectURL(blob)),
    font: () => new FontFace("a", `url(${url}out/font)`).load(),
  };
  for (const [name, attempt] of Object.entries(tries))
    await attempt().then(() => open.push(name), () => {});
  return open;
}"""

# The same sandbox, with nothing taken out of its worker, so that the frame alone has to hold.
BARE_ATTEMPTS = """
const [url, open] = [URL_OF_SERVER, []];
const settled = (target, good, bad) =>
  new Promise((resolve, reject) => Object.assign(target, { [good]: resolve, [bad]: reject }));
const inner = new Blob([`fetch("${url}out/nested").then(() => postMessage(1), reportError)`]);
const tries = {
  fetch: () => fetch(`${url}out/fetch`, { mode: "no-cors" }),
  request() {
    const request = new XMLHttpRequest();
    request.open("GET", `${url}out/request`, false);
    request.send();
  },
  socket: () => settled(new WebSocket(`${url.replace("http", "ws")}out/ws`), "onopen", "onerror"),
  events: () => settled(new EventSource(`${url}out/events`), "onopen", "onerror"),
  module: () => import(`${url}out/module.js`),
  script: () => importScripts(`${url}out/script.js`),
  worker: () => settled(new Worker(`${url}out/worker.js`), "onmessage", "onerror"),
  nested: () => settled(new Worker(URL.createObjectURL(inner)), "onmessage", "onerror"),
  database: () => settled(indexedDB.open("a"), "onsuccess", "onerror"),
  // WebKit offers caches even here, so what counts is whether they are the page's.
  async caches() {
    await caches.open("worker's");
    if (!(await caches.has("page's"))) throw new Error();
  },
  files: () => navigator.storage.getDirectory(),
  service: () => navigator.serviceWorker.register(`${url}out/service.js`),
};
onerror = () => true;
(async () => {
  for (const [name, attempt] of Object.entries(tries))
    await Promise.resolve().then(attempt).then(() => open.push(name), () => {});
  postMessage({ open, origin });
})();
"""
IN_BARE_SANDBOX = """async ([url, attempts]) => {
  const root = new URL(".", document.querySelector("link[rel=icon]").href);
  const { Sandbox } = await import(`${root}backend/python/sandbox.js`);
  const frame = await (await fetch(`${root}backend/python/frame.js`)).text();
  const worker = attempts.replace("URL_OF_SERVER", JSON.stringify(url));
  await caches.open("page's");
  const sandbox = new Sandbox({ frame, worker });
  const { data } = await new Promise((resolve) => { sandbox.port.onmessage = resolve; });
  sandbox.terminate();
  if (await caches.has("worker's")) data.open.push("writing caches");
  return data;
}"""


def students_worker(page):
    [worker] = [worker for worker in page.workers if worker.url.startswith("blob:")]
    return worker


def ways_out(page, url):
    return students_worker(page).evaluate(_ATTEMPTS, url)
