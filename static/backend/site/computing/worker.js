// Runs Trieur's own Python, one request at a time. No student's code ever comes here.

import { Python } from "./python.js";

const LOOK_MS = 100;

/** @type {Python} */
let python;

/** @param {string} address */
function isReadable(address) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", address, false);
    request.send();
    return true;
  } catch {
    return false;
  }
}

/** A busy worker hears no message, and shared memory needs headers that a plain host does not send.
 * So the page hurries a request by revoking the address of a blob, which can be seen at any time.
 * @param {string} address */
function watchingRevocation(address) {
  let [isRevoked, due] = [false, performance.now() + LOOK_MS];
  return () => {
    if (isRevoked || performance.now() < due) return isRevoked;
    due = performance.now() + LOOK_MS;
    if (isReadable(address)) return false;
    isRevoked = isReadable(URL.createObjectURL(new Blob()));
    due = Infinity; // If the host's policy forbids all blobs, nothing can be learned from them.
    return isRevoked;
  };
}

/** @param {Record<string, Blob>} files Pyodide's own. */
async function load(files) {
  const script = (/** @type {string} */ name) => import(URL.createObjectURL(files[name]));
  self.fetch = async (url) => new Response(files[String(url).split("/").at(-1) ?? ""]);
  const [loader, runtime] = await Promise.all([script("pyodide.mjs"), script("pyodide.asm.mjs")]);
  return new Python(
    await loader.loadPyodide({ indexURL: "/", createPyodideModule: runtime.default }),
  );
}

/** @param {any} error */
const crash = (error) =>
  postMessage({
    crash: String(error?.message || error)
      .trim()
      .split("\n")
      .at(-1),
  });

// Pyodide only logs some failures to start, and then waits for ever.
addEventListener("unhandledrejection", ({ reason }) => crash(reason));
const instantiate = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = (...given) => {
  const instance = instantiate(...given);
  instance.catch(crash);
  return instance;
};

const bytesOf = async (/** @type {Blob} */ blob) => new Uint8Array(await blob.arrayBuffer());

addEventListener("message", async ({ data: { files, archives, request, file, hurry } }) => {
  try {
    if (files) python = await load(files);
    for (const archive of archives) python.unpack(await bytesOf(archive));
    if (files) {
      python.start();
      return postMessage({ reply: {} });
    }
    const tell = (/** @type {string} */ news) => postMessage({ news: JSON.parse(news) });
    const whole = { ...request, bytes: file && (await bytesOf(file)) };
    const reply = JSON.parse(python.reply(whole, tell, watchingRevocation(hurry)));
    postMessage({ reply, memory: python.pyodide._module.HEAP8.length });
  } catch (error) {
    crash(error);
  }
});
